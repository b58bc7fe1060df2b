// OPTION, VOLUME, PLACE, ALLOCATE and DEFINE DATASET.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"
#include "devices/volume_pool.hpp"

namespace m204::design {
namespace {

constexpr Count most_units = largest_fullword;
constexpr Limits hash_spill_limits{0, 32767};

Located<devices::Model> read_device(Cursor& cursor) {
  if (cursor.peek() == "FACOM" && cursor.peek(1) == "6421") cursor.accept("FACOM");
  const auto model = devices::find_model(cursor.peek());
  if (!model) {
    const std::vector<std::string> names = devices::model_names();
    cursor.refuse("a device such as 3390, 3390-9, 3380, 3350 or 3370", cards::Words(names.begin(), names.end()));
  }
  return {*model, cursor.word("").place};
}

std::vector<Operand> option_operands(Options& options) {
  SizingOptions& sizing = options.sizing;
  std::vector<Operand> operands{
      {"SYSTEM",
       [&](Cursor& value) {
         const auto system = value.choose(systems());
         options.system = {system, value.last_place()};
       }},
      {"DEVICE", [&](Cursor& value) { options.device = read_device(value); }},
      {"SPACE",
       [&](Cursor& value) {
         options.cylinders = value.expect({"TRK", "CYL"}) == "CYL";
       }},
      {"METHOD",
       [&](Cursor& value) {
         sizing.method = value.choose<Method>({{"FIT", Method::fit}, {"WORKSHEET", Method::worksheet}});
       }},
      {"HEADROOM",
       [&](Cursor& value) {
         sizing.headroom = read_ratio(value, {0, 1000}).value;
       }},
      {"FREE",
       [&](Cursor& value) {
         sizing.free = read_ratio(value, {0, 1000}).value;
       }},
      {"SAVINGS",
       [&](Cursor& value) {
         sizing.savings = value.expect({"YES", "NO"}) == "YES";
       }},
      plain_count("GROUPHEADER", sizing.group_header, {4, longest_value}),
      plain_count("HASHSPIL", sizing.hash_spill, hash_spill_limits),
      plain_count("FULL", options.thresholds.full_percent, {1, 100}),
      plain_count("DAYS", options.thresholds.warning_days, {0, 36500}),
      plain_count("HORIZON", options.thresholds.horizon_days, {0, 36500}),
      {"TODAY", [&options](Cursor& value) { options.thresholds.today = read_day(value).value; }},
  };
  for (const cards::Choice<SiteOption>& option : site_options()) {
    operands.push_back({option.keyword, [&options, option](Cursor& value) {
                          options.site[option.value] = value.word("a value for " + std::string(option.keyword));
                        }});
  }
  return operands;
}

Operand word_list(std::string_view name, Names& slot) {
  return {name, [name, &slot](Cursor& value) {
            Cursor items = value.list("a name, or a list of names");
            slot = read_words(items, "a name");
            if (slot.size() > devices::most_data_sets_per_file) {
              throw Refusal(msg::out_of_range(slot.back().place, "the length of " + std::string(name), 1,
                                              devices::most_data_sets_per_file, slot.size()));
            }
          }};
}

Operand one_word(std::string_view name, Given<std::string>& slot) {
  return {name, [name, &slot](Cursor& value) { slot = value.word("a value for " + std::string(name)); }};
}

}  // namespace

void read_system_parameters(Reader& reader) {
  if (reader.options_seen.count("HASHSPIL") != 0) return;
  const auto read = [&](std::string_view text, Place place) {
    std::string spaced = codepage::upper(text);
    std::replace_if(
        spaced.begin(), spaced.end(),
        [](char c) { return std::string_view("=,()'").find(c) != std::string_view::npos; }, ' ');
    const cards::Words words = cards::words_of(spaced);
    const auto name = std::find(words.begin(), words.end(), "HASHSPIL");
    if (name == words.end()) return;
    const std::string_view value = name + 1 == words.end() ? "" : name[1];
    const auto number = codepage::all_digits(value) ? cards::parse_number(value) : std::nullopt;
    if (number && !number->too_long && number->digits <= hash_spill_limits.most) {
      reader.design.options.sizing.hash_spill = number->digits;
    } else {
      reader.messages.add(
          msg::out_of_range(place, "HASHSPIL", hash_spill_limits.least, hash_spill_limits.most, cards::excerpt(value)));
    }
  };
  for (const cards::JobStep& step : reader.deck.jobs.steps) {
    if (step.is_model204()) read(step.operands.keyword("PARM").value_or(""), step.place);
  }
  for (const cards::Statement& line : reader.deck.parameter_lines) read(line.text(), line.place());
}

Bearing read_option(Reader& reader, Cursor& cursor) {
  Options& options = reader.design.options;
  std::vector<Operand> operands = option_operands(options);
  for (Operand& operand : operands) {
    // OPTION holds for the whole deck, so a second value would silently undo the first.
    operand.read = [&reader, name = operand.name, read = operand.read](Cursor& value) {
      const Located<std::string> typed{value.peek(), value.place()};
      read(value);
      reader.assign(reader.options_seen[name], typed, name);
    };
  }
  operands.push_back(flag("CONTIG", options.contiguous));
  operands.push_back(flag("NOCONTIG", options.contiguous, false));
  operands.push_back({"DSNTYPE", [&](Cursor& value) {
                        options.large = value.expect({"BASIC", "LARGE"}) == "LARGE" ? value.last_place() : Place();
                      }});
  const cards::Words found = cursor.operands(operands);
  if (cards::contains(found, "CONTIG") && cards::contains(found, "NOCONTIG")) {
    throw Refusal(msg::conflicting_operands(reader.statement->place(), "CONTIG", "NOCONTIG"));
  }
  return Bearing::read;
}

Bearing read_volume(Reader& reader, Cursor& cursor) {
  VolumeCard volume;
  volume.serial = cursor.word("a volume serial");
  cursor.operands({
      {"DEVICE", [&](Cursor& value) { volume.device = read_device(value); }},
      reader.count_operand("START", volume.start, {1, most_units}),
      reader.count_operand("SIZE", volume.size, {1, most_units}),
      one_word("ADDRESS", volume.address),
      one_word("MODE", volume.mode),
  });
  reader.design.volumes.push_back(std::move(volume));
  return Bearing::read;
}

Bearing read_place(Reader& reader, Cursor& cursor) {
  cursor.expect({"FILE"});
  Placing& placing = reader.design.placings[cursor.peek()];
  placing.file = cursor.word("a file name");
  const cards::Words found = cursor.operands({
      word_list("DSN", placing.dsnames),
      word_list("VOLUMES", placing.volumes),
      word_list("DDNAMES", placing.ddnames),
      reader.count_operand("DATASETS", placing.data_sets, {1, devices::most_data_sets_per_file}),
  });
  if (found.empty()) cursor.refuse("DSN, VOLUMES, DDNAMES or DATASETS");
  return Bearing::read;
}

// Only the name and the space matter here; Model 204 checks the many other options.
Bearing read_data_set(Reader& reader, Cursor& cursor) {
  const Located<std::string> ddname = cursor.word("a DD name");
  DefinedDataSet data_set;
  while (!cursor.at_end()) {
    const std::string option = cursor.peek();
    for (const TokenKind kind : {TokenKind::word, TokenKind::equals, TokenKind::comma, TokenKind::group}) {
      if (cursor.accept(kind)) break;
    }
    if (cards::contains({"DSN", "DSNAME", "PRIMARY", "PRI", "UNIT", "VOLUME", "PAGES"}, option))
      cursor.accept(TokenKind::equals);
    cursor.set_subject(option);
    if (option == "LIKE") {
      const auto model = reader.design.data_sets.find(cursor.word("a DD name").value);
      if (model != reader.design.data_sets.end()) data_set = model->second;
    } else if (option == "DSN" || option == "DSNAME") {
      data_set.dsname = cursor.word("a data set name");
    } else if ((option == "UNIT" || option == "VOLUME") && cursor.at(TokenKind::word)) {
      (option == "UNIT" ? data_set.unit : data_set.volume) = cursor.word("");
    } else if (option == "PRIMARY" || option == "PRI") {
      data_set.primary = cursor.integer({0, most_units});
    } else if (option == "PAGES" && cards::parse_number(cursor.peek())) {
      data_set.pages = cursor.integer({0, most_units});
    }
    data_set.is_in_memory |= option == "MEMORY";
    data_set.cylinders |= option == "CYLINDER" || option == "CYL";
    data_set.tracks |= option == "TRACK" || option == "TRK";
  }
  if (!data_set.dsname && !data_set.primary && !data_set.is_in_memory) return Bearing::passed_over;
  reader.design.data_sets[ddname.value] = data_set;
  return Bearing::read;
}

Bearing read_allocate(Reader& reader, Cursor& cursor) {
  if (cursor.peek() != "FILE" && !cursor.at(TokenKind::group, 1) && !reader.statement->has_own_prefix) {
    if (cursor.at(TokenKind::word, 1)) cursor.accept("DATASET");
    // Model 204's own ALLOCATE names a data set; a bare file name is more likely a slip for ours.
    if (!cursor.at(TokenKind::word, 1) && !reader.statement->in_job)
      cursor.refuse("FILE(name ...), or a DD name and WITH", {"FILE"});
    return read_data_set(reader, cursor);
  }
  cursor.expect({"FILE"});
  Cursor items = cursor.list("a list of files");
  const Names names = read_words(items, "a file name");
  cursor.expect_end();
  if (!reader.design.to_allocate) reader.design.to_allocate.emplace();
  reader.design.to_allocate->insert(reader.design.to_allocate->end(), names.begin(), names.end());
  return Bearing::read;
}

}  // namespace m204::design
