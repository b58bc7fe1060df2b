#include <map>
#include "cards/base/prose.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

using sizing::FormulaStep;

std::string in_decimal(const design::Ratio& value) { return cards::grouped_decimal(value.decimal()); }

std::string result_of(const FormulaStep& step) {
  std::string text = in_decimal(step.result);
  if (step.result != step.term.value()) {
    text += cards::prose("  ({} rounded {})", in_decimal(step.term.value()),
                         step.rounding == sizing::Rounding::up ? "up" : "down");
  }
  return step.is_given ? cards::prose("{}, but the deck gives {}, which is used", text, step.given) : text;
}

reports::Formula formula_of(const FormulaStep& step) {
  return {step.subject, step.symbol, step.term.formula(), step.term.with_numbers(in_decimal), result_of(step)};
}

// Of steps for one subject and symbol, those that are the same are shown once.
void add_folded_steps(reports::Formulas& formulas, std::vector<FormulaStep>::const_iterator first,
                      std::vector<FormulaStep>::const_iterator last) {
  std::map<std::string, std::pair<std::size_t, std::size_t>> seen;  // Where each is, and how often it came.
  for (auto step = first; step != last; ++step) {
    reports::Formula formula = formula_of(*step);
    const bool is_new =
        last - first == 1 || seen.try_emplace(formula.numbers, formulas.steps.size(), 0).first->second.second++ == 0;
    if (is_new) formulas.steps.push_back(std::move(formula));
  }
  for (const auto& [numbers, found] : seen) {
    if (found.second > 1) formulas.steps[found.first].result += cards::prose("  ({} times)", found.second);
  }
}

}  // namespace

void add_steps(Section& section, const std::vector<FormulaStep>& steps) {
  for (auto step = steps.begin(); step != steps.end();) {
    const std::string_view title = step->section;
    reports::Formulas formulas;
    while (step != steps.end() && step->section == title) {
      const auto is_other = [&](const FormulaStep& each) {
        return each.section != title || each.subject != step->subject || each.symbol != step->symbol;
      };
      const auto end = std::find_if(step, steps.end(), is_other);
      add_folded_steps(formulas, step, end);
      step = end;
    }
    section.heading(std::string(title));
    section.add(std::move(formulas));
  }
}

}  // namespace m204::output
