#include "tests/oracle/records.hpp"

#include <algorithm>
#include <numeric>

namespace m204::test {
namespace {

constexpr Count sorted = 0x01;
constexpr Count reuses_numbers = 0x04;
constexpr Count hashed = 0x08;
constexpr Count unordered = 0x20;
constexpr Count enhanced = 0x100;
constexpr std::size_t hashspil = 16;
constexpr int random_pages_tried = 16;

std::uint64_t scrambled(std::uint64_t number) {
  for (int round = 0; round < 3; ++round) number = (number ^ (number >> 29U)) * 0x9E3779B97F4A7C15U + 1;
  return number >> 8U;
}

Count setting(const Settings& settings, const char* name, Count otherwise) {
  return settings.count(name) != 0 ? settings.at(name) : otherwise;
}

}  // namespace

RecordTables::RecordTables(const Data& data, const Settings& settings, const Manner& manner)
    : data_(data),
      manner_(manner),
      fileorg_(settings.at("FILEORG")),
      brecppg_(settings.at("BRECPPG")),
      breserve_(settings.at("BRESERVE")),
      breuse_(setting(settings, "BREUSE", 20)),
      xrecppg_(settings.at("XRECPPG")),
      xreserve_(settings.at("XRESERVE")),
      xreuse_(setting(settings, "XREUSE", 20)),
      bsize_(static_cast<std::size_t>(setting(settings, "BSIZE", 0))),
      master_(static_cast<std::size_t>(setting(settings, "BPGPMSTR", 0))),
      overflow_(static_cast<std::size_t>(setting(settings, "BPGPOVFL", 0))),
      has_x_(settings.at("XSIZE") > 0),
      fixed_slots_(has_x_ && settings.at("RECRDOPT") == 1),
      page_bytes_(has(unordered) ? 6136 : 6140),
      overhead_((has_x_ || has(0x200) ? 6 : 5) + (has(enhanced) ? 4 : 0)),
      last_piece_(data.records()),
      fields_stored_(data.records()) {
  for (const Column& column : data.columns) preallocated_ += column.preallocated;
  placed_.segments.resize(data.records());
  if (!has(hashed)) return;
  b_.pages.resize(bsize_);
  next_ = [this](std::size_t page) { return (page + 1) % bsize_; };
}

RecordTables::Page& RecordTables::page_at(std::size_t number) {
  b_.pages.resize(std::max(b_.pages.size(), number + 1));
  return b_.pages[number];
}

// Leaves in `sizes_` the fields that the record is first stored with.
void RecordTables::take_fields(std::size_t record) {
  stored_sizes(data_, record, has(enhanced), sizes_);
  sizes_.resize(early_fields(sizes_, manner_.early_percent));
  fields_stored_[record] = static_cast<std::uint16_t>(sizes_.size());
}

// For the record whose fields are in `sizes_`. A sort or hash key must fit outside the reserve.
bool RecordTables::takes_record(std::size_t number) {
  const Page& page = page_at(number);
  const Count free = page_bytes_ - page.used - overhead_;
  const Count key = has(sorted | hashed) ? sizes_.front() : 0;
  return page.slots == 0 ||
         (page.slots < brecppg_ && (fixed_slots_ || (free >= breserve_ + key && free >= preallocated_)));
}

// The appends page, the reuse queue, a new page, and last some pages at random.
std::size_t RecordTables::unkeyed_page(Count first_field) {
  const auto serves = [&](std::size_t page) {
    return takes_record(page) && page_bytes_ - b_.pages[page].used - overhead_ >= first_field;
  };
  const std::size_t opened = std::max<std::size_t>(1, b_.pages.size());
  if (serves(opened - 1)) return opened - 1;
  for (; !b_.queue.empty(); b_.queue.pop_front()) {
    if (serves(b_.queue.front())) return b_.queue.front();
    b_.pages[b_.queue.front()].is_queued = false;
  }
  for (int tried = 0; manner_.is_bounded && has(unordered) && opened >= bsize_ && tried < random_pages_tried; ++tried) {
    if (const std::size_t page = scrambled(++chance_) % opened; serves(page)) return page;
  }
  page_at(opened);
  return opened;
}

std::size_t RecordTables::table_x_page(Count first_field) {
  const auto serves = [&](const Page& page) {
    return page.slots < xrecppg_ && page_bytes_ - page.used - overhead_ >= std::max(xreserve_, first_field);
  };
  if (!x_.pages.empty() && serves(x_.pages.back())) return x_.pages.size() - 1;
  for (; !x_.queue.empty(); x_.queue.pop_front()) {
    Page& page = x_.pages[x_.queue.front()];
    if (page.slots == 0 || serves(page)) return x_.queue.front();
    page.is_queued = false;
  }
  x_.pages.emplace_back();
  return x_.pages.size() - 1;
}

std::size_t RecordTables::extension_page(std::size_t after, Count first_field) {
  if (!next_) return unkeyed_page(first_field);
  for (std::size_t tried = 0; tried <= b_.pages.size(); ++tried) {
    after = next_(after);
    const Page& page = page_at(after);
    if (page.slots < brecppg_ && page_bytes_ - page.used - overhead_ >= first_field) return after;
  }
  ++placed_.lost;
  return after;
}

void RecordTables::start_piece(std::size_t record, std::size_t number, bool is_in_x, Count bytes) {
  Page& page = (is_in_x ? x_ : b_).pages[number];
  ++page.slots;
  page.used += bytes;
  if (!is_in_x && !page.is_touched) ++pages_touched_;
  page.is_touched = true;
  pieces_.push_back(
      {static_cast<std::uint32_t>(number), last_piece_[record], static_cast<std::uint16_t>(bytes), is_in_x});
  last_piece_[record] = static_cast<std::uint32_t>(pieces_.size() - 1);
}

void RecordTables::add_field(std::size_t record, Count size) {
  const Piece last = pieces_[last_piece_[record]];
  const Count room = fixed_slots_ && !last.is_in_x ? page_bytes_ / brecppg_ - last.bytes
                                                   : page_bytes_ - (last.is_in_x ? x_ : b_).pages[last.page].used;
  if (size > room) {
    ++placed_.extensions;
    start_piece(record, has_x_ ? table_x_page(size) : extension_page(last.page, size), has_x_, overhead_);
  }
  Piece& piece = pieces_[last_piece_[record]];
  piece.bytes = static_cast<std::uint16_t>(piece.bytes + size);
  (piece.is_in_x ? x_ : b_).pages[piece.page].used += size;
}

void RecordTables::store(std::size_t record, std::size_t number) {
  placed_.segments[record] =
      static_cast<std::uint32_t>((static_cast<Count>(number) * brecppg_ + page_at(number).slots) / 49152);
  start_piece(record, number, false, overhead_ + preallocated_);
  for (const Count size : sizes_) add_field(record, size);
}

void RecordTables::store_near(std::size_t record, std::size_t number, std::size_t most_tries) {
  for (std::size_t tried = 0; tried < most_tries && !takes_record(number); ++tried) number = next_(number);
  if (takes_record(number)) {
    store(record, number);
  } else {
    ++placed_.lost;
  }
}

void RecordTables::store_in_order(std::size_t record) {
  next_ = [this](std::size_t page) {
    return page % group_pages() + 1 < master_ ? page + 1 : (page / group_pages() + 1) * group_pages();
  };
  if (!takes_record(master_page_)) master_page_ = next_(master_page_);
  if (first_keys_.empty() || first_keys_.back().second != master_page_)
    first_keys_.emplace_back(key_of(record), master_page_);
  store(record, master_page_);
  master_page_ = pieces_[last_piece_[record]].page;
}

// It goes to its group's overflow area, or the nearest that has room, and takes 3 bytes more.
void RecordTables::store_in_overflow(std::size_t record, std::size_t groups) {
  const std::size_t pages = groups * group_pages();
  next_ = [this, pages](std::size_t page) {
    return (page + 1) % group_pages() == 0 || page % group_pages() < master_
               ? (page / group_pages() + 1) * group_pages() % pages + master_
               : page + 1;
  };
  sizes_.back() += 3;
  const auto after = std::partition_point(first_keys_.begin() + 1, first_keys_.end(),
                                          [&](const auto& first) { return first.first <= key_of(record); });
  store_near(record, std::prev(after)->second / group_pages() * group_pages() + master_, groups * overflow_);
}

void RecordTables::load_sorted(std::size_t count) {
  Rows early;
  Rows late;
  for (const std::uint32_t record : Data::first_rows(count))
    (static_cast<Count>(scrambled(record) % 100) < manner_.presorted ? early : late).push_back(record);
  std::stable_sort(early.begin(), early.end(), [&](std::uint32_t a, std::uint32_t b) { return key_of(a) < key_of(b); });
  for (const std::uint32_t record : early) {
    take_fields(record);
    store_in_order(record);
  }
  const std::size_t groups = std::max(master_page_ / group_pages() + 1, bsize_ / group_pages());
  for (const std::uint32_t record : late) {
    take_fields(record);
    store_in_overflow(record, groups);
  }
}

void RecordTables::load(std::size_t count) {
  if (has(sorted)) return load_sorted(count);
  for (std::size_t record = 0; record < count; ++record) add(record);
}

void RecordTables::add(std::size_t record) {
  take_fields(record);
  if (has(hashed)) {
    store_near(record, scrambled(key_of(record) + (manner_.hash_seed << 32U)) % bsize_, hashspil);
  } else if (!has(sorted)) {
    store(record, unkeyed_page(0));
  } else if (key_of(record) >= first_keys_.back().first) {
    store_in_order(record);
  } else {
    store_in_overflow(record, master_page_ / group_pages() + 1);
  }
}

void RecordTables::erase(std::size_t record) {
  for (std::uint32_t index = last_piece_[record]; index != 0; index = pieces_[index].earlier) {
    const Piece& piece = pieces_[index];
    Table& table = piece.is_in_x ? x_ : b_;
    Page& page = table.pages[piece.page];
    page.used -= piece.bytes;
    if (piece.is_in_x || has(reuses_numbers)) --page.slots;
    if (piece.earlier != 0) --placed_.extensions;
    const Count threshold = piece.is_in_x ? xreserve_ + 6144 * xreuse_ / 100 : breserve_ + 6144 * breuse_ / 100;
    const bool has_room = page.used == 0 || page_bytes_ - page.used > threshold;
    if (!page.is_queued && has_room && (piece.is_in_x || (has(unordered) && page.slots < brecppg_))) {
      page.is_queued = true;
      table.queue.push_back(piece.page);
    }
  }
  last_piece_[record] = 0;
}

std::size_t RecordTables::late_fields(std::size_t record) {
  stored_sizes(data_, record, has(enhanced), sizes_);
  return sizes_.size() - fields_stored_[record];
}

void RecordTables::lengthen(std::size_t record) {
  if (last_piece_[record] == 0) return;
  stored_sizes(data_, record, has(enhanced), sizes_);
  add_field(record, sizes_[fields_stored_[record]++]);
}

const Placed& RecordTables::placed() {
  std::size_t pages = b_.pages.size();
  while (pages > 0 && !b_.pages[pages - 1].is_touched) --pages;
  if (has(sorted)) pages = ((pages - 1) / group_pages() + 1) * group_pages();
  placed_.b_pages = has(hashed) ? pages_touched_ : static_cast<Count>(pages);
  placed_.x_pages = static_cast<Count>(x_.pages.size());
  return placed_;
}

std::size_t early_fields(const std::vector<Count>& sizes, Count percent) {
  Count left = std::accumulate(sizes.begin(), sizes.end(), Count{0}) * percent;
  std::size_t fields = 0;
  for (; left > 0; ++fields) left -= sizes[fields] * 100;
  return fields;
}

void stored_sizes(const Data& data, std::size_t record, bool is_enhanced, std::vector<Count>& sizes) {
  const auto size_of = [&](const Column& column, std::size_t occurrence) -> Count {
    return column.coded ? (is_enhanced ? 8 : 6) : column.at(record, occurrence).length + (is_enhanced ? 4 : 3);
  };
  sizes.clear();
  for (const Column& column : data.columns) {
    if (column.invisible || column.preallocated > 0 || column.role == Role::group_member) continue;
    for (std::size_t occurrence = 0; occurrence < column.count_in(record); ++occurrence)
      sizes.push_back(size_of(column, occurrence));
  }
  if (!data.objects.empty())
    sizes.push_back((is_enhanced ? 4 : 3) + (data.objects[record] <= data.minlobe ? data.objects[record] : 27));
  // An occurrence of a group is blocks of at most 511 bytes, each with a header of 8.
  for (std::size_t group = 0; data.has_group() && group < data.columns.back().count_in(record); ++group) {
    Count block = 511;
    for (const Column& column : data.columns) {
      if (column.role != Role::group_member) continue;
      if (block + size_of(column, group) > 511) block = sizes.emplace_back(8);
      block += sizes.emplace_back(size_of(column, group));
    }
  }
}

Placed place_records(const Data& data, const Settings& settings, const Manner& manner) {
  RecordTables tables(data, settings, manner);
  tables.load(data.records());
  return tables.placed();
}

}  // namespace m204::test
