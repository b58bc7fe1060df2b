#include "utility/sizing/formula/sheet.hpp"

namespace m204::sizing {

Term Sheet::record(std::string_view symbol, Term term, Rounding rounding, std::string_view subject) {
  Ratio result = term.value();
  if (rounding != Rounding::none) result = rounding == Rounding::up ? result.ceil() : result.floor();
  if (!subject.empty() && ++with_subjects > most_with_subjects) return {symbol, result};
  term.compact();
  steps.push_back({section_, std::string(subject), symbol, std::move(term), rounding, result, false, 0});
  return {symbol, result};
}

Term Sheet::set(Parameter parameter, Term term, Rounding rounding) {
  computed[parameter] = record(design::name_of(parameter), std::move(term), rounding, "").count();
  values[parameter] = design::value_or(given_[parameter], computed[parameter]);
  steps.back().is_given = given_[parameter].has_value();
  steps.back().given = values[parameter];
  return (*this)[parameter];
}

}  // namespace m204::sizing
