#!/usr/bin/env bash
# The check of the includes passes the source as it is, and refuses each way of breaking its order.
source "$(dirname "$0")/common.sh"
cp -r "$source_folder"/{codepage,devices,cards,jobs,reports,utility} .
"$source_folder/scripts/check-layers" "$work" || fail 'the source is out of order'

# expect_refused FILE LINE
expect_refused() {
  mkdir -p "$(dirname "$1")"
  echo "$2" >"$1"
  ! "$source_folder/scripts/check-layers" "$work" >/dev/null || fail "$1 may have $2"
  rm "$1"
}
expect_refused cards/syntax/new.cpp '#include "cards/statements/readers.hpp"'
expect_refused utility/sizing/worksheet/new.cpp ' # include <utility/sizing/need/need.hpp>'
expect_refused utility/sizing/need/new.cpp '#include "utility/data/open_data.hpp"'
expect_refused reports/new.cpp '#include "cards/base/ratio.hpp"'
expect_refused cards/images/new.cpp '#include "../jcl/job_model.hpp"'
expect_refused cards/unlisted/new.cpp '// A folder that has no place in the order.'
