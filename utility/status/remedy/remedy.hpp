// The commands that give a live file room, sized to last.
#pragma once

#include "utility/status/forecast/live_file.hpp"

namespace m204::status {

// Whether it draws a warning, or would by the horizon.
bool calls_for_room(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds);
Count wanted_increase(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds);
// What Model 204's limits leave.
Count most_increase(const LiveFile& file, const TableStatus& table);

// Once it is known whether the file is to be reorganized.
void prescribe(LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages);
std::vector<MaintenanceAction> maintenance_for(const LiveFile& file, const design::Thresholds& thresholds);

// Those of its data sets, once its remedies are carried out.
Count pages_at_horizon(const LiveFile& file);
// How often the listings show that it has gained pages, which takes a new data set.
Count data_sets_added(const LiveFile& file);

// These need the names of any new data sets.
std::vector<std::string> commands_for(const LiveFile& file);
std::string remedy_for(const LiveFile& file, const TableStatus& table);
// What to do first, in a few words. Empty if no command or work is called for.
std::string first_remedy_for(const LiveFile& file);
// Empty if there is none.
std::string auto_increase_command(const LiveFile& file);
std::string note_on_dynamic(const LiveFile& file);

// The warnings, each with its remedy.
void give_verdict(const LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages);
// Empty if the file has no such mark, or a worse one.
std::string reset_of_full_mark(const LiveFile& file);

}  // namespace m204::status
