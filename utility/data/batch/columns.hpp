// Matches the names in the data to the file's fields.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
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
  std::mutex mutex_;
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
