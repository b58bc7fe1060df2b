#include "utility/sizing/worksheet/totals.hpp"

#include "utility/sizing/worksheet/table_d.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {

void worksheet_from_totals(const Inputs& inputs, const design::Totals& totals, Sheet& sheet) {
  sheet.start("TABLES C, D AND E, FROM THE LISTING");
  sheet.set(Parameter::csize, larger(Ratio(12, 10) * Term("cells", totals.cells.at_end) / design::cells_per_page, 1));
  const Term pages = sheet.exact(
      "DEST", Term("tree pages", totals.tree_pages.at_end) + Term("other pages", totals.other_pages.at_end));
  sheet.set(Parameter::dsize, larger(pages, 1) + sheet.set(Parameter::dpgsres, reserve_for(inputs, pages)));
  if (inputs.file.uses_table_e())
    sheet.set(Parameter::esize,
              Term("pages of objects", table_e_size(inputs.organization, totals.object_pages.at_end)));
}

}  // namespace m204::sizing
