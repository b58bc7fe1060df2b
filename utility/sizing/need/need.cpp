#include "utility/sizing/need/need.hpp"

#include "devices/quantity.hpp"
#include "utility/sizing/need/index_need.hpp"
#include "utility/sizing/need/objects.hpp"
#include "utility/sizing/need/record_pages.hpp"
#include "utility/sizing/worksheet/procedures.hpp"
#include "utility/sizing/worksheet/table_c.hpp"
#include "utility/sizing/worksheet/table_d.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {
namespace {

// Slots that no record fills still use up record numbers, and a hash file scatters its records over every page.
Count record_numbers_spanned(const Inputs& inputs, const Parameters& values, const Usage& usage, Count b_pages) {
  if (inputs.statistics.records == 0) return 0;
  if (usage.record_numbers > 0 && !inputs.organization.hashed()) return usage.record_numbers;
  const Count pages = inputs.organization.hashed() ? std::max(b_pages, values[Parameter::bsize]) : b_pages;
  return (Ratio(pages) * values[Parameter::brecppg]).ceil();
}

// What Table D holds besides the indexes: the record map, procedures and their dictionary, and access control.
Count other_table_d_need(const Inputs& inputs, const Parameters& values) {
  Count pages = record_map_pages(inputs);
  // The access control table is reorganized into new pages before the old ones are freed.
  const Count access = std::min(access_table_pages(inputs), most_access_pages);
  if (access > 0) pages += access == 1 ? 1 : 2 * access - 1;
  const Procedures procedures(inputs.file.estimate);
  if (procedures.entries().value() == 0) return pages;
  const Count per_page =
      std::min(values[Parameter::pdstrppg], (design::usable_page_bytes / procedures.entry_bytes().value()).floor());
  const Count blocks = (procedures.entries().value() / per_page / values[Parameter::pdsize]).ceil();
  return pages + procedures.text_pages().count() + blocks * values[Parameter::pdsize];
}

// A sorted file keeps a key and a page number for each group. No source gives the layout.
Count sort_index_pages(const Inputs& inputs, const Parameters& values, Count b_pages) {
  if (!inputs.organization.sorted()) return 0;
  constexpr Count entry_overhead = 8;
  Ratio key_length = design::longest_value;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    if (field.key_role == design::KeyRole::sort) key_length = statistics.length;
  });
  const Count group_pages = std::max<Count>(1, values[Parameter::bpgpmstr] + values[Parameter::bpgpovfl]);
  return 1 + (Ratio(b_pages, group_pages) * (key_length + entry_overhead) / (design::usable_page_bytes / 2)).floor();
}

// `need` has its segments already.
void add_need_from_totals(const Inputs& inputs, const design::ProjectedTotals& projected, Need& need) {
  const Ratio spread = std::max(Ratio(1), Ratio(need.segments, std::max<Count>(1, projected.segments)));
  need.cells = (spread * projected.cells).ceil();
  need.c_pages = Ratio(need.cells, design::cells_per_page).ceil();
  need.tree_bytes = (spread * projected.tree_bytes).ceil();
  need.tree_pages = (spread * projected.tree_pages).ceil();
  need.list_pages = (spread * projected.list_pages).ceil();
  need.bitmap_pages = std::max<Count>(1, need.segments);
  if (inputs.file.uses_table_e()) need.e_pages = table_e_size(inputs.organization, projected.object_pages);
}

}  // namespace

Segments segments_of(const Inputs& inputs, const Need& need) {
  return Segments::filled(inputs, std::min(need.record_numbers, design::most_record_numbers));
}

Need need_of(const Inputs& inputs, const Parameters& values, const Usage& usage, const AfterLoad* later) {
  Need need;
  need.usage = usage;
  need.b_pages = table_b_pages(inputs, values, usage);
  need.record_numbers = record_numbers_spanned(inputs, values, usage, need.b_pages);
  const Segments segments = segments_of(inputs, need);
  need.segments = segments.count();

  need.fields.resize(inputs.file.fields.size());
  if (inputs.statistics.projected) {
    add_need_from_totals(inputs, *inputs.statistics.projected, need);
    return need;
  }
  need.list_pages = add_index_need(inputs, segments, values, later, need.fields);
  need.e_pages = add_object_need(inputs, later, need.fields);
  Ratio cells;
  Ratio tree_bytes;
  Ratio tree_pages;
  Ratio bitmap_pages = std::max<Count>(1, need.segments);
  for (const FieldUse& use : need.fields) {
    cells += use.cells;
    tree_bytes += use.tree_bytes;
    tree_pages += use.tree_pages;
    bitmap_pages += use.bitmaps;
  }
  need.cells = cells.ceil();
  need.tree_bytes = tree_bytes.ceil();
  need.tree_pages = tree_pages.ceil();
  need.bitmap_pages = bitmap_pages.ceil();
  need.c_pages = (cells / cells_per_page).ceil();
  need.other_d_pages = other_table_d_need(inputs, values) + sort_index_pages(inputs, values, need.b_pages);
  return need;
}

}  // namespace m204::sizing
