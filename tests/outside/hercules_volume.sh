#!/usr/bin/env bash
# Our control file builds a volume whose extents read back right, and a deck taken off a volume is sized.
source "$(dirname "$0")/common.sh"

# extent DSNAME HEADS: its first track and its tracks, from the volume's table of contents.
extent() {
  local from_cylinder from_head to_cylinder to_head
  read -r from_cylinder from_head to_cylinder to_head < <({ dasdseq -debug image "$1" 2>&1 </dev/null || true; } |
    awk '/^TYPE NUMBER/ && !seen++ { getline; print $3, $4, $5, $6 }')
  local first=$((16#$from_cylinder * $2 + 16#$from_head))
  echo "$first $((16#$to_cylinder * $2 + 16#$to_head - first + 1))"
}

# build_volume CARD...
build_volume() {
  printf '%s\n' 'OPTION SYSTEM=HERCULES' "$@" 'ESTIMATE FILE A (PAGES=1275)' 'ESTIMATE FILE B (PAGES=8)' |
    "$program" --punch control --report report
  rm -f image
  dasdload -lfs control image 2 </dev/null >log 2>&1 || fail "dasdload refused: $(cat control log)"
}

# 1275 pages are 183 tracks of a 3380, or 13 cylinders; the data starts after cylinder 0.
build_volume 'OPTION DEVICE=3380'
expect_equal A "$(extent M204.FILE.A 15)" '15 183'
expect_equal B "$(extent M204.FILE.B 15)" '198 2'
build_volume 'OPTION SPACE=CYL' 'VOLUME WORK01 (DEVICE=3380 START=100)'
expect_equal A "$(extent M204.FILE.A 15)" '105 195'
expect_equal B "$(extent M204.FILE.B 15)" '300 15'
build_volume 'VOLUME WORK01 (DEVICE=3350 START=1)'
expect_equal A "$(extent M204.FILE.A 30)" '1 425'
build_volume 'VOLUME WORK01 (DEVICE=3390 START=7)'
expect_equal B "$(extent M204.FILE.B 15)" '167 1'

# The deck is made EBCDIC by iconv, so that nothing of ours has a part in it.
awk '{ printf "%-80s", $0 }' "$source_folder/examples/people.deck" | iconv -f ASCII -t IBM037 >deck
printf 'DECKS1 3390 3\nM204.DECK SEQ deck TRK 2 0 0 PS FB 80 3120 0\n' >control
rm image
dasdload -lfs control image 2 </dev/null >log 2>&1
dasdseq image M204.DECK </dev/null >log 2>&1
"$program" M204.DECK | expect_people 'the deck from the volume'
