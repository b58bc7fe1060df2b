// Records the steps of a calculation as they are made, for the report to show.
#pragma once

#include <string>
#include <vector>

#include "cards/design/parameters.hpp"
#include "utility/sizing/formula/term.hpp"

namespace m204::sizing {

using design::Parameter;
using design::Parameters;

enum class Rounding { none, up, down };

struct FormulaStep {
  std::string_view section;
  std::string subject;  // The field or segment that it is for, if any.
  std::string_view symbol;
  Term term;
  Rounding rounding;
  Ratio result;
  bool is_given;  // A PARAMETER card overrides the result.
  Count given;
};

// The vendor's worksheet as it is filled in. Each call records a step and returns its result under its symbol.
class Sheet {
 public:
  explicit Sheet(const design::GivenParameters& given) : values(design::with_defaults(given)), given_(given) {}

  void start(std::string_view section) { section_ = section; }
  Term exact(std::string_view symbol, Term term, std::string_view subject = "") {
    return record(symbol, std::move(term), Rounding::none, subject);
  }
  Term up(std::string_view symbol, Term term, std::string_view subject = "") {
    return record(symbol, std::move(term), Rounding::up, subject);
  }
  Term down(std::string_view symbol, Term term, std::string_view subject = "") {
    return record(symbol, std::move(term), Rounding::down, subject);
  }
  // A value that the deck gives is kept, and returned in place of the result.
  Term set(Parameter parameter, Term term, Rounding rounding = Rounding::up);
  [[nodiscard]] Term operator[](Parameter parameter) const { return {design::name_of(parameter), values[parameter]}; }

  Parameters values;
  Parameters computed;  // What the formulas gave, whatever the deck did.
  std::vector<FormulaStep> steps;
  // Past so many, the steps that have a subject are made but not kept.
  std::size_t most_with_subjects = ~std::size_t{0};
  std::size_t with_subjects = 0;

 private:
  Term record(std::string_view symbol, Term term, Rounding rounding, std::string_view subject);

  const design::GivenParameters& given_;
  std::string_view section_;
};

}  // namespace m204::sizing
