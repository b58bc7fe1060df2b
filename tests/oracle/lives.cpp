#include "tests/oracle/lives.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "tests/support/random.hpp"

namespace m204::test {
namespace {

Data first_records(Data data, std::size_t count) {
  for (Column& column : data.columns) {
    column.values.resize(column.starts[count]);
    column.starts.resize(count + 1);
  }
  data.objects.resize(std::min(count, data.objects.size()));
  return data;
}

class LifeMaker {
 public:
  LifeMaker(std::uint64_t seed, Count most_records) : seed_(seed), random_(~seed), most_records_(most_records) {}

  MadeLife make() {
    plan_days();
    const Count fileorg = random_.among({0, 0, 0, 0x100, 0x200, 0x24, 0x24, 0x24, 0x124, 0x20, 0x01, 0x05, 0x08, 0x0C});
    life_.file = make_file(seed_, stored_, Lifetime{loaded_, fileorg});
    MadeFile& file = life_.file;
    if (file.is_sorted()) order_sort_key();
    if (seed_ % 8 == 7) lengthen_keys();
    if (seed_ % 9 == 4) renew_values();
    if (random_.one_in(6)) add_states();
    if (!file.fixed_slots && random_.one_in(6)) {
      lengthen_records();
    } else if (loaded_ < 30000 && random_.one_in(3)) {
      add_objects();
    }
    if (!life_.is_terse) describe_values();
    return std::move(life_);
  }

 private:
  void plan_days() {
    const Count years = random_.between(1, 5);
    const Count growth = random_.one_in(4) ? 0 : random_.between(1, 30);
    const Count turnover = random_.one_in(4) ? 0 : random_.on_log_scale(5, 200);
    const Count most_loaded = most_records_ * 1000 / days_of(1000, years, growth, turnover).back().stored;
    loaded_ = random_.on_log_scale(std::min<Count>(8000, most_loaded), most_loaded);
    Events& events = life_.events;
    events.days = days_of(loaded_, years, growth, turnover);
    std::string operands =
        fmt::format("GROWTH={}{}", growth, turnover > 0 ? fmt::format(" TURNOVER={}", turnover) : "");
    if (random_.one_in(5)) {
      const Count adds = (events.days.back().stored - loaded_) / (365 * years);
      const Count deletes =
          random_.one_in(4) ? adds + loaded_ / (730 * years) : events.days.back().deleted / (365 * years);
      for (Count day = 0; day <= 365 * years; ++day)
        events.days[static_cast<std::size_t>(day)] = {loaded_ + adds * day, deletes * day};
      operands = fmt::format("ADDS={} DELETES={}", adds, deletes);
    }
    stored_ = events.days.back().stored;
    life_.is_terse = random_.one_in(5);
    events.purges_oldest = random_.one_in(2);
    events.is_logical = events.days.back().deleted > 0 && random_.one_in(12);
    if (events.is_logical) operands += " LOGICAL";
    if (events.days.back().deleted > 0 && !life_.is_terse)
      operands += events.purges_oldest ? " PURGE=OLDEST" : " PURGE=RANDOM";
    life_.file_cards = fmt::format("ESTIMATE FILE F (YEARS={} {})\n", years, operands);
  }

  // The load is in order in either case.
  void order_sort_key() {
    if (random_.one_in(2)) {
      if (!life_.is_terse) life_.file_cards += "ESTIMATE FIELD ID (ASCENDING)\n";
      return;
    }
    std::vector<Value>& values = life_.file.data.columns.front().values;
    for (std::size_t index = 1; index < values.size(); ++index)
      std::swap(values[index], values[static_cast<std::size_t>(random_.between(0, static_cast<Count>(index)))]);
    std::sort(values.begin(), values.begin() + loaded_,
              [](const Value& a, const Value& b) { return a.number < b.number; });
    life_.file.description += "; later keys at random";
    if (!life_.is_terse) life_.file_cards += "ESTIMATE FIELD ID (RANDOM)\n";
  }

  // So that a leaf holds few of them.
  void lengthen_keys() {
    MadeFile& file = life_.file;
    const auto more = static_cast<std::uint8_t>(30 + seed_ * 37 % 200);
    const auto ordered = std::find_if(file.data.columns.begin(), file.data.columns.end(),
                                      [](const Column& column) { return column.ordered && column.preallocated == 0; });
    if (ordered == file.data.columns.end()) return;
    for (Value& value : ordered->values) value.length += more;
    file.variation = std::max(file.variation, variation_of(file));
    file.description += fmt::format("; {} is {} bytes longer", ordered->name, more);
  }

  // Each later record brings new values of one KEY field, however those of the load repeated. No data can show that.
  void renew_values() {
    std::vector<Column>& columns = life_.file.data.columns;
    const auto column = std::find_if(columns.begin(), columns.end(), [](const Column& each) {
      return each.key && !each.ordered && each.role == Role::plain && !each.coded && each.preallocated == 0;
    });
    if (column == columns.end() || stored_ == loaded_) return;
    const std::size_t first = column->starts[static_cast<std::size_t>(loaded_)];
    std::uint32_t number = 0;
    for (const Value& value : column->values) number = std::max(number, value.number);
    for (std::size_t index = first; index < column->values.size(); ++index) column->values[index].number = ++number;
    const double percent =
        100 * static_cast<double>(column->values.size() - first) / static_cast<double>(stored_ - loaded_);
    life_.file_cards += fmt::format("ESTIMATE FIELD {} (NEW={:.6f})\n", column->name, percent);
    life_.file.description += fmt::format("; later values of {} are new", column->name);
    renewed_ = column->name;
  }

  void add_states() {
    Events& events = life_.events;
    events.states = random_.between(3, 8);
    events.in_each_state = std::min(random_.on_log_scale(200, 4000), loaded_ / 10);
    events.state_column = life_.file.data.columns.size();
    Column column{"STATE", Role::plain, true};
    for (Count record = 0; record < stored_; ++record) {
      column.add(events.state_of(record, events.reached_on(0)), 2);
      column.end_record();
    }
    life_.file.data.columns.push_back(std::move(column));
    life_.file_cards += fmt::format("ESTIMATE FIELD STATE (CHANGES={})\n", events.states - 1);
    life_.file.description += fmt::format("; {} states of {}", events.states, events.in_each_state);
  }

  void lengthen_records() {
    MadeFile& file = life_.file;
    file.manner.early_percent = random_.between(15, 90);
    life_.events.lengthening = static_cast<Events::Lengthening>(random_.between(1, 2));
    Count early = 0;
    Count whole = 0;
    std::vector<Count> sizes;
    for (std::size_t record = 0; record < file.data.records(); ++record) {
      stored_sizes(file.data, record, (file.fileorg & 0x100) != 0, sizes);
      const auto fields = static_cast<std::ptrdiff_t>(early_fields(sizes, file.manner.early_percent));
      early += std::accumulate(sizes.begin(), sizes.begin() + fields, Count{5});
      whole += std::accumulate(sizes.begin(), sizes.end(), Count{5});
    }
    life_.file_cards += fmt::format("ESTIMATE FILE F (LOADED={})\n", early * 100 / whole);
  }

  void add_objects() {
    MadeFile& file = life_.file;
    const bool has_minlobe = (file.fileorg & 0x100) != 0 && !random_.one_in(3);
    const auto mean =
        static_cast<double>(has_minlobe ? random_.between(80, 400) : random_.on_log_scale(1000, 150000000 / loaded_));
    const double sigma = 0.5 + 0.5 * random_.real();
    file.data.minlobe = has_minlobe ? 200 : 0;
    for (Count record = 0; record < stored_; ++record)
      file.data.objects.push_back(1 + std::llround(mean * std::exp(sigma * random_.normal() - sigma * sigma / 2)));
    if (file.variation > 0) file.variation = std::max(file.variation, variation_of(file));
    file.description += fmt::format("; objects of {} log-normal {:.1f}", mean, sigma);
  }

  void describe_values() {
    const Data& data = life_.file.data;
    const Data loaded = first_records(data, static_cast<std::size_t>(loaded_));
    for (std::size_t index = 0; index < data.columns.size() && stored_ > loaded_; ++index) {
      const Column& column = data.columns[index];
      if (!column.is_counted() || column.name == renewed_) continue;
      Count rises = 0;
      Count falls = 0;
      for (std::size_t next = 1; next < column.values.size(); ++next) {
        rises += column.values[next].number > column.values[next - 1].number ? 1 : 0;
        falls += column.values[next].number < column.values[next - 1].number ? 1 : 0;
      }
      const auto added = static_cast<double>(column.distinct() - loaded.columns[index].distinct());
      const char* order = !column.ordered ? "" : falls == 0 ? " ASCENDING" : falls * 2 > rises ? " RANDOM" : "";
      life_.value_cards += fmt::format("ESTIMATE FIELD {} (NEW={:.6f}{})\n", column.name,
                                       100 * added / static_cast<double>(stored_ - loaded_), order);
    }
  }

  std::uint64_t seed_;
  Random random_;
  Count most_records_;
  Count loaded_ = 0;
  Count stored_ = 0;
  std::string renewed_;
  MadeLife life_;
};

}  // namespace

Count MadeLife::mean_object() const {
  const std::vector<Count>& objects = file.data.objects;
  return pages_for(std::accumulate(objects.begin(), objects.end(), Count{0}), static_cast<Count>(objects.size()));
}

std::string MadeLife::data_deck() const { return file.deck("") + file_cards + "PROFILE FILE F (PATH=data)\n"; }

std::string MadeLife::estimates_deck() const {
  MadeFile loaded = file;
  loaded.data = first_records(std::move(loaded.data), loaded_rows().size());
  std::string cards = loaded.estimates_deck() + file_cards + value_cards;
  if (!file.data.objects.empty()) cards += fmt::format("ESTIMATE FIELD OBJECT (LENGTH={})\n", mean_object());
  return cards;
}

std::vector<Events::Day> days_of(Count loaded, Count years, Count growth, Count turnover) {
  std::vector<Events::Day> days;
  double deleted = 0;
  for (Count day = 0; day <= 365 * years; ++day) {
    const double held =
        static_cast<double>(loaded) * std::pow(1 + static_cast<double>(growth) / 100, static_cast<double>(day) / 365);
    days.push_back({static_cast<Count>(held) + static_cast<Count>(deleted), static_cast<Count>(deleted)});
    deleted += held * static_cast<double>(turnover) / 100 / 365;
  }
  return days;
}

MadeLife make_life(std::uint64_t seed, Count most_records) { return LifeMaker(seed, most_records).make(); }

}  // namespace m204::test
