// Messages 000 to 199: files, records, cards and syntax.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<1> bad_command_line{"MSZ001E", "{}. Type m204size --help to list the options.",
                                          ReturnCode::usage};
inline constexpr Kind<2> cannot_read{"MSZ002E", "{} cannot be read. {:^}.", ReturnCode::failed};
inline constexpr Kind<2> cannot_write{"MSZ003E", "{} cannot be written. {:^}.", ReturnCode::failed};
inline constexpr Kind<1> output_is_input{
    "MSZ004E", "{} is an input of this run, so it is not overwritten. Name another output file.", ReturnCode::failed};
inline constexpr Kind<3> past_limit{"MSZ005E", "{} is too large: the limit is {} {}. Split it into smaller parts.",
                                    ReturnCode::failed};
inline constexpr Kind<1> too_many_errors{
    "MSZ006E", "There are more than {} errors, so the rest are not shown. Check that this file is a deck.",
    ReturnCode::failed};
inline constexpr Kind<3> lacking_character{
    "MSZ007E", "The output code page, {}, has no character {}. Change {}, or choose another --output-codepage."};
inline constexpr Kind<1> card_too_wide{"MSZ008E",
                                       "A card of {} takes more than 80 bytes in UTF-8. Choose a single-byte "
                                       "--output-codepage, or give --output-format text."};
inline constexpr Kind<1> run_failed{"MSZ009E", "The run cannot go on. {:^}.", ReturnCode::failed};

inline constexpr Kind<2> bad_container{"MSZ010E", "{} cannot be read. {:^}."};
inline constexpr Kind<2> unused_operand{"MSZ011W", "{:^} has no effect, because {}. Remove it."};

inline constexpr Kind<3> not_a_deck{"MSZ012E", "{} looks like {}, and not like a deck. {}"};
inline constexpr Kind<3> not_text{"MSZ020E",
                                  "{} is not text when it is read as {}. If it is text, name its encoding with {}."};
inline constexpr Kind<0> empty_deck{
    "MSZ021E", "The deck has nothing to size. Start it with CREATE FILE, ESTIMATE THREAD or STATUS FILE."};
inline constexpr Kind<3> ragged_records{
    "MSZ022E",
    "{} seems to be cut short: it has no line ends, and its {} bytes do not divide into records of {}. Transfer it "
    "again. If it is one long line, give --record-format lines."};
inline constexpr Kind<1> bad_descriptor{"MSZ023E",
                                        "{} seems to have been damaged in transfer: the length in front of one of its "
                                        "records is wrong. Transfer it again in binary, with FTP's RDW option."};
inline constexpr Kind<2> codepage_assumed{"MSZ024I",
                                          "The deck's code page is assumed to be {}, in which this character is {}. If "
                                          "that is wrong, name the code page with --codepage."};
inline constexpr Kind<0> control_character{"MSZ025E",
                                           "This character is a control code, or is not valid in the deck's encoding. "
                                           "Remove it, or name the right encoding with --codepage."};
inline constexpr Kind<0> read_as_cards{
    "MSZ026I",
    "The deck is read as card images, with text in columns 1 to 71, a continuation mark in 72, and a sequence number "
    "after that. To have each line read whole, give --columns free."};
inline constexpr Kind<0> read_as_free{"MSZ027I",
                                      "This line runs past column 71, so the deck is read as free-form text, with each "
                                      "line whole. If it is card images, give --columns cards."};
inline constexpr Kind<0> overrun_in_cards{
    "MSZ028W",
    "This line runs past column 71 in a deck of card images. It is read whole here, but Model 204 would cut it off. "
    "Continue it on another card. Or give --columns free to read every line whole, or --columns cards to cut every "
    "line off."};
inline constexpr Kind<0> text_in_sequence_field{
    "MSZ029W",
    "This text is past column 72, so --columns cards drops it, but it does not look like a sequence number. Continue "
    "the statement on another card."};
inline constexpr Kind<0> password_masked{"MSZ030I", "A password is masked here, and in every output."};
inline constexpr Kind<0> statement_masked{"MSZ031W",
                                          "This line stands where a password belongs, so it is masked and not read. "
                                          "But it looks like a statement. Put a password line before it."};
inline constexpr Kind<0> misspelt_after_open{"MSZ032E",
                                             "This line seems to be a misspelt statement. As it follows OPEN, it is "
                                             "masked as the file's password. Correct its first word."};
inline constexpr Kind<0> editorial_note{"MSZ033W",
                                        "Model 204 does not take text between */ and /* for a comment. It is passed "
                                        "over here, but remove it before Model 204 reads the deck."};
inline constexpr Kind<2> unclosed_block{
    "MSZ034E", "{:^} is never closed, so the rest of the deck is passed over. Close it with {}."};
inline constexpr Kind<0> dangling_continuation{
    "MSZ035E", "The statement is marked as continued, but no card follows. Remove the mark, or add the missing card."};
inline constexpr Kind<0> mixed_prefix{
    "MSZ036E", "Only some cards of this statement start with *+. Put it on all of them, or on none."};
inline constexpr Kind<0> comment_continued{
    "MSZ037I",
    "This comment ends in a continuation mark, so Model 204 may take the next line as part of it. Here that line is "
    "read as a statement. Remove the mark."};
inline constexpr Kind<1> hidden_command{
    "MSZ038E", "{} is a Model 204 command, and Model 204 would take it for a comment after *+. Remove the *+."};
inline constexpr Kind<1> included_definitions{
    "MSZ039W",
    "The procedure {} creates files or defines fields, but procedures are not read. To have those commands sized, move "
    "them out of the procedure."};
inline constexpr Kind<0> numbers_in_front{"MSZ041I",
                                          "Columns 1 to 8 of every line are ISPF sequence numbers, and are left out."};
inline constexpr Kind<1> passed_over{"MSZ040I",
                                     "Lines that do not affect any size are passed over. The deck has {} of them."};

inline constexpr Kind<2> unknown_statement{
    "MSZ101E", "{:^} is not a statement. Correct it, or start the card with * if it is a comment.{}"};
inline constexpr Kind<1> unknown_command{"MSZ102W",
                                         "{:^} is not a command that m204size knows, so it is passed over. Check that "
                                         "it does not change the size of a file."};
inline constexpr Kind<2> expected{"MSZ103E", "{} {}"};
inline constexpr Kind<1> mismatched_quote{
    "MSZ104E", "This quote mark is not the kind that opened the string. Close the string with {}."};
inline constexpr Kind<1> unclosed{
    "MSZ105E", "This is opened but never closed. Add the closing {} before the end of the statement."};
inline constexpr Kind<4> out_of_range{"MSZ106E", "{0:^} cannot be {3}. Give a value from {1} to {2}."};
inline constexpr Kind<1> repeated_operand{"MSZ107E", "{} is given twice. Remove one of them."};
inline constexpr Kind<1> number_too_long{"MSZ108E",
                                         "{} has too many digits. Write at most 18, with at most 9 after the point."};
inline constexpr Kind<1> misplaced_comma{
    "MSZ109E",
    "The comma in {} does not mark thousands, as it does in 90,000. Write a fraction with a point, as in 0.25. To "
    "separate two numbers, put a blank after the comma."};
inline constexpr Kind<2> missing_operand{"MSZ110E", "{:^} needs {}. Add what is missing."};
inline constexpr Kind<2> conflicting_operands{"MSZ111E", "{} cannot be given together with {}. Remove one of them."};
inline constexpr Kind<2> value_replaced{
    "MSZ112W",
    "{} was already given another value, on line {:=}. The value on this card is used. Remove one of the two."};
inline constexpr Kind<4> output_holds_input{
    "MSZ013E",
    "{} holds {}, which {} would overwrite, so it is left as it is. If you forgot to name the output, put its name "
    "after {}. If you do mean to replace the file, remove it first.",
    ReturnCode::failed};
inline constexpr Kind<0> no_deck_named{"MSZ014E", "No deck is named. Name one, or give - to type it at the terminal.",
                                       ReturnCode::usage};

}  // namespace m204::msg
