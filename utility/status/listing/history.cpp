#include "utility/status/listing/history.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "cards/base/calendar.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/status/trend.hpp"

namespace m204::status {
namespace {

// Between two days, these only rise and those never change, unless the file is created or initialized anew.
bool was_reorganized(const Snapshot& before, const Snapshot& after) {
  const auto compare = [&](std::initializer_list<Figure> names, auto broken) {
    return std::any_of(names.begin(), names.end(),
                       [&](Figure name) { return before[name] && after[name] && broken(*before[name], *after[name]); });
  };
  const auto differ_in_being = [](Count one, Count other) { return (one > 0) != (other > 0); };
  return compare({Counter::mstradd, Counter::mstrdel, Counter::extnadd, Counter::extndel, Counter::ovfladd,
                  Counter::eovfladd, Counter::bhighpg},
                 std::greater<>()) ||
         compare({Parameter::brecppg, Parameter::csize, Parameter::astrppg, Parameter::atrpg, Parameter::fvfpg,
                  Parameter::mvfpg, Parameter::fileorg, Parameter::bpgpmstr, Parameter::bpgpovfl},
                 std::not_equal_to<>()) ||
         compare({Parameter::xsize}, differ_in_being);
}

// Removes those from before the last reorganization, and returns them.
std::vector<Snapshot> split_off_earlier(std::vector<Snapshot>& readings) {
  auto first = readings.end() - 1;
  while (first != readings.begin() && !was_reorganized(*(first - 1), *first)) --first;
  std::vector<Snapshot> earlier(std::make_move_iterator(readings.begin()), std::make_move_iterator(first));
  readings.erase(readings.begin(), first);
  return earlier;
}

// Of the files that there have been, the last that was listed for a month, or else the one that was listed longest.
std::vector<Snapshot> best_known_of(std::vector<Snapshot> readings) {
  const auto span = [](const std::vector<Snapshot>& of) {
    return of.empty() ? -1 : std::min(about_a_month, of.back().day.value_or(0) - of.front().day.value_or(0));
  };
  std::vector<Snapshot> best;
  while (!readings.empty()) {
    std::vector<Snapshot> earlier = split_off_earlier(readings);
    if (span(readings) > span(best)) best = readings;
    readings = std::move(earlier);
  }
  return best;
}

// What is fixed at CREATE need be listed only once.
void share_fixed_parameters(std::vector<Snapshot>& readings) {
  for (const Parameter name : {Parameter::fileorg, Parameter::brecppg, Parameter::csize, Parameter::astrppg,
                               Parameter::atrpg, Parameter::fvfpg, Parameter::mvfpg, Parameter::xrecppg,
                               Parameter::recrdopt, Parameter::bpgpmstr, Parameter::bpgpovfl}) {
    const auto known = std::find_if(readings.begin(), readings.end(),
                                    [&](const Snapshot& reading) { return reading[name].has_value(); });
    if (known == readings.end()) continue;
    for (Snapshot& reading : readings) reading.counters.insert(*known->counters.find(name));
  }
}

std::string remedy_for(const std::vector<ListingBlock>& blocks) {
  std::set<std::string> files;
  for (const ListingBlock& block : blocks) files.insert(block.file);
  if (files.empty()) return "check that it is the output of VIEW TABLES";
  if (files.count("") != 0) return "some have no CURFILE line, so name the file on the card";
  std::vector<std::string> names(files.begin(), files.end());
  names.resize(std::min<std::size_t>(names.size(), 20));
  return "it has " + cards::joined(names, ", ");
}

}  // namespace

Snapshot& Histories::reading_for(const std::string& file, const design::StatusCard& card, const std::string& listing) {
  const auto [entry, is_new] = index_.emplace(file, histories_.size());
  if (is_new) histories_.push_back({file, {}});
  std::vector<Snapshot>& readings = histories_[entry->second].readings;
  const std::optional<Count> day = card.day ? std::optional(card.day->value) : std::nullopt;
  const auto found =
      std::find_if(readings.begin(), readings.end(), [&](const Snapshot& reading) { return reading.day == day; });
  return found != readings.end() ? *found : readings.emplace_back(Snapshot{day, card.file.place, listing, {}});
}

void Histories::add(const design::StatusCard& card, const std::string& listing, const std::vector<ListingBlock>& blocks,
                    cards::Messages& messages) {
  const auto has = [&](std::string_view file) {
    return std::any_of(blocks.begin(), blocks.end(), [&](const ListingBlock& block) { return block.file == file; });
  };
  const bool takes_all = card.file.value.empty() || (card.file.value == "ALL" && !has("ALL") && !has(""));
  const bool names_none =
      std::all_of(blocks.begin(), blocks.end(), [](const ListingBlock& block) { return block.file.empty(); });
  if (blocks.empty() || (takes_all ? has("") : !names_none && !has(card.file.value))) {
    throw cards::Refusal(msg::file_not_listed(
        card.file.place, listing, takes_all ? "a named file" : cards::excerpt(card.file.value), remedy_for(blocks)));
  }
  for (const ListingBlock& block : blocks) {
    if (!takes_all && !names_none && block.file != card.file.value) continue;
    const std::string& file = takes_all ? block.file : card.file.value;
    Snapshot& reading = reading_for(file, card, listing);
    reading.scans.insert(reading.scans.end(), block.scans.begin(), block.scans.end());
    bool has_clashed = false;
    for (const auto& [name, counter] : block.counters) {
      const std::optional<Count> earlier = reading[name];
      reading.counters[name] = counter;
      if (!earlier || *earlier == counter.value || std::exchange(has_clashed, true)) continue;
      const bool is_other_card = reading.card.card != card.file.place.card;
      messages.add(is_other_card && !card.day
                       ? msg::undated_listing(card.file.place, file)
                       : msg::counter_repeated(card.file.place, file, name.name(), counter.line));
    }
  }
}

std::vector<History> Histories::finish(cards::Messages& messages) {
  for (History& history : histories_) {
    std::vector<Snapshot>& readings = history.readings;
    std::sort(readings.begin(), readings.end(), [](const Snapshot& a, const Snapshot& b) { return a.day < b.day; });
    if (readings.size() > 1 && !readings.front().day) {
      messages.add(msg::undated_listing(readings.front().card, history.file));
      readings.erase(readings.begin());
    }
    history.earlier = best_known_of(split_off_earlier(readings));
    if (!history.earlier.empty())
      messages.add(
          msg::reorganized(readings.front().card, history.file, design::date_text(readings.front().day.value_or(0))));
    share_fixed_parameters(readings);
    share_fixed_parameters(history.earlier);
  }
  return std::move(histories_);
}

}  // namespace m204::status
