#include "utility/sizing/worksheet/table_b.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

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

void worksheet_sort_groups(const Inputs& inputs, Sheet& sheet) {
  const Term master = sheet.set(P::bpgpmstr, Term("our choice", master_pages));
  const Term share("overflow share", overflow_share(inputs));
  sheet.set(P::bpgpovfl, larger(1, master * share / (1 - share)));
}

}  // namespace

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet) {
  const Term length("R", shape.length);
  if (!inputs.file.fields.empty() || inputs.statistics.totals) {
    const Term fitting = inputs.small_margin() * Term(worksheet_page_bytes) / length;
    sheet.set(P::brecppg, inputs.has_fixed_slots() ? smaller(fitting, design::most_fixed_slots) : fitting);
    sheet.set(P::breserve, length);
  }
  if (inputs.organization.sorted()) worksheet_sort_groups(inputs, sheet);
  sheet.set(P::bsize, inputs.statistics.records == 0 ? Term("the least", 1)
                                                     : inputs.large_margin() * inputs.records() / sheet[P::brecppg]);
  if (inputs.has_table_x) worksheet_table_x(inputs, length, sheet);
}

}  // namespace m204::sizing
