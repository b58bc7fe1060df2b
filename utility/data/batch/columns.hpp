// Matches the names in the data to the file's fields.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cards/design/design.hpp"

namespace m204::data {

// The names in the data. A defined field's column has the field's number; the others are numbered on from there.
class ColumnMap {
 public:
  ColumnMap(const design::File& file, const design::SizingOptions& options);

  [[nodiscard]] const design::File& file() const { return file_; }
  [[nodiscard]] design::Count group_header() const { return group_header_; }
  [[nodiscard]] bool looks_for_savings() const { return looks_for_savings_; }
  [[nodiscard]] const design::Field* field(std::size_t column) const {
    return column < file_.fields.size() ? &file_.fields[column] : nullptr;
  }

  // The fields that a source feeds, by the MAP cards and by its own name. A source that feeds no defined field gets a
  // name of its own, unless it is ignored. `names` are those that it goes by, the usual one first; `position` is from
  // 0. Safe for threads.
  [[nodiscard]] std::vector<std::string> fields_fed_by(const std::vector<std::string>& names,
                                                       std::optional<std::size_t> position = std::nullopt) const;
  // Whether the deck has this name: as a field, or as a source on a MAP card.
  [[nodiscard]] bool is_named_in_deck(std::string_view name) const;
  [[nodiscard]] bool is_mapped(const std::string& field) const { return mapped_fields_.count(field) != 0; }
  [[nodiscard]] bool is_ignored(std::string_view name) const;
  // Once the reading is over: whether the source that the card names was there.
  [[nodiscard]] bool was_met(const design::FieldMap& map) const;
  [[nodiscard]] bool was_met(const std::string& source) const;

  // The defined field that a name in the data means, whatever its case.
  [[nodiscard]] std::optional<std::size_t> defined(std::string_view name) const;
  // The same, or else a further column. Safe for threads; refuses more names than a file can have.
  std::size_t number_of(std::string_view name);
  // Once the reading is over.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

  static std::string normalized(std::string_view name);

 private:
  const design::File& file_;
  design::Count group_header_;
  bool looks_for_savings_;
  std::unordered_map<std::string, std::size_t> defined_;
  std::unordered_multimap<std::string, std::size_t> by_source_;  // The MAP FIELD cards, by the key of their source.
  std::unordered_set<std::string> mapped_fields_;
  std::unordered_set<std::string> ignored_;
  mutable std::unordered_set<std::string> met_;
  mutable std::mutex mutex_;
  std::unordered_map<std::string, std::size_t> others_;
  std::vector<std::string> names_;
};

// Whether the distinct values of the field matter to its size.
inline bool is_counted(const design::Field& field) {
  return field.is_indexed() || field.has_values_in_table_a() || field.bounds_values ||
         field.key_role == design::KeyRole::hash;
}

// Whether the order of its values does.
inline bool is_kept_in_order(const design::File& file, const design::Field& field) {
  return field.key_role == design::KeyRole::sort || (field.is_ordered() && file.is_updated_online());
}

}  // namespace m204::data
