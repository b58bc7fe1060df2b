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
expect_people() { grep -F 'PEOPLE takes 10.2 MB: 1,657 pages, or 237 tracks of a 3380' >/dev/null || fail "$1 did not size the example"; }

# Hercules 3.13's dasdload now and then dies of a segmentation fault on input that it otherwise takes. That says nothing
# of our control file, so it is run again. The image is its last argument but one.
dasdload() {
  local code
  for _ in 1 2 3; do
    code=0
    command dasdload "$@" || code=$?
    ((code == 128 + 11)) || break
    rm -f "${@: -2:1}"
  done
  return $code
}
