// Fills the holes of a sentence, so that every figure is written one way.
//
//   {}       Text as it is, and a whole number with thousands separators: 27,653.
//   {:=}     A number as it is typed on a card, or as a line is numbered: 27653.
//   {:^}     A clause that starts the sentence, and so gets a capital letter.
//   {:page}  A number and its unit, which may be any noun with a regular plural: 1 page, 27,653 pages.
#pragma once

#include <fmt/core.h>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace m204::cards {

class ProseValue {
 public:
  template <typename Value>
  explicit ProseValue(const Value& value) : text_(fmt::format("{}", value)) {
    if constexpr (std::is_integral_v<Value> && !std::is_same_v<Value, char>) figure_ = static_cast<std::int64_t>(value);
  }

  // `style` is what follows the colon in its hole.
  [[nodiscard]] std::string in_style(std::string_view style) const;

 private:
  std::string text_;
  std::optional<std::int64_t> figure_;
};

// A decimal number, such as 17747.25, with thousands separators.
std::string grouped_decimal(std::string decimal);

}  // namespace m204::cards

template <>
struct fmt::formatter<m204::cards::ProseValue> {
  std::string_view style;

  constexpr const char* parse(format_parse_context& context) {
    const char* end = context.begin();
    while (end != context.end() && *end != '}') ++end;
    style = {context.begin(), static_cast<std::size_t>(end - context.begin())};
    return end;
  }
  auto format(const m204::cards::ProseValue& value, format_context& context) const {
    return fmt::format_to(context.out(), "{}", value.in_style(style));
  }
};

namespace m204::cards {

template <typename... Values>
std::string prose(std::string_view sentence, const Values&... values) {
  return fmt::format(fmt::runtime(sentence), ProseValue(values)...);
}

}  // namespace m204::cards
