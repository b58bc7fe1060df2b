// Laid-out records to field values.
#include <atomic>
#include <set>
#include <utility>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "utility/data/records/choice.hpp"
#include "utility/data/records/plain_text.hpp"
#include "utility/data/source/rows.hpp"

namespace m204::data {
namespace {

// At the start of each chunk; of the rest, one in 64.
constexpr Count records_examined = 32;

// Of the whole data, from all threads.
struct RecordTotals {
  std::atomic<Count> records{0};
  std::atomic<Count> empty{0};
  std::atomic<Count> undescribed{0};
  std::atomic<Count> with_controls{0};
  std::atomic<Count> overlong{0};     // With data past the layout, and at least twice as long.
  std::atomic<Count> like_blocks{0};  // Of those, a whole number of layouts long.
  std::atomic<Count> bytes{0};
  std::atomic<Count> bytes_read{0};
  std::atomic<Count> bytes_unread{0};
  std::atomic<Count> with_tails{0};  // The records that have those.
  std::atomic<Count> examined{0};    // For the signs that take time to look for:
  std::atomic<Count> out_of_step{0};
  std::atomic<Count> with_tabs{0};
  std::atomic<bool> reaches_last_item{false};
  std::atomic<bool> has_trailer{false};
  std::vector<std::atomic<bool>> has_held;  // By test.
};

// Of the last item that every record should have.
std::size_t last_start(const RecordPlan& plan) {
  std::size_t start = 0;
  for (const PlanStep& step : plan.steps) start = step.field.empty() ? start : std::max(start, step.start);
  return plan.has_varying_items || !plan.tests.empty() ? 0 : start;
}

class RecordParser final : public ChunkParser {
 public:
  static constexpr bool surveys = false;

  RecordParser(const DataInterpretation& reading, std::optional<std::size_t> stride, RecordTotals& totals, Batch& batch)
      : reading_(reading), stride_(stride), totals_(totals), batch_(batch), walker_(reading, *this) {}

  void parse(std::string_view chunk) override {
    if (targets_.empty()) name_columns();
    records_ = empty_ = undescribed_ = with_controls_ = overlong_ = like_blocks_ = 0;
    if (const std::size_t stride = stride_.value_or(0); stride > 0) {
      for (; chunk.size() >= stride; chunk.remove_prefix(stride)) read_record({chunk.data(), stride});
    } else {
      codepage::for_each_record(chunk, [&](std::string_view record) { read_record(record); });
    }
    if (longest_ > last_start(reading_.plan)) totals_.reaches_last_item = true;
    if (rows_) rows_->flush();
    if (stride_ && !codepage::is_padding(chunk))
      batch_.fault(FaultKind::cut_record, 0, static_cast<Count>(chunk.size()));
    totals_.records += records_;
    totals_.empty += empty_;
    totals_.undescribed += undescribed_;
    totals_.with_controls += with_controls_;
    totals_.overlong += overlong_;
    totals_.like_blocks += like_blocks_;
    totals_.bytes += std::exchange(bytes_, 0);
    totals_.bytes_read += std::exchange(bytes_read_, 0);
    totals_.bytes_unread += std::exchange(bytes_unread_, 0);
    totals_.with_tails += std::exchange(with_tails_, 0);
  }

  void text(std::size_t step, std::string_view bytes) {
    put(step, targets_[step].needs_translation ? translated(bytes) : bytes);
  }
  char* room_for_number() { return room_for(short_packed_room); }
  void number_in_room(std::size_t step, std::string_view text) {
    if (rows_) rows_->keep(text.size());
    put(step, text);
  }
  void number(std::size_t step, std::string_view text) { put(step, rows_ ? rows_->kept(text) : text); }
  void absent(Absence why) { ++batch_.faults.absent[static_cast<std::size_t>(why)]; }
  void fault(FaultKind kind, std::size_t step) {
    has_value_ = true;
    if (rows_) {
      rows_->fault(kind, targets_[step].column);
    } else {
      batch_.fault(kind, targets_[step].column);
    }
  }

 private:
  struct ItemTarget {
    std::size_t column = no_column;
    bool needs_translation = false;
    std::size_t position = 0;  // In a row.
    std::vector<std::size_t> further_columns{};
  };

  char* room_for(std::size_t size) {
    if (rows_) return rows_->room_for(size);
    if (room_.size() < size + read_ahead) room_.resize(size + read_ahead);
    return room_.data();
  }

  [[gnu::noinline]] std::string_view translated(std::string_view bytes) {
    char* const text = room_for(bytes.size());
    std::transform(bytes.begin(), bytes.end(), text,
                   [&](char byte) { return reading_.to_latin1[static_cast<unsigned char>(byte)]; });
    if (rows_) rows_->keep(bytes.size());
    return {text, bytes.size()};
  }

  [[gnu::noinline]] void add_to_batch(std::size_t step, std::string_view text) {
    batch_.add(targets_[step].column, text.data(), text.size());
    for (const std::size_t column : targets_[step].further_columns) batch_.add(column, text.data(), text.size());
  }

  void put(std::size_t step, std::string_view text) {
    has_value_ = true;
    if (rows_) {
      row_.set(targets_[step].position, text);
    } else {
      add_to_batch(step, text);
    }
  }

  void name_columns() {
    // A field that shares a source, or has one that is no text, takes all of its values translated.
    std::set<std::string_view> with_numbers;
    for (const PlanStep& step : reading_.plan.steps) {
      if (!step.form.is_text() || !step.further_fields.empty()) with_numbers.insert(step.field);
      with_numbers.insert(step.further_fields.begin(), step.further_fields.end());
      has_only_binaries_ &= step.field.empty() || step.form.is_binary() || step.form.type == design::ItemType::floating;
    }
    std::vector<std::size_t> columns;
    bool has_tables = false;
    for (const PlanStep& step : reading_.plan.steps) {
      has_tables |= step.occurs > 1 && step.route == PlanStep::Route::with_care;
      ItemTarget& target = targets_.emplace_back();
      if (step.field.empty()) continue;
      target.column = batch_.column_named(step.field);
      // EBCDIC is as good as any code for telling values apart, so it is translated only where digits matter.
      target.needs_translation =
          reading_.encoding.is_ebcdic() && (batch_.reads_digits(target.column) || with_numbers.count(step.field) != 0);
      if (reading_.encoding.is_ebcdic() && step.form.is_text() && !target.needs_translation)
        batch_.take_as_ebcdic(target.column, reading_.encoding);
      target.position = columns.size();
      columns.push_back(target.column);
      for (const std::string& field : step.further_fields) target.further_columns.push_back(batch_.column_named(field));
    }
    Rows::Routing routing{std::move(columns)};
    for (const ItemTarget& target : targets_) {
      routing.columns.insert(routing.columns.end(), target.further_columns.begin(), target.further_columns.end());
      routing.copies.insert(routing.copies.end(), target.further_columns.size(), target.position);
    }
    if (!has_tables && !routing.columns.empty()) rows_.emplace(batch_, std::move(routing), false);
  }

  // Returns false if no description applies to the record.
  bool note_tests() {
    for (std::size_t test = 0; test < totals_.has_held.size(); ++test) {
      if (walker_.holds(test) && !totals_.has_held[test].load(std::memory_order_relaxed)) totals_.has_held[test] = true;
    }
    const auto& sets = reading_.plan.needed_tests;
    return std::all_of(sets.begin(), sets.end(), [&](const auto& tests) { return walker_.any_holds(tests); });
  }

  void note_oddities(std::string_view record) {
    if (reading_.starts_as_plain_text && reading_.has_controls(record)) ++with_controls_;
    if ((records_ <= records_examined || records_ % 64 == 0) && is_plain_text_) {
      ++totals_.examined;
      if (!reading_.trims && is_out_of_step(record, reading_)) ++totals_.out_of_step;
      if (reading_.framing.kind == codepage::Framing::Kind::lines && has_tabs(record, reading_)) ++totals_.with_tabs;
    }
    const std::size_t length = reading_.plan.length;
    if (length == 0 || record.size() < 2 * length || codepage::is_padding(record.substr(length))) return;
    ++overlong_;
    like_blocks_ += record.size() % length == 0 ? 1 : 0;
  }

  void account_for_bytes() {
    const std::string_view tail = walker_.tail();
    const std::size_t unread =
        tail.empty() || codepage::is_padding(tail) ? 0 : std::min(tail.size(), walker_.columns());
    bytes_ += static_cast<Count>(walker_.columns());
    bytes_read_ += static_cast<Count>(std::min(walker_.columns_read(), walker_.columns() - unread));
    bytes_unread_ += static_cast<Count>(unread);
    with_tails_ += unread > 0 ? 1 : 0;
  }

  void read_record(std::string_view record) {
    ++records_;
    longest_ = std::max(longest_, record.size());
    if (is_blank_record(record) && (!has_only_binaries_ || record.empty())) {
      ++empty_;
      ++batch_.faults.empty_rows;
      return;
    }
    note_oddities(record);
    has_value_ = false;
    if (rows_) row_ = rows_->empty_row();
    walker_.walk(record);
    account_for_bytes();
    const bool is_described = totals_.has_held.empty() || note_tests();
    undescribed_ += is_described ? 0 : 1;
    empty_ += has_value_ || !is_described ? 0 : 1;
    if (!has_value_ && !is_described) return;
    if (rows_) {
      rows_->end_row();
    } else {
      batch_.end_record();
    }
  }

  const DataInterpretation& reading_;
  std::optional<std::size_t> stride_;
  RecordTotals& totals_;
  Batch& batch_;
  Walker<RecordParser> walker_;
  std::vector<ItemTarget> targets_;  // By step.
  std::optional<Rows> rows_;         // If no item comes twice in a record.
  Rows::Row row_{nullptr};
  std::string room_;
  bool is_plain_text_ = reading_.plan.is_printable() && !reading_.plan.has_varying_items;
  bool has_only_binaries_ = true;
  bool has_value_ = false;
  std::size_t longest_ = 0;
  Count records_ = 0;
  Count empty_ = 0;
  Count undescribed_ = 0;
  Count with_controls_ = 0;
  Count overlong_ = 0;
  Count like_blocks_ = 0;
  Count bytes_ = 0;
  Count bytes_read_ = 0;
  Count bytes_unread_ = 0;
  Count with_tails_ = 0;
};

class LaidOutFormat final : public Format {
 public:
  LaidOutFormat(DataInterpretation reading, std::optional<std::size_t> stride, const OpenRequest& opening)
      : reading_(std::move(reading)), stride_(stride), opening_(opening), totals_(std::make_unique<RecordTotals>()) {
    totals_->has_held = std::vector<std::atomic<bool>>(reading_.plan.tests.size());
  }

  [[nodiscard]] std::size_t whole_records(std::string_view bytes) const override {
    return stride_ ? bytes.size() / *stride_ * *stride_
                   : codepage::for_each_record(bytes, [](std::string_view /*record*/) {});
  }
  [[nodiscard]] bool is_text() const override { return false; }
  [[nodiscard]] std::unique_ptr<ChunkParser> parser(Batch& batch) const override {
    return std::make_unique<RecordParser>(reading_, stride_, *totals_, batch);
  }

  void check_last_chunk(std::string_view chunk) const override {
    std::string_view last;
    const auto note = [&](std::string_view record) { last = is_blank_record(record) ? last : record; };
    if (const std::size_t stride = stride_.value_or(0); stride > 0) {
      for (; chunk.size() >= stride; chunk.remove_prefix(stride)) note(chunk.substr(0, stride));
    } else {
      codepage::for_each_record(chunk, note);
    }
    totals_->has_trailer = is_trailer_record(last, reading_);
  }

  [[nodiscard]] std::optional<ByteAccount> byte_account() const override {
    return ByteAccount{totals_->bytes_read, totals_->bytes - totals_->bytes_read - totals_->bytes_unread,
                       totals_->bytes_unread};
  }

  void finish() const override {
    if (totals_->has_trailer && !opening_.card.trailer && reading_.plan.tests.empty())
      opening_.doubt("its last record looks like a trailer, and is counted",
                     "Give TRAILER=1 to leave it out, or TRAILER=0 to count it.");
    if (totals_->with_tabs * 50 > totals_->examined) {
      opening_.doubt("its lines have tabs, each of which is counted as one column", "Replace the tabs with blanks.");
    } else if (totals_->out_of_step > 1 && totals_->out_of_step * 20 > totals_->examined) {
      opening_.doubt("its values start or end in the middle of their items, as if the text were shifted",
                     "Check that the layout and LRECL are those of this data. If they are, give TRIM.");
    }
    if (totals_->empty * 2 > totals_->records)
      opening_.doubt(
          cards::prose("{} of its {} records come out empty", totals_->empty.load(), totals_->records.load()),
          "Check LRECL, FORMAT and the layout.");
    if (!totals_->reaches_last_item && reading_.framing.kind != codepage::Framing::Kind::lines &&
        totals_->empty < totals_->records)
      opening_.doubt("no record is long enough to reach the last item",
                     "Check that the layout is that of this data, with any VARCHAR or DEPENDING ON items.");
    if (totals_->with_controls > 1 && totals_->with_controls * 100 > totals_->records)
      opening_.doubt(cards::prose("{} of its later records have control codes in their text, and none of the first",
                                  totals_->with_controls.load()),
                     "Check that the file has one format and one code page throughout.");
    doubt_lengths();
    if (totals_->undescribed > 0)
      opening_.messages.add(msg::undescribed_records(opening_.card.place, opening_.name, totals_->undescribed.load()));
    for (std::size_t index = 0; index < totals_->has_held.size(); ++index) {
      const Test& test = reading_.plan.tests[index];
      if (!totals_->has_held[index] && test.is_at_fixed_place)
        opening_.messages.add(msg::case_never_holds(test.card->name.place, reading_.plan.steps[test.step].name));
    }
  }

 private:
  // LAYOUT cards may describe just the front of a record, but a copybook describes it whole.
  void doubt_lengths() const {
    if (!opening_.copybook) return;
    const bool has_words = reading_.framing.kind != codepage::Framing::Kind::lines;
    if (has_words && totals_->like_blocks * 2 > totals_->records) {
      opening_.doubt(cards::prose("its records are a multiple of its copybook's {} bytes, and only the first {} are "
                                  "read, though each may hold several",
                                  reading_.plan.length, reading_.plan.length),
                     "If they do, give the length of one with LRECL. If not, give a copybook of the whole record.");
    } else if (has_words && totals_->overlong > 0 && totals_->overlong * 100 < totals_->records) {
      opening_.doubt(
          cards::prose("{} of its records are far longer than its copybook, so a descriptor word may be damaged",
                       totals_->overlong.load()),
          "Transfer the file again, or give a copybook of the whole record.");
    } else if (const Count unread = totals_->bytes_unread; unread > 0) {
      opening_.messages.add(msg::bytes_unread(
          opening_.card.place, opening_.name, cards::grouped(totals_->with_tails), cards::grouped(unread),
          unread * 1000 < totals_->bytes ? "under 0.1%"
                                         : design::Ratio(100 * unread, totals_->bytes).decimal(1) + "%"));
    }
  }

  DataInterpretation reading_;
  std::optional<std::size_t> stride_;
  const OpenRequest& opening_;
  std::unique_ptr<RecordTotals> totals_;
};

}  // namespace

std::unique_ptr<Format> record_format(DataInterpretation reading, std::optional<std::size_t> stride,
                                      const OpenRequest& opening) {
  return std::make_unique<LaidOutFormat>(std::move(reading), stride, opening);
}

}  // namespace m204::data
