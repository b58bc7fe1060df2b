// How a batch takes whole records at once. Most of the time that reading takes is spent here.
#include "codepage/text.hpp"
#include "utility/data/batch/batch.hpp"
#include "utility/data/batch/byte_scan.hpp"

namespace m204::data {
namespace {

// Returns how many there are.
std::size_t make_keys(const Batch::Table& table, std::size_t position, std::uint32_t first_record, bool has_long_ones,
                      KeyedRecord* values) {
  const char* const* pair = table.bounds + position * table.step;
  const std::size_t row_step = table.row_step;
  KeyedRecord* next = values;
  const auto end = first_record + static_cast<std::uint32_t>(table.rows);
  for (std::uint32_t record = first_record; record < end; ++record, pair += row_step) {
    const std::string_view value = Batch::Table::between(pair);
    *next = {cut_key_of(value.data(), value.size()), record};
    next += value.empty() ? 0 : 1;
  }
  const auto count = static_cast<std::size_t>(next - values);
  if (!has_long_ones) return count;
  // Which values are long cannot be predicted, so those are listed, and hashed afterwards.
  std::array<std::uint8_t, Batch::most_rows + 1> long_ones{};
  std::size_t long_count = 0;
  for (std::size_t index = 0; index < count; ++index) {
    long_ones[long_count] = static_cast<std::uint8_t>(index);
    long_count += values[index].key.length() > ValueKey::inline_bytes ? 1U : 0U;
  }
  for (std::size_t index = 0; index < long_count; ++index) {
    KeyedRecord& value = values[long_ones[index]];
    const std::string_view text = table.cell(value.record - first_record, position);
    value.key = key_of(text.data(), text.size(), text.size());
  }
  return count;
}

}  // namespace

bool Batch::are_independent(std::vector<std::size_t> columns) const {
  columns.erase(std::remove(columns.begin(), columns.end(), no_column), columns.end());
  std::sort(columns.begin(), columns.end());
  const auto involves_others = [&](std::size_t number) {
    const design::Field* field = names_.field(number);
    return field != nullptr && (field->is_group || details_[number].group || field->uses_table_e());
  };
  return !required_key_ && std::adjacent_find(columns.begin(), columns.end()) == columns.end() &&
         std::none_of(columns.begin(), columns.end(), involves_others);
}

void Batch::add_by_rows(const Table& table) {
  for (std::size_t row = 0; row < table.rows; ++row) {
    for (std::size_t position = 0; position < table.columns.size(); ++position) {
      const std::string_view value = table.cell(row, position);
      if (!value.empty() && table.columns[position] != no_column &&
          (!table.may_have_odd_edges || !has_odd_edge(value.data(), value.size()) || check_edges(value)))
        add(table.columns[position], value.data(), value.size());
    }
    end_record();
  }
}

bool Batch::are_plain(const Table& table, std::size_t position) const {
  const Detail& detail = details_[table.columns[position]];
  if (detail.is_range || detail.is_kept_in_order || detail.is_followed_by_count) return false;
  const auto all_are = [&](auto is_plain) {
    bool all = true;
    for (std::size_t row = 0; row < table.rows; ++row)
      all &= table.cell(row, position).empty() || is_plain(table.cell(row, position));
    return all;
  };
  return (!table.may_have_odd_edges ||
          all_are([](std::string_view value) { return !has_odd_edge(value.data(), value.size()); })) &&
         (!has_multibyte_text_ || all_are(codepage::is_ascii)) && (!detail.is_binary || all_are(is_binary_number));
}

void Batch::survey_cells(const Table& table, std::size_t position, Column& column) {
  for (std::size_t row = 0; row < table.rows && column.may_be_numbers; ++row)
    column.may_be_numbers = table.cell(row, position).empty() || column.is_number(table.cell(row, position));
  if (!column.is_sketched) return;
  const char* const* pair = table.bounds + position * table.step;
  for (std::size_t row = 0, rows = table.rows, step = table.row_step; row < rows; ++row, pair += step) {
    const std::string_view value = Table::between(pair);
    if (!value.empty()) sketch(column, value.data(), value.size());
  }
}

// Returns nothing, and changes nothing, if any cell needs the slow path.
std::optional<std::size_t> Batch::add_plain_cells(const Table& table, std::size_t position, std::uint8_t* sizes) {
  if (!are_plain(table, position)) return std::nullopt;
  const std::size_t number = table.columns[position];
  Column& column = columns_[number];
  const std::size_t width = table.columns.size();
  const std::size_t row_step = table.row_step;
  const std::size_t rows = table.rows;
  const char* const* pair = table.bounds + position * table.step;

  std::array<std::uint8_t, most_rows> lengths{};
  std::size_t all_bits = 0;
#pragma GCC unroll 4
  for (std::size_t row = 0; row < rows; ++row, pair += row_step) {
    const std::size_t size = Table::between(pair).size();
    all_bits |= size;
    sizes[row * width] = lengths[row] = static_cast<std::uint8_t>(size);
  }
  const auto [present, bytes, longest] = sums_of(lengths);
  if (all_bits > design::longest_value || longest > details_[number].longest_allowed) return std::nullopt;
  column.occurrences += static_cast<Count>(present);
  column.bytes += static_cast<Count>(bytes);
  column.longest = std::max(column.longest, longest);
  if (column.is_counted)
    column.values.keep(
        make_keys(table, position, record_, longest > ValueKey::inline_bytes, column.values.room_for(rows)));
  survey_cells(table, position, column);
  if (!column.is_stored) return 0;
  details_[number].measure.stored_bytes +=
      static_cast<Count>(present * (prefix_ + column.extra) + (bytes & column.length_mask));
  const auto fixed_size = static_cast<std::uint8_t>(column.extra);
  for (std::size_t row = 0; row < rows && fixed_size > 0; ++row)
    sizes[row * width] = lengths[row] == 0 ? 0 : fixed_size;
  return present;
}

std::size_t Batch::add_cells(const Table& table, std::size_t position, std::uint8_t* sizes) {
  const std::size_t number = table.columns[position];
  const std::size_t width = table.columns.size();
  const std::optional<std::size_t> plain = number == no_column ? 0 : add_plain_cells(table, position, sizes);
  std::size_t stored = plain.value_or(0);
  const std::uint32_t first_record = record_;
  for (std::size_t row = 0; row < table.rows && (!plain || watches_order_); ++row, ++record_) {
    const std::string_view value = table.cell(row, position);
    if (plain) {
      if (!value.empty() && is_watched()) watch_order(details_[number], value);
      continue;
    }
    const bool is_absent =
        value.empty() || (table.may_have_odd_edges && has_odd_edge(value.data(), value.size()) && !check_edges(value));
    sizes[row * width] = is_absent ? 0 : static_cast<std::uint8_t>(measure_slow_path(number, value));
    stored += is_absent || !columns_[number].is_stored ? 0U : 1U;
  }
  record_ = first_record;
  for (std::size_t row = 0; row < table.rows && stored == 0; ++row) sizes[row * width] = 0;
  return stored;
}

// A size of 0 marks a cell that is not stored.
void Batch::close_up(const Table& table, std::uint8_t* sizes) {
  RecordEntry* const entries = records_.room_for(table.rows);
  const std::size_t width = table.columns.size();
  const std::size_t before = sizes_.size();
  const std::size_t prefix = prefix_;
  std::size_t kept = 0;
  for (std::size_t row = 0, index = 0, rows = table.rows; row < rows; ++row) {
    const std::size_t first = kept;
    std::size_t bytes = 0;
    for (const std::size_t end = index + width; index < end; ++index) {
      const std::uint8_t size = sizes[index];
      sizes[kept] = size;
      bytes += size;
      kept += size == 0 ? 0 : 1;
    }
    entries[row] = {static_cast<std::uint32_t>(bytes + (kept - first) * prefix),
                    static_cast<std::uint32_t>(before + kept)};
  }
  sizes_.keep(kept);
}

void Batch::add_by_columns(const Table& table) {
  const std::size_t width = table.columns.size();
  const std::size_t rows = table.rows;
  std::uint8_t* const sizes = sizes_.room_for(rows * width + read_ahead);
  std::size_t stored = 0;
  for (std::size_t position = 0; position < width; ++position) stored += add_cells(table, position, sizes + position);
  if (stored < rows * width) {
    close_up(table, sizes);
  } else {
    RecordEntry* const entries = records_.room_for(rows);
    const std::size_t prefixes = width * prefix_;
    for (std::size_t row = 0, end = sizes_.size(); row < rows; ++row)
      entries[row] = {static_cast<std::uint32_t>(prefixes + sum_of_bytes(sizes + row * width, width)),
                      static_cast<std::uint32_t>(end += width)};
    sizes_.keep(stored);
  }
  records_.keep(rows);
  advance(static_cast<std::uint32_t>(rows));
}

}  // namespace m204::data
