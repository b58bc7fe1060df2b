#!/usr/bin/env bash
# What only a real file system can show.
source "$(dirname "$0")/common.sh"
cp "$source_folder/examples/people.deck" deck

# expect_code CODE ARGUMENT...
expect_code() {
  local expected=$1 code=0
  shift
  "$program" "$@" >output 2>errors || code=$?
  expect_equal "the return code of $*" $code "$expected"
}

ln -s deck link
ln deck twin
for same in ./deck link twin; do expect_code 16 deck --cards $same; done
expect_code 16 --cards deck <deck
cmp deck "$source_folder/examples/people.deck"

expect_code 12 .
expect_code 12 deck --punch absent/job
expect_code 12 deck --report /dev/full
expect_code 0 deck --report /dev/null --punch /dev/null

# A write that fails part of the way leaves the old file, and nothing else.
mkdir kept
echo old >kept/report
(ulimit -f 4 && expect_code 12 deck --report kept/report)
expect_equal 'the folder' "$(ls -A kept) $(cat kept/report)" 'report old'

ln -s kept/report pointer
chmod 640 kept/report
expect_code 0 deck --report pointer
[[ -L pointer ]] || fail 'the link was replaced'
expect_equal 'the mode' "$(stat -c %a kept/report)" 640
expect_people 'the report behind the link' <kept/report

ln -s kept/absent dangling
expect_code 0 deck --report dangling
[[ -L dangling ]] || fail 'the dangling link was replaced'
expect_people 'the report behind the dangling link' <kept/absent

# A descriptor is added to, whatever it is called.
ln -s /dev/stdout alias
for name in /dev/stdout /dev/fd/1 alias; do
  echo first >log
  "$program" deck --report /dev/null --punch $name >>log
  expect_equal "the log behind $name" "$(head -n 2 log | cut -c 1-10 | xargs)" 'first //M204SIZE'
done
expect_code 16 deck --punch output
"$program" deck >>deck 2>errors && fail 'the report was added to the deck'
cmp deck "$source_folder/examples/people.deck"

# A reader that leaves early stops nothing else, and draws no message.
for number in $(seq 40); do sed "s/PEOPLE/P$number/g" deck; done >long
echo old >results
"$program" long --json results 2>errors | head -n 1 >/dev/null
grep -q '"name": "P40"' results || fail 'the JSON was not written'
grep MSZ003E errors && fail 'the closed pipe was taken for a failure'

# Data from a pipe, past the memory limit: the spill goes where it is told, and is gone.
printf '%s\n' 'CREATE FILE F' END 'DEFINE FIELD ID (KEY)' 'PROFILE FILE F (DD=DATA)' >profile
mkdir spill
numbers() { echo ID && seq 400000; }
expect_code 0 profile --dd DATA=- --memory 32M --temp-dir spill --json - < <(numbers)
grep -q '"distinct_values": 400000' output || fail 'the values were miscounted'
expect_equal 'the spill folder' "$(ls -A spill)" ''
expect_code 12 profile --dd DATA=- --memory 32M --temp-dir absent < <(numbers)

# An option that is taken for a switch does not cost the deck.
expect_code 12 --html deck </dev/null
cmp deck "$source_folder/examples/people.deck"

# A signal leaves no temporary file. The report waits on a pipe that nobody reads, while the JSON is staged.
mkdir signalled
mkfifo stalled
set -m # Otherwise a background job ignores SIGINT.
for signal in INT TERM HUP; do
  "$program" deck --json signalled/results --report stalled &
  for _ in $(seq 600); do [[ -z $(ls -A signalled) ]] && sleep 0.05 || break; done
  [[ -n $(ls -A signalled) ]] || fail 'the JSON was never staged'
  kill -$signal $!
  code=0
  wait $! || code=$?
  expect_equal "the status after SIG$signal" $code $((128 + $(kill -l $signal)))
  expect_equal "the folder after SIG$signal" "$(ls -A signalled)" ''
done

# Wherever memory runs out, the run ends with return code 12. A sanitized program cannot start under such a limit.
if (ulimit -v 500000 && "$program" --version) &>/dev/null; then
  for number in $(seq 1500); do printf 'CREATE FILE F%s\nEND\n' $number; done >many
  least=20000
  until (ulimit -v $least && "$program" --version) &>/dev/null; do ((least += 2000)); done
  failures=0
  for ((limit = least + 2000; ; limit += 1000)); do
    code=0
    (ulimit -v $limit && exec "$program" many --threads 1 --cards signalled/cards --json signalled/results --brief) \
      >output 2>errors || code=$?
    ((code == 0)) && break
    expect_equal "the return code with $limit KiB" "$code $(grep -c MSZ009E errors)" '12 1'
    expect_equal "the folder with $limit KiB" "$(ls -A signalled)" ''
    ((++failures))
  done
  ((failures > 3)) || fail 'memory hardly ran out'
fi
