// Messages 000 to 199: files, records, cards and syntax.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<1> bad_command_line{"MSZ001E", "{}; m204size --help lists the options", ReturnCode::usage};
inline constexpr Kind<2> cannot_read{"MSZ002E", "cannot read {}: {}", ReturnCode::failed};
inline constexpr Kind<2> cannot_write{"MSZ003E", "cannot write {}: {}", ReturnCode::failed};
inline constexpr Kind<1> output_is_input{
    "MSZ004E", "{} is an input of this run and is left as it is; name another output file", ReturnCode::failed};
inline constexpr Kind<3> past_limit{"MSZ005E", "{} is past the limit of {} {}; split it", ReturnCode::failed};
inline constexpr Kind<1> too_many_errors{
    "MSZ006E", "more than {} errors, so the rest are not shown; check that this is a deck", ReturnCode::failed};
inline constexpr Kind<3> lacking_character{
    "MSZ007E", "{} has no character U+{:04X}; change {} or choose another --output-codepage"};
inline constexpr Kind<1> card_too_wide{
    "MSZ008E",
    "a card of {} takes more than 80 bytes in UTF-8; choose a single-byte --output-codepage or --output-format text"};
inline constexpr Kind<1> run_failed{"MSZ009E", "the run cannot go on: {}", ReturnCode::failed};

inline constexpr Kind<2> bad_container{"MSZ010E", "{} cannot be read: {}"};
inline constexpr Kind<2> unused_operand{"MSZ011W", "{} has no effect, as {}; remove it"};

inline constexpr Kind<3> not_a_deck{"MSZ012E", "{} looks like {}, and not like a deck; {}"};
inline constexpr Kind<3> not_text{"MSZ020E", "{} is not text when read as {}; if it is, name its encoding with {}"};
inline constexpr Kind<0> empty_deck{
    "MSZ021E", "the deck has nothing to size; start it with CREATE FILE, ESTIMATE THREAD or STATUS FILE"};
inline constexpr Kind<3> ragged_records{"MSZ022E",
                                        "{} has no line ends, and its {} bytes are not whole records of {}; transfer "
                                        "it again, or give --record-format lines if it is one line"};
inline constexpr Kind<1> bad_descriptor{
    "MSZ023E", "{} has a broken record descriptor word; transfer it again in binary with the RDW option"};
inline constexpr Kind<2> codepage_assumed{
    "MSZ024I", "no code page was named, so {} was assumed, which reads this character as {}; --codepage settles it"};
inline constexpr Kind<0> control_character{"MSZ025E",
                                           "this character is a control code or is not valid in the deck's encoding; "
                                           "remove it, or name the encoding with --codepage"};
inline constexpr Kind<0> read_as_cards{"MSZ026I",
                                       "the deck is read as card images: text in columns 1-71, continuation in 72, "
                                       "sequence numbers in 73-80; --columns free overrides"};
inline constexpr Kind<0> read_as_free{
    "MSZ027I",
    "this line runs past column 71, so the deck is read as free-form lines, each one whole; --columns cards overrides"};
inline constexpr Kind<0> overrun_in_cards{
    "MSZ028W",
    "this line runs past column 71 in a deck of card images; it is read whole, but Model 204 would cut it. Continue "
    "it, or give --columns free or --columns cards"};
inline constexpr Kind<0> text_in_sequence_field{
    "MSZ029W", "--columns cards drops this text, which is no sequence number; continue the statement on another card"};
inline constexpr Kind<0> password_masked{"MSZ030I", "a password is masked here and in every output"};
inline constexpr Kind<0> statement_masked{"MSZ031W",
                                          "this line is masked as the password, but it looks like a statement, which "
                                          "is then not read; put a password line before it"};
inline constexpr Kind<0> misspelt_after_open{
    "MSZ032E",
    "this line is masked as the file's password, but it looks like a misspelt statement; correct its first word"};
inline constexpr Kind<0> editorial_note{"MSZ033W",
                                        "a note between */ and /* is no Model 204 comment; it is passed over here, but "
                                        "remove it before Model 204 reads the deck"};
inline constexpr Kind<2> unclosed_block{"MSZ034E",
                                        "{} is never closed, so all that follows is passed over; close it with {}"};
inline constexpr Kind<0> dangling_continuation{
    "MSZ035E", "the statement is continued, but no card follows; remove the mark or add the card"};
inline constexpr Kind<0> mixed_prefix{"MSZ036E", "either every card of a statement starts with *+ or none does"};
inline constexpr Kind<0> comment_continued{"MSZ037I",
                                           "Model 204 may take the next line as part of this comment; it is read here "
                                           "as a statement. End the comment without a continuation mark"};
inline constexpr Kind<1> hidden_command{"MSZ038E", "Model 204 would not see {} behind *+; remove the *+"};
inline constexpr Kind<1> included_definitions{"MSZ039W",
                                              "procedure {} creates files or defines fields, and procedures are not "
                                              "read; move those commands out of it to have them sized"};
inline constexpr Kind<0> numbers_in_front{"MSZ041I",
                                          "columns 1-8 of every line are ISPF sequence numbers, and are left out"};
inline constexpr Kind<1> passed_over{"MSZ040I", "lines that do not bear on size are passed over: {} in all"};

inline constexpr Kind<2> unknown_statement{
    "MSZ101E", "{} is not a statement; expected CREATE, DEFINE, ESTIMATE or another statement{}"};
inline constexpr Kind<1> unknown_command{
    "MSZ102W", "{} is not a command known here and is passed over; check that it does not bear on size"};
inline constexpr Kind<3> expected{"MSZ103E", "expected {}, found {}{}"};
inline constexpr Kind<1> mismatched_quote{"MSZ104E",
                                          "this quote does not match the one that opens the string; expected {}"};
inline constexpr Kind<1> unclosed{"MSZ105E", "this is never closed; expected {} before the end of the statement"};
inline constexpr Kind<4> out_of_range{"MSZ106E", "{} must be from {} to {}, not {}"};
inline constexpr Kind<1> repeated_operand{"MSZ107E", "{} is given twice; keep one"};
inline constexpr Kind<1> number_too_long{"MSZ108E",
                                         "{} has too many digits; a number has at most 18, and 9 after the point"};
inline constexpr Kind<1> misplaced_comma{
    "MSZ109E", "a comma in {} must group thousands, as in 90,000; write a fraction with a point, as in 0.25"};
inline constexpr Kind<2> missing_operand{"MSZ110E", "{} needs {}; add it"};
inline constexpr Kind<2> conflicting_operands{"MSZ111E", "{} cannot go with {}; keep one"};
inline constexpr Kind<2> value_replaced{
    "MSZ112W", "{} was already given another value on line {}; this one is used. Remove one of the two"};
inline constexpr Kind<4> output_holds_input{
    "MSZ013E",
    "{} holds {}, which {} would replace, so it is left as it is. If you left out the name of the output, put that "
    "after {}. If you do mean to replace the file, remove it first.",
    ReturnCode::failed};
inline constexpr Kind<0> no_deck_named{"MSZ014E", "no deck is named. Name one, or give - to type it at the terminal",
                                       ReturnCode::usage};

}  // namespace m204::msg
