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
