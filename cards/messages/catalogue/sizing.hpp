// Messages 400 to 499: the fit check, and advice on the design.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<5> size_raised{"MSZ401I", "{}: {} is {}, where the vendor's worksheet gives {}. {:^}."};
inline constexpr Kind<5> size_advised{"MSZ402I",
                                      "{}: METHOD=WORKSHEET keeps {} at {}. Without that option it would be {}. {:^}."};
inline constexpr Kind<5> worksheet_too_small{"MSZ403I",
                                             "{}: METHOD=WORKSHEET keeps {} at {}, which is TOO SMALL: a load needs "
                                             "{}. Remove METHOD=WORKSHEET, or give {} yourself."};
inline constexpr Kind<4> given_too_small{
    "MSZ404W", "{0} is {1}, but the file needs {2}{3}.\nRaise {0}, or leave it out to have it computed."};
inline constexpr Kind<3> given_is_tight{
    "MSZ405I", "{0} is {1}, which holds the data with little to spare. For the usual headroom, give {0}={2:=}."};
inline constexpr Kind<4> default_too_small{
    "MSZ406W",
    "Your job does not give {}. If you ran it as it stands, Model 204 would use its default of {}, and the file would "
    "need {}. Add PARAMETER {} before you run it."};
inline constexpr Kind<3> too_small_as_run{
    "MSZ407W",
    "If you ran your job as it stands, with Model 204's defaults for what it leaves out, {} of {} would be too small: "
    "the file would need {}. Add the PARAMETER cards that --cards writes."};
inline constexpr Kind<4> near_record_limit{
    "MSZ408W",
    "{} is close to its limit of {} record numbers, which are BSIZE x BRECPPG. To stay within it, {}. {:^}."};
inline constexpr Kind<4> past_record_limit{"MSZ409E", "{} needs {} record numbers, but it can have only {}. {:^}."};
inline constexpr Kind<4> dictionary_full{
    "MSZ410E", "{0}: Table A cannot hold its {2} field names, because ATRPG x ASTRPPG may be at most {1}. {3:^}."};
inline constexpr Kind<4> past_maximum{
    "MSZ411E", "{} needs {} to be {}, and Model 204 allows at most {}. Split the file into a group."};
inline constexpr Kind<1> dictionary_too_large_for_keys{
    "MSZ412W",
    "{}: ATRPG x ASTRPPG is over 4,000, and an older vendor page then allows no KEY, NUMERIC RANGE or FRV field. Use "
    "ORDERED instead, or check that your release allows them."};
inline constexpr Kind<2> access_table_full{
    "MSZ413W",
    "{}: The table of procedure privileges needs {:page}, and can have only 5. Use fewer USERCLASSES or PROCCLASSES."};
inline constexpr Kind<2> base_record_too_small{
    "MSZ414E",
    "With RECRDOPT X'01', this BRECPPG leaves each record only {} bytes in Table B, and its preallocated fields and "
    "overhead take {}. Lower BRECPPG."};
inline constexpr Kind<3> stored_procedures{
    "MSZ415I",
    "{}: The deck stores {:procedure}, but the estimates count {}. Each is given a page of Table D. For a closer size, "
    "add ESTIMATE FILE (PROCEDURES=n PROCNAME=length)."};
inline constexpr Kind<3> shrunk_to_nothing{
    "MSZ416E", "DECREASE takes {} down to {}, but it must be at least {}. Decrease it by less."};

inline constexpr Kind<5> key_too_common{"MSZ417E",
                                        "{}: {} records have the same hash key. They must all fit on {:page}, which "
                                        "hold only {}, however large BSIZE is. {:^}."};
inline constexpr Kind<2> load_outdated{"MSZ418I",
                                       "The design has changed since this load was measured with {}, so the pages of "
                                       "{} are only estimated. Run PROFILE on the data again."};
inline constexpr Kind<4> indexes_cannot_fit{
    "MSZ419W",
    "{}: The indexes would fill long before Table B, which has room for {} records: {}. Raise {}. Add ESTIMATE or "
    "PROFILE cards to find out by how much."};

inline constexpr Kind<2> hash_skew_is_open{
    "MSZ420W",
    "Table B may be too small. Records with the same hash key must lie close together, and VALUES does not say how "
    "common the commonest values of {} are. Give ESTIMATE VALUES {} (COUNT=n RECORDS=r) instead, or PROFILE the data."};

inline constexpr Kind<1> invisible_with_reuse{
    "MSZ451I",
    "{} is INVISIBLE, and the file reuses record numbers, so a new record can inherit the values of a deleted one. "
    "Have your programs delete those values along with each record."};
inline constexpr Kind<0> deferred_with_reuse{
    "MSZ452I",
    "This file reuses record numbers, so deferred updates can lose new records from its indexes. Defer updates only in "
    "runs that delete no records."};
inline constexpr Kind<0> unordered_without_reuse{
    "MSZ453I",
    "This unordered file does not reuse record numbers, so it can use freed space only on pages that have unused "
    "numbers left. Add X'04' to FILEORG to reuse them."};
inline constexpr Kind<3> reuse_never_met{"MSZ454I",
                                         "BRESERVE={:=} and BREUSE={:=} together ask for more free space than a page "
                                         "has, so freed space is never reused. Keep BREUSE below {}."};
inline constexpr Kind<0> enhanced_and_file_load{
    "MSZ455I",
    "FLOD and FILELOAD cannot load a file with FILEORG X'100' by themselves. Load it with a Fast/Reload LAI program, "
    "or with a program of your own."};
inline constexpr Kind<1> load_in_order{
    "MSZ456I",
    "This sorted file is sized for {}% of its records being loaded in key order. At least half should be. If the share "
    "is different, give PRESORTED on ESTIMATE FILE."};
inline constexpr Kind<4> ascending_keys{
    "MSZ457I",
    "If new values of {} arrive in ascending order, SPLITPCT {} leaves its index pages half empty. In that case, "
    "define it with SPLITPCT {}, and give ASCENDING on ESTIMATE FIELD. {}"};
inline constexpr Kind<1> growing_records{
    "MSZ458I", "Records that grow after they are stored need spare room on their page, or they are split in two. {}"};
inline constexpr Kind<4> table_x_would_help{"MSZ459I",
                                            "{}: About {} records will outgrow their page, and each extension uses up "
                                            "a record number in Table B. {:^} would put them in a Table X. {}"};
inline constexpr Kind<3> approaching_limit{
    "MSZ460I", "{}: At its fullest it needs {}% of the record numbers that such a file can have. To get more, {}."};
inline constexpr Kind<2> dictionary_just_over{
    "MSZ461I",
    "{}: The field names only just overflow one page of Table A, and requests compile faster with one page. If you "
    "will add no more fields, shorten some names or give ATRPG=1. {}"};
inline constexpr Kind<4> few_valued_large{"MSZ462I",
                                          "{}: The values of its FEW-VALUED fields take {:page} of Table A, and are "
                                          "found fastest within 2. Make {} MANY-VALUED. {}"};
inline constexpr Kind<6> wasted_numbers{"MSZ463I",
                                        "{0}: {1}% of its record numbers go unused, so its indexes have {2} segments "
                                        "where {3} would do. BRECPPG={4:=} would waste fewer. {5}"};
inline constexpr Kind<0> no_free_space{"MSZ464I",
                                       "No spare pages are allocated, so a table can be increased only by adding a "
                                       "data set. To allocate n percent more, give OPTION FREE=n."};
inline constexpr Kind<2> hash_cannot_grow{"MSZ465I",
                                          "{}: Table B of a hash file can never be increased. Make sure that RECORDS, "
                                          "or GROWTH and YEARS, cover all that it will ever hold.{}"};
inline constexpr Kind<5> long_record_trade{
    "MSZ466I",
    "{}: Its records are long. With BRESERVE={:=} there are {:extension record}, but pages are left partly empty. "
    "BRESERVE=17 would fill the pages, and make {}, which a Table X would keep out of Table B. {}"};
inline constexpr Kind<1> contiguous_objects{
    "MSZ467I",
    "{}: Without FILEORG X'100', each large object needs adjacent pages, so replacing objects leaves holes in Table E. "
    "If they are often replaced, add that bit, or plan to run COMPACTE."};
inline constexpr Kind<3> may_descend{
    "MSZ469I",
    "New values of {} are assumed to arrive in random order. If they descend, SPLITPCT {} leaves its index pages "
    "nearly empty, so say so with DESCENDING on ESTIMATE FIELD. {}"};
inline constexpr Kind<3> left_open{
    "MSZ468I",
    "{}: The deck does not say how the values of some fields are spread, so the worst case is assumed. Saying so could "
    "save about {:page}, most of them on {}. The file's summary lists the cards to add."};

inline constexpr Kind<2> split_changes{"MSZ470I", "{} is split into a group of files, so {}."};
inline constexpr Kind<3> increase_after_load{
    "MSZ421W",
    "If you ran this deck as it stands, {} would be only {} during the load, which needs {}, because the INCREASE "
    "comes afterwards. Move the INCREASE before the load. The punched job is not affected."};
inline constexpr Kind<5> fills_within_years{
    "MSZ422W",
    "{}: Table {} fills on day {}, and YEARS asks for {:day}.\nRaise {}, or leave it out to have it computed."};
inline constexpr Kind<0> table_x_advised{
    "MSZ471I",
    "This file has no Table X, which holds the overflow of records that outgrow their page. Rocket advises one for "
    "almost any file. To get one, give VARIATION=percent on ESTIMATE FILE, or give XSIZE. To do without, give "
    "XSIZE=0."};
inline constexpr Kind<0> table_e_advised{
    "MSZ472I",
    "This file has no Table E, so it can never hold large objects. Rocket advises one page of it in a file with "
    "FILEORG X'100', since it can then be increased. Give ESIZE=1, or ESIZE=0 to do without."};
inline constexpr Kind<2> later_keys_overflow{
    "MSZ473I",
    "{}: The order of later keys is not known, so Table B has room for them both in overflow areas and on master "
    "pages. To save pages, give ASCENDING on the ESTIMATE FIELD of {} if each key is higher than all before it, and "
    "RANDOM if not."};
inline constexpr Kind<4> overflow_areas_too_small{
    "MSZ423W",
    "BPGPOVFL is {}, which gives the {} page groups of this sorted file too little overflow room: later records fill "
    "{:page}. Raise it to BPGPOVFL={:=}, or leave it out to have it computed."};

}  // namespace m204::msg
