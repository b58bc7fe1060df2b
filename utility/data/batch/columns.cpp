#include "utility/data/batch/columns.hpp"

#include <set>

#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/statements/field_names.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

// In a file with more fields than this, no one field is likely to save enough to report, and their HyperLogLog
// sketches would take much of a small memory limit.
constexpr std::size_t most_fields_surveyed = 500;

// Hyphens, periods and underscores count as alike in the name of a source.
std::string key_of(std::string_view source) { return design::alike(ColumnMap::normalized(source)); }
// No name has a line end in it.
std::string key_of(std::size_t position) { return fmt::format("\n{}", position); }
std::string key_of(const design::FieldMap& map) {
  return map.from ? key_of(map.from->value) : key_of(static_cast<std::size_t>(design::value_or(map.column, 1) - 1));
}

}  // namespace

ColumnMap::ColumnMap(const design::File& file, const design::SizingOptions& options)
    : file_(file),
      group_header_(options.group_header),
      looks_for_savings_(options.savings.value_or(true) && file.fields.size() <= most_fields_surveyed) {
  for (const design::Field& field : file.fields) {
    defined_.emplace(field.name, names_.size());
    names_.push_back(field.name);
  }
  for (std::size_t card = 0; card < file.sources.fields.size(); ++card) {
    by_source_.emplace(key_of(file.sources.fields[card]), card);
    mapped_fields_.insert(file.sources.fields[card].field.value);
  }
  for (const cards::Located<std::string>& source : file.sources.ignored) ignored_.insert(key_of(source.value));
}

std::vector<std::string> ColumnMap::fields_fed_by(const std::vector<std::string>& names,
                                                  std::optional<std::size_t> position) const {
  std::vector<std::string> keys;
  keys.reserve(names.size() + 1);
  for (const std::string& name : names) keys.push_back(key_of(name));
  if (position) keys.push_back(key_of(*position));
  std::set<std::size_t> cards;
  for (const std::string& key : keys) {
    for (auto [each, end] = by_source_.equal_range(key); each != end; ++each) cards.insert(each->second);
    if (by_source_.count(key) + ignored_.count(key) == 0) continue;
    const std::lock_guard lock(mutex_);
    met_.insert(key);
  }
  std::vector<std::string> fields;
  const auto feed = [&](const std::string& field) {
    if (std::count(fields.begin(), fields.end(), field) == 0) fields.push_back(field);
  };
  for (const std::size_t card : cards) feed(file_.sources.fields[card].field.value);
  if (std::any_of(names.begin(), names.end(), [&](const std::string& name) { return is_ignored(name); })) return fields;
  const auto own =
      std::find_if(names.begin(), names.end(), [&](const std::string& name) { return defined(name).has_value(); });
  const design::Field* namesake = own == names.end() ? nullptr : field(defined(*own).value_or(0));
  // A field that has MAP cards takes nothing else.
  if (namesake != nullptr && mapped_fields_.count(namesake->name) == 0) feed(namesake->name);
  if (fields.empty() && !file_.sources.ignores_rest && !names.empty())
    feed(namesake != nullptr ? names.front() + ".2" : names.front());
  return fields;
}

bool ColumnMap::is_named_in_deck(std::string_view name) const {
  return defined(name) || is_ignored(name) || (!by_source_.empty() && by_source_.count(key_of(name)) != 0);
}

bool ColumnMap::is_ignored(std::string_view name) const {
  return !ignored_.empty() && ignored_.count(key_of(name)) != 0;
}
bool ColumnMap::was_met(const design::FieldMap& map) const { return met_.count(key_of(map)) != 0; }
bool ColumnMap::was_met(const std::string& source) const { return met_.count(key_of(source)) != 0; }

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
    throw cards::Refusal(msg::past_limit(file_.profile->place, "The data", design::most_fields, "field names"));
  }
  return entry->second;
}

}  // namespace m204::data
