#!/usr/bin/env bash
# A clone of a local git URL builds, installs and sizes the example. It uses iconv, as z/OS would.
source "$(dirname "$0")/common.sh"

# The work tree is committed anew, so that what is tested is what stands there now.
git init -q origin
git --git-dir=origin/.git --work-tree="$source_folder" add -A
git -C origin -c user.name=test -c user.email=test@example.invalid commit -qm 'The work tree'
git clone -q "file://$work/origin" clone
{
  export CCACHE_BASEDIR=$work/clone
  cmake -S clone -B clone/build -G Ninja -DCMAKE_BUILD_TYPE=None -DM204SIZE_CONVERTER=iconv \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)" &&
    cmake --build clone/build && cmake --install clone/build --prefix "$work/prefix"
} >log 2>&1 || fail "$(tail -n 40 log)"
rm -rf origin clone

ldd prefix/bin/m204size >libraries
! grep -q libicu libraries || fail 'the iconv build uses ICU'
example=prefix/share/doc/m204size/examples/people.deck
prefix/bin/m204size $example | expect_people 'the installed program'
iconv -f ASCII -t IBM1047 $example | prefix/bin/m204size | expect_people 'the iconv back end'
