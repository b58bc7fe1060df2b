// Messages 800 to 899: live files.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;
using cards::ReturnCode;

inline constexpr Kind<3> unreadable_counter{
    "MSZ801E", "{} line {:=}: The value of {} cannot be read. Correct the line, or print the listing again."};
inline constexpr Kind<4> misspelt_counter{
    "MSZ802W", "{} line {:=}: {} is not the name of a counter, so the line is not read. Correct it.{}"};
inline constexpr Kind<2> lines_passed_over{
    "MSZ803I",
    "{}: Some lines are not counters, or any known heading, command or message, so they are passed over: {}."};
inline constexpr Kind<3> file_not_listed{"MSZ804E", "{} has no figures for {}. {}"};
inline constexpr Kind<4> counter_missing{
    "MSZ805W", "{}: The listing {} lacks {}, so {}. Put the whole output of VIEW TABLES in it."};
inline constexpr Kind<2> figures_missing{
    "MSZ806I", "{}: Some figures are left out of the report, because the newest listing lacks {}."};
inline constexpr Kind<1> undated_listing{
    "MSZ807E", "{} is in more than one listing, so each listing needs a date. Add DATE=yyyy-mm-dd to this card."};
inline constexpr Kind<4> counter_repeated{"MSZ808W",
                                          "{} has two values of {} for one day. The later is used, from line {:=} of "
                                          "{}. Give one listing for each day, in a file of its own."};
inline constexpr Kind<2> reorganized{"MSZ809I",
                                     "{} was reorganized before {}. It is taken to grow as it did before, until the "
                                     "listings since then show otherwise."};
inline constexpr Kind<6> impossible_counters{
    "MSZ810E",
    "{}: The listing {} cannot be right, because {} is {} while {} is {}. It is left out. Check that it shows one file "
    "at one time, and correct or remove it."};

inline constexpr Kind<3> partial_scan{"MSZ811I",
                                      "{}: The TABLE{} command did not read all {:page} in use, so its averages are "
                                      "not used. Run it with no range of pages."};
inline constexpr Kind<2> listing_is_old{"MSZ812I", "{}: The newest listing is {:day} old. Take a new one."};
inline constexpr Kind<2> listing_cannot_size{
    "MSZ813E", "{} cannot be sized, because its listing lacks {}. Put the whole output of VIEW TABLES in the listing."};
inline constexpr Kind<2> sized_from_listing{
    "MSZ814I", "{} has no estimates, so it is sized from the listing {}, as a reorganization of that file."};
inline constexpr Kind<3> listing_leaves_doubt{"MSZ815W", "{} may be sized too small, because {}. {:^}."};

inline constexpr Kind<2> parameters_lost{
    "MSZ816I",
    "{} would be created without some parameters that the live file has. To keep them, add PARAMETER {} to the deck."};
inline constexpr Kind<2> security_lost{
    "MSZ817W", "{} would be created without the live file's security. To keep it, add PARAMETER {} to the deck."};
inline constexpr Kind<2> not_as_loaded{
    "MSZ818I",
    "{}: {}% of its records have been deleted since the load, so this listing cannot show whether the deck's estimates "
    "were right. For that check, add a listing that was taken just after the load."};

inline constexpr Kind<1> hash_file_unscanned{
    "MSZ819I",
    "{} is a hash file, and its counters show only how many record slots are used. Its pages may be far fuller. Add "
    "the output of TABLEB to the listing."};

inline constexpr Kind<6> table_nearly_full{
    "MSZ820W", "{}: Table {} is {}% full. It has {:page} in use, and the warning begins above {}.\n{}"};
inline constexpr Kind<6> table_fills_soon{
    "MSZ821W", "{}: Table {} is expected to fill on {} ({}), and on {} at the earliest.\n{}"};
inline constexpr Kind<3> numbers_run_out{
    "MSZ822W", "{}: Table B can grow by only {:page} before the file runs out of record numbers. Reorganize it {}."};
inline constexpr Kind<2> file_marked{"MSZ823W",
                                     "{}: Model 204 has marked the file as {}, in FISTAT. Deal with that first, as the "
                                     "file's page of the report describes."};
inline constexpr Kind<2> reorganization_advised{"MSZ824I",
                                                "{}: A reorganization would help, though none is needed yet. {}"};
inline constexpr Kind<2> reorganization_needed{
    "MSZ825W", "{} needs a reorganization. {} The report has the parameters and the steps."};
inline constexpr Kind<1> updates_deferred{
    "MSZ826W",
    "{} has deferred updates that are not yet in its indexes, so the figures for Tables C and D are too low. Apply "
    "them with the Z command, and list the file again."};
inline constexpr Kind<7> table_may_fill{"MSZ827W",
                                        "{}: Table {} may fill as early as {}. Its listings show that it could gain "
                                        "{:page} by {}, and it has {} left.\n{}"};
inline constexpr Kind<3> fill_date_passed{
    "MSZ828W", "{}: Table {} was expected to fill on {}, which has passed. Take a new listing now."};
inline constexpr Kind<3> upkeep_needed{"MSZ829W", "{}: {:^}. Run {}, with the steps that the report gives."};
inline constexpr Kind<3> upkeep_advised{"MSZ830I", "{}: {:^}. {} would help, and the report gives its steps."};
inline constexpr Kind<4> prediction_differs{
    "MSZ831W",
    "{0}: The deck predicts {2} {1}, but Model 204 reports {3}. Check the estimates. If they are right, please post "
    "the report's CHECK table in the project's issue tracker."};

inline constexpr Kind<6> fills_soon_from_today{"MSZ832W",
                                               "{}: Table {} is expected to fill on {} ({}), but its listing is {:day} "
                                               "old. Take a new listing now, to confirm that.\n{}"};
inline constexpr Kind<3> scan_carried{"MSZ833I",
                                      "{0}: The newest listing has no complete output of TABLE{1}, so that of {2} is "
                                      "carried forward. Add TABLE{1} to the job that takes the listings."};
inline constexpr Kind<1> group_not_checked{
    "MSZ834I",
    "{}: The deck splits this file into members, so this listing cannot show whether the deck's estimates were right."};
inline constexpr Kind<1> own_job_erases{"MSZ835W",
                                        "If you ran this deck as a job, this CREATE could erase the live file {}. "
                                        "Submit the punched job instead, which uses a new data set."};
inline constexpr Kind<3> listing_is_stale{
    "MSZ836W",
    "{}: The newest listing is {:day} old, which is more than the {} days of warning. Take a new listing. If the file "
    "is no longer in use, leave out its listings."};
inline constexpr Kind<1> no_date{
    "MSZ837E",
    "The listing {} has no date in its name or its page headers. Put the date in its name, as in 2026-11-01.txt."};
inline constexpr Kind<2> ambiguous_date{
    "MSZ838E", "The date of the listing {} could be {}. Put the date in its name as yyyy-mm-dd, with no other date."};
inline constexpr Kind<4> listings_dated{"MSZ839I",
                                        "{} has {}, dated {} by {}. Check that this is when Model 204 printed them."};
inline constexpr Kind<7> dates_contradict_counters{
    "MSZ840W",
    "{}: The dates of two listings seem to be swapped. MSTRADD is {} on {} in {}, but only {} on {} in {}. They are "
    "taken in the order of their counters. Correct the dates. If the file was emptied and loaded again, leave out the "
    "earlier listings instead."};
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
    "MSZ844I", "{}: The newest listing is dated {}, which is after today, {}. Check its date."};
inline constexpr Kind<1> no_listings{"MSZ845E", "No listing is found at {}. Check the path."};
inline constexpr Kind<2> output_among_listings{
    "MSZ846E", "{} would be read as one of the listings at {}. Write it to another folder.", ReturnCode::failed};
inline constexpr Kind<3> dated_after_today{
    "MSZ847W",
    "The listing {} is dated {}, which is after today, so the forecast may be far too late. Correct its date.{}"};

}  // namespace m204::msg
