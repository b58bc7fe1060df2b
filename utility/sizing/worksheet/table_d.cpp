#include "utility/sizing/worksheet/table_d.hpp"

#include "utility/sizing/worksheet/lists.hpp"
#include "utility/sizing/worksheet/ordered_index.hpp"
#include "utility/sizing/worksheet/procedures.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;
using design::usable_page_bytes;
using design::value_or;

// The vendor's LET.
Term access_bytes(const design::FileEstimate& estimate) {
  return Term("user classes", value_or(estimate.user_classes, 0)) *
         (4 + 2 * Term("NPCLASS", value_or(estimate.procedure_classes, 0)));
}

}  // namespace

Term reserve_for(const Inputs& inputs, const Term& pages) {
  const bool holds_only_procedures = inputs.file.fields.empty() && value_or(inputs.file.estimate.procedures, 0) > 0;
  using Reserve = design::DefaultReserve;
  return holds_only_procedures ? Term("none for procedures alone", 0)
                               : smaller(pages / Reserve::one_in + Reserve::more, Reserve::most);
}

void worksheet_table_d(const Inputs& inputs, const Segments& segments, Sheet& sheet) {
  const Term tree = worksheet_ordered_index(inputs, segments, sheet);
  const Term lists = worksheet_lists(inputs, segments, sheet);
  sheet.start("TABLE D: PROCEDURES AND TOTAL");
  const Procedures procedures(inputs.file.estimate);
  const bool has_procedures = procedures.entries().value() > 0;
  Term text("P", 0);
  Term blocks("K", has_procedures ? 1 : 0);
  if (has_procedures) {
    text = sheet.up("P", procedures.text_pages());
    const Term entry = sheet.exact("S", procedures.entry_bytes());
    const Term per_page = sheet.set(
        P::pdstrppg, smaller(usable_page_bytes / entry, design::rule_of(P::pdstrppg).limits.most), Rounding::down);
    const Term pages = Ratio(14, 10) * procedures.entries() / per_page;
    const bool fits_one_block = pages.count() <= design::most_dictionary_block;
    const Term block = sheet.set(P::pdsize, fits_one_block ? pages : smaller(pages, design::most_dictionary_block));
    if (!fits_one_block) blocks = sheet.up("K", pages / block);
  }
  const Term access_total = access_bytes(inputs.file.estimate);
  const Term access = access_total.value() == 0
                          ? Term("Q", 0)
                          : sheet.up("Q", smaller(access_total / usable_page_bytes, most_access_pages));
  const Term estimate = sheet.exact(
      "DEST", tree + lists + Term("F", record_map_pages(inputs)) + text + blocks * sheet[P::pdsize] + access);
  sheet.set(P::dsize, estimate + sheet.set(P::dpgsres, reserve_for(inputs, estimate)));
}

Count record_map_pages(const Inputs& inputs) {
  return std::any_of(inputs.file.fields.begin(), inputs.file.fields.end(),
                     [](const Field& field) { return field.is_preallocated(); })
             ? 1
             : 0;
}

Count access_table_pages(const Inputs& inputs) {
  return (access_bytes(inputs.file.estimate) / usable_page_bytes).count();
}

}  // namespace m204::sizing
