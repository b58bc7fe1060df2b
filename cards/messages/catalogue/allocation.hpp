// Messages 500 to 599: volumes, data sets and jobs.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<3> unsupported_device{"MSZ501E", "SYSTEM={} cannot use a {}; {}"};
inline constexpr Kind<1> turnkey_device{
    "MSZ502I", "the stock MVS 3.8j has no {}, though turnkey systems add it; DEVICE=3350 always works"};
inline constexpr Kind<2> unsupported_option{"MSZ503E", "{} does not exist on SYSTEM={}; remove it"};
inline constexpr Kind<3> stretch_past_volume{
    "MSZ504E", "this stretch reaches {}, and a {} has {}; lower START or SIZE, or name a larger model"};
inline constexpr Kind<3> overlap{"MSZ505E",
                                 "this space overlaps that on line {} by {} on volume {}; move or shorten one"};
inline constexpr Kind<4> out_of_room{
    "MSZ506E", "the volumes have no room for {} of {}: they are short by {}; add a VOLUME card{}"};
inline constexpr Kind<2> too_many_data_sets{
    "MSZ507E", "{} would need more than {} data sets; use a larger device, or split the file"};
inline constexpr Kind<3> name_taken{"MSZ508E", "the {} {} is already used for {}; choose another"};
inline constexpr Kind<2> file_split{"MSZ509I", "{} takes several data sets, so its CREATE needs FROM {}"};
inline constexpr Kind<1> volume_assumed{
    "MSZ510W", "no VOLUME card says where the data sets go, so the job assumes {}; add one before you run it"};
inline constexpr Kind<0> large_unconfirmed{
    "MSZ511I",
    "no source confirms that Model 204 takes DSNTYPE=LARGE for a database file; without it, large files are split"};
inline constexpr Kind<1> several_control_files{
    "MSZ512W",
    "dasdload builds one volume, and the punched file holds {} control files; split it with: csplit -z FILE '/^\\* "
    "DASDLOAD/' and a repeat count, or name a larger model"};
inline constexpr Kind<1> beyond_old_vse{
    "MSZ513I", "{} lies past track 65535, which older z/VSE releases do not allow for such a file"};
inline constexpr Kind<1> not_allocated{"MSZ514I", "{} is sized but not allocated, since no ALLOCATE card names it"};
inline constexpr Kind<1> unsafe_card{"MSZ515E",
                                     "a definition in {} cannot be continued without a card that starts like job "
                                     "control; shorten the run of slashes in it"};

inline constexpr Kind<4> space_too_small{
    "MSZ520W", "the job gives {} room for {} pages, and it needs {}; raise the space to {} in all"};
inline constexpr Kind<2> space_unchecked{"MSZ521I", "the space for {} is not checked: {}"};
inline constexpr Kind<2> unusable_dsname{"MSZ522W",
                                         "the job's data set name {} is temporary or holds a symbol with no value, so "
                                         "{} is used; name it with PLACE FILE (DSN=name)"};
inline constexpr Kind<1> bad_job_operand{"MSZ523E",
                                         "the JOB statement's operand {} cannot be copied to the job; correct it"};
inline constexpr Kind<2> job_operand_dropped{"MSZ524I", "{} is left off the punched JOB statement: {}"};
inline constexpr Kind<1> no_label{"MSZ525E",
                                  "{} is to be allocated, but the job has no DLBL and EXTENT for it; add them"};
inline constexpr Kind<0> bad_extent{
    "MSZ526E", "this EXTENT needs a volume, a start and a size, as in // EXTENT SYS001,SYSWK1,,,1000,183"};
inline constexpr Kind<2> job_part_unknown{"MSZ527I", "{} cannot be known from the deck, so {}"};
inline constexpr Kind<1> input_not_read{
    "MSZ528W", "{} is part of CCAIN but is not read, so its commands are not sized; copy them into the deck"};

inline constexpr Kind<3> large_would_save{
    "MSZ529I",
    "{} takes {} data sets, and with OPTION DSNTYPE=LARGE would take {}, if your Model 204 accepts that format"};
inline constexpr Kind<2> name_is_live{
    "MSZ530W", "{} is in use here, and is also the name of the new data set for {}; give another on PLACE FILE"};
inline constexpr Kind<3> extent_is_live{
    "MSZ531E", "the new data set for {} would lie on this extent; give free space on VOLUME {}, such as START={}"};
inline constexpr Kind<1> site_parts_left_out{
    "MSZ532I",
    "the punched job leaves out these parts of this step, so that it cannot disturb a running Model 204: {}"};
inline constexpr Kind<3> old_data_set_kept{"MSZ533I",
                                           "this job uses {} and does not allocate it, so the new data set is named "
                                           "{}. To name it yourself, give DSN on PLACE FILE {}"};
inline constexpr Kind<2> commands_left_out{
    "MSZ534W", "the punched job leaves out {}, which the deck gives for {}. Run those commands yourself after the job"};
inline constexpr Kind<1> file_in_memory{"MSZ535I",
                                        "{} is an in-memory file, so it takes no disk and is not in the punched job"};
inline constexpr Kind<4> memory_too_small{
    "MSZ536W", "PAGES gives the in-memory file {} {} pages, and it needs {}. Raise PAGES to {}"};
inline constexpr Kind<4> ccatemp_too_large{"MSZ537E", "CCATEMP would have {} {}, and Model 204 allows {}. {}"};
inline constexpr Kind<1> ccatemp_divided{
    "MSZ538W",
    "CCATEMP takes {} data sets, and one run of Model 204 may be able to use only one. Lower PAGES, or let one data "
    "set hold it with OPTION DSNTYPE=LARGE or a larger device"};

}  // namespace m204::msg
