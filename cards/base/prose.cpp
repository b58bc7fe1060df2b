#include "cards/base/prose.hpp"

#include "codepage/text.hpp"

namespace m204::cards {

std::string ProseValue::in_style(std::string_view style) const {
  const bool starts_in_lower_case = !text_.empty() && text_.front() >= 'a' && text_.front() <= 'z';
  if (style == "^" && starts_in_lower_case) return codepage::upper(text_.substr(0, 1)) + text_.substr(1);
  if (style == "=") return text_;
  std::string text = figure_ ? codepage::grouped(*figure_) : text_;
  return style.empty() || style == "^" ? text : fmt::format("{} {}{}", text, style, text == "1" ? "" : "s");
}

std::string grouped_decimal(std::string decimal) {
  const std::size_t first_digit = codepage::starts_with(decimal, "-") ? 1 : 0;
  for (std::size_t end = std::min(decimal.find('.'), decimal.size()); end > first_digit + 3; end -= 3)
    decimal.insert(end - 3, ",");
  return decimal;
}

}  // namespace m204::cards
