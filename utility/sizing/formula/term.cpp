#include "utility/sizing/formula/term.hpp"

#include <algorithm>

#include "cards/base/prose.hpp"

namespace m204::sizing {

Term::Term(const Ratio& constant) : value_(constant), text_(cards::grouped_decimal(constant.decimal())) {}

Term::Term(std::string_view symbol, const Ratio& value) : value_(value), operands_{value} {
  text_.append(1, '{').append(symbol).push_back('}');
}

std::string Term::formula() const {
  std::string text = text_;
  text.erase(std::remove_if(text.begin(), text.end(), [](char c) { return c == '{' || c == '}'; }), text.end());
  return text;
}

std::string Term::with_numbers(std::string (*show)(const Ratio&)) const {
  std::string text;
  std::size_t done = 0;
  for (const Ratio& operand : operands_) {
    const std::size_t symbol = text_.find('{', done);
    text.append(text_, done, symbol - done).append(show(operand));
    done = text_.find('}', symbol) + 1;
  }
  return text.append(text_, done);
}

void Term::join(std::string_view before, std::string_view between, const Term& other, std::string_view after) {
  constexpr std::size_t usual_length = 63;
  text_.reserve(usual_length);
  if (!before.empty()) text_.insert(0, before);
  text_.append(between).append(other.text_).append(after);
  operands_.insert(operands_.end(), other.operands_.begin(), other.operands_.end());
}

Term Term::combine(Term a, Operation operation, const Term& b) {
  std::string between;
  switch (operation) {
    case Operation::add:
      between = " + ";
      a.value_ = a.value_ + b.value_;
      break;
    case Operation::subtract:
      between = " - ";
      a.value_ = a.value_ - b.value_;
      break;
    case Operation::multiply:
      between = " x ";
      a.value_ = a.value_ * b.value_;
      break;
    case Operation::divide:
      between = " / ";
      a.value_ = a.value_ / b.value_;
      break;
  }
  const bool is_sum = operation == Operation::add || operation == Operation::subtract;
  const bool wraps_left = !is_sum && a.binding_ == Binding::sum;
  const bool wraps_right = (b.binding_ == Binding::sum && operation != Operation::add) ||
                           (b.binding_ == Binding::product && operation == Operation::divide);
  if (wraps_left) between.insert(0, ")");
  if (wraps_right) between += '(';
  a.join(wraps_left ? "(" : "", between, b, wraps_right ? ")" : "");
  a.binding_ = is_sum ? Binding::sum : Binding::product;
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
