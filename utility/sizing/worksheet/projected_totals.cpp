#include "utility/sizing/worksheet/projected_totals.hpp"

#include "utility/sizing/worksheet/table_d.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {

void worksheet_from_totals(const Inputs& inputs, const design::ProjectedTotals& projected, Sheet& sheet) {
  sheet.start("TABLES C, D AND E, FROM THE LISTING");
  sheet.set(Parameter::csize, larger(Ratio(12, 10) * Term("cells", projected.cells) / design::cells_per_page, 1));
  const Term pages =
      sheet.exact("DEST", Term("tree pages", projected.tree_pages) + Term("other pages", projected.list_pages));
  sheet.set(Parameter::dsize, larger(pages, 1) + sheet.set(Parameter::dpgsres, reserve_for(inputs, pages)));
  if (inputs.file.uses_table_e())
    sheet.set(Parameter::esize, Term("pages of objects", table_e_size(inputs.organization, projected.object_pages)));
}

}  // namespace m204::sizing
