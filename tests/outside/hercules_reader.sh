#!/usr/bin/env bash
# A punched job passes unchanged through the emulated card reader, as text and as EBCDIC cards.
source "$(dirname "$0")/common.sh"

# bytes_at ADDRESS HEX...
bytes_at() {
  local address=$1
  shift
  printf '%b' "$(echo "$*" | tr -d ' ' | sed 's/../\\x&/g')" | dd of=copy.bin bs=1 seek=$((16#$address)) conv=notrunc status=none
}

# A System/370 program that copies reader 00C to punch 00D.
bytes_at 000 00000000 00000200          # The restart PSW.
bytes_at 200 41100300 50100048 9C00000C # Start the read.
bytes_at 20C 9D00000C 4720020C          # Wait for it.
bytes_at 214 91030044 47700234          # Stop at the end of the deck, or at an error.
bytes_at 21C 41100308 50100048 9C00000D # Start the punch.
bytes_at 228 9D00000D 47200228 47F00200 # Wait for it, and go round.
bytes_at 234 82000310                   # Load the wait PSW.
bytes_at 300 02000400 20000050 01000400 20000050 00020000 00000000

# through_reader FILE ascii|ebcdic: leaves the cards that the machine read, in EBCDIC, in "punched".
through_reader() {
  printf '%s\n' 'ARCHMODE S/370' 'MAINSIZE 2' 'NUMCPU 1' 'CNSLPORT 127.0.0.1:33270' 'CODEPAGE 819/037' \
    "000C 3505 $1 $2 eof" '000D 3525 punched ebcdic' >machine
  local seconds
  for seconds in 1 3 10; do # A busy machine may need longer.
    printf '%s\n' 'loadcore copy.bin 0' restart "pause $seconds" quit >commands
    rm -f punched
    HERCULES_RC=commands timeout -k 2 30 hercules -d -f machine </dev/null >log 2>&1 || true
    grep -qi 'disabled wait' log && return
  done
  fail "the copy did not end: $(cat log)"
}

deck=("$source_folder/examples/people.deck" long.deck)
printf '%s\n' 'CREATE FILE $A#@' END "DEFINE FIELD 'A[^|!]$(printf 'B%.0s' {1..100})'" >long.deck
"$program" "${deck[@]}" <(echo 'ALLOCATE FILE($A#@)') --punch job.txt --report report
"$program" "${deck[@]}" <(echo 'ALLOCATE FILE($A#@)') --punch job.ebcdic --report report --output-codepage 037 --output-format fixed
grep -q '^.\{71\}X$' job.txt || fail 'the job has no card that reaches column 72'
through_reader job.txt ascii
cmp punched job.ebcdic || fail 'the text job came through changed'
through_reader job.ebcdic ebcdic
cmp punched job.ebcdic || fail 'the EBCDIC job came through changed'
