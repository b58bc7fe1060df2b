#include "utility/workarea/work_area.hpp"

#include "cards/messages/catalogue/workarea.hpp"

namespace m204::workarea {
namespace {

using design::WorkTableRule;
using sizing::Sheet;
using sizing::Term;
using S = Setting;

constexpr Count system_page = 4096;

// A thread's own UTABLE cards come before those that stand ahead of every thread.
const cards::Located<Count>* utable_value(const design::Thread& thread, const design::ServerEstimate& server,
                                          std::string_view name) {
  for (const auto* values : {&thread.utable, &server.utable}) {
    const auto found = values->find(std::string(name));
    if (found != values->end()) return &found->second;
  }
  return nullptr;
}

TableSize add_up(const std::vector<CostLine>& lines, WorkTable table) {
  TableSize size;
  design::Ratio held;
  for (const CostLine& line : lines) {
    const Charge& charge = line.each[table];
    held += design::Ratio(charge.held) * line.count;
    size.released = std::max(size.released, charge.released);
    size.assumed |= charge.assumed;
  }
  size.held = held.ceil();
  return size;
}

void size_table(const WorkTableRule& rule, const design::ServerEstimate& server, WorkArea& area, Sheet& sheet,
                cards::Messages& messages) {
  const design::Thread& thread = *area.thread;
  const auto& [name, place] = thread.name;
  TableSize& size = area.tables[rule.table] = add_up(area.lines, rule.table);
  size.need = devices::divide_up(size.bytes(), rule.entry_bytes);
  const Term bytes = sheet.exact(rule.name, Term("held", size.held) + Term("largest released", size.released));
  const Term with_margin = bytes * (1 + Term("MARGIN", thread.margin) / 100);
  size.parameter = sheet
                       .up(rule.parameter, larger(rule.entry_bytes == 1 ? with_margin : with_margin / rule.entry_bytes,
                                                  Term("default", rule.preset)))
                       .count();

  if (size.need > rule.most) {
    messages.add(msg::work_table_overflow(place, name, rule.parameter, size.need, rule.most));
    return;
  }
  const Count ceiling = size.need > rule.surely_allowed ? rule.most : rule.surely_allowed;
  if (size.parameter > ceiling) messages.add(msg::margin_trimmed(place, name, rule.parameter, ceiling));
  size.parameter = std::min(size.parameter, ceiling);
  if (size.need > rule.surely_allowed)
    messages.add(msg::work_table_disputed(place, name, rule.parameter, size.parameter, rule.surely_allowed));
  if (const auto* given = utable_value(thread, server, rule.parameter)) {
    if (given->value < size.need)
      messages.add(msg::utable_too_small(given->place, rule.parameter, given->value, name, size.need, size.parameter));
    // The server must have room for the table that the card asks for.
    size.parameter = std::max(size.parameter, std::min(given->value, rule.most));
  }
}

Count server_size(const WorkArea& area, Sheet& sheet) {
  const auto value = [&](Setting setting) { return Term(design::rule_of(setting).name, area.settings[setting]); };
  const auto up8 = [](const Term& bytes) { return up_to_multiple(bytes, 8); };
  const Count option_files = (area.settings[S::sysopt] & 1) + (area.settings[S::sysopt] >> 1 & 1);
  const Term files = option_files == 0 ? value(S::nfiles) : value(S::nfiles) + option_files;

  sheet.start("SERVER");
  const Term includes = sheet.exact(
      "includes", up8(80 * (value(S::maxincl) + 6)) + up8((value(S::laudproc) + 9) * (value(S::maxincl) - 1)));
  const Term buffers =
      sheet.exact("buffers", up8(value(S::libuff) + 4) + up8(value(S::lobuff) + 5) + up8(value(S::loutpb)));
  const Term open_files =
      sheet.exact("files", up8((value(S::ngroup) + 12) * (value(S::nrmtfile) + files + 1) + value(S::nrmtfile) + 1));
  // The vendor's revisions start from 2520 and 2536; the larger is taken.
  const Term fixed = sheet.exact("fixed", 2536 + includes + buffers + open_files + up8(3 * value(S::norqs) + 2) +
                                              3 * value(S::errmsgl) + 6328 * value(S::sql));

  Term own(0);
  for (const WorkTableRule& rule : design::work_table_rules()) {
    const Term parameter(rule.parameter, area.tables[rule.table].parameter);
    const Term bytes = up8(rule.entry_bytes == 1 ? parameter : rule.entry_bytes * parameter);
    own = rule.table == WorkTable::ftbl ? bytes : own + bytes;
  }
  const Term sized = sheet.exact("tables", own);
  const Term others =
      sheet.exact("others", up8(value(S::lgtbl)) + up8(value(S::lxtbl)) + up8(value(S::litbl)) + up8(value(S::lfscb)) +
                                up8(value(S::lheap)) + up8(value(S::lpdlst) + value(S::pushdown_extra)));
  const Term headers =
      sheet.exact("headers", up8((value(S::htlen) + value(S::header_extra)) * (value(S::maxhdr) + value(S::maxtrl))));
  return sheet
      .exact("SERVSIZE", up_to_multiple(fixed + value(S::variable_base) + sized + others + headers, system_page))
      .count();
}

void check_calls(const design::Thread& thread, cards::Messages& messages) {
  using design::Call;
  for (const design::CallEstimate& call : thread.calls) {
    const bool needs_cursors = call.call == Call::ifocur || call.call == Call::ifftch || call.call == Call::ifupdt ||
                               call.call == Call::ifstor || call.call == Call::iffrn;
    if (thread.single_cursor && needs_cursors)
      messages.add(
          msg::multiple_cursor_call(call.place, cards::keyword_for(design::calls(), call.call), thread.name.value));
  }
}

}  // namespace

WorkArea size_thread(const design::Thread& thread, const design::Design& design, cards::Messages& messages) {
  WorkArea area{&thread, Settings(design.server)};
  for (const design::SettingRule& rule : design::setting_rules()) {
    if (const auto* given = utable_value(thread, design.server, rule.name))
      area.settings.raise(rule.setting, given->value);
  }
  const std::vector<OpenGroup> groups = open_groups(thread, design);
  if (static_cast<Count>(groups.size()) > area.settings[S::ngroup]) {
    area.settings.raise(S::ngroup, static_cast<Count>(groups.size()));
    messages.add(msg::too_many_groups(thread.name.place, thread.name.value, groups.size()));
  }
  for (const OpenGroup& group : groups) {
    if (group.files > area.settings[S::nfiles]) area.settings.raise(S::nfiles, group.files);
  }
  check_calls(thread, messages);
  area.lines = costs_of(thread, groups, area.settings);

  const design::GivenParameters none;
  Sheet sheet(none);
  sheet.start("TABLES");
  for (const WorkTableRule& rule : design::work_table_rules()) size_table(rule, design.server, area, sheet, messages);
  area.server_size = server_size(area, sheet);
  area.steps = std::move(sheet.steps);
  return area;
}

std::optional<ServerFile> server_file(const std::vector<WorkArea>& areas, const design::ServerEstimate& server) {
  ServerFile file;
  for (const WorkArea& area : areas) {
    // IFAM1 runs one user, who is never swapped.
    if (area.thread->ifam == design::Interface::ifam1) continue;
    file.server_size = std::max(file.server_size, devices::Bytes{area.server_size});
    file.track_bytes = {area.settings[S::track_bytes]};
    file.users += design::value_or(area.thread->users, 0);
    if (area.thread->users) file.place = area.thread->users->place;
  }
  if (server.users) {
    file.users = server.users->value;
    file.place = server.users->place;
  }
  return file.users > 0 && file.server_size.count > 0 ? std::optional(file) : std::nullopt;
}

}  // namespace m204::workarea
