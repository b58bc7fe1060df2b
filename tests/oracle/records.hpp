// Tables B and X, record by record: in order of entry, unordered, by sort key, or by hash key.
#pragma once

#include <deque>
#include <functional>

#include "tests/oracle/oracle.hpp"

namespace m204::test {

class RecordTables {
 public:
  RecordTables(const Data& data, const Settings& settings, const Manner& manner);

  // Stores the first `count` records, as a load does.
  void load(std::size_t count);
  // Stores a record after the load.
  void add(std::size_t record);
  void erase(std::size_t record);
  // How many of its fields a record is stored without.
  [[nodiscard]] std::size_t late_fields(std::size_t record);
  // Adds the next of those fields, if the record still exists.
  void lengthen(std::size_t record);

  [[nodiscard]] const Placed& placed();
  // Those of Table B that hold something now, or once did.
  [[nodiscard]] Count pages_touched() const { return pages_touched_; }

 private:
  struct Page {
    Count used = 0;
    Count slots = 0;
    bool is_queued = false;
    bool is_touched = false;
  };
  struct Table {
    std::vector<Page> pages{};
    std::deque<std::size_t> queue{};
  };
  // A base or an extension record.
  struct Piece {
    std::uint32_t page;
    std::uint32_t earlier;  // The index of the piece before it; 0 for a base record.
    std::uint16_t bytes;
    bool is_in_x;
  };
  using Next = std::function<std::size_t(std::size_t)>;

  [[nodiscard]] bool has(Count bits) const { return (fileorg_ & bits) != 0; }
  [[nodiscard]] std::uint32_t key_of(std::size_t record) const { return data_.columns.front().at(record).number; }
  [[nodiscard]] std::size_t group_pages() const { return master_ + overflow_; }
  Page& page_at(std::size_t number);
  void take_fields(std::size_t record);
  bool takes_record(std::size_t number);
  std::size_t unkeyed_page(Count first_field);
  std::size_t table_x_page(Count first_field);
  std::size_t extension_page(std::size_t after, Count first_field);
  void start_piece(std::size_t record, std::size_t number, bool is_in_x, Count bytes);
  void add_field(std::size_t record, Count size);
  void store(std::size_t record, std::size_t number);
  void store_near(std::size_t record, std::size_t number, std::size_t most_tries);
  void store_in_order(std::size_t record);
  void store_in_overflow(std::size_t record, std::size_t groups);
  void load_sorted(std::size_t count);

  const Data& data_;
  const Manner& manner_;
  Count fileorg_, brecppg_, breserve_, breuse_, xrecppg_, xreserve_, xreuse_;
  std::size_t bsize_, master_, overflow_;
  bool has_x_, fixed_slots_;
  Count page_bytes_, overhead_;
  Count preallocated_ = 0;

  Table b_;
  Table x_;
  std::vector<Piece> pieces_{{}};
  std::vector<std::uint32_t> last_piece_;  // Of each record; 0 if it is not in the file.
  std::vector<std::uint16_t> fields_stored_;
  std::vector<std::pair<std::uint32_t, std::size_t>> first_keys_;  // Of each master page, with its number.
  std::size_t master_page_ = 0;
  Next next_;                 // In a sorted or hash file: the page to try after another.
  std::vector<Count> sizes_;  // Of the fields of the record in hand.
  std::uint64_t chance_ = 0;
  Count pages_touched_ = 0;
  Placed placed_;
};

}  // namespace m204::test
