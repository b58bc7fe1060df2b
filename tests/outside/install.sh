#!/usr/bin/env bash
# The package, unpacked outside the checkout, has everything in its place and sizes the example.
source "$(dirname "$0")/common.sh"
build_folder=$3

cpack --config "$build_folder/CPackConfig.cmake" -B package >log || fail "$(cat log)"
dpkg-deb -f package/*.deb Depends | grep -q libboost-program-options || fail 'the package does not name its libraries'
dpkg-deb -x package/*.deb root
for file in man/man1/m204size.1 man/man5/m204size-deck.5 man/man7/m204size-messages.7 doc/m204size/docs/method.md; do
  [[ -s root/usr/share/$file ]] || fail "the package lacks $file"
done
root/usr/bin/m204size root/usr/share/doc/m204size/examples/people.deck | expect_people 'the packaged program'

# The completion offers every option that the program has.
source root/usr/share/bash-completion/completions/m204size
COMP_WORDS=(m204size --) COMP_CWORD=1
_m204size
expect_equal 'the completion' "$(printf '%s\n' "${COMPREPLY[@]}" | sort)" \
  "$("$program" --help | sed -nE 's/^  (-h \[ )?(--[a-z-]+).*/\2/p' | sort)"
