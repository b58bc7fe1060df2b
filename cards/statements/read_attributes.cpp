// The attribute lists of DEFINE, REDEFINE and the key fields.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

constexpr Count largest_operand = 1000000000;

// Takes the longest spelling. In ORDERED NUM RANGE, the NUM belongs to RANGE.
const AttributeRule& read_keyword(Cursor& cursor) {
  const AttributeRule* rule = nullptr;
  std::size_t words = 0;
  std::string phrase;
  for (std::size_t ahead = 0; ahead < 3 && cursor.at(TokenKind::word, ahead); ++ahead) {
    phrase += (ahead == 0 ? "" : " ") + cursor.peek(ahead);
    const AttributeRule* longer = find_attribute(phrase);
    if (longer == nullptr || (longer->attribute == Attribute::ordered_numeric && cursor.peek(ahead + 1) == "RANGE"))
      continue;
    rule = longer;
    words = ahead + 1;
  }
  if (rule == nullptr) {
    if (cursor.accept("UPDATE")) cursor.refuse("IN PLACE or AT END");
    if (cursor.accept("NUMERIC") || cursor.accept("NUM")) cursor.refuse("RANGE", {"RANGE"});
    cards::Words candidates = attribute_words();
    candidates.insert(candidates.end(), {"CHARACTER", "CHAR"});
    cursor.refuse_keyword("a field attribute",
                          cards::suggestion(cursor.peek(), candidates).empty() ? attribute_names() : candidates);
  }
  for (; words > 0; --words) cursor.accept(TokenKind::word);
  return *rule;
}

// A name may hold blanks, so it runs to AND or WITH; failing a field of that name, to the next attribute.
std::size_t read_field_reference(Reader& reader, const Draft& draft, Cursor& cursor) {
  Cursor trial = cursor;
  cards::Words stops{"AND", "WITH"};
  if (!draft.find_field(trial.name("a field name", stops).text))
    stops.insert(stops.end(), attribute_words().begin(), attribute_words().end());
  return reader.field_named(draft, cursor.name("a field name", stops));
}

void read_names(Reader& reader, const Draft& draft, Cursor& cursor, Written& written) {
  if (written.attribute == Attribute::chunk) {
    written.number = cursor.integer({1, largest_operand}).value;
    cursor.expect({"FOR"});
  }
  if (written.attribute == Attribute::field_group) {
    if (cursor.accept("*") || !cursor.at(TokenKind::word) || cursor.peek() == "AND") return;
  }
  const Place place = cursor.place();
  do {
    written.fields.push_back(read_field_reference(reader, draft, cursor));
  } while (written.attribute == Attribute::concatenation && cursor.accept("WITH"));
  const Field& first = draft.file.fields[written.fields.front()];
  if (written.attribute == Attribute::field_group && !first.is_group)
    throw Refusal(msg::undefined(place, "field group", first.name, ""));
}

std::string read_text(Cursor& cursor, Attribute attribute) {
  if (attribute == Attribute::store_default || attribute == Attribute::store_null) {
    return std::string(cursor.expect({"LITERAL", "LIT", "NONE", "ALL"}));
  }
  const std::string what = "a value for " + std::string(name_of(attribute));
  Cursor copy = cursor;
  std::string text = cursor.raw_word(what);
  // Model 204 could end the command at a semicolon, quoted or not.
  if (text.find(';') != std::string::npos) copy.refuse(what + " without a semicolon");
  if (text.find('"') != std::string::npos) return cards::quoted(copy.text(what).value);
  const bool has_type_letter = text.size() > 1 && text[1] == '\'';
  if (has_type_letter) text.replace(0, 1, codepage::upper(text.substr(0, 1)));
  return text.find('\'') == std::string::npos ? codepage::upper(text) : text;
}

void read_attribute(Reader& reader, const Draft& draft, Cursor& cursor, Attributes& attributes) {
  const Place place = cursor.place();
  const AttributeRule& rule = read_keyword(cursor);
  const std::string_view name = name_of(rule.attribute);
  Written written{rule.attribute, place};
  if (rule.takes != Takes::nothing) cursor.accept(TokenKind::equals);
  cursor.set_subject(name);
  if (rule.takes == Takes::number) {
    const bool is_firm = (rule.traits & AttributeRule::firm_limits) != 0;
    const Located<Count> number = cursor.integer(is_firm ? rule.limits : Limits{0, largest_operand});
    if (number.value < rule.limits.least || number.value > rule.limits.most) {
      reader.messages.add(msg::doubtful_range(number.place, name, rule.limits.least, rule.limits.most));
    }
    written.number = number.value;
  } else if (rule.takes == Takes::text) {
    written.text = read_text(cursor, rule.attribute);
  } else if (rule.takes == Takes::names) {
    read_names(reader, draft, cursor, written);
  }

  const Written* other = attributes.find_in_family(rule.attribute);
  if (other != nullptr && other->attribute != rule.attribute) {
    reader.messages.add(msg::attribute_conflict(place, name, name_of(other->attribute)));
  } else if (other != nullptr && rule.takes != Takes::nothing) {
    reader.messages.add(msg::repeated_operand(place, name));
  } else {
    attributes.set(std::move(written));
  }
}

void read_list(Reader& reader, const Draft& draft, Cursor& cursor, Attributes& attributes) {
  for (cursor.skip_commas(); !cursor.at_end(); cursor.skip_commas()) {
    if (cursor.accept("AND")) continue;
    if (cursor.at(TokenKind::group)) {
      Cursor inside = cursor.list("");
      read_list(reader, draft, inside, attributes);
    } else {
      read_attribute(reader, draft, cursor, attributes);
    }
  }
}

}  // namespace

bool read_attributes(Reader& reader, const Draft& draft, Cursor& cursor, Attributes& attributes) {
  const bool has_parentheses = cursor.at(TokenKind::group);
  if (has_parentheses) {
    Cursor inside = cursor.list("");
    read_list(reader, draft, inside, attributes);
  }
  if (!cursor.accept("WITH")) return has_parentheses;
  read_list(reader, draft, cursor, attributes);
  return true;
}

}  // namespace m204::design
