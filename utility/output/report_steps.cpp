#include "utility/output/report.hpp"

namespace m204::output {
namespace {

using sizing::Step;

std::string result_of(const Step& step) {
  std::string text = step.result.decimal();
  if (step.result != step.term.value()) {
    text += fmt::format("  ({} rounded {})", step.term.value().decimal(),
                        step.rounding == sizing::Rounding::up ? "up" : "down");
  }
  return step.is_given ? fmt::format("{}; the deck gives {}, which is used", text, step.given) : text;
}

// A long sum has its numbers on a line of their own, under the symbols that they replace.
void add_step(reports::Table& table, const Step& step) {
  constexpr std::size_t longest_sum = 96;
  const std::string symbols = step.term.formula();
  const std::string numbers = step.term.with_numbers([](const design::Ratio& value) { return value.decimal(); });
  const std::string result = result_of(step);
  const std::string formula = "=  " + symbols;
  const std::string rest = (numbers == result || numbers == symbols ? "" : "=  " + numbers + "  ") + "=  " + result;
  const bool fits = formula.size() + rest.size() < longest_sum;
  table.add({step.subject, std::string(step.symbol), fits ? formula + "  " + rest : formula});
  if (!fits) table.add({"", "", rest});
}

}  // namespace

void print_steps(reports::Printer& printer, const std::vector<Step>& steps) {
  for (auto step = steps.begin(); step != steps.end();) {
    const std::string_view section = step->section;
    reports::Table table({{""}, {""}, {""}});
    for (; step != steps.end() && step->section == section; ++step) add_step(table, *step);
    printer.heading(section);
    table.print(printer);
  }
}

}  // namespace m204::output
