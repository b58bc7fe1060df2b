// ESTIMATE THREAD, CALL and SERVER, and UTABLE.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

constexpr Limits items{0, 100'000'000};
constexpr Limits per_call{0, 32767};
constexpr Limits user_count{1, 32767};

// No source gives the multipliers, so the smaller reading is taken.
Count multiplier_of(std::string_view suffix) {
  if (codepage::starts_with(suffix, "K")) return 1'000;
  if (codepage::starts_with(suffix, "M")) return 1'000'000;
  return suffix == "G" ? 1'000'000'000 : 1;
}

// Only the operands that change a call's cost are accepted, so that none is ignored in silence.
std::vector<Operand> operands_of(CallEstimate& estimate) {
  const auto is_any = [&](std::initializer_list<Call> some) {
    return std::find(some.begin(), some.end(), estimate.call) != some.end();
  };
  std::vector<Operand> operands{plain_count("COUNT", estimate.count, items)};
  const auto add = [&](bool applies, std::initializer_list<Operand> more) {
    if (applies) operands.insert(operands.end(), more);
  };
  const bool moves_fields = is_any({Call::ifget, Call::ifftch, Call::ifupdt, Call::ifput, Call::ifstor});
  const bool finds = is_any({Call::iffind, Call::iffac});
  add(moves_fields || is_any({Call::ifcto}), {plain_count("FIELDS", estimate.fields, per_call)});
  add(moves_fields || is_any({Call::ifgetv}), {plain_count("EDIT", estimate.edit_items, per_call)});
  add(moves_fields, {plain_count("ITERATIONS", estimate.iterations, per_call),
                     plain_count("SECONDARY", estimate.secondary_fields, per_call),
                     plain_count("SECONDEDIT", estimate.secondary_edit_items, per_call)});
  add(finds, {plain_count("PAIRS", estimate.pairs, per_call), plain_count("DIRECT", estimate.direct_searches, per_call),
              plain_count("BOOLEANS", estimate.booleans, per_call)});
  add(finds || is_any({Call::iffdv, Call::ifput, Call::ifupdt, Call::ifstor, Call::ifdval, Call::iffile}),
      {plain_count("LENGTH", estimate.value_length, {0, longest_value})});
  add(is_any({Call::iffdv}),
      {flag("FRV", estimate.frv), flag("ORDERED", estimate.frv, false), flag("RANGE", estimate.range)});
  add(is_any({Call::ifget}), {{"INORDER", [&](Cursor& /*value*/) { estimate.ordering = Ordering::btree; }}});
  add(is_any({Call::ifocur}), {{"ORDER",
                                [&](Cursor& value) {
                                  estimate.ordering = value.choose<Ordering>({{"NONE", Ordering::none},
                                                                              {"FILE", Ordering::sorted_file},
                                                                              {"BTREE", Ordering::btree},
                                                                              {"SET", Ordering::sorted_set}});
                                }},
                               plain_count("PATTERN", estimate.pattern_length, {0, longest_value})});
  add(finds || is_any({Call::iffdv}), {flag("FILE", estimate.single_file),
                                       {"GROUP", [&](Cursor& value) { estimate.group = value.word("a group name"); }}});
  return operands;
}

}  // namespace

void read_thread(Reader& reader, Cursor& cursor) {
  Thread& thread = reader.design.threads.emplace_back();
  thread.is_faulty = true;  // Until the card has been read.
  thread.name = cursor.word("a name for the thread");
  const auto [first, is_new] = reader.thread_names.emplace(thread.name.value, thread.name.place);
  if (!is_new)
    throw Refusal(msg::created_twice(thread.name.place, "thread " + cards::excerpt(thread.name.value),
                                     reader.line_of(first->second)));
  cursor.operands({
      {"CURSOR",
       [&](Cursor& value) {
         thread.single_cursor = value.expect({"MULTIPLE", "SINGLE"}) == "SINGLE";
       }},
      {"IFAM", [&](Cursor& value) { thread.ifam = value.choose(interfaces()); }},
      {"GROUPS",
       [&](Cursor& value) {
         if (codepage::all_digits(value.peek())) {
           thread.group_count = value.integer(per_call);
         } else {
           Cursor names = value.list("a number, or a list of groups");
           thread.groups = read_words(names, "a group name");
         }
       }},
      reader.count_operand("FILES", thread.files, {1, 255}),
      plain_count("FIELDS", thread.field_names, items),
      plain_count("NAMELENGTH", thread.name_length, {1, longest_value}),
      plain_count("LISTS", thread.lists, items),
      plain_count("CURSORS", thread.cursors, items),
      plain_count("VARIABLES", thread.variables, items),
      plain_count("VARLENGTH", thread.variable_length, {0, longest_value}),
      plain_count("SEGMENTS", thread.segments, {1, most_record_numbers / segment_records}),
      plain_count("MARGIN", thread.margin, {0, 1000}),
      reader.count_operand("USERS", thread.users, user_count),
  });
  thread.is_faulty = false;
}

void read_call(Reader& reader, Cursor& cursor) {
  CallEstimate estimate;
  const cards::Words names = cards::keywords_of(calls());
  if (!cards::contains(names, cursor.peek())) cursor.refuse(cards::listed(names), names);
  estimate.call = cursor.choose(calls());
  estimate.place = cursor.last_place();
  if (reader.design.threads.empty())
    throw Refusal(msg::missing_operand(estimate.place, "ESTIMATE CALL", "an ESTIMATE THREAD card before it"));
  Thread& thread = reader.design.threads.back();
  const bool was_faulty = std::exchange(thread.is_faulty, true);
  const cards::Words found = cursor.operands(operands_of(estimate));
  for (const auto& [one, other] : {std::pair("FRV", "ORDERED"), std::pair("FILE", "GROUP")}) {
    if (cards::contains(found, one) && cards::contains(found, other))
      throw Refusal(msg::conflicting_operands(estimate.place, one, other));
  }
  if (estimate.pattern_length > 0 && estimate.ordering != Ordering::btree)
    throw Refusal(msg::missing_operand(estimate.place, "PATTERN", "ORDER=BTREE"));
  thread.calls.push_back(estimate);
  thread.is_faulty = was_faulty;
}

void read_server(Reader& reader, Cursor& cursor) {
  ServerEstimate& server = reader.design.server;
  std::vector<Operand> operands{reader.count_operand("USERS", server.users, user_count)};
  for (const SettingRule& rule : setting_rules()) {
    operands.push_back(reader.count_operand(rule.name, server.settings[rule.setting], rule.limits));
  }
  cursor.operands(operands);
}

Bearing read_utable(Reader& reader, Cursor& cursor) {
  static const cards::Words tables =
      cards::words_of("LFTBL LNTBL LQTBL LSTBL LTTBL LVTBL LGTBL LXTBL LITBL LFSCB LHEAP LPDLST HTLEN MAXHDR MAXTRL");
  if (cursor.at(TokenKind::group)) cursor.list("").expect({"SIZE"});
  auto& values = reader.design.threads.empty() ? reader.design.server.utable : reader.design.threads.back().utable;
  for (cursor.skip_commas(); !cursor.at_end(); cursor.skip_commas()) {
    if (!cards::contains(tables, cursor.peek()) && cards::nearest(cursor.peek(), tables)) cursor.expect(tables);
    const std::string name = cursor.word("a parameter").value;
    cursor.accept(TokenKind::equals);
    cursor.set_subject(name);
    const Located<cards::Number> number =
        cursor.number({0, largest_fullword}, {"K", "M", "G", "+", "-", "%", "K+", "K-", "M+", "M-"});
    const std::string_view suffix = number.value.suffix;
    Ratio amount = Ratio(number.value) * multiplier_of(suffix);
    const auto present = values.find(name);
    const Count current = present != values.end() ? present->second.value : default_table_size(name);
    if (codepage::ends_with(suffix, "+")) amount += current;
    if (codepage::ends_with(suffix, "-")) amount = std::max(Ratio(), current - amount);
    if (suffix == "%") amount = amount * current / 100;
    if (name == "LFSCB" && amount > most_screen_buffer)
      throw Refusal(msg::out_of_range(number.place, name, 0, most_screen_buffer, amount.decimal(0)));
    values[name] = {std::min(amount, Ratio(largest_fullword)).floor(), number.place};
  }
  return Bearing::read;
}

}  // namespace m204::design
