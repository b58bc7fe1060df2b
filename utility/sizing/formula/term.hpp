// Arithmetic that keeps its own formula.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cards/base/ratio.hpp"

namespace m204::sizing {

using design::Count;
using design::Ratio;

// A value that remembers how it was reached, so that the report can show the very sum that was made.
class Term {
 public:
  Term(const Ratio& constant);  // NOLINT(google-explicit-constructor): formulas mix terms and constants.
  Term(Count constant) : Term(Ratio(constant)) {}  // NOLINT(google-explicit-constructor)
  Term(std::string_view symbol, const Ratio& value);

  friend Term operator+(Term a, const Term& b) { return combine(std::move(a), Operation::add, b); }
  friend Term operator-(Term a, const Term& b) { return combine(std::move(a), Operation::subtract, b); }
  friend Term operator*(Term a, const Term& b) { return combine(std::move(a), Operation::multiply, b); }
  friend Term operator/(Term a, const Term& b) { return combine(std::move(a), Operation::divide, b); }
  friend Term larger(Term a, const Term& b);
  friend Term smaller(Term a, const Term& b);
  friend Term up_to_multiple(Term a, Count multiple);

  [[nodiscard]] const Ratio& value() const { return value_; }
  [[nodiscard]] Count count() const { return value_.ceil(); }
  // Gives back spare room, for a term that is kept.
  void compact() { operands_.shrink_to_fit(); }
  // In symbols, and with `show(value)` in place of each.
  [[nodiscard]] std::string formula() const;
  [[nodiscard]] std::string with_numbers(std::string (*show)(const Ratio&)) const;

 private:
  enum class Binding { sum, product, atom };
  enum class Operation { add, subtract, multiply, divide };
  static Term combine(Term a, Operation operation, const Term& b);
  static Term call(std::string_view function, const Ratio& value, Term a, const Term& b);
  void join(std::string_view before, std::string_view between, const Term& other, std::string_view after);

  Ratio value_;
  std::string text_;             // The formula, with each symbol in braces.
  std::vector<Ratio> operands_;  // The values of those symbols.
  Binding binding_ = Binding::atom;
};

Term larger(Term a, const Term& b);
Term smaller(Term a, const Term& b);
Term up_to_multiple(Term a, Count multiple);

}  // namespace m204::sizing
