// Tables and formulas on the printer's page. Columns are as wide as their contents. If the page is too narrow, text
// folds within its column; figures never do. The titles are repeated on each page.
#pragma once

#include "reports/document.hpp"
#include "reports/printer.hpp"

namespace m204::reports {

void print_table(Printer& printer, Table table);
void print_formulas(Printer& printer, const Formulas& formulas);

}  // namespace m204::reports
