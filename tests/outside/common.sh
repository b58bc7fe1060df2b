# Sourced by the tests that run other programs. Each gets the program and the source folder, and works in a new one.
set -euo pipefail
program=$1
source_folder=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect_equal WHAT ACTUAL EXPECTED
expect_equal() { [[ $2 == "$3" ]] || fail "$1 is '$2', not '$3'"; }

# The vendor's published result, in a report on standard input.
expect_people() { grep -F 'PEOPLE takes 1657 pages, or 237 tracks on a 3380' >/dev/null || fail "$1 did not size the example"; }
