#!/usr/bin/env bash
# On each CKD device that Hercules emulates, our pages load into our tracks and not into one fewer.
source "$(dirname "$0")/common.sh"

# loads DEVICE TRACKS
loads() {
  printf 'TST001 %s 60\nA.B SEQ pages TRK %s 0 0 PS F 6184 6184 0\n' "$1" "$2" >control
  rm -f image
  dasdload -0 control image 2 </dev/null >log 2>&1
}

for pages in 167 168; do
  head -c $((6184 * pages)) /dev/zero | tr '\0' '\301' >pages
  for device in 2314 3330 3340 3350 3375 3380 3390 9345; do
    tracks=$(echo "ESTIMATE FILE W (PAGES=$pages)" | "$program" --system HERCULES --device $device --punch - |
      awk '$2 == "EMPTY" { print $4 }')
    # dasdload adds an end-of-file record, and only a full track of a 3350 has no room left for it.
    [[ $device == 3350 ]] && ((pages % 3 == 0)) && ((++tracks))
    loads $device "$tracks" || fail "$pages pages do not load into $tracks tracks of a $device"
    ! loads $device $((tracks - 1)) || fail "$pages pages load into fewer than $tracks tracks of a $device"
    grep -q HHCDL041E log || fail "dasdload failed for another reason than space: $(cat log)"
  done
done
