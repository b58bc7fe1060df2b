// Tables C and D: cells, lists, bitmaps, and the Ordered Index leaf by leaf.
#include <algorithm>
#include <unordered_map>

#include "tests/oracle/oracle.hpp"
#include "tests/oracle/tree.hpp"

namespace m204::test {
namespace {

// Pages that are filled one after another, each up to `room`.
struct PageRun {
  Count room;
  Count pages = 0;
  Count used = 0;

  void add(Count bytes) {
    if (pages == 0 || used + bytes > room) {
      ++pages;
      used = 0;
    }
    used += bytes;
  }
};

// A list is never split, and none is begun in the reserve.
struct ListPages {
  Count pages = 0;
  Count used = page_bytes;

  void add(Count bytes) {
    if (used >= page_bytes - reserved_bytes || used + bytes > page_bytes) {
      ++pages;
      used = 0;
    }
    used += bytes;
  }
};

Count online_leaves(const Column& column, const std::vector<std::uint32_t>& segments) {
  Tree tree(column.splitpct);
  std::unordered_map<std::uint64_t, Count> in_segment;
  std::unordered_map<std::uint32_t, std::pair<Count, std::size_t>> in_file;  // How many records, and the last.
  for (std::size_t record = 0; record < segments.size(); ++record) {
    for (std::size_t occurrence = 0; occurrence < column.count_in(record); ++occurrence) {
      const Value& value = column.at(record, occurrence);
      auto& [before, last] = in_file[value.number];
      if (before > 0 && last == record) continue;
      const Count held = in_segment[std::uint64_t{value.number} << 32U | segments[record]]++;
      Count gain = pointer_bytes(column, held + 1, before == 0) - (held == 0 ? 0 : pointer_bytes(column, held, false));
      if (before == 0) gain += key_bytes(value);
      if (before == 1) gain += pointer_bytes(column, 1, false) - pointer_bytes(column, 1, true);
      ++before;
      last = record;
      tree.change(value.number, gain);
    }
  }
  return tree.leaves();
}

void index_column(const Column& column, const std::vector<std::uint32_t>& segments, bool online,
                  std::vector<ListPages>& lists, Indexed& indexed) {
  // Each occurrence as its value's number, its segment and its length, in the order of the first two.
  std::vector<std::uint64_t> postings;
  for (std::size_t record = 0; record < segments.size(); ++record) {
    const std::size_t first = postings.size();
    for (std::size_t occurrence = 0; occurrence < column.count_in(record); ++occurrence) {
      const Value& value = column.at(record, occurrence);
      const std::uint64_t posting = std::uint64_t{value.number} << 32U | segments[record] << 8U | value.length;
      if (std::find(postings.begin() + static_cast<std::ptrdiff_t>(first), postings.end(), posting) == postings.end())
        postings.push_back(posting);
    }
  }
  std::sort(postings.begin(), postings.end());
  PageRun leaves{leaf_room - reserved_bytes};
  Count keys = 0;
  Count values = 0;
  for (auto next = postings.begin(); next != postings.end(); ++values) {
    const Value value{static_cast<std::uint32_t>(*next >> 32U), static_cast<std::uint8_t>(*next)};
    const auto end =
        std::find_if(next, postings.end(), [&](std::uint64_t posting) { return posting >> 32U != value.number; });
    const bool is_lone = end - next == 1;
    Count entry = key_bytes(value);
    keys += entry;
    indexed.cells += column.key ? 1 : 0;
    while (next != end) {
      const auto segment_end = std::upper_bound(next, end, *next);
      const Count records = segment_end - next;
      indexed.cells += column.key ? 1 : 0;
      entry += pointer_bytes(column, records, is_lone);
      for (const bool has_list : {column.key && records > 1, column.ordered && records > column.immed}) {
        if (has_list && is_bitmap(records)) ++indexed.bitmaps;
        if (has_list && !is_bitmap(records)) lists[static_cast<std::uint32_t>(*next) >> 8U].add(2 + 2 * records);
      }
      next = segment_end;
    }
    leaves.add(entry);
    indexed.tree_bytes += column.ordered ? entry : 0;
  }
  if (!column.ordered) return;
  const Count count = std::max<Count>(1, online ? online_leaves(column, segments) : leaves.pages);
  indexed.tree_pages +=
      count + nodes_above(count, keys / std::max<Count>(1, values), online ? leaf_room / 2 : leaves.room);
}

}  // namespace

Indexed build_indexes(const Data& data, const std::vector<std::uint32_t>& segments, bool online) {
  Indexed indexed;
  std::vector<ListPages> lists(*std::max_element(segments.begin(), segments.end()) + 1);
  for (const Column& column : data.columns) {
    if (column.key || column.ordered) index_column(column, segments, online, lists, indexed);
  }
  for (const ListPages& segment : lists) indexed.list_pages += segment.pages;
  return indexed;
}

}  // namespace m204::test
