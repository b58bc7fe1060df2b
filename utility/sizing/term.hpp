#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "utility/design/ratio.hpp"

namespace m204::sizing {

using design::Count;
using design::Ratio;

// A value that remembers how it was reached, so that the report can show the very sum that was made.
class Term {
 public:
  Term(const Ratio& constant);  // NOLINT(google-explicit-constructor): formulas mix terms and constants.
  Term(Count constant) : Term(Ratio(constant)) {}  // NOLINT(google-explicit-constructor)
  Term(std::string_view symbol, const Ratio& value);

  friend Term operator+(Term a, const Term& b) { return combine(std::move(a), '+', b); }
  friend Term operator-(Term a, const Term& b) { return combine(std::move(a), '-', b); }
  friend Term operator*(Term a, const Term& b) { return combine(std::move(a), 'x', b); }
  friend Term operator/(Term a, const Term& b) { return combine(std::move(a), '/', b); }
  friend Term larger(Term a, const Term& b);
  friend Term smaller(Term a, const Term& b);
  friend Term up_to_multiple(Term a, Count multiple);

  [[nodiscard]] const Ratio& value() const { return value_; }
  [[nodiscard]] Count count() const { return value_.ceil(); }
  [[nodiscard]] const std::string& formula() const { return formula_; }
  // The formula with `hole` in place of each symbol, and the values of those symbols.
  [[nodiscard]] const std::string& pattern() const { return pattern_; }
  [[nodiscard]] const std::vector<Ratio>& operands() const { return operands_; }

  static constexpr char hole = '?';

 private:
  enum class Binding { sum, product, atom };
  static Term combine(Term a, char operation, const Term& b);
  static Term call(std::string_view function, const Ratio& value, Term a, const Term& b);
  void join(std::string_view before, std::string_view between, const Term& other, std::string_view after);

  Ratio value_;
  std::string formula_;
  std::string pattern_;
  std::vector<Ratio> operands_;
  Binding binding_ = Binding::atom;
};

Term larger(Term a, const Term& b);
Term smaller(Term a, const Term& b);
Term up_to_multiple(Term a, Count multiple);

}  // namespace m204::sizing
