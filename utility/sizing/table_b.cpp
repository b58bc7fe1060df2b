#include "utility/sizing/table_b.hpp"

#include <array>

#include "devices/quantity.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;
using devices::divide_up;

constexpr Count worksheet_page_bytes = design::usable_page_bytes - 4;
constexpr Count master_pages = 10;  // Our choice: no source gives Model 204's default.

struct Extensions {
  Term count;
  Term length;
};

// With RECRDOPT X'01', what a base record cannot hold.
std::optional<Extensions> slot_overflow(const Inputs& inputs, const Term& length, Sheet& sheet) {
  const Term limit = sheet.down("BRLIMSZ", inputs.organization.record_page_bytes() / sheet[P::brecppg] - 2);
  const Term excess = length - 2 - limit;
  if (excess.value() <= 0) return std::nullopt;
  const Term each = sheet.up("per record", excess / (worksheet_page_bytes - inputs.overhead));
  return Extensions{sheet.exact("extensions", inputs.records() * each),
                    sheet.up("EXTLENGTH", excess / each + Term("overhead", inputs.overhead))};
}

void worksheet_table_x(const Inputs& inputs, const Term& length, Sheet& sheet) {
  sheet.start("TABLE X");
  const design::FileEstimate& estimate = inputs.file.estimate;
  std::optional<Extensions> extensions = inputs.has_fixed_slots() ? slot_overflow(inputs, length, sheet) : std::nullopt;
  if (inputs.statistics.extensions > 0) {
    extensions =
        Extensions{{"extensions", inputs.statistics.extensions}, {"EXTLENGTH", estimate.extension_length->value}};
  }
  const Term variation("VARIATION", design::value_or(estimate.variation, 0));
  if (extensions || variation.value() > 0) {
    const Term extension_length =
        extensions ? extensions->length
                   : sheet.up("EXTLENGTH", smaller(length * variation / 100 + Term("overhead", inputs.overhead),
                                                   worksheet_page_bytes));
    sheet.set(P::xrecppg, inputs.small_margin() * Term(worksheet_page_bytes) / extension_length);
    sheet.set(P::xreserve, extension_length);
  }
  Term size("the least", 1);
  if (variation.value() > 0) size = variation * sheet[P::bsize] / 100;
  if (extensions) {
    const Term counted = inputs.large_margin() * extensions->count / sheet[P::xrecppg];
    size = variation.value() > 0 ? larger(size, counted) : counted;
  }
  sheet.set(P::xsize, size);
}

// Pages for the extension records that the estimates expect, placed as records are.
Count expected_extension_pages(const Inputs& inputs, Count slots, Count reserve) {
  if (inputs.statistics.extensions == 0) return 0;
  const Count length = inputs.file.estimate.extension_length->value.ceil();
  const Count room_for_others = inputs.organization.record_page_bytes() - std::max(length, reserve + inputs.overhead);
  return divide_up(inputs.statistics.extensions, std::min(slots, std::max<Count>(0, room_for_others) / length + 1));
}

}  // namespace

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet) {
  const Term length("R", shape.length);
  if (!inputs.file.fields.empty()) {
    const Term fitting = inputs.small_margin() * Term(worksheet_page_bytes) / length;
    sheet.set(P::brecppg, inputs.has_fixed_slots() ? smaller(fitting, design::most_fixed_slots) : fitting);
    sheet.set(P::breserve, length);
  }
  if (inputs.organization.sorted()) {
    const Term master = sheet.set(P::bpgpmstr, Term("our choice", master_pages));
    const Term share("overflow share", overflow_share(inputs));
    sheet.set(P::bpgpovfl, larger(1, master * share / (1 - share)));
  }
  sheet.set(P::bsize, inputs.statistics.records == 0 ? Term("the least", 1)
                                                     : inputs.large_margin() * inputs.records() / sheet[P::brecppg]);
  if (inputs.has_table_x) worksheet_table_x(inputs, length, sheet);
}

Usage record_usage(const Inputs& inputs, const RecordShape& shape, const Parameters& values) {
  Usage usage;
  // The data is not in the order that a key gives it, so such a file takes the larger of the two.
  if (inputs.load == nullptr || inputs.organization.keyed())
    usage = model_usage(inputs, shape, page_rules(inputs, shape, values));
  if (inputs.load != nullptr) {
    const Ratio factor(inputs.statistics.records, std::max<Count>(1, inputs.load->records));
    const Usage& loaded = inputs.load->usage;
    usage = {std::max(usage.pages, (factor * loaded.pages).ceil()), (factor * loaded.x_pages).ceil(),
             std::max(usage.extensions, (factor * loaded.extensions).ceil())};
  }
  if (inputs.has_table_x) {
    usage.x_pages = std::max(usage.x_pages, expected_extension_pages(inputs, values[P::xrecppg], values[P::xreserve]));
  } else {
    usage.pages += expected_extension_pages(inputs, values[P::brecppg], values[P::breserve]);
  }
  usage.extensions = std::max(usage.extensions, inputs.statistics.extensions);
  return usage;
}

Count table_b_pages(const Inputs& inputs, const Parameters& values, Count pages) {
  if (!inputs.organization.sorted()) return pages;
  const Count master = std::max<Count>(1, values[P::bpgpmstr]);
  const Count overflow = values[P::bpgpovfl];
  const Ratio share = overflow == 0 ? 0 : overflow_share(inputs);
  const Count groups =
      std::max(((1 - share) * pages / master).ceil(), share == 0 ? 1 : (share * pages / overflow).ceil());
  return (Ratio(groups) * (master + overflow) + Ratio(values[P::bextovfl]) * overflow).ceil();
}

Count uncrowded_hash_pages(Count records, Count pages) {
  // A record is lost when 17 pages in a row are full. With b records to a page and a load of a, the chance of
  // that at any one page is below exp(-17 b (a - 1 - ln a)); these loads keep it under one in a million.
  struct SafeLoad {
    Count records_per_page;
    Count percent;
  };
  constexpr std::array<SafeLoad, 8> loads{
      {{100, 87}, {50, 82}, {20, 74}, {10, 64}, {5, 52}, {3, 42}, {2, 34}, {0, 19}}};
  const Count per_page = records / std::max<Count>(1, pages);
  const auto* load = std::find_if(loads.begin(), loads.end(),
                                  [&](const SafeLoad& entry) { return per_page >= entry.records_per_page; });
  constexpr Count spill_reach = 17;
  return pages < spill_reach / 2 ? pages : (Ratio(pages) * 100 / load->percent).ceil();
}

}  // namespace m204::sizing
