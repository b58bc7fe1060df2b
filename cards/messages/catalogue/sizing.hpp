// Messages 400 to 499: the fit check, and advice on the design.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<5> size_raised{"MSZ401I", "{}: {} is {} in place of the worksheet's {}: {}"};
inline constexpr Kind<5> size_advised{"MSZ402I",
                                      "{}: METHOD=WORKSHEET keeps {} at {}; the fit check would make it {}: {}"};
inline constexpr Kind<5> worksheet_too_small{
    "MSZ403I",
    "{}: METHOD=WORKSHEET keeps {} at {}, but a load NEEDS {}; remove METHOD=WORKSHEET, or give {} yourself"};
inline constexpr Kind<4> given_too_small{
    "MSZ404W", "{} is {}, but the file needs {}; raise it to {}, or leave it out to have it computed"};
inline constexpr Kind<3> given_is_tight{
    "MSZ405I", "{} is {}, which holds the data with little to spare; {} would leave the usual headroom"};
inline constexpr Kind<4> default_too_small{"MSZ406W",
                                           "this job omits {}, and Model 204's default of {} is below the {} needed "
                                           "with its other defaults; add PARAMETER {} before you run it"};
inline constexpr Kind<3> too_small_as_run{"MSZ407W",
                                          "as the job stands, with defaults for what it omits, {} of {} is below the "
                                          "{} needed; add the computed PARAMETER cards"};
inline constexpr Kind<4> near_record_limit{"MSZ408W", "{}: BSIZE x BRECPPG may not pass {}, so {}; {}"};
inline constexpr Kind<4> past_record_limit{"MSZ409E", "{} needs {} record numbers, and its limit is {}; {}"};
inline constexpr Kind<4> dictionary_full{"MSZ410E",
                                         "{}: no ATRPG x ASTRPPG within the limit of {} holds its {} field names; {}"};
inline constexpr Kind<4> past_maximum{"MSZ411E",
                                      "{} needs {} of {}, above the maximum of {}; split the file into a group"};
inline constexpr Kind<1> dictionary_too_large_for_keys{
    "MSZ412W",
    "{}: an older vendor page allows no KEY, NUMERIC RANGE or FRV field once ATRPG x ASTRPPG passes 4000; use ORDERED, "
    "or check your release"};
inline constexpr Kind<2> access_table_full{
    "MSZ413W", "{}: the access control table needs {} pages and can have only 5; use fewer classes"};
inline constexpr Kind<2> base_record_too_small{
    "MSZ414E",
    "with RECRDOPT X'01', this BRECPPG leaves a base record {} bytes, and its fixed part takes {}; lower BRECPPG"};
inline constexpr Kind<3> stored_procedures{"MSZ415I",
                                           "{}: the deck stores {} procedures and the estimates count {}; Table D has "
                                           "room for them, but add ESTIMATE FILE (PROCEDURES=n PROCNAME=length)"};
inline constexpr Kind<3> shrunk_to_nothing{"MSZ416E",
                                           "DECREASE takes {} to {}, below its least of {}; decrease it by less"};

inline constexpr Kind<5> key_too_common{
    "MSZ417E", "{}: one hash key has {} records, and the {} pages that they may use hold {} at any BSIZE; {}"};
inline constexpr Kind<2> load_outdated{
    "MSZ418I", "this load was measured with {}, so the pages of {} are only estimated; PROFILE the data again"};
inline constexpr Kind<4> indexes_cannot_fit{"MSZ419W",
                                            "{}: the indexes cannot fit: Table B has slots for {} records, but {}. "
                                            "Raise {}; ESTIMATE or PROFILE cards would compute how far"};

inline constexpr Kind<2> hash_skew_is_open{
    "MSZ420W",
    "VALUES does not say how often the commonest values of hash key {} come, so Table B may be too small; give "
    "ESTIMATE VALUES {} (COUNT=n RECORDS=r) in its place, or PROFILE the data"};

inline constexpr Kind<1> invisible_with_reuse{"MSZ451I",
                                              "{} is INVISIBLE in a file that reuses record numbers: delete its values "
                                              "with each record, or a new record inherits them"};
inline constexpr Kind<0> deferred_with_reuse{"MSZ452I",
                                             "deferred updates can lose records in a file that reuses record numbers; "
                                             "defer only runs that add records and delete none"};
inline constexpr Kind<0> unordered_without_reuse{
    "MSZ453I",
    "an unordered file reuses freed space only while a page has record numbers left; add FILEORG X'04' to reuse them"};
inline constexpr Kind<3> reuse_never_met{
    "MSZ454I", "with BRESERVE {} and BREUSE {}, no page can join the reuse queue; keep BREUSE below {}"};
inline constexpr Kind<0> enhanced_and_file_load{
    "MSZ455I", "the File Load utility loads a FILEORG X'100' file only through a Fast/Reload LAI program"};
inline constexpr Kind<1> load_in_order{"MSZ456I",
                                       "a sorted file should have at least half its records loaded in key order; it is "
                                       "sized for {}% (ESTIMATE FILE, PRESORTED)"};
inline constexpr Kind<4> ascending_keys{
    "MSZ457I",
    "if the values of {} arrive in ascending order, SPLITPCT {} leaves its leaf "
    "pages half empty as they split online; give SPLITPCT {}, with ASCENDING on ESTIMATE FIELD ({})"};
inline constexpr Kind<1> growing_records{
    "MSZ458I", "records that grow after they are stored need their room kept on the page: {}"};
inline constexpr Kind<4> table_x_would_help{
    "MSZ459I",
    "{}: about {} extension records will use up record numbers in Table B; {} would give them a Table X ({})"};
inline constexpr Kind<3> approaching_limit{"MSZ460I", "{} uses {}% of the record numbers that it can ever have; {}"};
inline constexpr Kind<2> dictionary_just_over{
    "MSZ461I",
    "{}: the field names only just pass one page, and a one-page dictionary compiles requests faster; if no fields "
    "will be added, shorten some names or give ATRPG=1 ({})"};
inline constexpr Kind<4> few_valued_large{
    "MSZ462I", "{}: the FEW-VALUED section takes {} pages and works best within 2; make {} MANY-VALUED ({})"};
inline constexpr Kind<6> wasted_numbers{
    "MSZ463I",
    "{}: {}% of the record numbers go unused, which makes {} segments of {}; BRECPPG={} would waste fewer ({})"};
inline constexpr Kind<0> no_free_space{
    "MSZ464I", "no free pages are added, so a table can grow only into a new data set; OPTION FREE=n adds n percent"};
inline constexpr Kind<2> hash_cannot_grow{"MSZ465I",
                                          "{}: a hash file's Table B can never be increased; make RECORDS, or GROWTH "
                                          "and YEARS, cover all that it will ever hold{}"};
inline constexpr Kind<5> long_record_trade{"MSZ466I",
                                           "{}: BRESERVE={} makes {} extension records; BRESERVE=17 would make {} and "
                                           "fill the pages ({}). Table X would keep extensions out of Table B"};
inline constexpr Kind<1> contiguous_objects{"MSZ467I",
                                            "{}: without FILEORG X'100', a large object needs adjacent pages; if "
                                            "objects are often replaced, set that bit or plan to run COMPACTE"};
inline constexpr Kind<3> may_descend{"MSZ469I",
                                     "the values of {} are taken to arrive at random; if they descend, SPLITPCT {} "
                                     "leaves its leaves nearly empty, so give DESCENDING on ESTIMATE FIELD ({})"};
inline constexpr Kind<3> left_open{"MSZ468I",
                                   "{}: what the deck does not say of its values is taken at its costliest; the "
                                   "summary lists the cards that could save about {} pages, most of them on {}"};

inline constexpr Kind<2> split_changes{"MSZ470I", "{} is split into a group, so {}"};
inline constexpr Kind<3> increase_after_load{
    "MSZ421W",
    "{} is {} during the load, which needs {}, because the INCREASE comes after it. Move the INCREASE before the load"};
inline constexpr Kind<4> fills_within_years{"MSZ422W",
                                            "{}: Table {} fills on day {} of the {} that YEARS covers; raise its size, "
                                            "or leave the size out to have it computed"};
inline constexpr Kind<0> table_x_advised{
    "MSZ471I",
    "Rocket advises a Table X for almost any file, to keep extension records out of Table B; VARIATION on ESTIMATE "
    "FILE gives one, and XSIZE=0 says that none is wanted"};
inline constexpr Kind<0> table_e_advised{"MSZ472I",
                                         "Rocket advises one page of Table E in a FILEORG X'100' file that may ever "
                                         "hold large objects, since the table can then be increased; give ESIZE=1"};
inline constexpr Kind<2> later_keys_overflow{
    "MSZ473I",
    "{}: the order of later keys is not known, so Table B has room for them both in overflow areas and on master "
    "pages. To save pages, give ASCENDING on the ESTIMATE FIELD of {} if each key is higher than all before it, and "
    "RANDOM if not."};
inline constexpr Kind<4> overflow_areas_too_small{
    "MSZ423W",
    "BPGPOVFL is {}, so the {} groups of the load have too few overflow pages for the {} that later records fill; "
    "raise it to {}, or leave it out to have it computed"};

}  // namespace m204::msg
