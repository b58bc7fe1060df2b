// All that sizing is given. It reads nothing else, so files can be sized side by side.
#pragma once

#include <optional>
#include <vector>

#include "cards/design/design.hpp"
#include "cards/design/statistics.hpp"
#include "utility/sizing/formula/sheet.hpp"

namespace m204::sizing {

using design::Attribute;
using design::Field;
using design::FieldStatistics;

// What one field takes outside the records.
struct FieldUse {
  Count values = 0;  // The distinct ones.
  Count cells = 0;
  Count list_bytes = 0;
  Count bitmaps = 0;
  Count tree_bytes = 0;
  Count leaves = 0;
  Count tree_pages = 0;  // With the nodes above the leaves.
  Count object_pages = 0;
};

struct Inputs {
  const design::File& file;
  const design::Statistics& statistics;
  const design::SizingOptions& options;

  design::Organization organization = file.organization();
  bool has_table_x = file.has_table_x();
  Count overhead = organization.record_overhead(has_table_x);
  bool is_trial = false;  // Only its final sizes are wanted.
  Count files = 1;        // In a trial load, those that may share the records.

  [[nodiscard]] Term records() const { return {"records", statistics.records}; }
  // The vendor's allowances for growth.
  [[nodiscard]] Ratio small_margin() const { return file.estimate.is_static ? 1 : Ratio(11, 10); }
  [[nodiscard]] Ratio large_margin() const { return file.estimate.is_static ? 1 : Ratio(12, 10); }
  [[nodiscard]] Ratio headroom() const { return 1 + std::max(options.headroom, file.estimate.least_headroom) / 100; }
  [[nodiscard]] bool has_fixed_slots() const { return has_table_x && file.wants_fixed_slots(); }
  [[nodiscard]] bool is_profiled() const { return file.profile.has_value(); }
  [[nodiscard]] bool keeps_worksheet() const {
    return options.method == design::Method::worksheet && !statistics.totals;
  }
  // How far lengths vary, as a share of the average: as typed, or as a trial load found.
  [[nodiscard]] Ratio variation() const {
    const std::vector<design::LoadEstimate>& loads = file.estimate.loads;
    return std::max(design::value_or(file.estimate.variation, 0), loads.empty() ? 0 : loads.front().deviation) / 100;
  }
  // Table C is hashed, and cannot use all of its space.
  [[nodiscard]] Ratio cell_margin() const { return std::max(1 + file.estimate.least_cell_headroom / 100, headroom()); }

  template <typename Visit>
  void for_each_field(Visit visit) const {
    for (std::size_t index = 0; index < file.fields.size(); ++index)
      visit(file.fields[index], statistics.fields[index], index);
  }
};

}  // namespace m204::sizing
