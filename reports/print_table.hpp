// Tables and formulas on the printer's page. Columns are as wide as their contents. If the page is too narrow, text
// folds within its column; figures never do. The titles are repeated on each page. In a narrow window, a table
// first loses its bars, then has its last column under each row, then is set closer, and at last is written as a
// sentence for each row.
#pragma once

#include "reports/document.hpp"
#include "reports/printer.hpp"

namespace m204::reports {

void print_table(Printer& printer, Table table);
void print_formulas(Printer& printer, const Formulas& formulas);

}  // namespace m204::reports
