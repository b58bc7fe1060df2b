// Messages 200 to 399: files, fields, parameters and estimates.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<1> outside_create{"MSZ201E",
                                        "{} belongs inside a CREATE FILE command. Put it between CREATE FILE and END."};
inline constexpr Kind<1> missing_end{"MSZ202E", "CREATE {} has no END. Add END after its PARAMETER cards."};
inline constexpr Kind<2> created_twice{
    "MSZ203E", "{:^} is already defined, on line {:=}. Remove one of the two, or use another name."};
inline constexpr Kind<1> no_file{
    "MSZ204E", "{} applies to a file, but no file has been named yet. Put CREATE FILE or OPEN before it."};
inline constexpr Kind<3> undefined{"MSZ205E",
                                   "The {} {} is not defined in this deck. Correct the name, or define it.{}"};
inline constexpr Kind<2> foreign_file{"MSZ206W",
                                      "The file {} is not created in this deck, so its commands are passed over. That "
                                      "is right if the file exists already. To size it, add its CREATE FILE.{}"};
inline constexpr Kind<3> bad_name{"MSZ207E", "{} is not a valid {}. {:^}."};
inline constexpr Kind<1> first_ddname{"MSZ208E",
                                      "The first name after FROM must be that of the file itself. Put {} first."};
inline constexpr Kind<1> initialize_wipes{
    "MSZ209W",
    "INITIALIZE erases the {:field} defined so far. Put it before the definitions, or write INITIALIZE KEEPDEFS."};
inline constexpr Kind<1> misplaced_key{
    "MSZ210E", "{} is out of place. Put it directly after an INITIALIZE without KEEPDEFS, and give it only once."};
inline constexpr Kind<2> key_not_wanted{"MSZ211E",
                                        "{} needs a file with {}. Set that on a PARAMETER card, or remove this card."};
inline constexpr Kind<2> key_missing{
    "MSZ212E", "A file with {} needs a key field. Name it on a {} card, directly after INITIALIZE."};
inline constexpr Kind<2> key_unknown{"MSZ213W",
                                     "A file with {} needs a key field, and the deck names none. So the job creates "
                                     "the file but does not initialize it. Add INITIALIZE, and then a {} card."};
inline constexpr Kind<2> too_many_members{"MSZ214E",
                                          "The group {} has more than {} files. Split it into several groups."};
inline constexpr Kind<0> own_statement_in_job{
    "MSZ215I",
    "This statement is for m204size, and Model 204 would refuse it if you ran this job. Put *+ in front of it, and of "
    "others like it. Model 204 then treats them as comments."};

inline constexpr Kind<3> doubtful_range{
    "MSZ220W", "{} is usually from {} to {}. Check that your release of Model 204 accepts this value."};
inline constexpr Kind<2> parameter_ignored{"MSZ221W", "{} is passed over, because {}. Remove it."};
inline constexpr Kind<1> not_resettable{"MSZ222E",
                                        "{} cannot be changed by RESET. Give it on a PARAMETER card. To change the "
                                        "size of a table, use INCREASE or DECREASE."};
inline constexpr Kind<2> doubtful_reset{"MSZ223W",
                                        "{} is not a file parameter, so it is passed over. Check its spelling.{}"};
inline constexpr Kind<2> bad_combination{"MSZ224E", "Model 204 refuses {}. {:^}."};
inline constexpr Kind<2> doubtful_combination{"MSZ225W", "Model 204 may refuse or ignore {}. {:^}."};
inline constexpr Kind<5> product_too_large{"MSZ226E", "{} x {} is {}, and Model 204 allows at most {}. {:^}."};
inline constexpr Kind<2> cannot_resize{"MSZ227E", "{:^} cannot be increased or decreased. {:^}."};

inline constexpr Kind<2> attribute_conflict{"MSZ240E", "{} conflicts with {}. Remove one of them."};
inline constexpr Kind<2> attribute_needs{"MSZ241E", "{0} needs {1}. Add that, or remove {0}."};
inline constexpr Kind<2> attributes_in_name{"MSZ242W",
                                            "{} is taken as part of the field's name, which is then {}. If it is meant "
                                            "as an attribute, put it in parentheses or after WITH."};
inline constexpr Kind<1> unquoted_character{"MSZ243W",
                                            "A field name may have {} only inside quotes. Put the name in quotes."};
inline constexpr Kind<2> defined_again{"MSZ244W",
                                       "{} was already defined differently, on line {:=}, so Model 204 ignores this "
                                       "definition. Use REDEFINE to change it."};
inline constexpr Kind<3> field_is_fixed{"MSZ245E", "{} cannot be {}. {:^}."};
inline constexpr Kind<1> needs_enhanced{"MSZ246E",
                                        "{:^} needs FILEORG X'100'. Add that bit to FILEORG on a PARAMETER card."};
inline constexpr Kind<2> large_object_homeless{"MSZ247E", "{} is a large object, and is stored in Table E. But {}."};
inline constexpr Kind<2> preallocation_too_large{"MSZ248E",
                                                 "With this field, the preallocated fields take {} bytes, and a page "
                                                 "has room for only {}. Remove an OCCURS, or shorten a LENGTH."};
inline constexpr Kind<1> too_many_preallocated{
    "MSZ249E", "A file may have at most {} preallocated fields. Remove OCCURS from some of them."};

inline constexpr Kind<3> fileorg_in_decimal{"MSZ216W",
                                            "FILEORG={:=} is read as a decimal number, which is {}. Did you mean {}?"};

inline constexpr Kind<1> no_estimates{
    "MSZ301I",
    "{} has no estimates, so its sizes are not checked. It gets the values that you gave, and Model 204's defaults for "
    "the rest. To have it sized, add ESTIMATE FILE with RECORDS=n, or PROFILE FILE."};
inline constexpr Kind<4> missing_estimate{"MSZ302E", "{} cannot be sized without its {}. Add ESTIMATE {} ({})."};
inline constexpr Kind<3> estimates_disagree{"MSZ303W",
                                            "The ESTIMATE VALUES cards of {} add up to {} occurrences, but RECORDS and "
                                            "PERRECORD make {}. Correct whichever is wrong."};
inline constexpr Kind<3> impossible_estimate{"MSZ304E", "{:^} is more than {}. {:^}."};
inline constexpr Kind<3> doubtful_estimate{"MSZ305W", "{:^} is more than {}. {:^}."};
inline constexpr Kind<2> types_do_not_add_up{
    "MSZ306E",
    "The ESTIMATE RECORD cards add up to {} records, but RECORDS is {}. Make them agree, or leave RECORDS out."};
inline constexpr Kind<1> not_a_database_file{
    "MSZ307E",
    "PAGES is only for a data set with no tables, such as CCATEMP, but the deck describes {} as a database file. "
    "Remove PAGES, or remove its CREATE FILE and its other estimates."};
inline constexpr Kind<2> entries_disagree{
    "MSZ310E",
    "This field's ESTIMATE ENTRIES cards add up to {} records, but its ESTIMATE VALUES cards to {}. If you have "
    "changed the VALUES cards, remove the ENTRIES cards."};
inline constexpr Kind<1> objects_outdated{
    "MSZ311W",
    "FILEORG or MINLOBE has changed since {} was measured. Table E is therefore sized from its average length, and may "
    "be too small. Run PROFILE on the data again."};
inline constexpr Kind<1> faulty_load{"MSZ312W", "This load would fail, or would leave records out. {:^}."};
inline constexpr Kind<1> overflow{"MSZ309E",
                                  "The figures for {} are too large to compute. Look for a mistake in its estimates."};
inline constexpr Kind<1> unicode_in_table_e{
    "MSZ308I",
    "Table E may be larger than it need be. Each value of {} is given a page there, because one vendor page says that "
    "Unicode values are kept there. Load a sample to check that, and give ESIZE yourself if they are not."};
inline constexpr Kind<2> pdsize_lowered{
    "MSZ228W",
    "PDSIZE is {0}, but Model 204 allows at most {1}, so that is used. No room for procedures is lost, as Model 204 "
    "adds further blocks when it needs them. Change the card to PDSIZE={1:=}."};
inline constexpr Kind<3> locked_at_create{"MSZ229W",
                                          "With this {}, the job cannot initialize {}, because {}. Take it off the "
                                          "PARAMETER card, and RESET it after the definitions and the load."};
inline constexpr Kind<1> field_changed_after_load{
    "MSZ230W",
    "This {} comes after the load, but the file is sized and created as if it came before. The load may need more "
    "room, or the field's old name. Size the deck without this card, and run the command yourself after the load."};

}  // namespace m204::msg
