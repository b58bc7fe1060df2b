// MAP FIELD and MAP IGNORE.
#include "cards/messages/catalogue/profile.hpp"
#include "cards/statements/reader.hpp"

namespace m204::design {
namespace {

Located<std::string> read_source(Cursor& cursor) {
  const cards::Name name = cursor.name("the name of a column, a PAI field or a COBOL item");
  return {name.text, name.place};
}

void map_field(Reader& reader, Cursor& cursor, SourceMap& sources) {
  const cards::Name name = cursor.name("a field name", {"FROM", "COLUMN"});
  FieldMap map{{name.text, name.place}, {}, {}};
  cursor.operands({{"FROM", [&](Cursor& value) { map.from = read_source(value); }},
                   reader.count_operand("COLUMN", map.column, {1, most_fields})});
  if (map.from && map.column) throw Refusal(msg::conflicting_operands(map.column->place, "COLUMN", "FROM"));
  if (!map.from && !map.column) throw Refusal(msg::missing_operand(name.place, "MAP FIELD", "FROM=name or COLUMN=n"));
  sources.fields.push_back(std::move(map));
}

void map_ignore(Cursor& cursor, SourceMap& sources) {
  Cursor items = cursor.list("a list of sources, or *");
  cursor.expect_end();
  do {
    Located<std::string> source = read_source(items);
    if (source.value == "*") {
      sources.ignores_rest = source.place;
    } else {
      sources.ignored.push_back(std::move(source));
    }
    items.skip_commas();
  } while (!items.at_end());
}

}  // namespace

Bearing read_map(Reader& reader, Cursor& cursor) {
  SourceMap& sources = reader.last_named("MAP").file.sources;
  if (cursor.expect({"FIELD", "IGNORE"}) == "FIELD") {
    map_field(reader, cursor, sources);
  } else {
    map_ignore(cursor, sources);
  }
  return Bearing::read;
}

void check_maps(const Reader& reader, const Draft& draft, cards::Messages& messages) {
  const SourceMap& sources = draft.file.sources;
  if (const std::vector<Place> cards = sources.cards(); !cards.empty() && !draft.file.profile)
    messages.add(msg::missing_operand(cards.front(), "MAP", "a PROFILE FILE card"));
  for (const FieldMap& map : sources.fields) {
    const auto& [field, place] = map.field;
    if (!draft.find_field(field) && !reader.is_doubtful(field))
      messages.add(msg::mapped_field_undefined(place, cards::excerpt(field), reader.suggest_field(draft, field)));
    const auto is_its_source = [&](const Located<std::string>& source) {
      return map.from && alike(source.value) == alike(map.from->value);
    };
    if (std::any_of(sources.ignored.begin(), sources.ignored.end(), is_its_source))
      messages.add(msg::conflicting_operands(place, "MAP FIELD", "MAP IGNORE of the same source"));
  }
}

}  // namespace m204::design
