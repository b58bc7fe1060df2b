#include "utility/status/listing/history.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"

namespace m204::status {
namespace {

using Figures = std::vector<Figure>;

// These only rise, and those never change, unless the file is created or initialized anew.
const Figures& rising_counters() {
  static const Figures all{Counter::mstradd, Counter::mstrdel,  Counter::extnadd, Counter::extndel,
                           Counter::ovfladd, Counter::eovfladd, Counter::bhighpg};
  return all;
}
const Figures& fixed_parameters() {
  static const Figures all{Parameter::fileorg,  Parameter::brecppg,  Parameter::csize,   Parameter::astrppg,
                           Parameter::atrpg,    Parameter::fvfpg,    Parameter::mvfpg,   Parameter::xrecppg,
                           Parameter::recrdopt, Parameter::bpgpmstr, Parameter::bpgpovfl};
  return all;
}

template <typename Test>
bool any_of(const Figures& figures, const Snapshot& before, const Snapshot& after, Test test) {
  return std::any_of(figures.begin(), figures.end(), [&](Figure figure) {
    const std::optional<Count> one = before[figure];
    const std::optional<Count> other = after[figure];
    return one && other && test(*one, *other);
  });
}

bool has_fallen(const Snapshot& before, const Snapshot& after) {
  return any_of(rising_counters(), before, after, std::greater<>());
}

bool was_created_anew(const Snapshot& before, const Snapshot& after) {
  return any_of(fixed_parameters(), before, after, std::not_equal_to<>()) ||
         any_of({Parameter::xsize}, before, after, [](Count one, Count other) { return (one > 0) != (other > 0); });
}

// Whether the counters at `index` are those of an earlier day than the ones before. After a load they are lower too,
// but then no record has gone missing; or the deletions start again from 0; or something else has risen; or the next
// listings go on from there.
bool seems_earlier(const std::vector<Snapshot>& readings, std::size_t index) {
  const Snapshot& before = readings[index - 1];
  const Snapshot& after = readings[index];
  if (!any_of({Counter::mstradd}, before, after, std::greater<>()) || was_created_anew(before, after) ||
      any_of(rising_counters(), before, after, std::less<>()) ||
      any_of({Parameter::bsize, Parameter::dsize}, before, after, std::less<>()))
    return false;
  if (index > 1 && !has_fallen(readings[index - 2], after)) return true;
  const bool goes_on =
      index + 2 < readings.size() && has_fallen(before, readings[index + 1]) && has_fallen(before, readings[index + 2]);
  return !goes_on && !any_of({Counter::mstrdel}, before, after, [](Count one, Count other) { return other * 2 < one; });
}

// The listings are taken in the order of their counters, so that a wrong date cannot hide a full table.
void mend_order(const std::string& file, std::vector<Snapshot>& readings, cards::Messages& messages) {
  bool is_told = false;
  for (std::size_t next = 1; next < readings.size(); ++next) {
    for (std::size_t index = next; index > 0 && seems_earlier(readings, index); --index) {
      Snapshot& before = readings[index - 1];
      Snapshot& after = readings[index];
      if (!std::exchange(is_told, true))
        messages.add(msg::dates_contradict_counters(after.card, file, before[Counter::mstradd].value_or(0),
                                                    design::date_text(before.day.value_or(0)), before.listing,
                                                    after[Counter::mstradd].value_or(0),
                                                    design::date_text(after.day.value_or(0)), after.listing));
      std::swap(before, after);
      std::swap(before.day, after.day);
    }
  }
}

// What is fixed at CREATE need be listed only once in an era.
void share_fixed_parameters(std::vector<Snapshot>::iterator first, std::vector<Snapshot>::iterator end) {
  for (const Figure figure : fixed_parameters()) {
    const auto known = std::find_if(first, end, [&](const Snapshot& reading) { return reading[figure].has_value(); });
    for (auto each = first; known != end && each != end; ++each) {
      if (!(*each)[figure]) each->counters.set({(*known)[figure].value_or(0), 0, figure});
    }
  }
}

void mark_eras(const std::string& file, std::vector<Snapshot>& readings, cards::Messages& messages) {
  auto first = readings.begin();
  for (auto each = first + 1; each != readings.end(); ++each) {
    const bool is_new = has_fallen(*(each - 1), *each) || was_created_anew(*(each - 1), *each);
    each->era = (each - 1)->era + (is_new ? 1 : 0);
    if (is_new) share_fixed_parameters(std::exchange(first, each), each);
  }
  share_fixed_parameters(first, readings.end());
  if (first != readings.begin())
    messages.add(msg::reorganized(first->card, file, design::date_text(first->day.value_or(0))));
}

bool has_block(const std::vector<ListingBlock>& blocks, std::string_view file) {
  return std::any_of(blocks.begin(), blocks.end(), [&](const ListingBlock& block) { return block.file == file; });
}

bool takes_all(const design::StatusCard& card, const std::vector<ListingBlock>& blocks) {
  return card.file.value.empty() || (card.file.value == "ALL" && !has_block(blocks, "ALL") && !has_block(blocks, ""));
}

void merge(Snapshot& reading, const ListingBlock& block, const Snapshot& blank, const std::string& file,
           cards::Messages& messages) {
  reading.scans.insert(reading.scans.end(), block.scans.begin(), block.scans.end());
  if (reading.counters.all().empty()) {
    reading.counters = block.counters;
    return;
  }
  bool has_clashed = false;
  for (const Listed& listed : block.counters.all()) {
    const std::optional<Count> earlier = reading[listed.figure];
    reading.counters.set(listed);
    if (!earlier || *earlier == listed.value || std::exchange(has_clashed, true)) continue;
    messages.add(reading.card.card != blank.card.card && !blank.day
                     ? msg::undated_listing(blank.card, file)
                     : msg::counter_repeated(blank.card, file, listed.figure.name(), listed.line, blank.listing));
  }
}

}  // namespace

cards::Message file_not_listed(const design::StatusCard& card, const std::string& path,
                               const std::vector<ListingBlock>& blocks) {
  constexpr std::size_t most_named = 20;
  std::set<std::string> files;
  for (const ListingBlock& block : blocks) files.insert(block.file);
  std::vector<std::string> names(files.begin(), files.end());
  names.resize(std::min(names.size(), most_named));
  return msg::file_not_listed(
      card.file.place, path, takes_all(card, blocks) ? "a named file" : cards::excerpt(card.file.value),
      files.empty()          ? "Check that it is the output of VIEW TABLES."
      : files.count("") != 0 ? "Some of its figures have no CURFILE line. Name the file on a STATUS card, or add VIEW "
                               "CURFILE to the listing."
                             : cards::prose("Name one of the files that it has: {}.", cards::joined(names, ", ")));
}

bool Histories::add(const design::StatusCard& card, const Snapshot& blank, const std::vector<ListingBlock>& blocks,
                    cards::Messages& messages) {
  const bool is_for_all = takes_all(card, blocks);
  const bool names_none =
      std::all_of(blocks.begin(), blocks.end(), [](const ListingBlock& block) { return block.file.empty(); });
  if (is_for_all && has_block(blocks, "")) throw cards::Refusal(file_not_listed(card, blank.listing, blocks));
  bool has_any = false;
  for (const ListingBlock& block : blocks) {
    if (!is_for_all && !names_none && block.file != card.file.value) continue;
    const std::string& file = is_for_all ? block.file : card.file.value;
    const auto [entry, is_new] = index_.emplace(file, files_.size());
    if (is_new) files_.push_back({file});
    const std::size_t position = entry->second;
    messages.about(file, [&] {
      merge(files_[position].by_day.try_emplace(blank.day, blank).first->second, block, blank, file, messages);
    });
    has_any = true;
  }
  return has_any;
}

std::vector<History> Histories::finish(cards::Messages& messages) {
  std::vector<History> histories;
  for (Gathered& gathered : files_) {
    const std::size_t first_message = messages.as_added().size();
    History history{gathered.file, {}};
    history.readings.reserve(gathered.by_day.size());
    for (auto& [day, reading] : gathered.by_day) {
      if (!day && gathered.by_day.size() > 1) {
        messages.add(msg::undated_listing(reading.card, history.file));
      } else if (check_counters(reading, history.file, messages)) {
        history.readings.push_back(std::move(reading));
      }
    }
    gathered.by_day.clear();
    if (!history.readings.empty()) {
      mend_order(history.file, history.readings, messages);
      mark_eras(history.file, history.readings, messages);
      histories.push_back(std::move(history));
    }
    messages.assign_file(first_message, gathered.file);
  }
  return histories;
}

}  // namespace m204::status
