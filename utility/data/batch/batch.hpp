// Where every format's reader puts its field values: as their stored sizes, and as keys to be counted.
#pragma once

#include <string>
#include <vector>

#include "codepage/encoding.hpp"
#include "utility/base/append_buffer.hpp"
#include "utility/base/regression.hpp"
#include "utility/data/batch/columns.hpp"
#include "utility/data/batch/faults.hpp"
#include "utility/data/batch/field_measure.hpp"
#include "utility/data/batch/order_key.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::data {

// A record as Table B sees it: the bytes of its fields that are not preallocated, and where their sizes end.
struct RecordEntry {
  std::uint32_t bytes;
  std::uint32_t sizes_end;
};

// How each changes from the first record to the last.
struct FieldTrends {
  LinearRegression occurrences;
  LinearRegression bytes;
};

struct ObjectPages {
  Count record;
  Count pages;
};

struct FirstMet {
  std::size_t column = 0;
  Count record = 0;
};

// What one thread makes of a chunk of data, whatever its format. The totals of each column run on across chunks.
class Batch {
 public:
  struct Column {
    AppendBuffer<KeyedRecord> values;
    Count occurrences = 0;
    Count bytes = 0;
    std::size_t longest = 0;
    // An occurrence takes the string prefix, `extra` bytes more, and its length under this mask.
    std::size_t extra = 0;
    std::size_t length_mask = 0;
    bool is_stored = false;
    bool is_counted = false;
    bool is_plain = true;  // Nothing above depends on the value, or on what else the record holds.
    // For the savings, and for choosing indexes.
    bool is_sketched = false;
    bool is_for_savings = false;  // It is sketched only to see whether CODED would pay.
    Count next_look = most_sketched_codes;
    bool may_be_numbers = false;
    bool is_in_ebcdic = false;
    bool repeats = false;
    Count last_record = -1;
    Sketch sketch;

    [[nodiscard]] bool is_number(std::string_view text) const {
      return is_in_ebcdic ? is_binary_number_ahead(text, '\xF0', '\x60') : is_binary_number_ahead(text, '0', '-');
    }
  };

  explicit Batch(ColumnMap& columns);

  void start_chunk(bool has_multibyte_text);
  [[nodiscard]] const ColumnMap& names() const { return names_; }
  // The column of a field, or of a source that has none.
  std::size_t column_named(std::string_view name);
  // Whether it matters what the characters of its values are, and not only whether they differ.
  [[nodiscard]] bool reads_digits(std::size_t column) const;

  // Its values will come untranslated.
  void take_as_ebcdic(std::size_t column, const codepage::Encoding& encoding);

  // `text` may be read `read_ahead` bytes past its end.
  void add(std::size_t number, const char* text, std::size_t size) {
    Column& column = columns_[number];
    if (!column.is_plain || size > design::longest_value || needs_slow_path_) {
      add_slow_path(number, text, size);
      return;
    }
    count(column, text, size, size);
    if (column.is_stored) store(column.extra + (size & column.length_mask));
  }
  // For a value of a text format that starts or ends with a blank, a control code or a byte past ASCII.
  // Returns false if it is LOW-VALUES or HIGH-VALUES.
  bool check_edges(std::string_view value);
  void open_group(std::size_t number);
  void end_record() {
    may_have_repeats_ = true;
    if (required_key_) check_key();
    records_.push({record_bytes_, static_cast<std::uint32_t>(sizes_.size())});
    record_bytes_ = 0;
    advance(1);
  }

  // Whole records at once; see Rows.
  struct Table {
    // Each cell lies between two of these places, and the next `step` further on.
    const char* const* bounds;
    std::size_t step;
    std::size_t row_step;
    std::size_t rows;
    const std::vector<std::size_t>& columns;
    bool may_have_odd_edges;

    [[nodiscard]] static std::string_view between(const char* const* pair) {
      return {pair[0] + 1, static_cast<std::size_t>(pair[1] - pair[0] - 1)};
    }
    [[nodiscard]] std::string_view cell(std::size_t row, std::size_t position) const {
      return between(bounds + row * row_step + position * step);
    }
  };
  static constexpr std::size_t most_rows = 64;
  // No more than this may be added at once.
  [[nodiscard]] std::size_t rows_wanted() const { return records_to_a_point_ - (record_ & (records_to_a_point_ - 1)); }
  // Whether no cell of these columns bears on another.
  [[nodiscard]] bool are_independent(std::vector<std::size_t> columns) const;
  void add_by_columns(const Table& table);
  void add_by_rows(const Table& table);

  void fault(FaultKind kind, std::size_t column = 0, Count found = 0, Count allowed = 0) {
    faults.add(kind, {record_, column, found, allowed});
  }

  [[nodiscard]] Span<RecordEntry> records() const { return records_.span(); }
  // Of each field of each record in turn, less the string prefix.
  [[nodiscard]] Span<std::uint8_t> sizes() const { return sizes_.span(); }
  [[nodiscard]] Span<KeyedRecord> values(std::size_t column) const { return columns_[column].values.span(); }
  // Whether a record of this chunk may have had two values in one column.
  [[nodiscard]] bool may_have_repeats() const { return may_have_repeats_; }
  [[nodiscard]] Span<OrderedRecord> ordered_values(std::size_t column) const {
    return details_[column].ordered_values.span();
  }
  // Adds how the bytes of each column ran through this chunk, which starts at `first_record`.
  void add_trends_to(std::vector<FieldTrends>& trends, Count first_record) const;
  void add_totals_to(std::vector<FieldMeasure>& measures) const;

  bool groups_are_explicit = false;  // Each occurrence of a group is opened by a line of its own.
  Faults faults;
  std::vector<ObjectPages> objects;
  std::vector<FirstMet> new_columns;  // Those that this thread first met in this chunk.

 private:
  // What only some columns need.
  struct Detail {
    Count record = -1;  // The last one with an occurrence, numbered across this thread's chunks.
    Count run = 0;      // Its occurrences there.
    Count most_run = 0;
    Count block_bytes = 0;  // Of a field group's open block.
    std::size_t longest_allowed = design::longest_value;
    std::size_t minlobe = 0;
    std::optional<std::size_t> group;
    bool is_binary = false;
    bool is_coded = false;
    bool is_range = false;
    bool is_preallocated = false;
    bool is_unicode = false;
    bool is_large_object = false;
    bool is_kept_in_order = false;
    bool is_ordered_numeric = false;
    bool is_followed_by_count = false;
    std::string last_watched;
    FieldTrends trends;
    Count occurrences_in_trend = 0;
    Count bytes_in_trend = 0;
    AppendBuffer<OrderedRecord> ordered_values;
    FieldMeasure measure;
  };

  // A distinct count that is reported must not depend on the code page, so EBCDIC text is translated first.
  void sketch(Column& column, const char* text, std::size_t size) const {
    if (column.is_in_ebcdic && !column.is_for_savings) return column.sketch.add_translated({text, size}, from_ebcdic_);
    column.sketch.add(text, size);
  }
  void count(Column& column, const char* text, std::size_t size, std::size_t length) const {
    ++column.occurrences;
    column.repeats |= column.last_record == earlier_records_ + record_;
    column.last_record = earlier_records_ + record_;
    if (column.is_sketched) sketch(column, text, size);
    if (column.may_be_numbers) column.may_be_numbers = column.is_number({text, size});
    column.bytes += static_cast<Count>(length);
    column.longest = std::max(column.longest, length);
    if (column.is_counted)
      column.values.push({key_of(text, size, std::min<std::size_t>(length, design::longest_value)), record_});
  }
  void store(std::size_t past_prefix) {
    sizes_.push(static_cast<std::uint8_t>(past_prefix));
    record_bytes_ += static_cast<std::uint32_t>(prefix_ + past_prefix);
  }

  // In what may be a sample, enough records are compared to tell whether they are in some order.
  [[nodiscard]] bool is_watched() const { return watches_order_ && (record_ < 256 || record_ % 32 == 0); }
  void advance(std::uint32_t records) {
    record_ += records;
    if (rows_wanted() == records_to_a_point_) add_points();
    if (watches_order_) needs_slow_path_ = has_multibyte_text_ || is_watched();
  }
  void add_points();
  // Each returns how many of the column's cells are stored.
  std::size_t add_cells(const Table& table, std::size_t position, std::uint8_t* sizes);
  std::optional<std::size_t> add_plain_cells(const Table& table, std::size_t position, std::uint8_t* sizes);
  [[nodiscard]] bool are_plain(const Table& table, std::size_t position) const;
  void survey_cells(const Table& table, std::size_t position, Column& column);
  void close_up(const Table& table, std::uint8_t* sizes);
  // Returns the bytes that it is stored in, past the string prefix.
  std::size_t measure_slow_path(std::size_t number, std::string_view value);
  static void watch_order(Detail& detail, std::string_view value);
  void add_column();
  void add_slow_path(std::size_t number, const char* text, std::size_t size);
  std::size_t length_of(std::size_t number, std::string_view text);
  std::size_t stored_bytes(std::size_t number, std::string_view text, std::size_t length);
  Count next_in_run(Detail& detail) const;
  void join_group(std::size_t group, Count occurrence, std::size_t bytes);
  void store_group_header(std::size_t number);
  void check_key();

  ColumnMap& names_;
  design::Organization organization_;
  std::size_t prefix_;
  std::optional<std::size_t> required_key_;
  std::vector<Column> columns_;
  std::vector<Detail> details_;
  AppendBuffer<RecordEntry> records_;
  AppendBuffer<std::uint8_t> sizes_;
  Count earlier_records_ = 0;
  std::uint32_t record_ = 0;
  std::uint32_t record_bytes_ = 0;
  bool may_have_repeats_ = false;
  bool watches_order_;
  std::uint32_t records_to_a_point_;  // Records in each point of a regression; a power of two.

  bool has_multibyte_text_ = false;
  Sketch::Translation from_ebcdic_{};
  bool needs_slow_path_ = false;  // Even a plain column is not left to the fast path.
};

}  // namespace m204::data
