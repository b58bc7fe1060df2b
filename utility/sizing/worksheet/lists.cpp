#include "utility/sizing/worksheet/lists.hpp"

#include "cards/base/prose.hpp"
#include "utility/sizing/worksheet/table_c.hpp"

namespace m204::sizing {
namespace {

using design::ValueClass;

// What the worksheet has counted for one run of segments.
struct Totals {
  Ratio bytes;          // T
  Ratio bitmaps;        // B
  Ratio extra_bytes;    // T"
  Ratio extra_bitmaps;  // B"
};

std::string label_of(const Segments::Run& run) {
  if (run.segments == 1) return cards::prose("segment {}", run.first + 1);
  return cards::prose("segments {}-{}", run.first + 1, run.first + run.segments);
}

class ListSheet {
 public:
  ListSheet(const Inputs& inputs, const Segments& segments, Sheet& sheet)
      : inputs_(inputs), segments_(segments), sheet_(sheet), totals_(segments.runs().size()) {}

  Term fill() {
    const Term room = sheet_.down("X", larger(design::usable_page_bytes * (1 - sheet_[Parameter::dreserve] / 100), 1));
    inputs_.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
      if (!field.is_indexed()) return;
      for (const ValueClass& values : statistics.classes) add_class(field, values);
      if (range_extras(field, statistics) > 0) add_extras(field, statistics);
    });
    Ratio pages;
    for (std::size_t index = 0; index < totals_.size(); ++index) {
      const Totals& totals = totals_[index];
      const std::string label = label_of(segments_.runs()[index]);
      const Term lists = sheet_.up("A", Term("sum of T", totals.bytes) / room, label);
      const Term extras =
          sheet_.up("C", Term("sum of T'", totals.extra_bytes) / room + Term("sum of B'", totals.extra_bitmaps), label);
      pages += sheet_.exact("I", lists + Term("sum of B", totals.bitmaps) + extras, label).value() *
               segments_.runs()[index].segments;
    }
    return sheet_.exact("IT", Term("sum of I over all segments", pages) + Term("N", segments_.count()));
  }

 private:
  // What is the same in every segment is shown once.
  Ratio record(std::string_view symbol, Term term, const Field& field, std::size_t index, bool is_even) {
    if (is_even && index > 0) return term.value();
    return sheet_
        .exact(symbol, std::move(term), is_even ? field.name : field.name + ", " + label_of(segments_.runs()[index]))
        .value();
  }

  void add_class(const Field& field, const ValueClass& values) {
    if (values.records <= 1) return;
    const std::vector<Ratio> records = segments_.records_with(values);
    for (std::size_t index = 0; index < records.size(); ++index) {
      const Ratio& held = records[index];
      const Count indexes =
          field.hashed_indexes() + (field.is_ordered() && held > field.attributes.number(Attribute::immed) ? 1 : 0);
      if (indexes == 0 || held == 0) continue;
      const Term count("values", values.count);
      const Term pairs = indexes == 1 ? count : Term("indexes", indexes) * count;
      const bool is_even = values.segments.empty();
      if (held >= bitmap_share() * segments_.runs()[index].share * inputs_.statistics.records) {
        totals_[index].bitmaps += record("B", pairs, field, index, is_even);
      } else {
        totals_[index].bytes += record("T", held < 1 ? pairs * 4 * Term("s", held) : pairs * (2 + 2 * Term("s", held)),
                                       field, index, is_even);
      }
    }
  }

  void add_extras(const Field& field, const FieldStatistics& statistics) {
    const Term extras("Vr", range_extras(field, statistics));
    for (std::size_t index = 0; index < totals_.size(); ++index) {
      const Term holders("records with the field",
                         statistics.per_record * segments_.runs()[index].share * inputs_.statistics.records);
      if (statistics.per_record >= bitmap_share()) {
        totals_[index].extra_bitmaps += record("B'", extras, field, index, true);
      } else {
        totals_[index].extra_bytes += record("T'", extras * (2 + 2 * holders), field, index, true);
      }
    }
  }

  const Inputs& inputs_;
  const Segments& segments_;
  Sheet& sheet_;
  std::vector<Totals> totals_;
};

}  // namespace

Term worksheet_lists(const Inputs& inputs, const Segments& segments, Sheet& sheet) {
  sheet.start("TABLE D: LISTS AND BITMAPS");
  return ListSheet(inputs, segments, sheet).fill();
}

const Ratio& bitmap_share() {
  static const Ratio share(2, 100);
  return share;
}

}  // namespace m204::sizing
