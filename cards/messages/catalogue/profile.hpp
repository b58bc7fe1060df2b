// Messages 700 to 799: data files. None repeats a value from the data.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<1> unbound_dd{"MSZ701E", "no file is bound to this DD name; add --dd {}=PATH to the command",
                                    ReturnCode::failed};
inline constexpr Kind<2> unusable_data{"MSZ702E", "{} cannot be profiled: {}"};
inline constexpr Kind<3> record_too_long{"MSZ703E",
                                         "{}: the record after record {} runs on past {} MiB; look there for an open "
                                         "quote or a missing separator, or raise --memory",
                                         ReturnCode::failed};
inline constexpr Kind<3> undefined_column{"MSZ704W",
                                          "column {} has no DEFINE FIELD, and is counted as a plain string{}{}"};
inline constexpr Kind<1> field_not_in_data{
    "MSZ705W",
    "{} is not in the data, and is sized as absent; correct the column's name, or add ESTIMATE FIELD for it"};
inline constexpr Kind<1> estimates_kept{"MSZ706I", "{} is not in the data, so its ESTIMATE cards stand"};
inline constexpr Kind<4> sample_scaled{
    "MSZ707I", "the {} records read are taken as {} of {}; the figures scaled from them are estimates{}"};
inline constexpr Kind<2> fewer_records_than_data{"MSZ708W",
                                                 "RECORDS is {}, but the data has {}, which is used; remove RECORDS"};
inline constexpr Kind<4> table_full_at{"MSZ709W", "with {}={}, the load stops: Table {} full at record {}"};
inline constexpr Kind<3> data_read_as{"MSZ710I", "{} is read as {}{}"};
inline constexpr Kind<1> estimates_replaced{"MSZ711I", "{} is measured from the data, in place of these estimates"};

inline constexpr Kind<2> front_of_file{"MSZ712W",
                                       "{}, and the front of a file says little of the rest, so the sizes may be too "
                                       "small; profile the whole file, which takes seconds{}"};
inline constexpr Kind<1> sampled_hash_key{"MSZ713W",
                                          "a sample cannot show how often the hash key {} repeats, so Table B may be "
                                          "too small; profile the whole file, or give its VALUES on ESTIMATE FIELD"};
inline constexpr Kind<3> reading_in_doubt{"MSZ714W", "{} may be misread: {}; settle it with {}"};
inline constexpr Kind<3> bad_copybook{"MSZ715E", "{} line {}: {}"};
inline constexpr Kind<6> choice_is_open{"MSZ716W",
                                        "{}{} has the same bytes as {}, and {}; write LAYOUT CASE {} WHEN=item "
                                        "IS=(value,...), or LAYOUT CASE {} to have that one in every record"};
inline constexpr Kind<2> bad_case{"MSZ717E", "{} {}"};
inline constexpr Kind<2> undescribed_records{
    "MSZ718W",
    "{}: no LAYOUT CASE holds in {} records, so their items are not counted; add a case for them, or SKIP or TRAILER"};
inline constexpr Kind<1> case_never_holds{"MSZ719W",
                                          "no record has such a value in {}, so what this card chooses is sized as "
                                          "absent; correct IS, or add ESTIMATE FIELD cards"};
inline constexpr Kind<4> ragged_row{"MSZ721E",
                                    "{} record {}: the row has {} cells and the header {}; quote any value that holds "
                                    "the delimiter, or if this is no CSV, give its copybook"};
inline constexpr Kind<2> open_quote{"MSZ722E",
                                    "{} record {}: a quote is never closed, or text follows its closing quote; double "
                                    "each quote inside a value, or give QUOTE=NONE"};
inline constexpr Kind<4> bad_digits{
    "MSZ723E", "{} record {}: {} has bad {} digits; check its type and sign in the layout, and LRECL"};
inline constexpr Kind<5> value_too_long{"MSZ724E",
                                        "{} record {}: a value of {} has {} bytes, over the {} that any value may "
                                        "have; shorten it, or make the field a CLOB"};
inline constexpr Kind<5> value_over_length{
    "MSZ725E", "{} record {}: a value of {} has {} bytes, over its LENGTH of {}; shorten it, or raise LENGTH"};
inline constexpr Kind<4> too_many_occurrences{
    "MSZ726E",
    "{} record {}: {} occurs more than the {} times that its attributes allow; correct the data or the definition"};
inline constexpr Kind<3> duplicate_value{
    "MSZ727E",
    "{} record {}: UNIQUE field {} has a duplicate of an earlier record's value; correct the data, or remove UNIQUE"};
inline constexpr Kind<2> unreadable_line{
    "MSZ728E",
    "{} record {}: a line is neither NAME = value, nor a separator, nor the rest of a wrapped value; correct it"};
inline constexpr Kind<3> short_record{
    "MSZ729E",
    "{} record {}: {}. Check LRECL and the layout, and that the file was transferred whole and in binary. If it starts "
    "with a header of another length, give that length with SKIPBYTES."};
inline constexpr Kind<3> not_a_number{
    "MSZ730E",
    "{} record {}: preallocated BINARY field {} has a value that is no plain integer; add CODED to the field"};
inline constexpr Kind<3> key_absent{
    "MSZ731E", "{} record {}: the key field {} is absent, and FILEORG X'02' requires it; correct the data"};
inline constexpr Kind<3> no_ebcdic_form{
    "MSZ732W",
    "{} record {}: a value of {} has a character that no EBCDIC page holds, counted as one byte; check CODEPAGE"};
inline constexpr Kind<2> padded_value{
    "MSZ733I",
    "{}: values that start or end with a blank are counted with it, {} in all; add TRIM if the load will strip them"};
inline constexpr Kind<2> empty_rows{"MSZ734I", "{}: rows with no value in them are not counted as records, {} in all"};
inline constexpr Kind<4> more_faults{"MSZ735I", "{}: {} more of kind {}, making {} in all"};
inline constexpr Kind<2> absent_values{"MSZ736I", "{}: these are taken as absent: {}"};
inline constexpr Kind<3> bad_count{
    "MSZ737E",
    "{} record {}: the count or length in {} is more than the layout allows; check the layout, and PAD or NOPAD"};
inline constexpr Kind<2> quote_spans_rows{
    "MSZ738W",
    "{} record {}: a quoted value runs over lines that could each be a row; settle it with QUOTE=NONE or QUOTE=DOUBLE"};

inline constexpr Kind<3> columns_numbered{"MSZ739W",
                                          "{}: row {} is not surely a header, so it is counted as a record and the "
                                          "columns are numbered; HEADER={} on the PROFILE card names "
                                          "them from it, or give COLUMNS=(name,...)"};
inline constexpr Kind<2> repeated_header{"MSZ740W",
                                         "{} record {}: the header comes again, and is counted as a record; remove it"};
inline constexpr Kind<3> label_withheld{"MSZ741W",
                                        "{} record {}: a line's name is too rare to be sure that it is no value, so it "
                                        "is counted as {}; correct the line, or define its field"};

inline constexpr Kind<1> sized_without_indexes{"MSZ742I",
                                               "{} is sized with plain fields and no indexes, which would add to it; "
                                               "--cards drafts a deck in which to say which fields are KEY or ORDERED"};
inline constexpr Kind<3> names_differ{
    "MSZ743W",
    "The data and the deck name some things differently. No data feeds these fields, which are sized as absent: {}. No "
    "field is defined for these sources, which are counted as plain strings: {}. Pair them with MAP FIELD, or leave a "
    "source out with MAP IGNORE.{}"};
inline constexpr Kind<3> nothing_is_fed{"MSZ744E",
                                        "The data feeds none of the fields that the deck defines: {}. Its sources are: "
                                        "{}. Say which feeds which, with MAP FIELD name FROM=source.{}"};
inline constexpr Kind<2> mapped_field_undefined{"MSZ745E",
                                                "{} is not a field of this file. Define it, or correct its name{}"};
inline constexpr Kind<2> source_absent{"MSZ746E", "The data has no {}. Correct the MAP card{}"};
inline constexpr Kind<2> ignored_source_absent{"MSZ747W", "The data has no {} to ignore. Correct the MAP card{}"};
inline constexpr Kind<4> bytes_unread{
    "MSZ748W",
    "{}: {} of its records have data past the end of the copybook. Those {} bytes, {} of the file, are not sized, so "
    "the sizes may be too small. Bring the copybook up to date; or if they will not be loaded, add a FILLER for them."};
inline constexpr Kind<2> sized_as_clob{
    "MSZ749W",
    "{} has values of up to {} bytes, and a string holds only 255, so it is sized as a CLOB in Table E. If it will be "
    "split or cut short, define it, or leave it out with MAP IGNORE."};
inline constexpr Kind<1> sheet_lacks_header{
    "MSZ750E",
    "{} has no column with the heading FIELD. Give the sheet a row of headings, such as FIELD, ATTRIBUTES, LENGTH and "
    "VALUES, and save it as CSV."};
inline constexpr Kind<2> bad_cell{"MSZ751E", "{}: {}"};
inline constexpr Kind<3> sheet_column_misspelt{
    "MSZ752W", "{}: the column {} is taken for notes, and is not read. If it is meant to be {}, change its heading."};
inline constexpr Kind<2> sheet_notes{"MSZ753I", "{}: these columns are taken for notes, and are not read: {}."};
inline constexpr Kind<0> sheet_before_end{"MSZ754E",
                                          "ESTIMATE SHEET defines fields, so it cannot stand between CREATE FILE and "
                                          "END. Move it after the END, and after INITIALIZE if the deck has one."};

}  // namespace m204::msg
