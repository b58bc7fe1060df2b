#include "utility/sizing/lists.hpp"

#include "utility/sizing/chance.hpp"
#include "utility/sizing/list_space.hpp"
#include "utility/sizing/table_c.hpp"

namespace m204::sizing {
namespace {

using design::ValueClass;

const Ratio& bitmap_share() {
  static const Ratio share(2, 100);
  return share;
}

// What the worksheet has counted for one run of segments.
struct Totals {
  Ratio bytes;          // T
  Ratio bitmaps;        // B
  Ratio extra_bytes;    // T"
  Ratio extra_bitmaps;  // B"
};

std::string label_of(const Segments::Run& run) {
  if (run.segments == 1) return fmt::format("segment {}", run.first + 1);
  return fmt::format("segments {}-{}", run.first + 1, run.first + run.segments);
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

// Thousandths keep the fractions of many classes from growing without bound.
Ratio coarse(const Ratio& value) { return {(value * 1000).ceil(), 1000}; }

// The list bytes to expect of a value that is in `held` records of a segment on average, when up to `direct` need none.
Ratio expected_list_bytes(const Ratio& held, Count direct) {
  if (direct == 0) return std::min(4 * held, 2 + 2 * held);
  if (held > direct) return std::min(3 * held, 2 + 2 * held);
  if (direct > 1 && held + 2 * deviation(held) <= direct) return 0;
  // Chance still brings some values to more than `direct` records.
  const Ratio nearness = held / (direct + 1);
  return list_bytes(direct + 1) * nearness * nearness * (direct == 1 ? 2 : 1);
}

class ListNeed {
 public:
  ListNeed(const Inputs& inputs, const Segments& segments, Count dreserve)
      : inputs_(inputs), segments_(segments), spaces_(segments.runs().size(), ListSpace(dreserve)) {}

  void add_class(const ValueClass& values, Count indexes, Count direct, FieldUse& use) {
    if (indexes == 0 || values.records <= direct) return;
    const std::vector<Ratio> records = segments_.records_with(values);
    for (std::size_t index = 0; index < records.size(); ++index) {
      if (records[index] == 0) continue;
      const Ratio held = coarse(records[index]);
      const Count stray = deviation(held);
      // Close to the limit, chance turns some of the lists into bitmaps.
      const Ratio bitmap_chance = std::clamp((held + 2 * stray - longest_list) / (2 * stray), Ratio(0), Ratio(1));
      const Count pairs = (Ratio(values.count) * indexes).ceil();
      const Count bitmaps = (bitmap_chance * pairs).ceil();
      const Count longest = list_bytes(std::min(held.ceil() + stray, longest_list));
      add(index, pairs - bitmaps, longest, (expected_list_bytes(held, direct) * (pairs - bitmaps)).ceil(), bitmaps,
          use);
    }
  }

  // No source says how NUMERIC RANGE spreads its extra values, so the worksheet's rule stands.
  void add_extras(Count extras, const FieldStatistics& statistics, FieldUse& use) {
    for (std::size_t index = 0; index < spaces_.size(); ++index) {
      const Count holders = (statistics.per_record * segments_.runs()[index].share * inputs_.statistics.records).ceil();
      const bool are_bitmaps = statistics.per_record >= bitmap_share() || holders > longest_list;
      const Count lists = are_bitmaps ? 0 : extras;
      add(index, lists, list_bytes(holders), lists * list_bytes(holders), extras - lists, use);
    }
  }

  [[nodiscard]] Count pages() const {
    Ratio pages;
    for (std::size_t index = 0; index < spaces_.size(); ++index)
      pages += Ratio(spaces_[index].pages()) * segments_.runs()[index].segments;
    return pages.ceil();
  }

 private:
  void add(std::size_t index, Count lists, Count longest, Count bytes, Count bitmaps, FieldUse& use) {
    const Count repeats = segments_.runs()[index].segments;
    if (bytes > 0) spaces_[index].add(lists, longest, bytes);
    use.list_bytes = (Ratio(bytes) * repeats + use.list_bytes).ceil();
    use.bitmaps = (Ratio(bitmaps) * repeats + use.bitmaps).ceil();
  }

  const Inputs& inputs_;
  const Segments& segments_;
  std::vector<ListSpace> spaces_;
};

}  // namespace

Term worksheet_lists(const Inputs& inputs, const Segments& segments, Sheet& sheet) {
  sheet.start("TABLE D: LISTS AND BITMAPS");
  return ListSheet(inputs, segments, sheet).fill();
}

Count add_list_need(const Inputs& inputs, const Segments& segments, const Parameters& values,
                    std::vector<FieldUse>& uses) {
  ListNeed need(inputs, segments, values[Parameter::dreserve]);
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
    if (!field.is_indexed()) return;
    FieldUse& use = uses[index];
    use.bitmaps = frv_segments(field, values);
    if (range_extras(field, statistics) > 0) need.add_extras(range_extras(field, statistics), statistics, use);
    if (inputs.load_is_exact() && statistics.is_measured) {
      use.list_bytes += inputs.load->fields[index].list_bytes;
      use.bitmaps += inputs.load->fields[index].bitmaps;
      return;
    }
    for (const ValueClass& each : statistics.classes) {
      need.add_class(each, field.hashed_indexes(), 1, use);
      need.add_class(each, field.is_ordered() ? 1 : 0, field.attributes.number(Attribute::immed), use);
    }
  });
  return need.pages() + (inputs.load_is_exact() ? inputs.load->list_pages : 0);
}

}  // namespace m204::sizing
