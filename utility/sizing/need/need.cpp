#include "utility/sizing/need/need.hpp"

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/need/index_need.hpp"
#include "utility/sizing/need/leaves.hpp"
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

// `need` has its segments already. The tree is packed by the load, and then splits as random keys make it, or gains
// the pages that it would have gained in the old file, whichever is more.
void add_need_from_totals(const Inputs& inputs, const design::Totals& totals, const AfterLoad* later, Need& need) {
  const std::optional<design::Traffic>& traffic = inputs.file.estimate.traffic;
  const double progress = later == nullptr || !traffic ? 0 : Ratio(later->age.day(), traffic->days).real();
  const double spread = std::max(1.0, static_cast<double>(need.segments) / std::max(1.0, totals.segments.at(progress)));
  const auto at = [&](const design::Totals::Course& course) { return spread * course.at(progress); };
  need.cells = round_up(at(totals.cells));
  need.c_pages = Ratio(need.cells, design::cells_per_page).ceil();
  need.tree_bytes = round_up(at(totals.tree_bytes));
  const double loaded_bytes = spread * totals.tree_bytes.at(0);
  double leaves = std::ceil(loaded_bytes / loaded_leaf_bytes());
  if (later != nullptr && leaves > 0)
    leaves = std::max(leaves + at(totals.tree_pages) - spread * totals.tree_pages.at(0),
                      leaves_of_unknown_tree(leaves, loaded_bytes, at(totals.tree_bytes), &later->age));
  constexpr double with_nodes = 1.01;  // The vendor's allowance.
  need.tree_pages = round_up(leaves * with_nodes);
  need.list_pages = round_up(at(totals.other_pages));
  need.bitmap_pages = std::max<Count>(1, need.segments);
  if (inputs.file.uses_table_e())
    need.e_pages = table_e_size(inputs.organization, round_up(totals.object_pages.at(progress)));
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
  if (inputs.statistics.totals) {
    add_need_from_totals(inputs, *inputs.statistics.totals, later, need);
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
