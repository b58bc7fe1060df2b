// A field's definition, and what its attributes mean for storage and indexes.
#pragma once

#include <optional>
#include <string>

#include "cards/design/attributes.hpp"
#include "cards/design/estimates.hpp"

namespace m204::design {

enum class KeyRole { none, sort, hash, security };

// A field or a field group.
struct Field {
  std::string name;
  Place place;
  Attributes attributes{};
  bool is_group = false;
  bool is_drafted = false;  // Found in the data, with no DEFINE FIELD.
  // Of other fields that follow it.
  bool has_chunks = false;
  bool has_count = false;
  bool bounds_values = false;  // Those of an indexed or coded field.
  KeyRole key_role = KeyRole::none;
  FieldEstimate estimate{};

  [[nodiscard]] bool has(Attribute attribute) const { return attributes.has(attribute); }
  [[nodiscard]] bool is_visible() const { return !has(Attribute::invisible) && !has(Attribute::chunk); }
  [[nodiscard]] bool is_key() const { return has(Attribute::key) || key_role == KeyRole::security; }
  [[nodiscard]] bool is_range() const { return has(Attribute::numeric_range); }
  [[nodiscard]] bool is_ordered_numeric() const {
    const bool is_number = has(Attribute::binary) || has(Attribute::floating);
    return has(Attribute::ordered_numeric) || has(Attribute::chunk) || (has(Attribute::ordered) && is_number);
  }
  [[nodiscard]] bool is_ordered() const {
    return has(Attribute::ordered) || has(Attribute::ordered_character) || is_ordered_numeric();
  }
  [[nodiscard]] bool is_indexed() const { return is_key() || is_range() || is_ordered(); }
  // How many times Table C holds each of its values.
  [[nodiscard]] Count hashed_indexes() const { return (is_key() ? 1 : 0) + (is_range() ? 1 : 0); }
  [[nodiscard]] bool has_values_in_table_a() const { return has(Attribute::coded) || has(Attribute::frv); }
  [[nodiscard]] bool is_large_object() const { return has(Attribute::blob) || has(Attribute::clob); }
  [[nodiscard]] bool is_unicode() const { return has(Attribute::utf8) || has(Attribute::utf16); }
  [[nodiscard]] bool uses_table_e() const { return is_large_object() || is_unicode(); }
  [[nodiscard]] bool is_preallocated() const { return has(Attribute::occurs); }
  [[nodiscard]] bool is_placement_key() const { return key_role == KeyRole::sort || key_role == KeyRole::hash; }

  // Whether a record may have it only once. A member of a group is limited in each occurrence of the group instead.
  [[nodiscard]] bool is_single() const {
    const bool is_limited =
        is_range() || has(Attribute::at_most_one) || has(Attribute::exactly_one) || is_placement_key();
    return is_limited && !has(Attribute::field_group);
  }
  [[nodiscard]] std::optional<std::size_t> group() const {
    const Written* membership = attributes.find(Attribute::field_group);
    return membership == nullptr || membership->fields.empty() ? std::nullopt
                                                               : std::optional(membership->fields.front());
  }

  // In every record, whether or not it has a value.
  [[nodiscard]] Count preallocated_bytes() const {
    Count each = attributes.number(Attribute::length);
    if (has(Attribute::coded) || has(Attribute::binary)) each = std::max(each, binary_bytes);
    return attributes.number(Attribute::occurs) * (is_large_object() ? descriptor_bytes : each);
  }

  static constexpr Count binary_bytes = 4;       // Also of a code.
  static constexpr Count binary_digits = 9;      // A longer number is stored as a string.
  static constexpr Count descriptor_bytes = 27;  // Of a large object.
};

}  // namespace m204::design
