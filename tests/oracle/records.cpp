// Tables B and X: in order of entry, by sort key, or by hash key.
#include <algorithm>
#include <functional>

#include "tests/oracle/oracle.hpp"

namespace m204::test {
namespace {

std::uint64_t scrambled(std::uint64_t number) {
  for (int round = 0; round < 3; ++round) number = (number ^ (number >> 29U)) * 0x9E3779B97F4A7C15U + 1;
  return number >> 8U;
}

class Loader {
 public:
  Loader(const Data& data, const Settings& settings, const Manner& manner)
      : data_(data),
        settings_(settings),
        manner_(manner),
        fileorg_(settings.at("FILEORG")),
        brecppg_(settings.at("BRECPPG")),
        breserve_(settings.at("BRESERVE")),
        xrecppg_(settings.at("XRECPPG")),
        xreserve_(settings.at("XRESERVE")),
        has_x_(settings.at("XSIZE") > 0),
        fixed_slots_(has_x_ && settings.at("RECRDOPT") == 1),
        page_bytes_((fileorg_ & 0x20) != 0 ? 6136 : 6140),
        overhead_((has_x_ || (fileorg_ & 0x200) != 0 ? 6 : 5) + (is_enhanced() ? 4 : 0)) {
    for (const Column& column : data.columns) preallocated_ += column.preallocated;
    placed_.segments.resize(data.records());
  }

  Placed load() {
    if ((fileorg_ & 0x08) != 0) {
      load_hashed();
    } else if ((fileorg_ & 0x01) != 0) {
      load_sorted();
    } else {
      append(Data::first_rows(data_.records()), [](std::size_t page) { return page + 1; });
      placed_.b_pages = static_cast<Count>(pages_.size());
    }
    return std::move(placed_);
  }

 private:
  struct Page {
    Count used = 0;
    Count slots = 0;
  };
  using Next = std::function<std::size_t(std::size_t)>;

  [[nodiscard]] bool is_enhanced() const { return (fileorg_ & 0x100) != 0; }
  [[nodiscard]] std::uint32_t key_of(std::size_t record) const { return data_.columns.front().at(record).number; }

  Page& page_at(std::size_t number) {
    pages_.resize(std::max(pages_.size(), number + 1));
    return pages_[number];
  }

  // For the record whose fields are in `sizes_`. A sort or hash key must fit outside the reserve.
  bool takes_record(std::size_t number) {
    const Page& page = page_at(number);
    const Count free = page_bytes_ - page.used - overhead_;
    const Count key = (fileorg_ & 0x09) != 0 ? sizes_.front() : 0;
    return page.slots == 0 ||
           (page.slots < brecppg_ && (fixed_slots_ || (free >= breserve_ + key && free >= preallocated_)));
  }

  // Returns the last page of Table B that the record touches.
  std::size_t store(std::size_t record, std::size_t number, const Next& next) {
    placed_.segments[record] =
        static_cast<std::uint32_t>((static_cast<Count>(number) * brecppg_ + pages_[number].slots++) / 49152);
    Count room =
        (fixed_slots_ ? page_bytes_ / brecppg_ : page_bytes_ - pages_[number].used) - overhead_ - preallocated_;
    pages_[number].used += overhead_ + preallocated_;
    bool is_in_x = false;
    for (const Count size : sizes_) {
      if (size > room) {
        ++placed_.extensions;
        is_in_x = has_x_;
        if (!has_x_) number = page_for_extension(number, size, next);
        if (has_x_ && (placed_.x_pages == 0 || x_page_.slots == xrecppg_ ||
                       page_bytes_ - x_page_.used - overhead_ < std::max(xreserve_, size))) {
          ++placed_.x_pages;
          x_page_ = {};
        }
        Page& page = is_in_x ? x_page_ : pages_[number];
        ++page.slots;
        page.used += overhead_;
        room = page_bytes_ - page.used;
      }
      room -= size;
      (is_in_x ? x_page_ : pages_[number]).used += size;
    }
    return number;
  }

  std::size_t page_for_extension(std::size_t number, Count size, const Next& next) {
    for (std::size_t tried = 0; tried <= pages_.size(); ++tried) {
      number = next(number);
      const Page& page = page_at(number);
      if (page.slots < brecppg_ && page_bytes_ - page.used - overhead_ >= size) return number;
    }
    ++placed_.lost;
    return number;
  }

  // Returns the page on which each record starts.
  std::vector<std::size_t> append(const Rows& rows, const Next& next) {
    std::vector<std::size_t> homes;
    std::size_t page = 0;
    for (const std::uint32_t record : rows) {
      stored_sizes(data_, record, is_enhanced(), sizes_);
      if (!takes_record(page)) page = next(page);
      page_at(page);
      homes.push_back(page);
      page = store(record, page, next);
    }
    return homes;
  }

  void load_hashed() {
    constexpr int hashspil = 16;
    const auto size = static_cast<std::size_t>(settings_.at("BSIZE"));
    const Next next = [&](std::size_t page) { return (page + 1) % size; };
    pages_.resize(size);
    for (std::size_t record = 0; record < data_.records(); ++record) {
      stored_sizes(data_, record, is_enhanced(), sizes_);
      std::size_t page = scrambled(key_of(record) + (manner_.hash_seed << 32U)) % size;
      for (int spills = 0; spills < hashspil && !takes_record(page); ++spills) page = next(page);
      if (takes_record(page)) {
        store(record, page, next);
      } else {
        ++placed_.lost;
      }
    }
    placed_.b_pages = std::count_if(pages_.begin(), pages_.end(), [](const Page& page) { return page.slots > 0; });
  }

  // Records that come in order fill the master pages. A later one goes to its group's overflow area, or the nearest
  // that has room, and takes 3 bytes more.
  void load_sorted() {
    const auto master = static_cast<std::size_t>(settings_.at("BPGPMSTR"));
    const std::size_t group = master + static_cast<std::size_t>(settings_.at("BPGPOVFL"));
    Rows early;
    Rows late;
    for (const std::uint32_t record : Data::first_rows(data_.records()))
      (static_cast<Count>(scrambled(record) % 100) < manner_.presorted ? early : late).push_back(record);
    std::stable_sort(early.begin(), early.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return key_of(a) < key_of(b); });
    const std::vector<std::size_t> homes = append(
        early, [&](std::size_t page) { return page % group + 1 < master ? page + 1 : (page / group + 1) * group; });
    const std::size_t groups =
        std::max((pages_.size() - 1) / group + 1, static_cast<std::size_t>(settings_.at("BSIZE")) / group);
    const Next next = [&](std::size_t page) {
      return (page + 1) % group == 0 ? (page + 1) % (groups * group) + master : page + 1;
    };
    for (const std::uint32_t record : late) {
      stored_sizes(data_, record, is_enhanced(), sizes_);
      sizes_.back() += 3;
      const auto after = std::partition_point(early.begin() + 1, early.end(),
                                              [&](std::uint32_t other) { return key_of(other) <= key_of(record); });
      std::size_t page = homes[static_cast<std::size_t>(after - early.begin()) - 1] / group * group + master;
      for (std::size_t tried = 0; tried < groups * group && !takes_record(page); ++tried) page = next(page);
      if (takes_record(page)) {
        store(record, page, next);
      } else {
        ++placed_.lost;
      }
    }
    while (pages_.back().slots == 0) pages_.pop_back();
    placed_.b_pages = static_cast<Count>(((pages_.size() - 1) / group + 1) * group);
  }

  const Data& data_;
  const Settings& settings_;
  const Manner& manner_;
  Count fileorg_, brecppg_, breserve_, xrecppg_, xreserve_;
  bool has_x_, fixed_slots_;
  Count page_bytes_, overhead_;
  Count preallocated_ = 0;
  std::vector<Page> pages_;
  Page x_page_;
  std::vector<Count> sizes_;
  Placed placed_;
};

}  // namespace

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
  return Loader(data, settings, manner).load();
}

}  // namespace m204::test
