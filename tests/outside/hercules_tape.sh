#!/usr/bin/env bash
# We read from a tape image what Hercules's own utilities read from it, and images as they write them.
source "$(dirname "$0")/common.sh"

# block FILE: it, behind its header. With no file, a tape mark.
previous=0
block() {
  local size=0 flags=64
  [[ -z ${1:-} ]] || { size=$(stat -c %s "$1") && flags=160; }
  printf "$(printf '\\%03o' $((size % 256)) $((size / 256)) $((previous % 256)) $((previous / 256)) $flags 0)"
  [[ -z ${1:-} ]] || cat "$1"
  previous=$size
}
label() { printf '%-80s' "$1" | iconv -f ASCII -t IBM037 >label && block label; }

seq 3000 | awk '{ printf "%06d%-14s", $1, substr("ABCDEFGHIJKLMN", 1, 1 + $1 % 13) }' | iconv -f ASCII -t IBM037 >records
split -b 8000 records part.
blocks() { for part in part.*; do block "$part"; done; }
# The volume label is Hercules's own.
hetinit -d empty.aws TAPE01 >log
{
  head -c 86 empty.aws && previous=80
  label HDR1TEST.DATA && label "HDR2F0800000020$(printf '%23s' '')B" && block && blocks && block
  label EOF1TEST.DATA && label EOF2F0800000020 && block && block
} >labelled.aws
previous=0
{ blocks && block && block; } >unlabelled.aws

# counts FILE: the records and fields that we find in it.
counts() {
  printf '%s\n' 'CREATE FILE F' END 'DEFINE ID (KEY) TOWN (KEY)' 'PROFILE FILE F (DD=IN)' 'LAYOUT FIELD ID (LENGTH=6)' \
    'LAYOUT FIELD TOWN (LENGTH=14)' | "$program" --dd "IN=$1" --json - | jq -c '.files[0] | [.records, .fields[].distinct_values, .load]'
}

hetget labelled.aws extracted 1 >log
cmp records extracted || fail "hetget reads other records"
expected=$(counts extracted)
[[ $expected == '[3000,3000,13,'* ]] || fail "the extracted file gives $expected"
for tape in labelled unlabelled; do
  hetupd -s $tape.aws $tape.strict >log
  hetupd -z $tape.aws $tape.het >log
  ! cmp -s $tape.aws $tape.strict && ! cmp -s $tape.aws $tape.het || fail "hetupd changed nothing"
  for form in aws strict het; do expect_equal "$tape.$form" "$(counts $tape.$form)" "$expected"; done
done
