// LAYOUT FIELD, FILLER and CASE.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

Count longest_item(const ItemForm& form) {
  if (form.is_text()) return form.type == ItemType::varchar ? 32767 : longest_record;
  if (form.type == ItemType::edited) return longest_value;
  if (form.type == ItemType::zoned) return most_digits + (form.is_sign_separate ? 1 : 0);
  return form.type == ItemType::packed ? most_digits / 2 + 1 : 8;
}

Count read_scale(Cursor& cursor) {
  const bool is_negative = codepage::starts_with(cursor.peek(), "-");
  if (!is_negative) return cursor.integer({0, most_digits}).value;
  const Cursor before = cursor;
  const std::string digits = cursor.raw_word("").substr(1);
  if (digits.size() > 2 || !codepage::all_digits(digits) || std::stoi(digits) > most_digits)
    before.refuse("a SCALE from -38 to 38");
  return -std::stoi(digits);
}

Located<ItemName> read_item_name(Cursor& cursor) {
  const cards::Words stops{"OF", "IN", "WHEN", "IS"};
  const cards::Name first = cursor.name("an item's name", stops);
  Located<ItemName> name{{first.text}, first.place};
  while (cursor.accept("OF") || cursor.accept("IN")) name.value.push_back(cursor.name("a group's name", stops).text);
  return name;
}

void read_case(File& file, Cursor& cursor) {
  LayoutCase card{read_item_name(cursor), {}, {}};
  cursor.operands({{"WHEN", [&](Cursor& value) { card.when = read_item_name(value); }},
                   {"IS", [&](Cursor& value) {
                      for (Cursor items = value.list("a list of values"); !items.at_end(); items.skip_commas())
                        card.values.push_back(read_literal(items));
                    }}});
  if (card.when.has_value() == card.values.empty())
    throw Refusal(msg::missing_operand(card.name.place, "LAYOUT CASE", card.when ? "IS=(value,...)" : "WHEN=item"));
  file.layout_cases.push_back(std::move(card));
}

std::size_t count_item(const File& file, Cursor& cursor) {
  const Located<ItemName> name = read_item_name(cursor);
  const std::vector<std::size_t> found = items_named(file.layout, name.value);
  if (found.empty())
    throw Refusal(msg::missing_operand(name.place, "DEPENDING", "the name on an earlier LAYOUT FIELD card"));
  return found.back();
}

void check_item(Reader& reader, const LayoutItem& item, const cards::Words& operands) {
  const Place place = item.name.place;
  const ItemType type = item.form.type;
  if (item.length == 0) throw Refusal(msg::missing_operand(place, "LAYOUT", "LENGTH=bytes"));
  const Count longest = longest_item(item.form);
  if (item.length > longest)
    throw Refusal(msg::out_of_range(place, "the LENGTH of this TYPE", 1, longest, item.length));
  if (type == ItemType::floating && item.length != 4 && item.length != 8)
    throw Refusal(msg::missing_operand(place, "TYPE=FLOAT", "LENGTH=4 or LENGTH=8"));
  if (item.end() > longest_record)
    throw Refusal(msg::out_of_range(place, "the end of the item", 1, longest_record, item.end()));
  for (const char* operand : {"SIGN", "SEPARATE"}) {
    if (type != ItemType::zoned && cards::contains(operands, operand))
      throw Refusal(msg::missing_operand(place, operand, "TYPE=ZONED"));
  }
  if (item.form.scale != 0 && (item.form.is_text() || type == ItemType::floating))
    reader.messages.add(msg::unused_operand(place, "SCALE", "this TYPE has no implied decimals"));
}

}  // namespace

Literal read_literal(Cursor& cursor) {
  const Cursor before = cursor;
  const std::string raw = codepage::upper(Cursor(cursor).raw_word("a value"));
  const std::string text = cursor.text("a value").value;
  if (raw.front() == '\'' || raw.front() == '"') return {Literal::Kind::text, text};
  if (!codepage::starts_with(raw, "X'"))
    return {raw.find_first_not_of("0123456789.-") == std::string::npos ? Literal::Kind::number : Literal::Kind::text,
            codepage::upper(text)};
  if (text.size() % 2 != 1 || text.size() < 3 ||
      text.find_first_not_of("0123456789ABCDEFabcdef", 1) != std::string::npos)
    before.refuse("pairs of hexadecimal digits");
  std::string bytes;
  for (std::size_t index = 1; index < text.size(); index += 2)
    bytes += static_cast<char>(std::stoi(text.substr(index, 2), nullptr, 16));
  return {Literal::Kind::bytes, bytes};
}

void finish_profile(File& file, cards::Messages& messages) {
  const bool has_copybook = file.profile && file.profile->copybook;
  if (!file.layout_cases.empty() && file.layout.empty() && !has_copybook)
    messages.add(msg::missing_operand(file.layout_cases.front().name.place, "LAYOUT CASE",
                                      "COPYBOOK on PROFILE FILE, or LAYOUT FIELD cards"));
  if (!file.profile) return;
  ProfileCard& card = *file.profile;
  if (has_copybook && !file.layout.empty())
    messages.add(msg::conflicting_operands(file.layout.front().name.place, "LAYOUT FIELD", "a copybook"));
  if (!card.header_row || (!has_copybook && file.layout.empty())) return;
  if (card.skip) {
    messages.add(msg::conflicting_operands(card.header_row->place, "HEADER", "SKIP"));
  } else {
    // A header among laid-out records has no names to give.
    card.skip = card.header_row;
  }
}

Bearing read_layout(Reader& reader, Cursor& cursor) {
  File& file = reader.last_named("LAYOUT").file;
  const std::string_view kind = cursor.expect({"FIELD", "FILLER", "CASE"});
  if (kind == "CASE") {
    read_case(file, cursor);
    return Bearing::read;
  }
  LayoutItem item;
  item.name.place = cursor.last_place();
  if (kind == "FIELD") {
    const cards::Name name = cursor.name("a field name");
    item.name = {name.text, name.place};
  }
  Count start = file.layout.empty() ? 1 : file.layout.back().end() + 1;
  const cards::Words operands = cursor.operands({
      plain_count("START", start, {1, longest_record}),
      plain_count("LENGTH", item.length, {1, longest_record}),
      {"TYPE", [&](Cursor& value) { item.form.type = value.choose(item_types()); }},
      {"SCALE", [&](Cursor& value) { item.form.scale = read_scale(value); }},
      {"SIGN",
       [&](Cursor& value) {
         item.form.sign = value.choose<SignPlace>({{"LEADING", SignPlace::leading}, {"TRAILING", SignPlace::trailing}});
       }},
      flag("SEPARATE", item.form.is_sign_separate),
      plain_count("OCCURS", item.occurs, {1, 32767}),
      {"DEPENDING", [&](Cursor& value) { item.depending_on = count_item(file, value); }},
  });
  item.start = start - 1;
  check_item(reader, item, operands);
  if (item.form.type == ItemType::varchar) item.length += varchar_prefix;
  file.layout.push_back(std::move(item));
  return Bearing::read;
}

}  // namespace m204::design
