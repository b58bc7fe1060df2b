// PROFILE and STATUS.
#include "cards/base/calendar.hpp"
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

Literal read_delimiter(Cursor& cursor) {
  const cards::Choices<char> named{{"COMMA", ','}, {"SEMICOLON", ';'}, {"TAB", '\t'}, {"BAR", '|'}, {"'TAB'", '\t'}};
  if (cards::contains(cards::keywords_of(named), cursor.peek()))
    return {Literal::Kind::text, std::string(1, cursor.choose(named))};
  const Cursor before = cursor;
  Literal delimiter = read_literal(cursor);
  const std::size_t size =
      delimiter.kind == Literal::Kind::bytes ? delimiter.text.size() : codepage::width(delimiter.text);
  if (size != 1 || delimiter.text == "\"" || delimiter.text == "\n" || delimiter.text == "\r")
    before.refuse("COMMA, SEMICOLON, TAB, BAR, or one character in quotes", cards::keywords_of(named));
  return delimiter;
}

DataFormat read_format(Cursor& cursor) {
  return cursor.choose<DataFormat>({{"CSV", DataFormat::csv},
                                    {"PAI", DataFormat::pai},
                                    {"FIXED", DataFormat::fixed},
                                    {"VARIABLE", DataFormat::variable},
                                    {"LINES", DataFormat::lines}});
}

std::vector<Operand> text_operands(Reader& reader, ProfileCard& card) {
  return {
      reader.count_operand("HEADER", card.header_row, {0, 1000}),
      {"COLUMNS",
       [&](Cursor& value) {
         for (Cursor items = value.list("a list of fields"); !items.at_end(); items.skip_commas())
           card.columns.push_back(items.name("a field name").text);
       }},
      {"DELIMITER", [&](Cursor& value) { card.delimiter = read_delimiter(value); }},
      {"QUOTE",
       [&](Cursor& value) {
         card.has_quotes = value.choose<bool>({{"NONE", false}, {"DOUBLE", true}});
       }},
      flag("TRIM", card.trim),
      flag("SHORTROWS", card.has_short_rows),
  };
}

std::vector<Operand> record_operands(Reader& reader, ProfileCard& card) {
  const auto set_pads = [&](bool pads) {
    return [&card, pads](Cursor& value) { card.pads = {pads, value.last_place()}; };
  };
  return {
      {"COPYBOOK",
       [&](Cursor& value) {
         card.copybook.emplace().path = reader.design.paths.emplace_back(value.text("a path in quotes"));
       }},
      {"COPYDD", [&](Cursor& value) { card.copybook.emplace().ddname = value.word("a DD name"); }},
      {"COPYLIB", [&](Cursor& value) { card.copylib = value.text("a folder in quotes"); }},
      {"RECORD", [&](Cursor& value) { card.record = value.word("the name of an FD or of an 01 level"); }},
      {"DIALECT",
       [&](Cursor& value) {
         const auto dialect = value.choose<Dialect>({{"IBM", Dialect::ibm}, {"GNUCOBOL", Dialect::gnucobol}});
         card.dialect = {dialect, value.last_place()};
       }},
      {"PAD", set_pads(true)},
      {"NOPAD", set_pads(false)},
      reader.count_operand("LRECL", card.record_length, {1, longest_record}),
      reader.count_operand("SKIP", card.skip, {0, 1000000000}),
      reader.count_operand("SKIPBYTES", card.skip_bytes, {0, 65536}),
      reader.count_operand("TRAILER", card.trailer, {0, 1000}),
      reader.count_operand("TAPEFILE", card.tape_file, {1, 9999}),
  };
}

}  // namespace

cards::Words read_reference(Reader& reader, Cursor& cursor, FileReference& source, std::vector<Operand> operands) {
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
  cards::Words found = cursor.operands(operands);
  if (source.ddname && source.path) throw Refusal(msg::conflicting_operands(source.path->place, "PATH", "DD"));
  if (!source.ddname && !source.path)
    throw Refusal(msg::missing_operand(reader.statement->place(), "this statement", "DD=name or PATH='file'"));
  return found;
}

Bearing read_profile(Reader& reader, Cursor& cursor) {
  cursor.expect({"FILE"});
  const Located<std::string> name = cursor.word("a file name");
  File& file = reader.draft_named(name).file;
  if (file.profile)
    throw Refusal(msg::created_twice(name.place, "the data of " + name.value, reader.line_of(file.profile->place)));
  ProfileCard card;
  card.place = name.place;
  std::vector<Operand> operands{{"FORMAT", [&](Cursor& value) { card.format = read_format(value); }},
                                {"SAMPLE", [&](Cursor& value) {
                                   const auto sampling = value.choose(samplings());
                                   card.sampling = {sampling, value.last_place()};
                                 }}};
  for (const std::vector<Operand>& more : {text_operands(reader, card), record_operands(reader, card)})
    operands.insert(operands.end(), more.begin(), more.end());
  card.operands = read_reference(reader, cursor, card.source, std::move(operands));
  for (const auto& [one, other] : {std::pair("COPYBOOK", "COPYDD"), std::pair("PAD", "NOPAD")}) {
    if (cards::contains(card.operands, one) && cards::contains(card.operands, other))
      throw Refusal(msg::conflicting_operands(card.place, one, other));
  }
  for (const char* operand : {"DIALECT", "COPYLIB", "RECORD"}) {
    if (cards::contains(card.operands, operand) && !card.copybook)
      throw Refusal(msg::missing_operand(card.dialect ? card.dialect->place : card.place, operand, "COPYBOOK='file'"));
  }
  file.profile = std::move(card);
  return Bearing::read;
}

Located<Count> read_day(Cursor& cursor) {
  Cursor before = cursor;
  const auto day = day_of(cursor.word("a date").value);
  if (!day) before.refuse("a real date in the form yyyy-mm-dd");
  return {*day, cursor.last_place()};
}

Bearing read_status(Reader& reader, Cursor& cursor) {
  cursor.expect({"FILE", "FILES"});
  StatusCard card;
  card.file.place = cursor.last_place();
  if (cursor.at(TokenKind::word) && !cursor.at(TokenKind::equals, 1)) card.file = cursor.word("");
  if (card.file.value == "*") card.file.value.clear();
  read_reference(reader, cursor, card.source, {{"DATE", [&](Cursor& value) { card.day = read_day(value); }}});
  reader.design.status_cards.push_back(std::move(card));
  return Bearing::read;
}

}  // namespace m204::design
