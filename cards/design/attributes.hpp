// Model 204's field attributes: one table of their spellings and limits, and the set that a field has.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cards/design/given.hpp"

namespace m204::design {

enum class Attribute {
  key,
  non_key,
  numeric_range,
  non_range,
  ordered,
  ordered_character,
  ordered_numeric,
  non_ordered,
  lreserve,
  nreserve,
  splitpct,
  immed,
  frv,
  non_frv,
  unique,
  non_unique,
  deferrable,
  non_deferrable,
  visible,
  invisible,
  string,
  binary,
  floating,
  coded,
  non_coded,
  few_valued,
  many_valued,
  occurs,
  length,
  pad,
  level,
  update_in_place,
  update_at_end,
  at_most_one,
  repeatable,
  exactly_one,
  blob,
  clob,
  non_blob,
  non_clob,
  default_value,
  no_default_value,
  store_default,
  store_null,
  minlobe,
  separator,
  escape,
  create_time,
  create_time_utc,
  create_user,
  update_time,
  update_time_utc,
  update_user,
  utf8,
  utf16,
  datetime,
  datetime_ge,
  datetime_gt,
  datetime_le,
  datetime_lt,
  float_ge,
  float_gt,
  float_le,
  float_lt,
  length_eq,
  length_ge,
  length_le,
  like,
  chunk,
  concatenation,
  count_occurrences,
  field_group,
};
inline constexpr std::size_t attribute_count = static_cast<std::size_t>(Attribute::field_group) + 1;

enum class Takes { nothing, number, text, names };

struct AttributeRule {
  enum Traits : unsigned { enhanced = 1, redefinable = 2, firm_limits = 4 };

  Attribute attribute;
  Attribute family;            // A field has at most one attribute of a family.
  std::string_view spellings;  // Between bars; the first is the one that is written out.
  unsigned traits = 0;
  Takes takes = Takes::nothing;
  cards::Limits limits{0, 0};
  Count preset = 0;
};

const AttributeRule& rule_of(Attribute attribute);
std::string_view name_of(Attribute attribute);
cards::Words attribute_names();
// By any spelling, of one word or several.
const AttributeRule* find_attribute(std::string_view spelling);
// The first word of every spelling.
const cards::Words& attribute_words();

// An attribute as the deck gives it.
struct Written {
  Attribute attribute;
  Place place;
  Count number = 0;
  std::string text{};
  std::vector<std::size_t> fields{};  // Those that it names. A field group's is empty for FIELDGROUP *.
};

class Attributes {
 public:
  [[nodiscard]] const std::vector<Written>& written() const { return written_; }
  [[nodiscard]] const Written* find(Attribute attribute) const;
  [[nodiscard]] const Written* find_in_family(Attribute attribute) const;
  [[nodiscard]] bool has(Attribute attribute) const { return find(attribute) != nullptr; }
  // As written, or Model 204's default.
  [[nodiscard]] Count number(Attribute attribute) const;

  // Replaces any other of its family.
  void set(Written attribute);
  void remove(Attribute attribute);
  void renumber_fields(const std::vector<std::size_t>& new_index);
  [[nodiscard]] bool same_as(const Attributes& other) const;

 private:
  std::vector<Written> written_;
};

}  // namespace m204::design
