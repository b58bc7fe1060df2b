#include "utility/output/sections.hpp"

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

reports::Formula formula_of(const Step& step) {
  const auto in_decimal = [](const design::Ratio& value) { return value.decimal(); };
  return {step.subject, step.symbol, step.term.formula(), step.term.with_numbers(in_decimal), result_of(step)};
}

}  // namespace

void add_steps(Section& section, const std::vector<Step>& steps) {
  for (auto step = steps.begin(); step != steps.end();) {
    const std::string_view title = step->section;
    reports::Formulas formulas;
    for (; step != steps.end() && step->section == title; ++step) formulas.steps.push_back(formula_of(*step));
    section.heading(std::string(title));
    section.add(std::move(formulas));
  }
}

}  // namespace m204::output
