#include "utility/profile/counting/collection.hpp"

#include <chrono>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "utility/base/workers.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::profile {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::size_t mebibyte = std::size_t{1} << 20U;
constexpr std::size_t chunk_bytes = std::size_t{256}
                                    << 10U;  // With what is made of it, it fits a processor's own cache.
constexpr Count most_records = 2'000'000'000;

struct Chunk {
  std::vector<char> buffer;
  std::size_t size = 0;
  std::size_t number = 0;

  [[nodiscard]] std::string_view view() const { return {buffer.data(), size}; }
  void make_room(std::size_t more) { buffer.resize(std::max(buffer.size(), size + more + 1 + data::read_ahead)); }
};

class Pipeline {
 public:
  Pipeline(data::OpenData& data, const std::string& name, data::ColumnMap& columns, const Budget& budget,
           Collection& collection, io::Environment& environment)
      : data_(data),
        name_(name),
        columns_(columns),
        budget_(budget),
        collection_(collection),
        environment_(environment),
        turns_(1 + collection.counters.stages()) {}

  void run() {
    run_workers(budget_.threads, failed_, [this] { work(); });
    if (has_shown_progress_) environment_.show_progress("");
    const cards::Place card = columns_.file().profile->place;
    if (is_overlong_)
      throw cards::Refusal(msg::record_too_long(card, name_, cards::grouped(collection_.records.size()),
                                                budget_.longest_record / mebibyte));
  }

 private:
  struct alignas(64) Turn {
    std::atomic<std::size_t> chunk{0};
  };

  void work() {
    Chunk chunk;
    data::Batch batch(columns_);
    const std::unique_ptr<data::ChunkParser> parser = data_.format->parser(batch);
    CounterScratch scratch;
    std::vector<std::size_t> stages;
    while (take(chunk)) {
      batch.start_chunk(!data_.encoding.is_single_byte() && !codepage::is_ascii(chunk.view()));
      parser->parse(chunk.view());
      std::uint32_t first_record = 0;
      stages = {0};
      in_turn(stages, chunk, [&](std::size_t /*stage*/) { first_record = add_records(batch); });
      for (std::size_t stage = 1; stage < turns_.size(); ++stage) stages.push_back(stage);
      in_turn(stages, chunk,
              [&](std::size_t stage) { collection_.counters.add(stage - 1, batch, first_record, scratch); });
    }
    const std::lock_guard lock(input_mutex_);
    batch.add_totals_to(collection_.measures);
  }

  // Takes the stages in whatever order their turns come. One is never long in coming, so yielding costs less than
  // sleeping would.
  template <typename Action>
  void in_turn(std::vector<std::size_t>& stages, const Chunk& chunk, Action action) {
    const auto take_turn = [&](std::size_t stage) {
      if (turns_[stage].chunk.load(std::memory_order_acquire) != chunk.number) return false;
      action(stage);
      turns_[stage].chunk.store(chunk.number + 1, std::memory_order_release);
      return true;
    };
    while (!stages.empty() && !failed_) {
      const auto left = std::remove_if(stages.begin(), stages.end(), take_turn);
      if (left == stages.end()) std::this_thread::yield();
      stages.erase(left, stages.end());
    }
  }

  bool take(Chunk& chunk) {
    // A read from the page cache is over sooner than a sleep would be.
    std::unique_lock lock(input_mutex_, std::defer_lock);
    for (int tries = 0; tries < 50 && !lock.try_lock(); ++tries) std::this_thread::yield();
    if (!lock) lock.lock();
    if (has_ended_ || failed_) return false;
    chunk.size = 0;
    chunk.make_room(carried_.size());
    chunk.size = carried_.copy(chunk.buffer.data(), carried_.size());
    for (std::size_t whole = 0; !has_ended_;) {
      const std::size_t wanted = std::max(chunk_bytes, chunk.size / 2);
      chunk.make_room(wanted);
      const std::size_t got = data_.source->read(chunk.buffer.data() + chunk.size, wanted);
      chunk.size += got;
      bytes_read_ += got;
      whole = got < wanted ? 0 : data_.format->whole_records(chunk.view());
      if (whole > 0) {
        carried_ = chunk.view().substr(whole);
        chunk.size = whole;
        break;
      }
      is_overlong_ = got == wanted && chunk.size > budget_.longest_record;
      has_ended_ = got < wanted || is_overlong_;
    }
    if (is_overlong_) return false;
    if (has_ended_ && data_.format->is_text()) end_last_line(chunk);
    if (has_ended_) data_.format->check_last_chunk(chunk.view());
    chunk.number = chunks_++;
    show_progress();
    return true;
  }

  static void end_last_line(Chunk& chunk) {
    chunk.size = chunk.view().find_last_not_of('\x1A') + 1;
    if (chunk.size > 0 && chunk.view().back() != '\n') chunk.buffer[chunk.size++] = '\n';
  }

  void show_progress() {
    const Clock::time_point now = Clock::now();
    if (now < next_progress_) return;
    next_progress_ = now + std::chrono::milliseconds(250);
    has_shown_progress_ = true;
    const std::optional<std::uint64_t> total = data_.source->size();
    environment_.show_progress(cards::prose("{}: {} MiB read{}", columns_.file().name, bytes_read_ / mebibyte,
                                            total ? cards::prose(" of {}", *total / mebibyte) : ""));
  }

  std::uint32_t add_records(const data::Batch& batch) {
    const Count first = collection_.records.size();
    const design::File& file = columns_.file();
    if (first > most_records)
      throw cards::Refusal(msg::past_limit(file.profile->place, name_, most_records, "records"));
    collection_.records.add(batch);
    batch.add_trends_to(collection_.trends, first);
    collection_.faults.merge(batch.faults, first);
    for (const auto& [column, record] : batch.new_columns) {
      is_listed_.resize(std::max(is_listed_.size(), column + 1));
      if (!is_listed_[column]) collection_.columns_in_order.push_back({column, first + record});
      is_listed_[column] = true;
    }
    follow_table_e(batch, first);
    for (auto& [column, values] : collection_.ordered)
      values.push_back({static_cast<std::uint32_t>(first), collection_.store.put(batch.ordered_values(column))});
    for (const data::ObjectPages& object : batch.objects) {
      const auto run = static_cast<std::size_t>((first + object.record) / Collection::object_run);
      collection_.object_pages.resize(run + 1);
      collection_.object_pages[run] += object.pages;
    }
    return static_cast<std::uint32_t>(first);
  }

  void follow_table_e(const data::Batch& batch, Count first) {
    const design::File& file = columns_.file();
    const std::optional<Count> size = file.given_size(design::Parameter::esize);
    if (!size || batch.objects.empty() || collection_.table_e_full_at) return;

    for (const data::ObjectPages& object : batch.objects) {
      object_pages_ += object.pages;
      if (sizing::table_e_size(file.organization(), object_pages_) <= *size) continue;
      collection_.table_e_full_at = first + object.record + 1;
      return;
    }
  }

  data::OpenData& data_;
  const std::string& name_;
  data::ColumnMap& columns_;
  const Budget& budget_;
  Collection& collection_;
  io::Environment& environment_;
  std::vector<Turn> turns_;
  std::atomic<bool> failed_{false};

  std::mutex input_mutex_;
  std::string carried_;
  std::size_t chunks_ = 0;
  std::uint64_t bytes_read_ = 0;
  bool has_ended_ = false;
  bool is_overlong_ = false;
  Clock::time_point next_progress_ = Clock::now() + std::chrono::milliseconds(500);
  bool has_shown_progress_ = false;

  std::vector<bool> is_listed_;
  Count object_pages_ = 0;
};

std::vector<std::size_t> counted_columns(const design::File& file) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < file.fields.size(); ++column) {
    if (data::is_counted(file.fields[column])) columns.push_back(column);
  }
  return columns;
}

}  // namespace

Budget::Budget(const Resources& resources, std::size_t fields) {
  const std::size_t program = 14 * mebibyte + fields * 4096;
  const std::size_t per_thread = 4 * mebibyte + fields * 1024;
  threads = static_cast<unsigned>(std::clamp<std::size_t>(resources.memory / 4 / per_thread, 1, resources.threads));
  const std::size_t shared =
      resources.memory - std::min(resources.memory - 4 * mebibyte, program + threads * per_thread);
  blocks = shared / 2;
  counters = shared / 4;
  tally = shared / 8 / threads;
  longest_record = std::clamp(resources.memory / 32 / mebibyte, std::size_t{1}, std::size_t{1024}) * mebibyte;
}

Collection::Collection(const design::File& file, const Budget& budget,
                       std::function<std::unique_ptr<io::ScratchFile>()> make_scratch)
    : store(budget.blocks, std::move(make_scratch)),
      records(store, file.organization().string_prefix()),
      counters(counted_columns(file), store, budget.counters) {
  trends.resize(file.fields.size());
  for (std::size_t column = 0; column < file.fields.size(); ++column) {
    if (data::is_kept_in_order(file, file.fields[column])) ordered[column] = {};
  }
}

void collect(data::OpenData& data, const std::string& name, data::ColumnMap& columns, const Budget& budget,
             Collection& collection, io::Environment& environment) {
  Pipeline(data, name, columns, budget, collection, environment).run();
}

}  // namespace m204::profile
