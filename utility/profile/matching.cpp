#include "utility/profile/matching.hpp"

#include <set>

#include "cards/base/prose.hpp"
#include "cards/design/derived.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/statements/field_names.hpp"

namespace m204::profile {
namespace {

using Names = std::vector<std::string>;

constexpr std::size_t most_named = 40;

Names words_in(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return !codepage::is_letter(c) && !codepage::is_digit(c); }, ' ');
  const cards::Words words = cards::words_of(name);
  return {words.begin(), words.end()};
}

// Whether the shorter starts as the longer does, and has only its letters, in order: CUST and AMT are such.
bool abbreviates(std::string_view shorter, std::string_view longer) {
  if (shorter.size() > longer.size()) std::swap(shorter, longer);
  if (shorter.size() == 1 || shorter.front() != longer.front()) return shorter == longer;
  if (shorter == "NO")
    return codepage::starts_with(longer, "NUM") || longer == "NO" || longer == "NBR" || longer == "NR";
  std::size_t at = 0;
  return std::all_of(shorter.begin(), shorter.end(), [&](char c) { return (at = longer.find(c, at) + 1) != 0; });
}

// From 0 to 1: the share of their words that agree. The field's count double, as a source often has a prefix.
double likeness(const Names& field, const Names& source) {
  const auto share_found = [](const Names& words, const Names& others) {
    const std::string joined = cards::joined(others, "");
    double found = 0;
    for (const std::string& word : words) {
      const bool is_abbreviated =
          std::any_of(others.begin(), others.end(), [&](const std::string& other) { return abbreviates(word, other); });
      found += std::count(others.begin(), others.end(), word) > 0                              ? 1
               : is_abbreviated || (word.size() > 2 && joined.find(word) != std::string::npos) ? 0.8
                                                                                               : 0;
    }
    return words.empty() ? 0 : found / static_cast<double>(words.size());
  };
  return (2 * share_found(field, source) + share_found(source, field)) / 3;
}

std::string list_of(const Names& names) {
  Names shown;
  for (std::size_t index = 0; index < std::min(most_named, names.size()); ++index)
    shown.push_back(cards::excerpt(names[index]));
  return cards::joined(shown, ", ") +
         (names.size() > most_named ? cards::prose(" and {} more", names.size() - most_named) : "");
}

std::string hint_of(const std::vector<LikelyMap>& maps) {
  Names cards;
  for (std::size_t index = 0; index < std::min(most_named, maps.size()); ++index)
    cards.push_back(card_for(maps[index]));
  return cards.empty() ? "" : cards::prose(" These seem likely: {}.", cards::joined(cards, "; "));
}

// Returns false if a MAP FIELD card has no source.
bool check_cards(const data::ColumnMap& columns, const Names& sources, cards::Messages& messages) {
  const design::SourceMap& cards = columns.file().sources;
  const auto ending_for = [&](const std::string& name) {
    const std::optional<std::string_view> meant = cards::nearest(design::alike(name), {sources.begin(), sources.end()});
    return meant             ? cards::prose(". Did you mean {}?", *meant)
           : sources.empty() ? "."
                             : cards::prose(". These feed no field: {}.", list_of(sources));
  };
  bool has_all = true;
  for (const design::FieldMap& map : cards.fields) {
    if (columns.was_met(map)) continue;
    has_all = false;
    messages.add(
        map.from ? msg::source_absent(map.from->place, "source named " + cards::excerpt(map.from->value),
                                      ending_for(map.from->value))
                 : msg::source_absent(map.field.place, cards::prose("column {}", design::value_or(map.column, 0)),
                                      ". COLUMN counts the columns of a CSV file, or the named items of a layout."));
  }
  for (const auto& [source, place] : cards.ignored) {
    if (!columns.was_met(source))
      messages.add(msg::ignored_source_absent(place, cards::excerpt(source), ending_for(source)));
  }
  return has_all;
}

}  // namespace

std::vector<LikelyMap> likely_maps(const Names& fields, const Names& sources) {
  constexpr double least_likeness = 0.4;
  constexpr std::size_t most_compared = 500;
  std::vector<Names> source_words;
  for (std::size_t source = 0; source < std::min(most_compared, sources.size()); ++source)
    source_words.push_back(words_in(sources[source]));
  std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
  for (std::size_t field = 0; field < std::min(most_compared, fields.size()); ++field) {
    const Names words = words_in(fields[field]);
    for (std::size_t source = 0; source < source_words.size(); ++source) {
      if (const double score = likeness(words, source_words[source]); score >= least_likeness)
        pairs.emplace_back(-score, field, source);
    }
  }
  std::sort(pairs.begin(), pairs.end());
  std::map<std::size_t, std::size_t> chosen;
  std::set<std::size_t> taken;
  for (const auto& [score, field, source] : pairs) {
    if (chosen.count(field) == 0 && taken.insert(source).second) chosen[field] = source;
  }
  std::vector<LikelyMap> maps;
  maps.reserve(chosen.size());
  for (const auto& [field, source] : chosen) maps.push_back({fields[field], sources[source]});
  return maps;
}

std::string card_for(const LikelyMap& map) {
  const auto is_plain = [](char c) { return codepage::is_letter(c) || codepage::is_digit(c) || c == '.' || c == '_'; };
  return fmt::format(
      "MAP FIELD {} FROM={}", design::field_name_text(map.field),
      std::all_of(map.source.begin(), map.source.end(), is_plain) ? map.source : cards::quoted(map.source));
}

bool check_matching(const data::ColumnMap& columns, const Names& sources, Profile& profile, cards::Messages& messages) {
  const design::File& file = columns.file();
  if (!check_cards(columns, sources, messages)) return false;
  Names unfed;
  bool feeds_any = false;
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    const design::Field& field = file.fields[index];
    if (field.is_drafted) continue;
    feeds_any |= profile.fields[index].is_present;
    if (!profile.fields[index].is_present && field.estimate.cards.empty() && field.is_visible() &&
        !design::is_derived(field))
      unfed.push_back(field.name);
  }
  profile.likely_maps = likely_maps(unfed, sources);
  profile.names_differ = !unfed.empty() && !sources.empty();
  const cards::Place card = file.profile->place;
  if (!unfed.empty() && !feeds_any) {
    messages.add(msg::nothing_is_fed(card, list_of(unfed),
                                     sources.empty() ? "none, as MAP IGNORE leaves them all out" : list_of(sources),
                                     hint_of(profile.likely_maps)));
    return false;
  }
  if (profile.names_differ)
    messages.add(msg::names_differ(card, list_of(unfed), list_of(sources), hint_of(profile.likely_maps)));
  return true;
}

}  // namespace m204::profile
