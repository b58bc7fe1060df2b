#include "tests/oracle/oracle.hpp"

#include <algorithm>

namespace m204::test {
namespace {

// A coded value takes its length and 3 bytes, and one of the page's slots.
Count value_pages_of(const Data& data, Count astrppg) {
  Count values = 0;
  Count bytes = 0;
  for (const Column& column : data.columns) {
    if (!column.coded) continue;
    std::map<std::uint32_t, Count> lengths;
    for (const Value& value : column.values) lengths[value.number] = value.length;
    values += static_cast<Count>(lengths.size());
    for (const auto& [number, length] : lengths) bytes += length + 3;
  }
  return std::max({Count{1}, pages_for(values, astrppg), pages_for(bytes, 6142 - 2 * astrppg)});
}

}  // namespace

OracleLoad oracle_load(const Data& data, const Settings& settings, const Manner& manner) {
  OracleLoad load;
  static_cast<Placed&>(load) = place_records(data, settings, manner);
  static_cast<Indexed&>(load) = build_indexes(data, load.segments, manner.online);
  load.segment_count = *std::max_element(load.segments.begin(), load.segments.end()) + 1;
  load.value_pages = value_pages_of(data, settings.at("ASTRPPG"));
  const bool has_record_map = std::any_of(data.columns.begin(), data.columns.end(),
                                          [](const Column& column) { return column.preallocated > 0; });
  load.d_pages = load.tree_pages + load.list_pages + load.bitmaps + load.segment_count + (has_record_map ? 1 : 0);
  return load;
}

std::string TableUse::full_tables(const Settings& sizes) const {
  std::string tables;
  if (value_pages > sizes.at("MVFPG")) tables += 'A';
  if (lost > 0 || b_pages > sizes.at("BSIZE")) tables += 'B';
  if (cells > sizes.at("CSIZE") * 877) tables += 'C';
  if (d_pages > sizes.at("DSIZE") - sizes.at("DPGSRES")) tables += 'D';
  if (e_pages > 0 && e_pages > sizes.at("ESIZE")) tables += 'E';
  if (x_pages > sizes.at("XSIZE")) tables += 'X';
  return tables;
}

Count TableUse::pages(const Settings& sizes) const {
  const Count reserve = std::min<Count>(pages_for(d_pages, 50) + 2, 40);
  return 8 + 2 + value_pages + b_pages_touched + std::max<Count>(1, pages_for(cells, 877)) + d_pages + reserve +
         e_pages + std::max(x_pages, std::min<Count>(1, sizes.at("XSIZE")));
}

}  // namespace m204::test
