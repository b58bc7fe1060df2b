#include "tests/oracle/live_indexes.hpp"

#include <algorithm>

namespace m204::test {

LiveIndexes::LiveIndexes(const Data& data) : data_(data) {
  for (const Column& column : data.columns) indexes_.push_back({Tree(column.splitpct)});
}

void LiveIndexes::count(const Column& column, const Entry& entry, std::uint32_t segment, Count sign) {
  if (entry.records == 0) return;
  cells_ += column.key ? sign : 0;
  if (entry.is_bitmap) {
    bitmaps_ += (column.key ? sign : 0) + (column.ordered ? sign : 0);
    return;
  }
  for (const bool has_list : {column.key && entry.records > 1, column.ordered && entry.records > column.immed})
    list_bytes_[segment] += has_list ? sign * (2 + 2 * entry.records) : 0;
}

void LiveIndexes::post(std::size_t column, const Value& value, std::uint32_t segment, Count step) {
  const Column& field = data_.columns[column];
  Index& index = indexes_[column];
  list_bytes_.resize(std::max<std::size_t>(list_bytes_.size(), segment + 1));
  if (field.coded && index.codes.insert(value.number).second) {
    ++codes_;
    code_bytes_ += value.length + 3;
  }
  if (!field.key && !field.ordered) return;
  const std::uint64_t place = std::uint64_t{value.number} << 32U | segment;
  Entry& entry = index.entries[place];
  Count& records = index.records[value.number];
  // A value that one record has is a byte shorter, in whichever segment it is.
  const auto tree_bytes = [&] {
    const Count lone_saving = records == 1 ? pointer_bytes(field, 1, false) - pointer_bytes(field, 1, true) : 0;
    return (records > 0 ? key_bytes(value) - lone_saving : 0) +
           (entry.records > 0 ? pointer_bytes(field, entry.records, false) : 0);
  };
  const Count before = tree_bytes();
  count(field, entry, segment, -1);
  cells_ -= field.key && records > 0 ? 1 : 0;
  entry.records += step;
  records += step;
  entry.is_bitmap = entry.is_bitmap || is_bitmap(entry.records);
  count(field, entry, segment, 1);
  cells_ += field.key && records > 0 ? 1 : 0;
  if (const Count gain = tree_bytes() - before; field.ordered && gain != 0) index.tree.change(value.number, gain);
  index.longest_key = std::max(index.longest_key, key_bytes(value));
  if (entry.records == 0) index.entries.erase(place);
}

void LiveIndexes::pack_trees() {
  for (Index& index : indexes_) index.tree.pack();
}

Count LiveIndexes::table_d_pages() const {
  Count pages = bitmaps_;
  for (const Count bytes : list_bytes_) pages += 1 + pages_for(bytes, page_bytes - reserved_bytes);
  for (std::size_t column = 0; column < indexes_.size(); ++column) {
    if (data_.columns[column].ordered)
      pages += leaves(column) + nodes_above(leaves(column), indexes_[column].longest_key, leaf_room / 2);
  }
  return pages;
}

Count LiveIndexes::value_pages(Count astrppg) const {
  return std::max({Count{1}, pages_for(codes_, astrppg), pages_for(code_bytes_, 6142 - 2 * astrppg)});
}

}  // namespace m204::test
