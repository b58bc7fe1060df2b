# Sourced by the other scripts. All that it prints goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

library_packages=(libboost-dev libboost-program-options-dev libicu-dev libfmt-dev nlohmann-json3-dev
  libxxhash-dev zlib1g-dev)
build_packages=(g++ cmake ninja-build ccache "${library_packages[@]}")
test_packages=(libgtest-dev libgmock-dev hercules gnucobol3 jq mandoc git dpkg-dev file)

# ccache makes paths under this folder relative, so that a clone elsewhere finds the same objects.
export CCACHE_BASEDIR=$root

say() { echo "m204size: $*" >&2; }

# Installs those of the named Debian packages that are missing.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    say "this system has no dpkg, so these packages, or their like, must be there already: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  say "installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get -qq update >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "${missing[@]}" \
    >&2 </dev/null
}

# quietly LOG COMMAND...: shows the command's output only if it fails.
quietly() {
  local log=$1
  shift
  "$@" >"$log" 2>&1 </dev/null || { cat "$log" >&2; return 1; }
}

# configure FOLDER [CMAKE_OPTION]...
configure() {
  local folder=$1 generator=()
  shift
  mkdir -p "$folder"
  [[ -f $folder/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
  quietly "$folder/configure.log" cmake -S "$root" -B "$folder" "${generator[@]}" \
    -DCMAKE_CXX_COMPILER_LAUNCHER="$(command -v ccache || true)" "$@"
}

# build FOLDER [TARGET]...
build() {
  local folder=$1
  shift
  quietly "$folder/build.log" cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" ${1:+--target "$@"}
}

# run_tests FOLDER [CTEST_OPTION]...
run_tests() {
  ctest --test-dir "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --output-on-failure --no-tests=error "${@:2}"
}

# timed STAGE COMMAND...: runs the command, and keeps its time for print_times.
stage_times=()
timed() {
  local stage=$1 start=$SECONDS
  shift
  "$@"
  stage_times+=("$(printf '%-12s %5d s' "$stage" $((SECONDS - start)))")
  say "$stage took $((SECONDS - start)) s"
}

print_times() { printf '%s\n' "${stage_times[@]}" "$(printf '%-12s %5d s' total $SECONDS)" >&2; }

# program_of COMMIT: builds that commit beside the work tree, once, and prints the path of its program.
program_of() {
  local folder=$root/build-$1
  if [[ ! -x $folder/build/m204size ]]; then
    mkdir -p "$folder"
    git -C "$root" archive "$1" | tar -x -C "$folder"
    "$folder/scripts/run" --version >/dev/null
  fi
  echo "$folder/build/m204size"
}
