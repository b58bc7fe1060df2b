#include "utility/sizing/term.hpp"

#include <algorithm>

namespace m204::sizing {

Term::Term(const Ratio& constant) : value_(constant), formula_(constant.decimal()), pattern_(formula_) {}

Term::Term(std::string_view symbol, const Ratio& value)
    : value_(value), formula_(symbol), pattern_(1, hole), operands_{value} {}

void Term::join(std::string_view before, std::string_view between, const Term& other, std::string_view after) {
  formula_.insert(0, before).append(between).append(other.formula_).append(after);
  pattern_.insert(0, before).append(between).append(other.pattern_).append(after);
  operands_.insert(operands_.end(), other.operands_.begin(), other.operands_.end());
}

Term Term::combine(Term a, char operation, const Term& b) {
  const Binding binding = operation == '+' || operation == '-' ? Binding::sum : Binding::product;
  const bool wraps_left = a.binding_ < binding;
  const bool wraps_right = b.binding_ < binding || (b.binding_ == binding && (operation == '-' || operation == '/'));
  const std::string between = std::string(wraps_left ? ") " : " ") + operation + (wraps_right ? " (" : " ");
  a.join(wraps_left ? "(" : "", between, b, wraps_right ? ")" : "");
  a.binding_ = binding;
  if (binding == Binding::sum) {
    a.value_ = operation == '+' ? a.value_ + b.value_ : a.value_ - b.value_;
  } else {
    a.value_ = operation == 'x' ? a.value_ * b.value_ : a.value_ / b.value_;
  }
  return a;
}

Term Term::call(std::string_view function, const Ratio& value, Term a, const Term& b) {
  a.join(function, ", ", b, ")");
  a.binding_ = Binding::atom;
  a.value_ = value;
  return a;
}

Term larger(Term a, const Term& b) {
  const Ratio value = std::max(a.value_, b.value_);
  return Term::call("max(", value, std::move(a), b);
}

Term smaller(Term a, const Term& b) {
  const Ratio value = std::min(a.value_, b.value_);
  return Term::call("min(", value, std::move(a), b);
}

Term up_to_multiple(Term a, Count multiple) {
  const Ratio value = Ratio((a.value_ / multiple).ceil()) * multiple;
  return Term::call("up(", value, std::move(a), multiple);
}

}  // namespace m204::sizing
