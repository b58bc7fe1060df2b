#include "cards/design/attributes.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "cards/base/by_enum.hpp"

namespace m204::design {
namespace {

using A = Attribute;
constexpr unsigned x100 = AttributeRule::enhanced;
constexpr unsigned redef = AttributeRule::redefinable;
constexpr unsigned firm = AttributeRule::firm_limits;

// clang-format off
constexpr std::array<AttributeRule, attribute_count> attribute_table{{
    {A::key,               A::key,             "KEY", redef},
    {A::non_key,           A::key,             "NON-KEY|NKEY", redef},
    {A::numeric_range,     A::numeric_range,   "NUMERIC RANGE|NUM RANGE|RANGE|NR", redef},
    {A::non_range,         A::numeric_range,   "NON-RANGE|NNR", redef},
    {A::ordered,           A::ordered,         "ORDERED|ORD", redef},
    {A::ordered_character, A::ordered,         "ORDERED CHARACTER|ORDERED CHAR|ORD CHARACTER|ORD CHAR", redef},
    {A::ordered_numeric,   A::ordered,         "ORDERED NUMERIC|ORDERED NUM|ORD NUMERIC|ORD NUM", redef},
    {A::non_ordered,       A::ordered,         "NON-ORDERED|NORD", redef},
    {A::lreserve,          A::lreserve,        "LRESERVE|LRES", redef | firm, Takes::number, {0, 99}, 15},
    {A::nreserve,          A::nreserve,        "NRESERVE|NRES", redef | firm, Takes::number, {0, 99}, 15},
    {A::splitpct,          A::splitpct,        "SPLITPCT|SPLT", redef | firm, Takes::number, {1, 100}, 50},
    {A::immed,             A::immed,           "IMMED|IMM", redef | firm, Takes::number, {0, 255}, 1},
    {A::frv,               A::frv,             "FRV", redef},
    {A::non_frv,           A::frv,             "NON-FRV|NFRV", redef},
    {A::unique,            A::unique,          "UNIQUE|UNIQ|UNQ", redef},
    {A::non_unique,        A::unique,          "NON-UNIQUE|NUNIQ", redef},
    {A::deferrable,        A::deferrable,      "DEFERRABLE|DEF", redef},
    {A::non_deferrable,    A::deferrable,      "NON-DEFERRABLE|NDEF", redef},
    {A::visible,           A::visible,         "VISIBLE|VIS"},
    {A::invisible,         A::visible,         "INVISIBLE|INVIS|INV"},
    {A::string,            A::string,          "STRING|STR"},
    {A::binary,            A::string,          "BINARY|BIN"},
    {A::floating,          A::string,          "FLOAT|FLT"},
    {A::coded,             A::coded,           "CODED|COD"},
    {A::non_coded,         A::coded,           "NON-CODED|NCOD"},
    {A::few_valued,        A::few_valued,      "FEW-VALUED|FV", redef},
    {A::many_valued,       A::few_valued,      "MANY-VALUED|MV", redef},
    {A::occurs,            A::occurs,          "OCCURS|OCC", 0, Takes::number, {1, 255}},
    {A::length,            A::length,          "LENGTH|LEN", 0, Takes::number, {1, 255}},
    {A::pad,               A::pad,             "PAD", 0, Takes::text},
    {A::level,             A::level,           "LEVEL|LVL", redef, Takes::number, {0, 255}},
    {A::update_in_place,   A::update_in_place, "UPDATE IN PLACE|UP", redef},
    {A::update_at_end,     A::update_in_place, "UPDATE AT END|UE", redef},
    {A::at_most_one,       A::at_most_one,     "AT-MOST-ONE|ONE", redef},
    {A::repeatable,        A::at_most_one,     "REPEATABLE|REPT", redef},
    {A::exactly_one,       A::at_most_one,     "EXACTLY-ONE|EXONE", redef | x100},
    {A::blob,              A::blob,            "BLOB|BINARY-LARGE-OBJECT", redef},
    {A::clob,              A::blob,            "CLOB|CHARACTER-LARGE-OBJECT", redef},
    {A::non_blob,          A::non_blob,        "NBLOB", redef},
    {A::non_clob,          A::non_clob,        "NCLOB", redef},
    {A::default_value,     A::default_value,   "DEFAULT-VALUE|DV", redef | x100, Takes::text},
    {A::no_default_value,  A::default_value,   "NO-DEFAULT-VALUE|NDV", redef},
    {A::store_default,     A::store_default,   "STORE-DEFAULT|SD", redef | x100, Takes::text},
    {A::store_null,        A::store_null,      "STORE-NULL|SN", redef | x100, Takes::text},
    {A::minlobe,           A::minlobe,         "MINLOBE|MLBE", redef | x100 | firm, Takes::number, {0, 200}},
    {A::separator,         A::separator,       "SEPARATOR|SEP", x100, Takes::text},
    {A::escape,            A::escape,          "ESCAPE|ESC", x100, Takes::text},
    {A::create_time,       A::create_time,     "CREATE-TIME|CRTM", x100},
    {A::create_time_utc,   A::create_time,     "CREATE-TIMEUTC|CRTMU", x100},
    {A::create_user,       A::create_time,     "CREATE-USER|CRUS", x100},
    {A::update_time,       A::create_time,     "UPDATE-TIME|UPTM", x100},
    {A::update_time_utc,   A::create_time,     "UPDATE-TIMEUTC|UPTMU", x100},
    {A::update_user,       A::create_time,     "UPDATE-USER|UPUS", x100},
    {A::utf8,              A::utf8,            "UTF-8|UTF8", x100},
    {A::utf16,             A::utf8,            "UTF-16|UTF16", x100},
    {A::datetime,          A::datetime,        "DATETIME|DT", redef | x100},
    {A::datetime_ge,       A::datetime_ge,     "DATETIME-GE|DTGE", redef | x100, Takes::text},
    {A::datetime_gt,       A::datetime_gt,     "DATETIME-GT|DTGT", redef | x100, Takes::text},
    {A::datetime_le,       A::datetime_le,     "DATETIME-LE|DTLE", redef | x100, Takes::text},
    {A::datetime_lt,       A::datetime_lt,     "DATETIME-LT|DTLT", redef | x100, Takes::text},
    {A::float_ge,          A::float_ge,        "FLOAT-GE|FLTGE", redef | x100, Takes::text},
    {A::float_gt,          A::float_gt,        "FLOAT-GT|FLTGT", redef | x100, Takes::text},
    {A::float_le,          A::float_le,        "FLOAT-LE|FLTLE", redef | x100, Takes::text},
    {A::float_lt,          A::float_lt,        "FLOAT-LT|FLTLT", redef | x100, Takes::text},
    {A::length_eq,         A::length_eq,       "LENGTH-EQ|LEQ", redef | x100, Takes::number, {0, 255}},
    {A::length_ge,         A::length_ge,       "LENGTH-GE|LGE", redef | x100, Takes::number, {0, 255}},
    {A::length_le,         A::length_le,       "LENGTH-LE|LLE", redef | x100, Takes::number, {0, 255}},
    {A::like,              A::like,            "LIKE|LK", redef | x100, Takes::text},
    {A::chunk,             A::chunk,           "CHUNK|CNK", 0, Takes::names},
    {A::concatenation,     A::chunk,           "CONCATENATION-OF|CAT", x100, Takes::names},
    {A::count_occurrences, A::chunk,           "COUNT-OCCURRENCES-OF|CTO", x100, Takes::names},
    {A::field_group,       A::field_group,     "FIELDGROUP|FG", x100, Takes::names},
}};
// clang-format on
static_assert(has_a_row_for_each(attribute_table, &AttributeRule::attribute));

template <typename Visit>
void for_each_spelling(Visit visit) {
  for (const AttributeRule& rule : attribute_table) {
    for (std::string_view rest = rule.spellings; !rest.empty();) {
      const std::string_view spelling = rest.substr(0, rest.find('|'));
      visit(spelling, rule);
      rest.remove_prefix(std::min(spelling.size() + 1, rest.size()));
    }
  }
}

}  // namespace

const AttributeRule& rule_of(Attribute attribute) { return attribute_table[static_cast<std::size_t>(attribute)]; }

std::string_view name_of(Attribute attribute) {
  const std::string_view spellings = rule_of(attribute).spellings;
  return spellings.substr(0, spellings.find('|'));
}

const AttributeRule* find_attribute(std::string_view spelling) {
  static const auto index = [] {
    std::unordered_map<std::string_view, const AttributeRule*> by_spelling;
    for_each_spelling([&](std::string_view text, const AttributeRule& rule) { by_spelling.emplace(text, &rule); });
    return by_spelling;
  }();
  const auto found = index.find(spelling);
  return found == index.end() ? nullptr : found->second;
}

cards::Words attribute_names() {
  cards::Words names;
  for_each_spelling([&](std::string_view text, const AttributeRule& rule) {
    if (text == name_of(rule.attribute)) names.push_back(text);
  });
  return names;
}

const cards::Words& attribute_words() {
  static const cards::Words words = [] {
    cards::Words all;
    for_each_spelling(
        [&](std::string_view text, const AttributeRule& /*rule*/) { all.push_back(text.substr(0, text.find(' '))); });
    return all;
  }();
  return words;
}

const Written* Attributes::find(Attribute attribute) const {
  const auto found =
      std::find_if(written_.begin(), written_.end(), [&](const Written& item) { return item.attribute == attribute; });
  return found == written_.end() ? nullptr : &*found;
}

const Written* Attributes::find_in_family(Attribute attribute) const {
  const Attribute family = rule_of(attribute).family;
  const auto found = std::find_if(written_.begin(), written_.end(),
                                  [&](const Written& item) { return rule_of(item.attribute).family == family; });
  return found == written_.end() ? nullptr : &*found;
}

Count Attributes::number(Attribute attribute) const {
  const Written* item = find(attribute);
  return item != nullptr ? item->number : rule_of(attribute).preset;
}

void Attributes::set(Written attribute) {
  if (const Written* other = find_in_family(attribute.attribute)) remove(other->attribute);
  written_.push_back(std::move(attribute));
}

void Attributes::remove(Attribute attribute) {
  if (const Written* item = find(attribute)) written_.erase(written_.begin() + (item - written_.data()));
}

void Attributes::renumber_fields(const std::vector<std::size_t>& new_index) {
  for (Written& item : written_) {
    for (std::size_t& field : item.fields) field = new_index[field];
  }
}

bool Attributes::same_as(const Attributes& other) const {
  return written_.size() == other.written_.size() &&
         std::all_of(written_.begin(), written_.end(), [&](const Written& item) {
           const Written* match = other.find(item.attribute);
           return match != nullptr && match->number == item.number && match->text == item.text &&
                  match->fields == item.fields;
         });
}

}  // namespace m204::design
