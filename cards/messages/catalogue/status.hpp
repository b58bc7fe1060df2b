// Messages 800 to 899: live files.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<3> unreadable_counter{
    "MSZ801E", "{} line {}: the value of {} cannot be read; correct the line, or print the listing again"};
inline constexpr Kind<4> misspelt_counter{"MSZ802W", "{} line {}: {} is no counter, and the line is not read{}"};
inline constexpr Kind<2> lines_passed_over{
    "MSZ803I",
    "{}: these lines are neither counters nor known headings, commands or messages, and are passed over: {}"};
inline constexpr Kind<3> file_not_listed{"MSZ804E", "{} has no figures for {}. {}"};
inline constexpr Kind<4> counter_missing{
    "MSZ805W", "{}: the listing {} lacks {}, so {}. Put the whole output of VIEW TABLES in it."};
inline constexpr Kind<2> figures_missing{"MSZ806I", "{}: some figures are left out, since the latest listing lacks {}"};
inline constexpr Kind<1> undated_listing{"MSZ807E",
                                         "{} is in more than one listing, so each needs its day; add DATE=yyyy-mm-dd"};
inline constexpr Kind<4> counter_repeated{"MSZ808W",
                                          "{} has two values of {} for one day. The later is used, from line {} of {}. "
                                          "Give one listing for each day, in a file of its own."};
inline constexpr Kind<2> reorganized{"MSZ809I",
                                     "{} was reorganized before {}. It is taken to grow as it did before, until the "
                                     "listings since then show otherwise."};
inline constexpr Kind<6> impossible_counters{
    "MSZ810E",
    "{}: the listing {} cannot be right, as {} {} does not fit {} {}. It is left out. Check that it is of one file at "
    "one time, and correct or remove it."};

inline constexpr Kind<3> partial_scan{"MSZ811I",
                                      "{}: TABLE{} did not read all {} pages in use, so its averages are not used"};
inline constexpr Kind<2> listing_is_old{"MSZ812I", "{}: the newest listing is {} days old. Take a new one."};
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

inline constexpr Kind<6> table_nearly_full{
    "MSZ820W", "{}: Table {} is {}% full. It has {} pages in use, and the warning begins above {}. {}"};
inline constexpr Kind<6> table_fills_soon{"MSZ821W",
                                          "{}: Table {} is expected to fill on {} ({}), and on {} at the earliest. {}"};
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
inline constexpr Kind<7> table_may_fill{"MSZ827W",
                                        "{}: Table {} may fill as early as {}. Its listings show that it could gain {} "
                                        "pages by {}, and it has {} left. {}"};
inline constexpr Kind<3> fill_date_passed{
    "MSZ828W", "{}: Table {} was expected to fill on {}, which has passed. Take a new listing now."};
inline constexpr Kind<3> upkeep_needed{"MSZ829W", "{}: {}; the report has all the steps of {}"};
inline constexpr Kind<3> upkeep_advised{"MSZ830I", "{}: {}; the report has all the steps of {}"};
inline constexpr Kind<4> prediction_differs{"MSZ831W",
                                            "{}: its {} are predicted as {}, but Model 204 reports {}; check the "
                                            "estimates, and if they are true, send us the report's check"};

inline constexpr Kind<6> fills_soon_from_today{"MSZ832W",
                                               "{}: Table {} is expected to fill on {} ({}), by a listing that is {} "
                                               "days old. Take a new listing now. If it agrees: {}"};
inline constexpr Kind<3> scan_carried{
    "MSZ833I", "{}: the newest listing has no whole TABLE{}, so that of {} is carried forward; add one to it"};
inline constexpr Kind<1> group_not_checked{
    "MSZ834I", "{}: the deck's file is split into members, so our figures are not checked against this listing"};
inline constexpr Kind<1> own_job_erases{
    "MSZ835W",
    "this CREATE would erase the live file {} if the deck's job has its data sets; submit the punched job instead"};
inline constexpr Kind<3> listing_is_stale{
    "MSZ836W",
    "{}: the newest listing is {} days old, which is more than the {} days of warning. Take a new listing. If the file "
    "is no longer in use, leave out its listings."};
inline constexpr Kind<1> no_date{
    "MSZ837E",
    "The listing {} has no date in its name or its page headers. Put the date in its name, as in 2026-11-01.txt."};
inline constexpr Kind<2> ambiguous_date{
    "MSZ838E", "The date of the listing {} could be {}. Put the date in its name as yyyy-mm-dd, with no other date."};
inline constexpr Kind<5> listings_dated{"MSZ839I", "{} has {} from {} to {}. The dates are from {}."};
inline constexpr Kind<7> dates_contradict_counters{
    "MSZ840W",
    "{}: the dates of two listings seem to be swapped. MSTRADD is {} on {} in {}, but only {} on {} in {}. They are "
    "taken in the order of their counters. Correct the dates; or if the file was emptied and loaded again, leave out "
    "the earlier listings."};
inline constexpr Kind<1> empty_listing{"MSZ841W",
                                       "{} has a date in its name but no counters, so the job that wrote it may have "
                                       "failed. Check that job, and remove the file."};
inline constexpr Kind<1> not_listings{"MSZ842I",
                                      "These are not listings, and are passed over: {}. To read folders within a "
                                      "folder, give a pattern that ends in /*/*."};
inline constexpr Kind<4> dates_differ{"MSZ843W",
                                      "{} is dated {} by its name, which is used, but {} by its page headers. Give it "
                                      "a name with the right date, or with none.{}"};
inline constexpr Kind<3> listing_after_today{
    "MSZ844I", "{}: the newest listing is dated {}, which is after today, {}. Check its date."};
inline constexpr Kind<1> no_listings{"MSZ845E", "No listing is found at {}. Check the path."};
inline constexpr Kind<2> output_among_listings{
    "MSZ846E", "{} would be read as one of the listings at {}. Write it to another folder.", ReturnCode::failed};
inline constexpr Kind<3> dated_after_today{
    "MSZ847W",
    "The listing {} is dated {}, which is after today, so the forecast may be far too late. Correct its date.{}"};

}  // namespace m204::msg
