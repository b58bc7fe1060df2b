#include "tests/oracle/life.hpp"

#include <algorithm>

#include "tests/oracle/live_indexes.hpp"
#include "tests/oracle/records.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

// Table E. With X'100' any free pages serve; without, an object takes the first hole that holds all of it.
class Objects {
 public:
  Objects(const Data& data, bool is_chained) : data_(data), is_chained_(is_chained), starts_(data.objects.size()) {}

  void add(std::size_t record) {
    const Count pages = pages_of(record);
    in_use_ += pages;
    if (is_chained_ || pages == 0) return;
    const auto hole = std::find_if(holes_.begin(), holes_.end(), [&](const auto& one) { return one.second >= pages; });
    const auto [start, length] = *hole;
    holes_.erase(hole);
    if (length > pages) holes_.emplace(start + pages, length - pages);
    starts_[record] = start;
    highest_ = std::max(highest_, start + pages);
  }

  void erase(std::size_t record) {
    const Count pages = pages_of(record);
    in_use_ -= pages;
    if (is_chained_ || pages == 0) return;
    auto hole = holes_.emplace(starts_[record], pages).first;
    if (hole != holes_.begin() && std::prev(hole)->first + std::prev(hole)->second == hole->first) --hole;
    for (auto next = std::next(hole); next != holes_.end() && hole->first + hole->second == next->first;) {
      hole->second += next->second;
      next = holes_.erase(next);
    }
  }

  // Without X'100' the table also has 20 pages of maps, and another for each 49,152.
  [[nodiscard]] Count pages() const {
    return is_chained_ || highest_ == 0 ? in_use_ : highest_ + 20 + highest_ / 49152;
  }

 private:
  [[nodiscard]] Count pages_of(std::size_t record) const {
    if (data_.objects.empty() || data_.objects[record] <= data_.minlobe) return 0;
    return is_chained_ ? pages_for(data_.objects[record], 6140) : pages_for(data_.objects[record] + 32, 6144);
  }

  const Data& data_;
  bool is_chained_;
  std::vector<Count> starts_;
  std::map<Count, Count> holes_{{0, Count{1} << 40U}};  // The length of each, by its first page.
  Count in_use_ = 0;
  Count highest_ = 0;
};

class LiveFile {
 public:
  LiveFile(const Data& data, const Events& events, const Settings& settings, const Manner& manner)
      : data_(data),
        events_(events),
        settings_(settings),
        manner_(manner),
        records_(data, settings, manner),
        segments_(records_.placed().segments),
        indexes_(data),
        objects_(data, (settings.at("FILEORG") & 0x100) != 0),
        random_(manner.hash_seed),
        states_(data.records(), gone) {}

  OracleLife live() {
    constexpr std::size_t days_to_lengthen = 30;
    OracleLife life;
    records_.load(static_cast<std::size_t>(events_.days.front().stored));
    for (std::size_t day = 0; day < events_.days.size(); ++day) {
      // The day's adds and deletes are interleaved.
      const Count adds = events_.days[day].stored - stored_;
      const Count deletes = events_.days[day].deleted - deleted_;
      for (Count step = 0, steps = std::max(adds, deletes); step < steps; ++step) {
        if ((step + 1) * deletes / steps > step * deletes / steps) erase_one();
        if ((step + 1) * adds / steps > step * adds / steps) add_one(day);
      }
      if (day == 0 && !manner_.online) indexes_.pack_trees();
      if (day % days_to_lengthen == 0 && manner_.early_percent < 100) lengthen_new_records();
      if (events_.state_column && day > 0) change_states(day);
      life.days.push_back(use());
    }
    return life;
  }

 private:
  static constexpr Count gone = -1;

  // The entries of an INVISIBLE field outlive the record.
  void post(std::size_t record, Count step) {
    for (std::size_t index = 0; index < data_.columns.size(); ++index) {
      const Column& column = data_.columns[index];
      if (!column.is_counted() || (column.invisible && step < 0) || index == events_.state_column) continue;
      for (std::size_t occurrence = 0; occurrence < column.count_in(record); ++occurrence) {
        bool is_repeat = false;
        for (std::size_t earlier = 0; earlier < occurrence; ++earlier)
          is_repeat = is_repeat || column.at(record, earlier).number == column.at(record, occurrence).number;
        if (!is_repeat) indexes_.post(index, column.at(record, occurrence), segments_[record], step);
      }
    }
    if (events_.state_column) post_state(record, step);
  }

  void post_state(std::size_t record, Count step) {
    indexes_.post(*events_.state_column, {static_cast<std::uint32_t>(states_[record]), 2}, segments_[record], step);
  }

  void add_one(std::size_t day) {
    const auto record = static_cast<std::size_t>(stored_++);
    if (day > 0) records_.add(record);
    states_[record] = events_.state_column ? events_.state_of(stored_ - 1, events_.reached_on(day)) : 0;
    post(record, 1);
    objects_.add(record);
    live_.push_back(record);
  }

  void erase_one() {
    ++deleted_;
    if (events_.is_logical) return;
    if (!events_.purges_oldest)
      std::swap(live_.front(), live_[static_cast<std::size_t>(random_.between(0, stored_ - deleted_))]);
    const std::size_t record = live_.front();
    live_.pop_front();
    post(record, -1);
    records_.erase(record);
    objects_.erase(record);
    states_[record] = gone;
  }

  void lengthen_new_records() {
    using Order = Events::Lengthening;
    std::vector<std::pair<Count, std::size_t>> turns;
    for (; lengthened_ < static_cast<std::size_t>(stored_); ++lengthened_) {
      const auto fields = static_cast<Count>(records_.late_fields(lengthened_));
      for (Count field = 0; field < fields; ++field) {
        const Count turn = events_.lengthening == Order::at_random ? random_.between(0, Count{1} << 40U) : field;
        turns.emplace_back(events_.lengthening == Order::at_once ? 0 : turn, lengthened_);
      }
    }
    std::sort(turns.begin(), turns.end());
    for (const auto& [turn, record] : turns) records_.lengthen(record);
  }

  void change_states(std::size_t day) {
    const Count reached = events_.reached_on(day);
    const Count first = std::max<Count>(0, events_.reached_on(day - 1) - events_.states * events_.in_each_state);
    for (auto record = static_cast<std::size_t>(first); static_cast<Count>(record) < std::min(reached, stored_);
         ++record) {
      const Count state = events_.state_of(static_cast<Count>(record), reached);
      if (states_[record] == gone || states_[record] == state) continue;
      post_state(record, -1);
      states_[record] = state;
      post_state(record, 1);
    }
  }

  DayUse use() {
    const Placed& placed = records_.placed();
    DayUse use{{indexes_.value_pages(settings_.at("ASTRPPG")), placed.b_pages, records_.pages_touched(),
                indexes_.cells(), indexes_.table_d_pages(), objects_.pages(), placed.x_pages, placed.lost},
               placed.extensions,
               indexes_.bitmaps(),
               {}};
    for (std::size_t column = 0; column < data_.columns.size(); ++column) use.leaves.push_back(indexes_.leaves(column));
    return use;
  }

  const Data& data_;
  const Events& events_;
  const Settings& settings_;
  const Manner& manner_;
  RecordTables records_;
  const std::vector<std::uint32_t>& segments_;
  LiveIndexes indexes_;
  Objects objects_;
  Random random_;
  std::vector<Count> states_;  // By record.
  std::deque<std::size_t> live_;
  Count stored_ = 0;
  Count deleted_ = 0;
  std::size_t lengthened_ = 0;
};

}  // namespace

Count Events::state_of(Count record, Count reached) const {
  const Count last = record % 200 == 0 ? 1 + record / 200 % (states - 1) : states - 1;
  return record >= reached ? 0 : std::min(last, 1 + (reached - 1 - record) / in_each_state);
}

Count Events::reached_on(std::size_t day) const {
  const Count first = states * in_each_state;
  return first + (days.back().stored - first) * static_cast<Count>(day) / static_cast<Count>(days.size());
}

std::optional<std::size_t> OracleLife::first_full_day(const Settings& sizes) const {
  for (std::size_t day = 0; day < days.size(); ++day) {
    if (!days[day].full_tables(sizes).empty()) return day;
  }
  return std::nullopt;
}

DayUse OracleLife::peak() const {
  DayUse most = days.back();
  for (const DayUse& day : days) {
    for (Count TableUse::*part : {&DayUse::cells, &DayUse::d_pages, &DayUse::e_pages})
      most.*part = std::max(most.*part, day.*part);
  }
  return most;
}

OracleLife oracle_life(const Data& data, const Events& events, const Settings& settings, const Manner& manner) {
  return LiveFile(data, events, settings, manner).live();
}

}  // namespace m204::test
