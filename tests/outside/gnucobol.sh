#!/usr/bin/env bash
# For seeded random copybooks, our offsets and lengths are those of GnuCOBOL in its IBM dialect.
source "$(dirname "$0")/common.sh"
maker=$3/tests/random_copybook

printf '\0\5\0\0\100' >data
printf '\0\5\0\0\361' >>data
for seed in $(seq "${COPYBOOKS:-40}"); do
  "$maker" "$seed" book >book
  "$maker" "$seed" program >offsets.cob
  cobc -std=ibm -free -w -x offsets.cob
  ./offsets | awk '{ print $1, $2, $3 }' >theirs
  # An odd seed keeps to what both compilers lay out alike, and so checks our default.
  dialect=$( ((seed % 2)) && echo IBM || echo GNUCOBOL)
  printf '%s\n' 'CREATE FILE F' END "PROFILE FILE F (PATH=data COPYBOOK=book DIALECT=$dialect)" >deck
  "$program" deck --json - 2>errors | jq -r '.files[0].layout[1:][] | "\(.item) \(.offset) \(.length)"' >ours || true
  [[ -s theirs ]] && diff theirs ours >&2 || fail "seed $seed differs: $(grep -v MSZ704W errors; cat book)"
done
