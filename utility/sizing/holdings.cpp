#include "utility/sizing/holdings.hpp"

#include "utility/sizing/table_d.hpp"
#include "utility/sizing/table_e.hpp"

namespace m204::sizing {

void worksheet_of_holdings(const Inputs& inputs, const design::Holdings& holdings, Sheet& sheet) {
  sheet.start("TABLES C, D AND E, FROM THE LISTING");
  sheet.set(Parameter::csize, larger(Ratio(12, 10) * Term("cells", holdings.cells) / design::cells_per_page, 1));
  const Term pages =
      sheet.exact("DEST", Term("tree pages", holdings.tree_pages) + Term("other pages", holdings.list_pages));
  sheet.set(Parameter::dsize, larger(pages, 1) + sheet.set(Parameter::dpgsres, reserve_for(inputs, pages)));
  if (inputs.file.uses_table_e())
    sheet.set(Parameter::esize, Term("pages of objects", table_e_size(inputs.organization, holdings.object_pages)));
}

void add_need_of_holdings(const Inputs& inputs, const design::Holdings& holdings, Need& need) {
  const Ratio spread = std::max(Ratio(1), Ratio(need.segments, std::max<Count>(1, holdings.segments)));
  need.cells = (spread * holdings.cells).ceil();
  need.c_pages = Ratio(need.cells, design::cells_per_page).ceil();
  need.tree_bytes = (spread * holdings.tree_bytes).ceil();
  need.tree_pages = (spread * holdings.tree_pages).ceil();
  need.list_pages = (spread * holdings.list_pages).ceil();
  need.bitmap_pages = std::max<Count>(1, need.segments);
  if (inputs.file.uses_table_e()) need.e_pages = table_e_size(inputs.organization, holdings.object_pages);
}

}  // namespace m204::sizing
