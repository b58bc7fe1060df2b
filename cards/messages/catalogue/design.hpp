// Messages 200 to 399: files, fields, parameters and estimates.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<1> outside_create{
    "MSZ201E", "{} belongs to a CREATE FILE, and none is open; put it between CREATE FILE and END"};
inline constexpr Kind<1> missing_end{"MSZ202E", "CREATE {} has no END; add END after its PARAMETER cards"};
inline constexpr Kind<2> created_twice{"MSZ203E", "{} is already defined on line {}; remove one, or use another name"};
inline constexpr Kind<1> no_file{"MSZ204E",
                                 "{} needs a file, and none has been named; put CREATE FILE or OPEN before it"};
inline constexpr Kind<3> undefined{"MSZ205E", "{} {} is not defined in this deck; define it, or correct the name{}"};
inline constexpr Kind<2> foreign_file{"MSZ206W",
                                      "file {} is not created in this deck, so the commands for it are not sized{}"};
inline constexpr Kind<3> bad_name{"MSZ207E", "{} is not a valid {}: {}"};
inline constexpr Kind<1> first_ddname{"MSZ208E", "the first name after FROM must be the file's own, {}"};
inline constexpr Kind<1> initialize_wipes{
    "MSZ209W", "INITIALIZE erases the {} fields defined so far; put it before them, or write INITIALIZE KEEPDEFS"};
inline constexpr Kind<1> misplaced_key{"MSZ210E", "{} must come directly after a plain INITIALIZE, once"};
inline constexpr Kind<2> key_not_wanted{"MSZ211E",
                                        "{} needs a file with {}; set that on a PARAMETER card, or remove this card"};
inline constexpr Kind<2> key_missing{"MSZ212E",
                                     "a file with {} needs a {} card after INITIALIZE, naming its key field"};
inline constexpr Kind<2> key_unknown{
    "MSZ213W", "a file with {} needs a key, so the job does not initialize it; add INITIALIZE and a {} card"};
inline constexpr Kind<2> too_many_members{"MSZ214E", "group {} has more than {} files; split it"};
inline constexpr Kind<0> own_statement_in_job{
    "MSZ215I",
    "Model 204 would refuse this statement if the job were run; write *+ in front of it and of others like it"};

inline constexpr Kind<3> doubtful_range{"MSZ220W",
                                        "{} is usually from {} to {}; check that Model 204 takes this value"};
inline constexpr Kind<2> parameter_ignored{"MSZ221W", "{} is passed over: {}; remove it"};
inline constexpr Kind<1> not_resettable{
    "MSZ222E", "{} cannot be reset; give it on a PARAMETER card, or use INCREASE or DECREASE for a table's size"};
inline constexpr Kind<2> doubtful_reset{"MSZ223W", "{} is no file parameter and is passed over{}"};
inline constexpr Kind<2> bad_combination{"MSZ224E", "Model 204 refuses {}; {}"};
inline constexpr Kind<2> doubtful_combination{"MSZ225W", "Model 204 may refuse or ignore {}; {}"};
inline constexpr Kind<5> product_too_large{"MSZ226E", "{} x {} is {}, above the limit of {}; {}"};
inline constexpr Kind<2> cannot_resize{"MSZ227E", "{} cannot be resized so: {}"};

inline constexpr Kind<2> attribute_conflict{"MSZ240E", "{} conflicts with {}; remove one"};
inline constexpr Kind<2> attribute_needs{"MSZ241E", "{} needs {}; add that, or remove it"};
inline constexpr Kind<2> attributes_in_name{"MSZ242W",
                                            "with neither WITH nor parentheses, {} is part of the field's name, which "
                                            "is {}; write the attributes in parentheses"};
inline constexpr Kind<1> unquoted_character{"MSZ243W",
                                            "{} in a field name belongs inside quotes; put the name in quotes"};
inline constexpr Kind<2> defined_again{
    "MSZ244W", "{} was defined differently on line {}, and Model 204 ignores this definition; use REDEFINE"};
inline constexpr Kind<3> field_is_fixed{"MSZ245E", "{} cannot be {}: {}"};
inline constexpr Kind<1> needs_enhanced{"MSZ246E", "{} needs FILEORG X'100'; set that bit on a PARAMETER card"};
inline constexpr Kind<2> large_object_homeless{"MSZ247E", "large object {} needs Table E, but {}"};
inline constexpr Kind<2> preallocation_too_large{
    "MSZ248E",
    "the preallocated fields now take {} bytes, and a page has room for {}; remove an OCCURS or shorten a LENGTH"};
inline constexpr Kind<1> too_many_preallocated{
    "MSZ249E", "a file may have at most {} preallocated fields; remove OCCURS from some"};

inline constexpr Kind<3> fileorg_in_decimal{"MSZ216W", "FILEORG={} is decimal, and so is {}; did you mean {}?"};

inline constexpr Kind<1> no_estimates{"MSZ301I",
                                      "{} has no estimates, so its sizes are the given values and Model 204's "
                                      "defaults, unchecked; add ESTIMATE FILE with RECORDS=n, or PROFILE FILE"};
inline constexpr Kind<4> missing_estimate{"MSZ302E", "{} cannot be sized without its {}; add ESTIMATE {} ({})"};
inline constexpr Kind<3> estimates_disagree{
    "MSZ303W", "the value classes of {} hold {} occurrences, but RECORDS and PERRECORD give {}; check both"};
inline constexpr Kind<3> impossible_estimate{"MSZ304E", "{} is more than {}; {}"};
inline constexpr Kind<3> doubtful_estimate{"MSZ305W", "{} is more than {}; {}"};
inline constexpr Kind<2> types_do_not_add_up{
    "MSZ306E", "the record types hold {} records, but RECORDS is {}; make them agree, or leave RECORDS out"};
inline constexpr Kind<1> not_a_database_file{
    "MSZ307E", "PAGES is for a data set with no tables, and {} has tables or other estimates; remove one or the other"};
inline constexpr Kind<2> entries_disagree{"MSZ310E",
                                          "the ENTRIES cards of this field hold {} records, and its VALUES cards {}; "
                                          "if you have changed those, remove the ENTRIES cards"};
inline constexpr Kind<1> objects_outdated{"MSZ311W",
                                          "{} was measured under another FILEORG or MINLOBE, so Table E is sized from "
                                          "its average length and may be too small; PROFILE the data again"};
inline constexpr Kind<1> faulty_load{"MSZ312W", "this load would fail or fall short: {}"};
inline constexpr Kind<1> overflow{"MSZ309E", "the figures for {} are too large to compute; check its estimates"};
inline constexpr Kind<1> unicode_in_table_e{"MSZ308I",
                                            "{} is sized as if each value took pages of Table E, where one vendor page "
                                            "says that UTF fields are kept; check with a sample load"};
inline constexpr Kind<2> pdsize_lowered{"MSZ228W",
                                        "PDSIZE is {}, and Model 204 allows {} at most, so that is used. Change the "
                                        "card; further names go into further blocks of that size"};
inline constexpr Kind<3> locked_at_create{"MSZ229W",
                                          "{} at CREATE stops the job from initializing {}, because {}. Leave it off "
                                          "the PARAMETER card, and RESET it after the definitions and the load"};
inline constexpr Kind<1> field_changed_after_load{
    "MSZ230W",
    "this {} follows the load, but the file is sized, and the job creates it, as if it came first. The load may need "
    "more room, or the old name. Size the deck without this card, and run the command after the load"};

}  // namespace m204::msg
