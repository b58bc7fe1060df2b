#include "utility/sizing/life/model_file.hpp"

namespace m204::sizing {
namespace {

// The vendor's text allows two readings of this threshold. This is the higher, so that fewer pages are used again.
Count queue_threshold(Count reserve, Count reuse_percent) {
  return reserve + design::usable_page_bytes * reuse_percent / 100;
}

// Model 204 tries 16 pages, and one failure in many thousands of records fills the file. The model has too few records
// to meet so rare a failure, so it tries fewer. This number brings it nearest to the days of the measure of lives.
constexpr int random_tries = 3;

ModelTable::Rules table_b_rules(const PageRules& rules, design::Organization organization, Room room) {
  return {rules.page_bytes,
          rules.brecppg,
          rules.least_free(),
          organization.unordered() ? std::optional(queue_threshold(rules.breserve, rules.breuse)) : std::nullopt,
          organization.reuses_numbers(),
          organization.unordered() && room == Room::least ? random_tries : 0};
}

}  // namespace

bool ModelTable::serves(std::size_t page, Count bytes) const {
  const Count free = pages_[page].free;
  return pages_[page].slots > 0 && (free >= std::max(bytes, rules_.least_free) || free == rules_.page_bytes);
}

std::size_t ModelTable::page_for(Count bytes) {
  if (!pages_.empty() && serves(pages_.size() - 1, bytes)) return pages_.size() - 1;
  for (; !queue_.empty(); queue_.pop_front()) {
    if (serves(queue_.front(), bytes)) return queue_.front();
    pages_[queue_.front()].is_queued = false;
  }
  for (int tried = 0; tried < rules_.random_tries && !pages_.empty(); ++tried) {
    if (const std::size_t page = random_() % pages_.size(); serves(page, bytes)) return page;
  }
  pages_.push_back({rules_.page_bytes, rules_.slots, false});
  return pages_.size() - 1;
}

std::size_t ModelTable::take_slot(Count bytes) {
  const std::size_t page = page_for(bytes);
  --pages_[page].slots;
  return page;
}

void ModelTable::release(std::size_t number, Count bytes) {
  Page& page = pages_[number];
  page.free += bytes;
  page.slots += rules_.reuses_slots ? 1 : 0;
  if (!rules_.queue_from || page.is_queued || page.slots == 0) return;
  page.is_queued = page.free > *rules_.queue_from || page.free == rules_.page_bytes;
  if (page.is_queued) queue_.push_back(number);
}

void ModelTable::note_pages() {
  if (pages_.empty()) return;
  const Page& last = pages_.back();
  const double empty = std::min(static_cast<double>(last.free) / static_cast<double>(rules_.page_bytes),
                                static_cast<double>(last.slots) / static_cast<double>(rules_.slots));
  most_pages_ = std::max(most_pages_, static_cast<double>(pages_.size()) - empty);
}

ModelFile::ModelFile(const PageRules& rules, design::Organization organization, Count field, Room room)
    : rules_(rules),
      field_(field),
      b_(table_b_rules(rules, organization, room)),
      x_({rules.page_bytes, rules.xrecppg, rules.overhead + rules.xreserve,
          queue_threshold(rules.xreserve, rules.xreuse), true}) {}

void ModelFile::add_piece(std::size_t page, std::size_t earlier, Count bytes, bool is_in_x) {
  (is_in_x ? x_ : b_).free_bytes(page) -= bytes;
  Piece& piece = pieces_.emplace_back();
  piece.page = static_cast<std::uint32_t>(page);
  piece.earlier = static_cast<std::uint32_t>(earlier);
  piece.bytes = static_cast<std::int32_t>(bytes);
  piece.is_in_x = is_in_x;
}

std::size_t ModelFile::store(Count bytes) {
  const Count fixed_part = rules_.overhead + rules_.preallocated;
  const std::size_t page = b_.take_slot(0);
  const bool fits = !rules_.fixed_slots && fixed_part + bytes <= b_.free_bytes(page);
  add_piece(page, 0, fixed_part + (fits ? bytes : 0), false);
  return fits ? pieces_.size() - 1 : lengthen(pieces_.size() - 1, bytes);
}

// Whole fields go on the page of the record's last piece, and the rest begin another.
std::size_t ModelFile::lengthen(std::size_t record, Count bytes) {
  while (true) {
    Piece& piece = pieces_[record];
    Count& free = (piece.is_in_x ? x_ : b_).free_bytes(piece.page);
    const Count room = rules_.fixed_slots && !piece.is_in_x ? rules_.slot_bytes() - piece.bytes : free;
    const Count taken = bytes <= room ? bytes : std::max<Count>(0, room) / field_ * field_;
    free -= taken;
    piece.bytes += static_cast<std::int32_t>(taken);
    bytes -= taken;
    if (bytes == 0) return record;
    ModelTable& table = rules_.has_table_x ? x_ : b_;
    const std::size_t page = table.take_slot(rules_.overhead + std::min(bytes, field_));
    add_piece(page, record, rules_.overhead, rules_.has_table_x);
    record = pieces_.size() - 1;
    ++extensions_;
  }
}

void ModelFile::erase(std::size_t record) {
  for (; record != 0; record = pieces_[record].earlier) {
    const Piece& piece = pieces_[record];
    (piece.is_in_x ? x_ : b_).release(piece.page, piece.bytes);
    extensions_ -= piece.earlier != 0 ? 1 : 0;
  }
}

Rates ModelFile::totals() {
  b_.note_pages();
  x_.note_pages();
  return {b_.pages(), x_.pages(), static_cast<double>(extensions_)};
}

}  // namespace m204::sizing
