// ESTIMATE FILE, FIELD, VALUES, ENTRIES, RECORD and LOAD.
#include "cards/base/prose.hpp"
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

constexpr Count most_items = 999'999'999'999;
constexpr Count longest_large_object = largest_fullword;
constexpr Count most_procedures = most_plain_record_numbers;  // Each takes a page.
constexpr std::size_t most_record_types = 255;
constexpr std::size_t most_segments = most_record_numbers / segment_records;

void estimate_file(Reader& reader, Cursor& cursor) {
  const Located<std::string> name = cursor.word("a file name");
  FileEstimate& estimate = reader.draft_named(name).file.estimate;
  estimate.place = name.place;
  const std::size_t card = reader.statement->first_card();
  estimate.was_completed |= card > 1 && codepage::starts_with(reader.deck.card_at({card - 1}).image, measured_comment);
  bool is_logical = false;
  const cards::Words found = cursor.operands({
      reader.count_operand("RECORDS", estimate.records, {0, most_items}),
      reader.ratio_operand("GROWTH", estimate.growth, {0, 1000}),
      reader.ratio_operand("TURNOVER", estimate.turnover, {0, 10000}),
      reader.count_operand("ADDS", estimate.adds, {0, most_record_numbers}),
      reader.count_operand("DELETES", estimate.deletes, {0, most_record_numbers}),
      {"PURGE", [&](Cursor& value) {
         const auto order = value.choose<Purge>({{"RANDOM", Purge::random}, {"OLDEST", Purge::oldest}});
         reader.assign(estimate.purge, {order, value.last_place()}, "PURGE");
       }},
      flag("LOGICAL", is_logical),
      reader.count_operand("YEARS", estimate.years, {0, 100}),
      reader.count_operand("PROCEDURES", estimate.procedures, {0, most_procedures}),
      reader.ratio_operand("PROCNAME", estimate.procedure_name, {1, longest_value}),
      reader.count_operand("ALIASES", estimate.aliases, {0, most_procedures}),
      reader.ratio_operand("ALIASNAME", estimate.alias_name, {1, longest_value}),
      reader.count_operand("LONGPROCS", estimate.long_procedures, {0, most_procedures}),
      reader.ratio_operand("LONGPAGES", estimate.long_pages, {1, 65535}),
      reader.count_operand("USERCLASSES", estimate.user_classes, {0, 255}),
      reader.ratio_operand("PROCCLASSES", estimate.procedure_classes, {0, 255}),
      {"UPDATES", [&](Cursor& value) {
         const auto mode = value.choose<Updates>({{"DEFERRED", Updates::deferred}, {"ONLINE", Updates::online}});
         reader.assign(estimate.updates, {mode, value.last_place()}, "UPDATES");
       }},
      reader.ratio_operand("VARIATION", estimate.variation, {0, 1000}),
      reader.count_operand("EXTENSIONS", estimate.extensions, {0, most_items}),
      reader.ratio_operand("EXTLENGTH", estimate.extension_length, {1, usable_page_bytes - 4}),
      reader.ratio_operand("PRESORTED", estimate.presorted, {1, 100}),
      reader.ratio_operand("LOADED", estimate.loaded, {1, 100}),
      {"MEMBERS", [&](Cursor& value) {
         const bool is_open = value.accept("AUTO");
         reader.assign(estimate.members, is_open ? Located<Count>{0, value.last_place()} : value.integer({1, most_members}), "MEMBERS");
       }},
      flag("STATIC", estimate.is_static),
      reader.count_operand("BSAVED", estimate.saved[Parameter::bsize], {0, most_items}),
      reader.count_operand("CSAVED", estimate.saved[Parameter::csize], {0, most_items}),
      reader.count_operand("DSAVED", estimate.saved[Parameter::dsize], {0, most_items}),
      reader.count_operand("ESAVED", estimate.saved[Parameter::esize], {0, most_items}),
      reader.count_operand("XSAVED", estimate.saved[Parameter::xsize], {0, most_items}),

      reader.count_operand("PAGES", estimate.pages, {1, largest_fullword}),
  });
  if (found.empty()) cursor.refuse("an operand such as RECORDS=n");
  if (is_logical) estimate.logical = name.place;
  if (cards::contains(found, "PAGES") && found.size() > 1)
    throw Refusal(msg::not_a_database_file(estimate.pages->place, name.value));
}

FieldEstimate& estimate_named(Reader& reader, Cursor& cursor, std::string_view statement) {
  Draft& draft = reader.last_named(statement);
  const cards::Name name = cursor.name("a field name");
  FieldEstimate& estimate = draft.estimates[name.text];
  estimate.cards.push_back(name.place);
  return estimate;
}

std::vector<Operand> field_operands(Reader& reader, FieldEstimate& estimate) {
  FieldFindings& findings = estimate.found;
  return {
      reader.ratio_operand("LENGTH", estimate.length, {0, longest_large_object}),
      reader.ratio_operand("PERRECORD", estimate.per_record, {0, 1000000}),
      {"VALUES",
       [&](Cursor& value) {
         if (!value.peek().empty() && codepage::is_letter(value.peek().front()) && !cards::parse_number(value.peek())) {
           if (!value.accept("UNIQUE")) value.refuse("a number or UNIQUE", {"UNIQUE"});
           estimate.unique = true;
         } else {
           reader.assign(estimate.values, value.integer({1, most_items}), "VALUES");
         }
       }},
      reader.count_operand("DIGITS", estimate.digits, {1, 255}),
      reader.count_operand("CODES", estimate.codes, {0, most_items}),
      reader.count_operand("RESERVE", estimate.reserve, {0, longest_large_object}),
      reader.ratio_operand("NONNUMERIC", estimate.nonnumeric, {0, 100}),
      flag("UNIQUE", estimate.unique),
      flag("FIXED", estimate.fixed_length),
      flag("ASCENDING", estimate.ascending),
      flag("DESCENDING", estimate.descending),
      flag("RANDOM", estimate.random),
      reader.ratio_operand("CHANGES", estimate.changes, {0, 100000}),
      {"SPREAD",
       [&](Cursor& value) {
         const Spread spread = value.choose(spreads());
         reader.assign(estimate.spread, {spread, value.last_place()}, "SPREAD");
       }},
      reader.count_operand("MEASURED", findings.records, {1, most_items}),
      reader.count_operand("NUMBERS", findings.numbers, {1, most_items}),
      reader.ratio_operand("NEW", findings.new_values, {0, most_items}),
      reader.count_operand("UNSEEN", findings.unseen, {0, most_items}),
      reader.ratio_operand("VALUELENGTH", findings.value_length, {0, longest_value}),
      reader.ratio_operand("STORED", findings.stored_bytes, {0, longest_large_object}),
      reader.ratio_operand("EPAGES", findings.object_pages, {0, longest_large_object}),
      reader.count_operand("MINLOBE", findings.minlobe, rule_of(Attribute::minlobe).limits),
      reader.count_operand("MOST", findings.most, {0, most_items}),
      reader.ratio_operand("RISE", findings.rise, {0, 1000}),
      reader.ratio_operand("LENGTHRISE", findings.length_rise, {0, 1000}),
      reader.ratio_operand("FILL", findings.leaf_fill, {0, 1000}),
      reader.count_operand("SPLITPCT", findings.leaf_split, rule_of(Attribute::splitpct).limits),
  };
}

void estimate_values(Reader& reader, Cursor& cursor) {
  FieldEstimate& estimate = estimate_named(reader, cursor, "ESTIMATE VALUES");
  const Place place = estimate.cards.back();
  Given<Count> count;
  Given<Ratio> records;
  ValueClass values;
  cursor.operands({
      reader.count_operand("COUNT", count, {0, most_items}),
      reader.ratio_operand("RECORDS", records, {1, most_items}),
      plain_count("UPTO", values.up_to, {1, most_items}),
      {"SEGMENTS",
       [&](Cursor& value) {
         Cursor items = value.list("a list of record counts");
         do {
           if (values.segments.size() == most_segments)
             items.refuse(cards::prose("at most {} segments", most_segments));
           values.segments.push_back(read_ratio(items, {0, segment_records}).value);
           values.records += values.segments.back();
           items.skip_commas();
         } while (!items.at_end());
       }},
  });
  if (!count) throw Refusal(msg::missing_operand(place, "ESTIMATE VALUES", "COUNT=n"));
  if (!records && values.segments.empty())
    throw Refusal(msg::missing_operand(place, "ESTIMATE VALUES", "RECORDS=r or SEGMENTS=(r,r,...)"));
  if (records && !values.segments.empty())
    throw Refusal(msg::conflicting_operands(records->place, "RECORDS", "SEGMENTS"));
  if (records) values.records = records->value;
  if (values.records < 1)
    throw Refusal(msg::out_of_range(place, "the sum of SEGMENTS", 1, most_items, values.records.decimal()));
  if (values.up_to > 0 && !values.segments.empty()) throw Refusal(msg::conflicting_operands(place, "UPTO", "SEGMENTS"));
  values.count = count->value;
  estimate.classes.push_back({values, place});
}

void estimate_entries(Reader& reader, Cursor& cursor) {
  FieldEstimate& estimate = estimate_named(reader, cursor, "ESTIMATE ENTRIES");
  Given<Count> count;
  Given<Ratio> records;
  cursor.operands({reader.count_operand("COUNT", count, {0, most_items}),
                   reader.ratio_operand("RECORDS", records, {1, segment_records})});
  if (!count || !records)
    throw Refusal(msg::missing_operand(estimate.cards.back(), "ESTIMATE ENTRIES", "COUNT=n and RECORDS=r"));
  estimate.found.entries.push_back({count->value, records->value});
}

void estimate_load(Reader& reader, Cursor& cursor) {
  FileEstimate& estimate = reader.last_named("ESTIMATE LOAD").file.estimate;
  LoadEstimate load;
  load.place = cursor.last_place();
  load.parameters = with_defaults({});
  std::vector<Operand> operands{
      plain_count("RECORDS", load.records, {1, most_items}),
      plain_count("LENGTH", load.length, {1, most_items}),
      {"DEVIATION",
       [&](Cursor& value) {
         load.deviation = read_ratio(value, {0, most_items}).value;
       }},
      {"DRIFT",
       [&](Cursor& value) {
         load.drift = read_ratio(value, {0, 1000}).value;
       }},
      {"KEY", [&](Cursor& value) { load.key = value.name("a field name").text; }},
      {"SAMPLE", [&](Cursor& value) { load.sampling = value.choose(samplings()); }},
      plain_count("BPAGES", load.b_pages, {1, most_items}),
      {"XPAGES",
       [&](Cursor& value) {
         load.x_pages = value.integer({0, most_items}).value;
       }},
      plain_count("EXTENSIONS", load.extensions, {0, most_items}),
      plain_count("NUMBERS", load.numbers, {1, most_items}),
  };
  for (const Parameter parameter : placement_parameters)
    operands.push_back(plain_count(name_of(parameter), load.parameters[parameter], rule_of(parameter).limits));
  const cards::Words found = cursor.operands(operands);
  for (const char* name : {"RECORDS", "LENGTH", "BRECPPG", "BRESERVE", "BPAGES", "NUMBERS"}) {
    if (!cards::contains(found, name))
      throw Refusal(msg::missing_operand(load.place, "ESTIMATE LOAD", fmt::format("{}=n", name)));
  }
  if (!estimate.loads.empty())
    throw Refusal(msg::created_twice(load.place, "the load", reader.line_of(estimate.loads.front().place)));
  if (!estimate.place) estimate.place = load.place;
  estimate.loads.push_back(load);
}

void estimate_record(Reader& reader, Cursor& cursor) {
  FileEstimate& estimate = reader.last_named("ESTIMATE RECORD").file.estimate;
  const cards::Name name = cursor.name("a name for the record type");
  RecordTypeEstimate type{{name.text, name.place}, 0, {}};
  const cards::Words found = cursor.operands({
      plain_count("RECORDS", type.records, {0, most_items}),
      {"FIELDS",
       [&](Cursor& value) {
         for (Cursor items = value.list("a list of fields"); !items.at_end(); items.skip_commas()) {
           const cards::Name field = items.name("a field name");
           type.field_names.push_back({field.text, field.place});
         }
       }},
  });
  if (!cards::contains(found, "RECORDS"))
    throw Refusal(msg::missing_operand(name.place, "ESTIMATE RECORD", "RECORDS=n"));
  for (const RecordTypeEstimate& other : estimate.types) {
    if (other.name.value == name.text)
      throw Refusal(msg::created_twice(name.place, "record type " + name.text, reader.line_of(other.name.place)));
  }
  if (estimate.types.size() == most_record_types)
    throw Refusal(msg::past_limit(name.place, "This file", most_record_types, "record types"));
  if (!estimate.place) estimate.place = name.place;
  estimate.types.push_back(std::move(type));
}

}  // namespace

cards::Words field_operand_names() {
  const cards::Deck no_deck;
  cards::Messages no_messages;
  Reader reader(no_deck, no_messages);
  FieldEstimate estimate;
  cards::Words names;
  for (const Operand& operand : field_operands(reader, estimate)) names.push_back(operand.name);
  return names;
}

void estimate_field(Reader& reader, Cursor& cursor) {
  FieldEstimate& estimate = estimate_named(reader, cursor, "ESTIMATE FIELD");
  const cards::Words found = cursor.operands(field_operands(reader, estimate));
  if (estimate.ascending && estimate.descending)
    throw Refusal(msg::conflicting_operands(estimate.cards.back(), "ASCENDING", "DESCENDING"));
  if (estimate.random && (estimate.ascending || estimate.descending))
    throw Refusal(
        msg::conflicting_operands(estimate.cards.back(), "RANDOM", estimate.ascending ? "ASCENDING" : "DESCENDING"));
  if (found.empty()) cursor.refuse("an operand such as LENGTH=n");
  if (estimate.unique && estimate.values)
    throw Refusal(msg::conflicting_operands(estimate.cards.back(), "VALUES=UNIQUE", "VALUES=n"));
}

Bearing read_estimate(Reader& reader, Cursor& cursor) {
  using Read = void (*)(Reader&, Cursor&);
  const Read read = cursor.choose<Read>({{"FILE", estimate_file},
                                         {"FIELD", estimate_field},
                                         {"FIELDGROUP", estimate_field},
                                         {"SHEET", estimate_sheet},
                                         {"VALUES", estimate_values},
                                         {"ENTRIES", estimate_entries},
                                         {"RECORD", estimate_record},
                                         {"LOAD", estimate_load},
                                         {"THREAD", read_thread},
                                         {"CALL", read_call},
                                         {"SERVER", read_server}});
  read(reader, cursor);
  return Bearing::read;
}

}  // namespace m204::design
