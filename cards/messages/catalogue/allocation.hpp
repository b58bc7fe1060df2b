// Messages 500 to 599: volumes, data sets and jobs.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::msg {

using cards::Kind;

inline constexpr Kind<3> unsupported_device{"MSZ501E", "SYSTEM={} cannot use a {}. {:^}."};
inline constexpr Kind<1> turnkey_device{
    "MSZ502I", "The original MVS 3.8j has no {}, though turnkey systems add it. If yours lacks it, give DEVICE=3350."};
inline constexpr Kind<2> unsupported_option{"MSZ503E", "{} does not exist on SYSTEM={}. Remove it."};
inline constexpr Kind<3> stretch_past_volume{"MSZ504E",
                                             "This space runs past the end of the volume: it would need {}, and a {} "
                                             "has {}. Lower START or SIZE, or name a larger model."};
inline constexpr Kind<3> overlap{"MSZ505E",
                                 "This space overlaps the space on line {0:=}, on volume {2}, by {1} tracks or blocks. "
                                 "Move or shorten one of them."};
inline constexpr Kind<4> out_of_room{
    "MSZ506E", "The volumes have no room for the last {0} of {1}, which take {2}. Add a VOLUME card{3}."};
inline constexpr Kind<2> too_many_data_sets{
    "MSZ507E", "{} would need more than {} data sets. Use a larger device, or split the file."};
inline constexpr Kind<3> name_taken{"MSZ508E", "The {} {} is already used for {}. Choose another."};
inline constexpr Kind<2> file_split{"MSZ509I",
                                    "{} takes several data sets, so its CREATE command needs FROM {}. The punched job "
                                    "has that. Give each a DD statement wherever the file is opened."};
inline constexpr Kind<1> volume_assumed{
    "MSZ510W",
    "The job assumes {}. If that is not so, say where the free space is on a VOLUME card before you run it."};
inline constexpr Kind<0> large_unconfirmed{
    "MSZ511I",
    "No source confirms that Model 204 accepts DSNTYPE=LARGE for a database file. Check with the vendor, or leave it "
    "out to have a large file split over several data sets."};
inline constexpr Kind<1> several_control_files{
    "MSZ512W",
    "The data sets take {} volumes, but dasdload builds only one from each control file. Name a larger model, or split "
    "the punched file with csplit -z FILE '/^\\* DASDLOAD/' and a repeat count."};
inline constexpr Kind<1> beyond_old_vse{
    "MSZ513I", "{} lies past track 65,535, which older releases of z/VSE do not allow. Check that yours does."};
inline constexpr Kind<1> not_allocated{"MSZ514I", "{} is sized but not allocated, because no ALLOCATE card names it."};
inline constexpr Kind<1> unsafe_card{"MSZ515E",
                                     "A definition in {} has so many slashes in a row that one of its cards would be "
                                     "read as job control. Use fewer slashes."};

inline constexpr Kind<4> space_too_small{
    "MSZ520W", "Your job gives {} room for {:page}, but it needs {}. Raise the space to {} in all."};
inline constexpr Kind<2> space_unchecked{"MSZ521I", "The space for {} is not checked, because {}. Check it by hand."};
inline constexpr Kind<2> unusable_dsname{
    "MSZ522W",
    "The data set name {} in your job is temporary, or has a symbol with no value, so {} is used instead. To choose "
    "the name, give PLACE FILE (DSN=name)."};
inline constexpr Kind<1> bad_job_operand{"MSZ523E",
                                         "The operand {} of your JOB statement is malformed or too long, and cannot be "
                                         "copied to the punched job. Correct it."};
inline constexpr Kind<2> job_operand_dropped{"MSZ524I", "{} is left off the punched JOB statement, because {}."};
inline constexpr Kind<1> no_label{"MSZ525E",
                                  "{} is to be allocated, but your job has no DLBL and EXTENT for it. Add them."};
inline constexpr Kind<0> bad_extent{
    "MSZ526E",
    "This EXTENT lacks a volume, a start or a size. Give all three, as in // EXTENT SYS001,SYSWK1,,,1000,183."};
inline constexpr Kind<2> job_part_unknown{"MSZ527I", "The deck does not show {}, so {}."};
inline constexpr Kind<1> input_not_read{
    "MSZ528W", "{} is part of CCAIN, but it is not read, so its commands are not sized. Copy them into the deck."};

inline constexpr Kind<3> large_would_save{
    "MSZ529I",
    "{} takes {} data sets. If your Model 204 accepts the large format, OPTION DSNTYPE=LARGE would make that {}."};
inline constexpr Kind<2> name_is_live{"MSZ530W",
                                      "{} is already in use here, and would also be the name of the new data set for "
                                      "{}. Give the new one another DSN on PLACE FILE."};
inline constexpr Kind<3> extent_is_live{
    "MSZ531E",
    "The new data set for {} would overwrite the data set of this EXTENT. Say where the free space is, in tracks or "
    "FBA blocks, with a card such as VOLUME {} (START={:=} SIZE=n)."};
inline constexpr Kind<1> site_parts_left_out{
    "MSZ532I",
    "So that it cannot disturb a running Model 204, the punched job leaves out these parts of your step: {}."};
inline constexpr Kind<3> old_data_set_kept{"MSZ533I",
                                           "Your job uses {} as a data set that already exists, so the new data set is "
                                           "named {}. To name it yourself, give DSN on PLACE FILE {}."};
inline constexpr Kind<2> commands_left_out{
    "MSZ534W",
    "The punched job leaves out {}, which the deck gives for {}. Run those commands yourself after the job."};
inline constexpr Kind<1> file_in_memory{"MSZ535I",
                                        "{} is an in-memory file, so it takes no disk and is not in the punched job."};
inline constexpr Kind<4> memory_too_small{
    "MSZ536W", "PAGES gives the in-memory file {} {:page}, but it needs {}. Raise it to PAGES={:=}."};
inline constexpr Kind<4> ccatemp_too_large{"MSZ537E", "CCATEMP would have {} {}, and Model 204 allows at most {}. {}."};
inline constexpr Kind<1> ccatemp_divided{
    "MSZ538W",
    "CCATEMP takes {} data sets, but one run of Model 204 may be able to use only one. Lower PAGES, or let one data "
    "set hold it with OPTION DSNTYPE=LARGE or a larger device."};
inline constexpr Kind<2> option_passed_over{"MSZ539I", "{} applies only to z/OS, so it is passed over for SYSTEM={}."};

}  // namespace m204::msg
