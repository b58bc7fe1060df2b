// Messages 700 to 799: data files. None repeats a value from the data.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<1> unbound_dd{
    "MSZ701E", "No file has been given for this DD name. Add --dd {}=PATH to the command.", ReturnCode::failed};
inline constexpr Kind<2> unusable_data{"MSZ702E", "{} cannot be used. {:^}."};
inline constexpr Kind<3> record_too_long{
    "MSZ703E",
    "{}: The record after record {} runs on for more than {} MiB. Look there for an open quote or a missing separator. "
    "If it really is so long, raise --memory.",
    ReturnCode::failed};
inline constexpr Kind<3> undefined_column{"MSZ704W",
                                          "The column {} has no DEFINE FIELD, so it is counted as a plain "
                                          "string{}.{}\nDefine each such column, or leave it out with MAP IGNORE."};
inline constexpr Kind<1> field_not_in_data{"MSZ705W",
                                           "{} is not in the data, so it is given no room.\nSay which column feeds it "
                                           "with MAP FIELD, or describe it with ESTIMATE FIELD."};
inline constexpr Kind<1> estimates_kept{"MSZ706I", "{} is not in the data, so it is sized from its ESTIMATE cards."};
inline constexpr Kind<4> sample_scaled{
    "MSZ707I",
    "The {} records that were read are taken as {} of {}, so the figures are scaled up and are estimates.{}"};
inline constexpr Kind<2> fewer_records_than_data{
    "MSZ708W", "RECORDS is {}, but the data has {} records, so that number is used. Remove RECORDS."};
inline constexpr Kind<4> table_full_at{"MSZ709W",
                                       "With {0}={1:=}, the load would stop at record {3}, when Table {2} is "
                                       "full.\nRaise {0}, or leave it out to have it computed."};
inline constexpr Kind<3> data_read_as{"MSZ710I", "{} is read as {}.{}"};
inline constexpr Kind<1> estimates_replaced{"MSZ711I",
                                            "{} is measured from the data, so these estimates are not used."};

inline constexpr Kind<2> front_of_file{"MSZ712W",
                                       "{:^}. The rest of the file may differ, so the sizes may be too small. Profile "
                                       "the whole file, which takes only seconds.{}"};
inline constexpr Kind<1> sampled_hash_key{
    "MSZ713W",
    "A sample cannot show how often the hash key {} repeats, so Table B may be too small. Profile the whole file, or "
    "give the key's VALUES on ESTIMATE FIELD."};
inline constexpr Kind<3> reading_in_doubt{"MSZ714W", "{} may be misread. {:^}. {}"};
inline constexpr Kind<3> bad_copybook{"MSZ715E", "{} line {:=}: {:^}."};
inline constexpr Kind<6> choice_is_open{
    "MSZ716W",
    "{}{} describes the same bytes as {}, and {}. Say which records have it, with LAYOUT CASE {} WHEN=item "
    "IS=(value,...). To read one description in every record, give LAYOUT CASE {}."};
inline constexpr Kind<2> bad_case{"MSZ717E", "{} {}"};
inline constexpr Kind<2> undescribed_records{
    "MSZ718W",
    "{}: No LAYOUT CASE matches {:record}, whose items are therefore not counted. Add a case for that kind. For "
    "headers or trailers, give SKIP or TRAILER."};
inline constexpr Kind<1> case_never_holds{"MSZ719W",
                                          "No record has such a value in {}, so the items that this card chooses are "
                                          "given no room. Correct IS, or describe them with ESTIMATE FIELD cards."};
inline constexpr Kind<4> ragged_row{
    "MSZ721E",
    "{} record {}: The row has {:cell}, where {} are expected. Put quotes round any value that has the delimiter in "
    "it. If the row is a footer, give TRAILER=1. If empty cells are left off, give SHORTROWS, with COLUMNS if there is "
    "no header. If this is not CSV, give its copybook."};
inline constexpr Kind<2> open_quote{"MSZ722E",
                                    "{} record {}: A quote is never closed, or text follows its closing quote. Double "
                                    "each quote mark inside a value. If the file quotes nothing, give QUOTE=NONE."};
inline constexpr Kind<4> bad_digits{"MSZ723E",
                                    "{} record {}: {} is not a valid {} number, so the layout probably does not match "
                                    "the data. Check the item's type and sign, and LRECL."};
inline constexpr Kind<5> value_too_long{"MSZ724E",
                                        "{} record {}: A value of {} has {} bytes, and a string may have only {}. "
                                        "Shorten it, or define the field as a CLOB."};
inline constexpr Kind<5> value_over_length{
    "MSZ725E",
    "{} record {}: A value of {} has {} bytes, but the field's LENGTH is {}. Shorten the value, or raise LENGTH."};
inline constexpr Kind<4> too_many_occurrences{"MSZ726E",
                                              "{} record {}: {} occurs more often than its definition allows, which is "
                                              "{:time}. Correct the data or the definition."};
inline constexpr Kind<3> duplicate_value{"MSZ727E",
                                         "{} record {}: {} is defined as UNIQUE, but an earlier record has the same "
                                         "value. Correct the data, or remove UNIQUE."};
inline constexpr Kind<2> unreadable_line{
    "MSZ728E",
    "{} record {}: A line of this PAI dump is not NAME = value, a separator, or the rest of a long value. Correct it."};
inline constexpr Kind<3> short_record{
    "MSZ729E",
    "{} record {}: {:^}. Check LRECL and the layout, and that the file was transferred whole and in binary. If it "
    "starts with a header of another length, give that length with SKIPBYTES."};
inline constexpr Kind<3> not_a_number{"MSZ730E",
                                      "{} record {}: A value of {} is not a plain integer, and a preallocated BINARY "
                                      "field can hold nothing else. Correct the data, or add CODED to the field."};
inline constexpr Kind<3> key_absent{
    "MSZ731E",
    "{} record {}: The key field {} is missing, and FILEORG X'02' requires it in every record. Correct the data."};
inline constexpr Kind<3> no_ebcdic_form{"MSZ732W",
                                        "{} record {}: A value of {} has a character that no EBCDIC code page has. It "
                                        "is counted as one byte. Check that CODEPAGE is right."};
inline constexpr Kind<2> padded_value{"MSZ733I",
                                      "{}: Blanks at the start or end of a value are counted, in {:value}. If your "
                                      "load will strip them, add TRIM to the PROFILE card."};
inline constexpr Kind<2> empty_rows{"MSZ734I", "{}: Empty rows are not counted as records. It has {} of them."};
inline constexpr Kind<4> more_faults{
    "MSZ735I", "{0}: Only the first faults of kind {2} are shown. There are {1} more, making {3} in all."};
inline constexpr Kind<2> absent_values{"MSZ736I",
                                       "{}: Some items are treated as having no value, and take no room: {}."};
inline constexpr Kind<3> bad_count{
    "MSZ737E",
    "{} record {}: The count or length in {} is more than the layout allows. Check that the layout matches the data. "
    "If it does, give PAD if every record has room for the longest table or VARCHAR, and NOPAD if not."};
inline constexpr Kind<2> quote_spans_rows{
    "MSZ738W",
    "{} record {}: A quoted value runs over several lines, each of which could be a row. If quote marks are part of "
    "the data, give QUOTE=NONE. If not, give QUOTE=DOUBLE."};

inline constexpr Kind<3> columns_numbered{
    "MSZ739W",
    "{0}: Row {1:=} does not clearly hold column names, so it is counted as a record, and the columns are numbered. If "
    "it is the header, give HEADER={2:=} on the PROFILE card. If not, give COLUMNS=(name,...) or HEADER=0."};
inline constexpr Kind<2> repeated_header{
    "MSZ740W", "{} record {}: The header row comes again, and is counted as a record. Remove it."};
inline constexpr Kind<3> label_withheld{
    "MSZ741W",
    "{} record {}: A line has a name that few other records have. It may be part of a value, so it is not printed, and "
    "is counted as {}. Correct the line, or define its field."};

inline constexpr Kind<1> sized_without_indexes{
    "MSZ742I",
    "The size of {} includes no indexes, and they will add to it. Write a deck with --cards, and mark the fields that "
    "are searched as KEY or ORDERED."};
inline constexpr Kind<3> names_differ{
    "MSZ743W",
    "The data and the deck name some things differently. No data feeds these fields, which are sized as absent: {}. No "
    "field is defined for these sources, which are counted as plain strings: {}. Pair them with MAP FIELD, or leave a "
    "source out with MAP IGNORE.{}"};
inline constexpr Kind<3> nothing_is_fed{"MSZ744E",
                                        "The data feeds none of the fields that the deck defines: {}. Its sources are: "
                                        "{}. Say which feeds which, with MAP FIELD name FROM=source.{}"};
inline constexpr Kind<2> mapped_field_undefined{"MSZ745E",
                                                "{} is not a field of this file. Correct its name, or define it.{}"};
inline constexpr Kind<2> source_absent{"MSZ746E", "The data has no {}. Correct the MAP card{}"};
inline constexpr Kind<2> ignored_source_absent{"MSZ747W", "The data has no {} to ignore. Correct the MAP card{}"};
inline constexpr Kind<4> bytes_unread{
    "MSZ748W",
    "{}: {} of its records have data past the end of the copybook. Those {} bytes, {} of the file, are not sized, so "
    "the sizes may be too small. Bring the copybook up to date. If they will not be loaded, add a FILLER for them."};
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
    "MSZ752W",
    "{}: The column {} is taken for notes, and is not read. If it is meant to be {}, change the sheet to say so. If "
    "not, start its heading with NOTE."};
inline constexpr Kind<2> sheet_notes{"MSZ753I", "{}: These columns are taken for notes, and are not read: {}."};
inline constexpr Kind<0> sheet_before_end{"MSZ754E",
                                          "ESTIMATE SHEET defines fields, so it cannot stand between CREATE FILE and "
                                          "END. Move it after the END, and after INITIALIZE if the deck has one."};

}  // namespace m204::msg
