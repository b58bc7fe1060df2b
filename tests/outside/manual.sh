#!/usr/bin/env bash
# The manuals are well-formed and complete, and what they show is what the program does.
source "$(dirname "$0")/common.sh"

mandoc -Tlint "$source_folder"/man/m204size* || fail 'mandoc has complaints'

grep -ohE '"MSZ[0-9]{3}[IWE]"' "$source_folder"/cards/messages/catalogue/*.hpp | tr -d '"' | sort >in_catalogue
awk '/^\.It MSZ/ { id = $2; cause = 0; next } /^Remedy: ./ && id && cause { print id; id = "" } /^[^.]/ { cause = 1 }' \
  "$source_folder/man/m204size-messages.7" | sort >in_manual
diff in_catalogue in_manual || fail 'each message needs one entry, with its cause and its remedy'
[[ -z $(cut -c4-6 in_catalogue | uniq -d) ]] || fail 'a message number is used twice'
grep -rhoE --include='*_test.cpp' 'MSZ[0-9]{3}[IWE]' "$source_folder/tests" | sort -u >in_tests
expect_equal 'the list of messages that no test names' "$(comm -23 in_catalogue in_tests)" ''

for option in $("$program" --help | sed -nE 's/^  (-h \[ )?--([a-z-]+).*/\2/p'); do
  grep -q "^\.It .*Fl -$option\b" "$source_folder/man/m204size.1" || fail "m204size(1) lacks --$option"
done

# The examples run in a copy, where scripts/run and m204size both start the program that is under test.
cp -r "$source_folder/examples" .
mkdir scripts bin
ln -s "$program" scripts/run
ln -s "$program" bin/m204size
PATH=$work/bin:$PATH

# run_example COMMAND: it may warn, but not fail.
run_example() {
  local code=0
  bash -o pipefail -c "$1" >output 2>errors </dev/null || code=$?
  ((code == 0 || code == 4)) || fail "$1 gave $code: $(cat errors)"
  ((++examples))
}

# In a console block or a literal display, "$ " starts a command, and the lines after it are among its output.
check_shown() {
  local line
  while IFS= read -r line; do
    if [[ $line == '$ '* ]]; then
      run_example "${line:2}"
    elif [[ $line != *...* || $line == *'<'*'>'* ]] && [[ -n $line ]]; then
      grep -qF -- "$line" output errors || fail "$1 shows a line that the program does not print: $line"
    fi
  done
}

examples=0
for page in "$source_folder"/README.md "$source_folder"/docs/*.md; do
  # A block that opens with "deck NAME" is saved under that name, as its reader is told to do.
  awk '/^```/ { name = $1 == "```deck" ? $2 : ""; next } name { print >name }' "$page"
  check_shown "$page" < <(awk '/^```/ { inside = $0 == "```console"; next } inside' "$page")
done
displays() { awk '/^\.Ed/ { inside = 0 } inside; /^\.Bd -literal/ { inside = 1 }'; }
check_shown 'm204size(1)' < <(sed -n '/^\.Sh EXAMPLES/,$p' "$source_folder/man/m204size.1" | displays)
# Each display among the deck manual's examples is a whole deck.
sed -n '/^\.Sh EXAMPLES/,$p' "$source_folder/man/m204size-deck.5" |
  awk '/^\.Ed/ { name = "" } name { print >name } /^\.Bd -literal/ { name = "examples/manual" ++count ".deck" }'
for deck in examples/*.deck; do run_example "m204size $deck"; done
sed -n '/^\/\/SYSIN/,/^\/\*/p' examples/bpxbatch.jcl | sed '1d;$d' >parts.deck
run_example 'm204size parts.deck'
((examples >= 20)) || fail "only $examples examples were found"
