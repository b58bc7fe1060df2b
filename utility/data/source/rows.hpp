// A few records as a table of cells. Taken a column at a time, they cost a third of what they do a record at a time.
#pragma once

#include <deque>
#include <string>

#include "utility/data/batch/batch.hpp"

namespace m204::data {

class Rows {
 public:
  // Where the cells of a row go.
  struct Routing {
    std::vector<std::size_t> columns;    // The batch's, for each position and then for each copy; or no_column.
    std::vector<std::size_t> copies{};   // The positions whose cells feed a further column.
    std::vector<std::size_t> unnamed{};  // The positions that get a column only if they turn out to hold something.
  };

  // If `is_text`, the edges of the values are checked.
  Rows(Batch& batch, Routing routing, bool is_text)
      : batch_(batch),
        columns_(std::move(routing.columns)),
        copies_(std::move(routing.copies)),
        unnamed_(std::move(routing.unnamed)),
        is_text_(is_text),
        most_rows_(std::clamp<std::size_t>(4096 / std::max<std::size_t>(1, columns_.size()), 1, Batch::most_rows)),
        bounds_(2 * most_rows_ * columns_.size()) {}

  [[nodiscard]] std::size_t width() const { return columns_.size() - copies_.size(); }
  [[nodiscard]] bool has_copies() const { return !copies_.empty(); }
  // The cells of the record that is being read. An empty one is absent. Any may be read past its end.
  class Row {
   public:
    explicit Row(const char** bounds) : bounds_(bounds) {}
    void set(std::size_t position, std::string_view cell) const {
      bounds_[2 * position] = cell.data() - 1;
      bounds_[2 * position + 1] = cell.data() + cell.size();
    }

   private:
    const char** bounds_;
  };
  Row row() { return Row(bounds_.data() + 2 * rows_ * columns_.size()); }
  Row empty_row() {
    static constexpr std::array<char, 1 + read_ahead> nothing{};
    const Row cells = row();
    for (std::size_t position = 0; position < width(); ++position) cells.set(position, {nothing.data() + 1, 0});
    return cells;
  }
  void end_row() {
    if (has_copies()) copy_cells();
    if (++rows_ == std::min(most_rows_, batch_.rows_wanted())) flush();
  }
  // For a cell whose text would not last until the rows are flushed.
  std::string_view kept(std::string_view text) {
    char* const place = room_for(text.size());
    keep(text.copy(place, text.size()));
    return {place, text.size()};
  }
  // The same, for one that is written in place.
  char* room_for(std::size_t size) {
    if (room_left_ < size + read_ahead) add_room(size + read_ahead);
    return room_;
  }
  void keep(std::size_t size) {
    room_ += size;
    room_left_ -= size;
  }
  void fault(FaultKind kind, std::size_t column = 0, Count found = 0, Count allowed = 0) {
    batch_.faults.add(kind, {static_cast<Count>(batch_.records().count + rows_), column, found, allowed});
  }
  void flush();
  // Rows whose cells each end where the next starts, and have no odd edges. None may be waiting, or be copied.
  void add_regular(const char* const* bounds, std::size_t stops_in_a_row, std::size_t rows);

 private:
  void add(const Batch::Table& table);
  void copy_cells();
  void add_room(std::size_t size);

  Batch& batch_;
  std::vector<std::size_t> columns_;
  std::vector<std::size_t> copies_;
  std::vector<std::size_t> unnamed_;
  bool is_text_;
  std::size_t most_rows_;
  std::vector<const char*> bounds_;
  std::size_t rows_ = 0;
  std::optional<bool> has_independent_columns_;
  std::deque<std::string> texts_;
  char* room_ = nullptr;
  std::size_t room_left_ = 0;
};

}  // namespace m204::data
