#include "utility/data/batch/columns.hpp"

#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/statements/field_names.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

// In a file with more fields than this, no one field is likely to save enough to report, and their HyperLogLog
// sketches would take much of a small memory limit.
constexpr std::size_t most_fields_surveyed = 500;

}  // namespace

ColumnMap::ColumnMap(const design::File& file, const design::SizingOptions& options)
    : file_(file),
      group_header_(options.group_header),
      looks_for_savings_(options.savings.value_or(true) && file.fields.size() <= most_fields_surveyed) {
  for (const design::Field& field : file.fields) {
    defined_.emplace(field.name, names_.size());
    names_.push_back(field.name);
  }
}

std::string ColumnMap::normalized(std::string_view name) {
  std::string text = codepage::upper(cards::plain_typing(name));
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == '\r' || c == '\n'; }, ' ');
  const cards::Words words = cards::words_of(text);
  return codepage::printable(cards::joined({words.begin(), words.end()}, " "));
}

std::optional<std::size_t> ColumnMap::defined(std::string_view name) const {
  const std::string plain = normalized(name);
  // A column whose name Model 204 would refuse still finds the field that was drafted for it.
  for (const std::string& candidate : {plain, design::legal_field_name(plain)}) {
    const auto found = defined_.find(candidate);
    if (found != defined_.end()) return found->second;
  }
  return std::nullopt;
}

std::size_t ColumnMap::number_of(std::string_view name) {
  if (const auto column = defined(name)) return *column;
  const std::lock_guard lock(mutex_);
  const auto [entry, is_new] = others_.emplace(normalized(name), names_.size());
  if (is_new) names_.push_back(entry->first);
  if (is_new && names_.size() > static_cast<std::size_t>(design::most_fields)) {
    throw cards::Refusal(msg::past_limit(file_.profile->place, "the data", design::most_fields, "field names"));
  }
  return entry->second;
}

}  // namespace m204::data
