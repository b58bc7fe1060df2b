// PROFILE, LAYOUT and STATUS.
#include "cards/design/calendar.hpp"
#include "cards/statements/reader.hpp"

namespace m204::design {
namespace {

constexpr Count longest_record = 1048576;

void read_reference(Reader& reader, Cursor& cursor, FileReference& source, std::vector<Operand> operands) {
  operands.insert(
      operands.begin(),
      {
          {"DD", [&](Cursor& value) { source.ddname = value.word("a DD name"); }},
          {"PATH",
           [&](Cursor& value) { source.path = reader.design.paths.emplace_back(value.text("a path in quotes")); }},
          {"CODEPAGE",
           [&](Cursor& value) {
             Cursor before = value;
             source.encoding = codepage::Encoding::named(value.word("a code page").value);
             if (!source.encoding) before.refuse(codepage::encoding_choices);
           }},
      });
  cursor.operands(operands);
  if (source.ddname && source.path) throw Refusal(msg::conflicting_operands(source.path->place, "PATH", "DD"));
  if (!source.ddname && !source.path)
    throw Refusal(msg::missing_operand(reader.statement->place(), "this statement", "DD=name or PATH='file'"));
}

char read_delimiter(Cursor& cursor) {
  const cards::Choices<char> delimiters{{"COMMA", ','}, {"SEMICOLON", ';'}, {"TAB", '\t'},   {"BAR", '|'},
                                        {"','", ','},   {"';'", ';'},       {"'TAB'", '\t'}, {"'|'", '|'}};
  const cards::Words names = cards::keywords_of(delimiters);
  if (!cards::contains(names, cursor.peek())) cursor.refuse("COMMA, SEMICOLON, TAB or BAR", names);
  return cursor.choose(delimiters);
}

DataFormat read_format(Cursor& cursor) {
  return cursor.choose<DataFormat>({{"CSV", DataFormat::csv},
                                    {"PAI", DataFormat::pai},
                                    {"FIXED", DataFormat::fixed},
                                    {"VARIABLE", DataFormat::variable}});
}

ItemType read_item_type(Cursor& cursor) {
  return cursor.choose<ItemType>({{"CHARACTER", ItemType::character},
                                  {"ZONED", ItemType::zoned},
                                  {"PACKED", ItemType::packed},
                                  {"BINARY", ItemType::binary},
                                  {"UNSIGNED", ItemType::unsigned_binary},
                                  {"CHAR", ItemType::character}});
}

Count longest_item(ItemType type) {
  switch (type) {
    case ItemType::character:
      return longest_record;
    case ItemType::zoned:
      return 31;
    case ItemType::packed:
      return 16;
    default:
      return 8;
  }
}

}  // namespace

Bearing read_profile(Reader& reader, Cursor& cursor) {
  cursor.expect({"FILE"});
  const Located<std::string> name = cursor.word("a file name");
  File& file = reader.draft_named(name).file;
  if (file.profile)
    throw Refusal(msg::created_twice(name.place, "the data of " + name.value, reader.line_of(file.profile->place)));
  ProfileCard card;
  card.place = name.place;
  read_reference(
      reader, cursor, card.source,
      {
          {"FORMAT", [&](Cursor& value) { card.format = read_format(value); }},
          {"SAMPLE",
           [&](Cursor& value) {
             const auto sampling = value.choose<Sampling>({{"RANDOM", Sampling::random}, {"FRONT", Sampling::front}});
             card.sampling = {sampling, value.last_place()};
           }},
          reader.count_operand("LRECL", card.record_length, {1, longest_record}),
          reader.count_operand("HEADER", card.header_row, {0, 1000}),
          {"COLUMNS",
           [&](Cursor& value) {
             for (Cursor items = value.list("a list of fields"); !items.at_end(); items.skip_commas())
               card.columns.push_back(items.name("a field name").text);
           }},
          {"DELIMITER", [&](Cursor& value) { card.delimiter = read_delimiter(value); }},
          flag("TRIM", card.trim),
      });
  if (card.header_row && card.header_row->value == 0 && card.columns.empty())
    throw Refusal(msg::missing_operand(card.header_row->place, "HEADER=0", "COLUMNS=(name,name,...)"));
  file.profile = std::move(card);
  return Bearing::read;
}

Bearing read_layout(Reader& reader, Cursor& cursor) {
  File& file = reader.last_named("LAYOUT").file;
  const bool is_filler = cursor.expect({"FIELD", "FILLER"}) == "FILLER";
  LayoutItem item;
  item.name.place = cursor.last_place();
  if (!is_filler) {
    const cards::Name name = cursor.name("a field name");
    item.name = {name.text, name.place};
  }
  Count start = file.layout.empty() ? 1 : file.layout.back().end() + 1;
  cursor.operands({
      plain_count("START", start, {1, longest_record}),
      plain_count("LENGTH", item.length, {1, longest_record}),
      {"TYPE", [&](Cursor& value) { item.type = read_item_type(value); }},
      plain_count("SCALE", item.scale, {0, 31}),
      plain_count("OCCURS", item.occurs, {1, 32767}),
  });
  item.start = start - 1;
  if (item.length == 0) throw Refusal(msg::missing_operand(item.name.place, "LAYOUT", "LENGTH=bytes"));
  const Count longest = longest_item(item.type);
  if (item.length > longest)
    throw Refusal(msg::out_of_range(item.name.place, "LENGTH, for this TYPE,", 1, longest, item.length));
  if (item.end() > longest_record)
    throw Refusal(msg::out_of_range(item.name.place, "the end of the item", 1, longest_record, item.end()));
  file.layout.push_back(std::move(item));
  return Bearing::read;
}

Bearing read_status(Reader& reader, Cursor& cursor) {
  cursor.expect({"FILE", "FILES"});
  StatusCard card;
  card.file.place = cursor.last_place();
  if (cursor.at(TokenKind::word) && !cursor.at(TokenKind::equals, 1)) card.file = cursor.word("");
  if (card.file.value == "*") card.file.value.clear();
  read_reference(reader, cursor, card.source, {{"DATE", [&](Cursor& value) {
                                                  Cursor before = value;
                                                  const auto day = day_of(value.word("a date").value);
                                                  if (!day) before.refuse("a real date, as yyyy-mm-dd");
                                                  card.day = {*day, value.last_place()};
                                                }}});
  reader.design.status_cards.push_back(std::move(card));
  return Bearing::read;
}

}  // namespace m204::design
