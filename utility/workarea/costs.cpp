#include "utility/workarea/costs.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/reading.hpp"

namespace m204::workarea {
namespace {

using design::Call;
using design::CallEstimate;
using design::Ordering;
using T = WorkTable;

constexpr Count name_entry = 12;
constexpr Count scratch_entry = 20;

// The VTBL entry of a found set or a list.
Count set_entry(Count group_files) { return 8 + 8 * group_files; }

Count cursor_entry(Ordering ordering) {
  switch (ordering) {
    case Ordering::sorted_file:
      return 100;
    case Ordering::btree:
      return 252;
    case Ordering::sorted_set:
      return 40;
    default:
      return 36;
  }
}

Count largest_of(const std::vector<OpenGroup>& groups) {
  Count files = 0;
  for (const OpenGroup& group : groups) files = std::max(files, group.files);
  return files;
}

class CallCost {
 public:
  CallCost(const CallEstimate& call, const design::Thread& thread, Count group_files, const Settings& settings)
      : call_(call), thread_(thread), group_files_(group_files), settings_(settings) {}

  ByTable<Charge> charges() {
    hold(T::ntbl, name_entry);
    // clang-format off
    switch (call_.call) {
      case Call::iffind:  find(); break;
      case Call::iffac:   find(); hold(T::qtbl, 40); hold(T::vtbl, 8); break;
      case Call::iffdv:   find_values(); break;
      case Call::ifcount: hold(T::qtbl, setting(T::qtbl, Setting::count_qtbl)); hold(T::vtbl, 8); break;
      case Call::ifcto:   hold(T::qtbl, 8 + 16 * call_.fields); break;
      case Call::ifget:   get(); hold(T::vtbl, call_.ordering == Ordering::none ? 0 : 168); break;
      case Call::ifgetv:  hold(T::qtbl, 12 + 3 * call_.edit_items); break;
      case Call::ifftch:  move_fields(); break;
      case Call::ifupdt:
      case Call::ifput:   move_fields(); edit_values(); break;
      case Call::ifstor:  get(); edit_values(); hold(T::qtbl, 20); hold(T::vtbl, 32); break;
      case Call::ifsort:  hold(T::qtbl, 72); hold(T::vtbl, 76); break;
      case Call::ifsrtv:  hold(T::qtbl, 76); hold(T::vtbl, 80); break;
      case Call::ifocur:  open_cursor(); break;
      case Call::iffrn:   hold(T::qtbl, 8); hold(T::vtbl, 32); break;
      case Call::ifdval:
      case Call::iffile:  release(T::stbl, string_bytes()); break;
    }
    // clang-format on
    return charges_;
  }

 private:
  void hold(WorkTable table, Count bytes) { charges_[table].held += bytes; }
  void release(WorkTable table, Count bytes) { charges_[table].released += bytes; }
  [[nodiscard]] Count string_bytes() const { return 1 + call_.value_length; }
  Count setting(WorkTable table, Setting name) {
    charges_[table].assumed |= settings_.is_assumed(name);
    return settings_[name];
  }

  void search(Count conditions) {
    hold(T::qtbl, 20 + setting(T::qtbl, Setting::find_qtbl) + conditions * setting(T::qtbl, Setting::condition_qtbl));
    release(T::ttbl, 4 * (setting(T::ttbl, Setting::find_ttbl) + conditions));
    release(T::vtbl, 2 * scratch_entry + setting(T::vtbl, Setting::find_vtbl));
  }

  void find() {
    const Count conditions = call_.pairs + call_.direct_searches;
    search(conditions);
    hold(T::stbl, conditions * string_bytes());
    hold(T::vtbl, set_entry(group_files_));
    const Count pair_entry = 20 + (thread_.segments - 1) * setting(T::vtbl, Setting::pair_vtbl);
    release(T::vtbl, call_.booleans * scratch_entry + call_.pairs * pair_entry +
                         (call_.direct_searches > 0 ? 8 + 28 * call_.direct_searches : 0));
    release(T::ttbl, 4 * call_.booleans);
  }

  void find_values() {
    const bool is_group = group_files_ > 0;
    search(call_.range ? 2 : 0);
    hold(T::qtbl, !call_.frv ? 32 : is_group ? 96 : 76);
    hold(T::stbl, call_.range ? 2 * string_bytes() : 0);
    hold(T::vtbl, 12 + set_entry(group_files_));
    release(T::vtbl, (is_group ? 64 : 0) + (!call_.range ? 0 : call_.frv ? 44 : 88));
  }

  void field_list() {
    hold(T::qtbl, 8 * call_.fields + 3 * call_.edit_items + 4 * call_.iterations);
    if (call_.secondary_fields + call_.secondary_edit_items > 0)
      hold(T::qtbl, 4 + 8 * call_.secondary_fields + 3 * call_.secondary_edit_items);
  }

  void get() {
    hold(T::qtbl, 12 + 16 * call_.fields);
    field_list();
  }

  // The vendor gives only the additional bytes of these calls, so IFGET's are taken for the rest.
  void move_fields() {
    hold(T::qtbl, setting(T::qtbl, Setting::control_qtbl) + call_.fields * setting(T::qtbl, Setting::field_qtbl));
    field_list();
  }

  // Each value reuses the space of the one before.
  void edit_values() { release(T::stbl, call_.edit_items > 0 ? string_bytes() : 0); }

  void open_cursor() {
    hold(T::qtbl, 20);
    hold(T::vtbl, cursor_entry(call_.ordering));
    // Held while the cursor is open, and all may be open at once.
    hold(T::stbl, call_.ordering == Ordering::btree ? 256 + call_.pattern_length : 0);
  }

  const CallEstimate& call_;
  const design::Thread& thread_;
  Count group_files_;
  const Settings& settings_;
  ByTable<Charge> charges_;
};

Count files_searched(const CallEstimate& call, const std::vector<OpenGroup>& groups) {
  if (call.single_file) return 0;
  if (!call.group) return largest_of(groups);
  for (const OpenGroup& group : groups) {
    if (group.name == call.group->value) return group.files;
  }
  throw cards::Refusal(msg::missing_operand(call.group->place, "GROUP=" + cards::excerpt(call.group->value),
                                            "that group among the thread's GROUPS"));
}

CostLine line_of(std::string label, Count count, std::initializer_list<std::pair<WorkTable, Charge>> charges) {
  CostLine line{std::move(label), count};
  for (const auto& [table, charge] : charges) line.each[table] = charge;
  return line;
}

std::vector<CostLine> thread_costs(const design::Thread& thread, const std::vector<OpenGroup>& groups,
                                   const Settings& settings) {
  std::vector<CostLine> lines{
      line_of("NGROUP reserve", settings[Setting::ngroup], {{T::ftbl, {4, 0, settings.is_assumed(Setting::ngroup)}}})};
  for (const OpenGroup& group : groups) {
    lines.push_back(
        line_of(cards::prose("group {} of {} files", group.name, group.files), 1, {{T::ftbl, {62 + 2 * group.files}}}));
    lines.push_back(
        line_of("  its field names", thread.field_names, {{T::ftbl, {9 + thread.name_length + 11 * group.files}}}));
  }
  lines.push_back(
      line_of("lists", thread.lists, {{T::ntbl, {name_entry}}, {T::vtbl, {set_entry(largest_of(groups))}}}));
  lines.push_back(line_of("other cursors", thread.cursors, {{T::ntbl, {name_entry}}}));
  // An assignment is compiled as an IFGET would be, and may name every %variable.
  const Charge assignment{0, 12 + (16 + 8) * thread.variables};
  lines.push_back(line_of("%variables", thread.variables,
                          {{T::ntbl, {name_entry}},
                           {T::qtbl, assignment},
                           {T::stbl, {1 + thread.variable_length, 1 + thread.variable_length}},
                           {T::vtbl, {28}}}));
  const bool finds_values = std::any_of(thread.calls.begin(), thread.calls.end(),
                                        [](const CallEstimate& call) { return call.call == Call::iffdv; });
  lines.push_back(line_of("first IFFDV", thread.single_cursor && finds_values ? 1 : 0, {{T::ntbl, {name_entry}}}));
  lines.erase(std::remove_if(lines.begin(), lines.end(), [](const CostLine& line) { return line.count == 0; }),
              lines.end());
  return lines;
}

}  // namespace

Settings::Settings(const design::ServerEstimate& server) {
  for (const design::SettingRule& rule : design::setting_rules()) {
    values_[rule.setting] = design::value_or(server.settings[rule.setting], rule.preset);
    assumed_[rule.setting] = !rule.confirmed && !server.settings[rule.setting];
  }
}

void Settings::raise(Setting setting, Count value) {
  if (value < values_[setting]) return;
  values_[setting] = value;
  assumed_[setting] = false;
}

std::vector<OpenGroup> open_groups(const design::Thread& thread, const design::Design& design) {
  std::vector<OpenGroup> groups;
  for (const auto& [name, place] : thread.groups) {
    const auto created = design.groups.find(name);
    if (created == design.groups.end() && !thread.files) {
      throw cards::Refusal(
          msg::missing_operand(place, "group " + cards::excerpt(name), "a CREATE GROUP, or FILES=n on this card"));
    }
    groups.push_back({name, created == design.groups.end() ? thread.files->value
                                                           : static_cast<Count>(created->second.files.size())});
  }
  if (!groups.empty()) return groups;
  if (!thread.group_count && !thread.files) {
    // With nothing said, the thread is taken to open every group that the deck creates.
    for (const auto& [name, group] : design.groups) groups.push_back({name, static_cast<Count>(group.files.size())});
    return groups;
  }
  const Count count = design::value_or(thread.group_count, 1);
  if (count > 0 && !thread.files)
    throw cards::Refusal(msg::missing_operand(thread.group_count->place, "GROUPS=n", "FILES=n, the files in each"));
  for (Count number = 1; number <= count; ++number) groups.push_back({std::to_string(number), thread.files->value});
  return groups;
}

std::vector<CostLine> costs_of(const design::Thread& thread, const std::vector<OpenGroup>& groups,
                               const Settings& settings) {
  std::vector<CostLine> lines = thread_costs(thread, groups, settings);
  for (const CallEstimate& call : thread.calls) {
    CostLine line{std::string(cards::keyword_for(design::calls(), call.call)), call.count,
                  CallCost(call, thread, files_searched(call, groups), settings).charges(), call.place};
    if (call.count == 0) {
      // A call that is not kept has no name, and needs the rest only while it runs.
      line.each[T::ntbl] = {};
      for (Charge& charge : line.each.values) charge = {0, charge.held + charge.released, charge.assumed};
    }
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace m204::workarea
