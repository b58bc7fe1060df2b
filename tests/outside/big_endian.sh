#!/usr/bin/env bash
# A build for s390x, which is big-endian and has unsigned char, writes the same bytes. The rest of the command runs it.
source "$(dirname "$0")/common.sh"
other=("${@:3}")
cp -r "$source_folder/examples" .

# compare ARGUMENT...
compare() {
  local outputs=(--report report --punch punch --cards cards --json json --html html) side
  for side in here there; do
    [[ $side == here ]] && command=("$program") || command=("${other[@]}")
    "${command[@]}" "$@" "${outputs[@]}" 2>errors || (($? == 4)) || fail "$* failed $side: $(cat errors)"
    rm -rf $side && mkdir $side && mv report punch cards json html errors $side
  done
  diff -r here there || fail "$* gives other bytes on s390x"
}

for deck in examples/*.deck; do compare "$deck"; done
for deck in people live; do compare examples/$deck.deck --output-codepage 1047 --output-format fixed; done
compare --profile examples/members.csv
for system in MVS VSE VM HERCULES; do compare examples/people.deck --system $system; done
for page in IBM273 UTF-16LE UTF-16BE; do
  iconv -f ASCII -t $page examples/people.deck >deck
  compare deck
done

# A sample with long values, which are hashed and estimated, and packed and binary items.
{ cat examples/members.deck && echo 'REDEFINE REMARK (KEY)' && echo 'ESTIMATE FILE MEMBERS (RECORDS=900000)'; } >examples/sample.deck
compare examples/sample.deck
printf '\301\302\100\001\043\115\377\376\303\100\100\000\011\014\001\000' >records
printf '%s\n' 'CREATE FILE F' END 'DEFINE A (KEY) B (NR) C (BIN)' 'LAYOUT FIELD A (LENGTH=3)' \
  'LAYOUT FIELD B (LENGTH=3 TYPE=PACKED)' 'LAYOUT FIELD C (LENGTH=2 TYPE=BINARY)' "PROFILE FILE F (PATH=records)" >deck
compare deck
