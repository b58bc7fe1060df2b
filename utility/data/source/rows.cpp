#include "utility/data/source/rows.hpp"

#include "utility/data/source/name_evidence.hpp"

namespace m204::data {

void Rows::add(const Batch::Table& table) {
  const auto is_filled = [&](std::size_t position) {
    for (std::size_t row = 0; row < table.rows; ++row) {
      if (!table.cell(row, position).empty()) return true;
    }
    return false;
  };
  for (auto position = unnamed_.begin(); position != unnamed_.end();) {
    if (!is_filled(*position)) {
      ++position;
      continue;
    }
    columns_[*position] = batch_.column_named(numbered_column(*position));
    has_independent_columns_.reset();
    position = unnamed_.erase(position);
  }
  if (!has_independent_columns_) has_independent_columns_ = batch_.are_independent(columns_);
  if (has_independent_columns_.value_or(false)) {
    batch_.add_by_columns(table);
  } else {
    batch_.add_by_rows(table);
  }
}

void Rows::copy_cells() {
  const char** const bounds = bounds_.data() + 2 * rows_ * columns_.size();
  for (std::size_t copy = 0; copy < copies_.size(); ++copy)
    std::copy_n(bounds + 2 * copies_[copy], 2, bounds + 2 * (width() + copy));
}

void Rows::flush() {
  if (rows_ > 0) add({bounds_.data(), 2, 2 * columns_.size(), rows_, columns_, is_text_});
  rows_ = 0;
  texts_.resize(std::min<std::size_t>(1, texts_.size()));
  room_ = texts_.empty() ? nullptr : texts_.front().data();
  room_left_ = texts_.empty() ? 0 : texts_.front().size();
}

void Rows::add_room(std::size_t size) {
  room_left_ = std::max<std::size_t>(16384, size);
  room_ = texts_.emplace_back(room_left_, '\0').data();
}

void Rows::add_regular(const char* const* bounds, std::size_t stops_in_a_row, std::size_t rows) {
  for (std::size_t done = 0, count = 0; done < rows; done += count) {
    count = std::min(rows - done, batch_.rows_wanted());
    add({bounds + done * stops_in_a_row, 1, stops_in_a_row, count, columns_, false});
  }
}

}  // namespace m204::data
