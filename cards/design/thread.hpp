// The cards that describe Host Language Interface threads.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "cards/base/by_enum.hpp"
#include "cards/design/given.hpp"

namespace m204::design {

enum class Call {
  iffind,
  iffac,
  iffdv,
  ifcount,
  ifcto,
  ifget,
  ifgetv,
  ifftch,
  ifupdt,
  ifput,
  ifstor,
  ifsort,
  ifsrtv,
  ifocur,
  iffrn,
  ifdval,
  iffile
};
enum class Ordering { none, sorted_file, btree, sorted_set };

enum class Interface { ifam1, ifam2, ifam4 };

const cards::Choices<Call>& calls();
const cards::Choices<Interface>& interfaces();

struct CallEstimate {
  Call call = Call::iffind;
  Place place;
  Count count = 1;
  Count fields = 1;
  Count edit_items = 0;
  Count iterations = 0;
  Count secondary_fields = 0;
  Count secondary_edit_items = 0;
  Count pairs = 1;
  Count direct_searches = 0;
  Count booleans = 0;
  Count value_length = 20;
  Count pattern_length = 0;
  bool frv = true;  // The dearer kind of field for IFFDV.
  bool range = false;
  Ordering ordering = Ordering::none;
  Given<std::string> group;  // If not given, the thread's largest.
  bool single_file = false;
};

struct Thread {
  Located<std::string> name;
  bool is_faulty = false;
  bool single_cursor = false;
  Interface ifam = Interface::ifam2;
  std::vector<Located<std::string>> groups;
  Given<Count> group_count;
  Given<Count> files;  // In each group that the deck does not create.
  Count field_names = 0;
  Count name_length = 20;
  Count lists = 0;
  Count cursors = 0;
  Count variables = 0;
  Count variable_length = 20;
  Count segments = 1;
  Count margin = 20;
  Given<Count> users;
  std::vector<CallEstimate> calls;
  std::map<std::string, Located<Count>> utable;
};

// Figures for server sizing that the deck may override with ESTIMATE SERVER.
enum class Setting {
  find_qtbl,
  condition_qtbl,
  find_vtbl,
  pair_vtbl,
  find_ttbl,
  count_qtbl,
  control_qtbl,
  field_qtbl,
  variable_base,
  header_extra,
  pushdown_extra,
  track_bytes,
  libuff,
  lobuff,
  loutpb,
  laudproc,
  ngroup,
  nfiles,
  nrmtfile,
  norqs,
  errmsgl,
  maxincl,
  sysopt,
  sql,
  lgtbl,
  lxtbl,
  litbl,
  lfscb,
  lheap,
  lpdlst,
  htlen,
  maxhdr,
  maxtrl,
};
inline constexpr std::size_t setting_count = static_cast<std::size_t>(Setting::maxtrl) + 1;

template <typename Value>
using BySetting = ByEnum<Setting, setting_count, Value>;

inline constexpr Count most_screen_buffer = 65528;  // LFSCB

struct SettingRule {
  Setting setting;
  std::string_view name;
  Count preset;
  bool confirmed;
  cards::Limits limits;
  std::string_view meaning;
};

const std::array<SettingRule, setting_count>& setting_rules();
const SettingRule& rule_of(Setting setting);

enum class WorkTable { ftbl, ntbl, qtbl, stbl, ttbl, vtbl };
inline constexpr std::size_t work_table_count = 6;

struct WorkTableRule {
  WorkTable table;
  std::string_view name;
  std::string_view parameter;
  Count entry_bytes;  // What the parameter counts.
  Count preset;
  Count surely_allowed;  // Where the sources differ on the maximum, the smaller.
  Count most;
};

const std::array<WorkTableRule, work_table_count>& work_table_rules();
// Model 204's default for a UTABLE parameter; 0 if it is not known.
Count default_table_size(std::string_view parameter);

struct ServerEstimate {
  Given<Count> users;
  BySetting<Given<Count>> settings;
  std::map<std::string, Located<Count>> utable;  // From UTABLE cards that come before any thread.
};

}  // namespace m204::design
