// PARAMETER, RESET, INCREASE and DECREASE.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

using Block = Reader::Block;

void check_value(Reader& reader, const ParameterRule& rule, const Located<Count>& value) {
  constexpr Count both_kinds = openctl::is_public | openctl::is_semipublic;
  if (rule.parameter == Parameter::openctl && (value.value & both_kinds) == both_kinds) {
    reader.messages.add(msg::bad_combination(value.place, "OPENCTL X'80' with X'40'",
                                             "make the file public or semipublic, but not both"));
  }
  if (value.value > rule.usual_most) {
    reader.messages.add(
        msg::doubtful_range(value.place, rule.name, rule.limits.least, value_text(rule.parameter, rule.usual_most)));
  }
}

void read_language(Reader& reader, Cursor& cursor, File& file) {
  const Located<std::string> language = cursor.word("a language");
  if (language.value.empty() || !std::all_of(language.value.begin(), language.value.end(), codepage::is_letter) ||
      language.value.size() > 8) {
    throw Refusal(
        msg::bad_name(language.place, cards::excerpt(language.value), "language", "use a name such as US or FRENCHC"));
  }
  if (!cards::contains({"US", "USCYRIL", "CYRILLIC", "FRENCHC", "JAPAN", "TURKISH"}, language.value)) {
    reader.messages.add(msg::doubtful_combination(language.place, "this language",
                                                  "choose among US, USCYRIL, CYRILLIC, FRENCHC, JAPAN and TURKISH"));
  }
  reader.assign(file.language, language, "LANGFILE");
}

bool is_usual(Organization organization) {
  const bool clashes = organization.keyed() ? organization.has(Organization::unordered_bit | Organization::large_bit) ||
                                                  (organization.sorted() && organization.hashed())
                                            : organization.key_required();
  return organization.bits <= rule_of(Parameter::fileorg).usual_most && !organization.has(0x50) && !clashes;
}

void ask_if_hexadecimal(Reader& reader, const std::string& typed, const Located<Count>& value) {
  if (!codepage::all_digits(typed) || typed.size() > 4 || is_usual({value.value})) return;
  const Count meant = std::stoll(typed, nullptr, 16);
  if (is_usual({meant}))
    reader.messages.add(
        msg::fileorg_in_decimal(value.place, typed, cards::hexadecimal(value.value), fmt::format("X'{:X}'", meant)));
}

void read_one_parameter(Reader& reader, Cursor& cursor, File& file) {
  const std::string name = cursor.peek();
  const ParameterRule* rule = find_parameter(name);
  const bool is_computed = name == "ASIZE" || name == "BRLIMSZ";
  if (rule == nullptr && !is_computed && name != "BAUTOTYP" && name != "LANGFILE")
    cursor.refuse_keyword("a file parameter", parameter_names());
  const Place place = cursor.word("").place;
  cursor.accept(TokenKind::equals);
  cursor.set_subject(name);
  if (name == "LANGFILE") {
    read_language(reader, cursor, file);
  } else if (rule == nullptr) {
    cursor.word("a value");
    reader.messages.add(msg::parameter_ignored(place, name, is_computed ? "Model 204 computes it" : "it is obsolete"));
  } else {
    const std::string typed = cursor.peek();
    Located<Count> value = cursor.integer(rule->limits);
    // Completed decks of formats 1 and 2 may have a larger PDSIZE, and must still open.
    if (rule->parameter == Parameter::pdsize && value.value > most_dictionary_block) {
      reader.messages.add(msg::pdsize_lowered(value.place, value.value, most_dictionary_block));
      value.value = most_dictionary_block;
    }
    if (rule->parameter == Parameter::fileorg) ask_if_hexadecimal(reader, typed, value);
    check_value(reader, *rule, value);
    reader.assign(file.given[rule->parameter], value, rule->name);
    if (rule->parameter == Parameter::fopt && (value.value & fopt_time_stamps) != 0)
      reader.messages.add(msg::doubtful_combination(value.place, "FOPT X'10' at CREATE", "set it with RESET"));
  }
}

// n+ is that much more than now, n- that much less, and n% that share.
Located<Count> read_relative(Cursor& cursor, const ParameterRule& rule, Count current) {
  const Located<cards::Number> number = cursor.number({0, rule_of(Parameter::breserve).limits.most}, {"+", "-", "%"});
  const Ratio amount(number.value);
  const std::string_view suffix = number.value.suffix;
  const Count value = (suffix == "+"   ? amount + current
                       : suffix == "-" ? Ratio(current) - amount
                       : suffix == "%" ? amount * current / 100
                                       : amount)
                          .floor();
  if (value < rule.limits.least || value > rule.limits.most || !amount.is_whole()) {
    throw Refusal(msg::out_of_range(number.place, rule.name, rule.limits.least, rule.limits.most,
                                    amount.is_whole() ? std::to_string(value) : amount.decimal()));
  }
  return {value, number.place};
}

void reset_one(Reader& reader, Cursor& cursor, const ParameterRule& rule, Place place) {
  if ((rule.traits & ParameterRule::resettable) == 0) throw Refusal(msg::not_resettable(place, rule.name));
  File& file = reader.target("RESET").file;
  cursor.set_subject(rule.name);
  const Count current = value_or(file.given[rule.parameter], rule.preset);
  const Located<Count> value = read_relative(cursor, rule, current);
  check_value(reader, rule, value);
  if (rule.parameter == Parameter::openctl && (value.value & ~current & openctl::record_security) != 0) {
    reader.messages.add(msg::doubtful_combination(value.place, "record security that is turned on after CREATE",
                                                  "give OPENCTL on a PARAMETER card"));
  }
  const Given<Count> earlier = std::exchange(file.given[rule.parameter], value);
  file.resets.push_back(
      {rule.parameter, value.value, value.place, earlier ? std::optional(earlier->value) : std::nullopt});
}

Bearing read_resize(Reader& reader, Cursor& cursor, bool increases) {
  Draft& draft = reader.target(increases ? "INCREASE" : "DECREASE");
  File& file = draft.file;
  if (increases && cursor.accept("DATASETS")) {
    cursor.accept("WITH");
    const Names added = read_words(cursor, "a DD name");
    file.added_ddnames.insert(file.added_ddnames.end(), added.begin(), added.end());
    return Bearing::read;
  }
  if (cursor.accept("TABLEA") || cursor.accept("TABLEC")) {
    throw Refusal(
        msg::cannot_resize(cursor.last_place(), "this table",
                           "Tables A and C keep the size that CREATE gives them, so give the whole size there"));
  }
  const cards::Choices<Parameter> tables{{"TABLEB", Parameter::bsize},
                                         {"TABLED", Parameter::dsize},
                                         {"TABLEE", Parameter::esize},
                                         {"TABLEX", Parameter::xsize}};
  const Parameter size = cursor.choose(tables, increases ? cards::Words{"DATASETS"} : cards::Words{});
  cursor.accept(TokenKind::equals);
  cursor.set_subject("the pages");
  const Located<Count> pages = cursor.integer({1, rule_of(size).limits.most});
  if (size == Parameter::bsize && !cursor.accept("DYNAMIC")) cursor.accept("DYN");
  cursor.expect_end();
  file.resized[size] = {value_or(file.resized[size], 0) + (increases ? pages.value : -pages.value), pages.place};
  if (draft.has_sure_load()) file.resized_after_load[size] += increases ? pages.value : -pages.value;
  return Bearing::read;
}

}  // namespace

Bearing read_parameter(Reader& reader, Cursor& cursor) {
  if (reader.block == Block::none) throw Refusal(msg::outside_create(reader.statement->place(), "PARAMETER"));
  if (reader.block == Block::group) return Bearing::passed_over;
  File unknown;  // The values are still checked.
  File& file = reader.block == Block::file ? reader.drafts[reader.block_file].file : unknown;
  do {
    read_one_parameter(reader, cursor, file);
    cursor.skip_commas();
  } while (!cursor.at_end());
  return Bearing::read;
}

Bearing read_reset(Reader& reader, Cursor& cursor) {
  Bearing bearing = Bearing::passed_over;
  if (reader.group_is_open && !reader.prefixed) return bearing;
  do {
    const Located<std::string> name = cursor.word("a parameter");
    cursor.accept(TokenKind::equals);
    if (const ParameterRule* rule = find_parameter(name.value)) {
      reset_one(reader, cursor, *rule, name.place);
      bearing = Bearing::read;
    } else {
      if (name.value == "FISTAT") reader.note_other_command("RESET FISTAT");
      // Most parameters that a job resets are the user's or the system's; only a near miss is suspect.
      const auto meant = cards::nearest(name.value, parameter_names());
      if (meant && meant->front() == name.value.front() && name.value.size() > 5 && *meant != name.value) {
        reader.messages.add(msg::doubtful_reset(name.place, name.value, cards::suggestion(name.value, {*meant})));
      }
      if (!cursor.accept(TokenKind::group)) cursor.accept(TokenKind::word);
    }
    cursor.skip_commas();
  } while (!cursor.at_end());
  return bearing;
}

Bearing read_increase(Reader& reader, Cursor& cursor) { return read_resize(reader, cursor, true); }
Bearing read_decrease(Reader& reader, Cursor& cursor) { return read_resize(reader, cursor, false); }

}  // namespace m204::design
