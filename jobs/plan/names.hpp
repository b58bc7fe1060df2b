// The guard between a user's text and job control.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "codepage/encoding.hpp"

namespace m204::jobs {

inline constexpr std::size_t longest_dsname = 44;

// What job control accepts as a name. Only text that passes these checks reaches a job unquoted.
class NameRules {
 public:
  // The national characters are the bytes x'5B', x'7B' and x'7C', whatever a code page shows for them.
  NameRules(const codepage::Encoding& deck, const codepage::Encoding& output);

  [[nodiscard]] bool is_name(std::string_view text, std::size_t longest = 8) const;
  [[nodiscard]] bool is_dsname(std::string_view text) const;
  // A volume serial or a unit, which may start with a digit.
  [[nodiscard]] bool is_serial(std::string_view text, std::size_t longest = 6) const;
  [[nodiscard]] std::string national_characters() const;

 private:
  [[nodiscard]] bool consists_of(std::string_view text, std::size_t longest, std::u32string_view others) const;

  std::u32string national_;
};

}  // namespace m204::jobs
