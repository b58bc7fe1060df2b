// Messages 800 to 899: live files.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<3> unreadable_counter{
    "MSZ801E", "{} line {}: the value of {} cannot be read; correct the line, or print the listing again"};
inline constexpr Kind<4> misspelt_counter{"MSZ802W", "{} line {}: {} is no counter, and the line is not read{}"};
inline constexpr Kind<2> lines_passed_over{
    "MSZ803I",
    "{}: these lines are neither counters nor known headings, commands or messages, and are passed over: {}"};
inline constexpr Kind<3> file_not_listed{"MSZ804E", "{} has no figures for {}; {}"};
inline constexpr Kind<4> counter_missing{"MSZ805W", "{}: {} lacks {}, so {}; add the whole of VIEW TABLES to it"};
inline constexpr Kind<2> figures_missing{"MSZ806I", "{}: some figures are left out, since the latest listing lacks {}"};
inline constexpr Kind<1> undated_listing{"MSZ807E",
                                         "{} is in more than one listing, so each needs its day; add DATE=yyyy-mm-dd"};
inline constexpr Kind<3> counter_repeated{"MSZ808W",
                                          "{} has two values of {} for one day, and the later, on line {}, is used; "
                                          "give one listing for a day, and each day's in a file of its own"};
inline constexpr Kind<2> reorganized{"MSZ809I", "{} was reorganized before {}, so its own trend starts there"};
inline constexpr Kind<3> impossible_counters{
    "MSZ810E", "{}: {} does not fit {}; check that the listing is of one file at one time"};

inline constexpr Kind<3> partial_scan{"MSZ811I",
                                      "{}: TABLE{} did not read all {} pages in use, so its averages are not used"};
inline constexpr Kind<2> listing_is_old{
    "MSZ812I", "{}: the newest listing is {} days old, and days are counted from it; take a new one"};
inline constexpr Kind<2> listing_cannot_size{
    "MSZ813E", "{} cannot be sized from a listing that lacks {}; add the whole of VIEW TABLES to it"};
inline constexpr Kind<2> sized_from_listing{
    "MSZ814I", "{} has no estimates, and is sized from {} as the reorganization of that file"};
inline constexpr Kind<3> listing_leaves_doubt{"MSZ815W", "{} may be sized too small, as {}; {}"};

inline constexpr Kind<2> parameters_lost{
    "MSZ816I", "{} would be created without parameters that the live file has; to keep them, add PARAMETER {}"};
inline constexpr Kind<2> security_lost{
    "MSZ817W", "{} would be created without the live file's security; to keep it, add PARAMETER {}"};
inline constexpr Kind<2> not_as_loaded{
    "MSZ818I",
    "{}: {}% of its records have been deleted since the load, so our figures are not checked against its listing"};

inline constexpr Kind<1> hash_file_unscanned{"MSZ819I",
                                             "{} is a hash file, whose counters show only its record slots; its pages "
                                             "may be far fuller, so add the output of TABLEB"};

inline constexpr Kind<5> table_nearly_full{"MSZ820W", "{}: Table {} is {} full, which is over {}%; {}"};
inline constexpr Kind<6> table_fills_soon{"MSZ821W", "{}: Table {} fills on {}, {} days after the last listing{}; {}"};
inline constexpr Kind<3> numbers_run_out{"MSZ822W",
                                         "{}: Table B can grow by only {} pages before its record numbers run out; "
                                         "reorganize {}"};
inline constexpr Kind<2> file_marked{"MSZ823W", "{}: FISTAT marks the file as {}; see to that first"};
inline constexpr Kind<2> reorganization_advised{"MSZ824I",
                                                "{}: a reorganization would help, though none is needed yet: {}"};
inline constexpr Kind<2> reorganization_needed{"MSZ825W",
                                               "{} needs a reorganization, whose parameters are in the report: {}"};
inline constexpr Kind<1> updates_deferred{"MSZ826W",
                                          "{} is in deferred update mode, so Tables C and D lack the pending entries "
                                          "and their figures are too low; run the Z step, and list it again"};
inline constexpr Kind<7> table_may_burst{
    "MSZ827W",
    "{}: Table {} has {} pages left, and has grown by {} in the {} days to {}; more such growth may fill it; {}"};
inline constexpr Kind<3> fill_date_passed{"MSZ828W",
                                          "{}: Table {} was to fill on {}, which has passed; take a new listing now"};
inline constexpr Kind<3> upkeep_needed{"MSZ829W", "{}: {}; the report has all the steps of {}"};
inline constexpr Kind<3> upkeep_advised{"MSZ830I", "{}: {}; the report has all the steps of {}"};
inline constexpr Kind<4> prediction_differs{"MSZ831W",
                                            "{}: its {} are predicted as {}, but Model 204 reports {}; check the "
                                            "estimates, and if they are true, send us the report's check"};

inline constexpr Kind<4> fills_soon_from_today{
    "MSZ832W", "{}: Table {} fills on {}, {} days from today, by a listing that is old; take a new one now"};
inline constexpr Kind<3> scan_carried{
    "MSZ833I", "{}: the newest listing has no whole TABLE{}, so that of {} is carried forward; add one to it"};
inline constexpr Kind<1> group_not_checked{
    "MSZ834I", "{}: the deck's file is split into members, so our figures are not checked against this listing"};
inline constexpr Kind<1> own_job_erases{
    "MSZ835W",
    "this CREATE would erase the live file {} if the deck's job has its data sets; submit the punched job instead"};

}  // namespace m204::msg
