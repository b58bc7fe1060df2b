// Runs a profile by a copybook, and states its results briefly.
#pragma once

#include "tests/support/framings.hpp"

namespace m204::test {

inline std::string ebcdic(const std::string& text) { return encoded(text, "037"); }

inline std::string from_hex(const std::string& digits) {
  std::string bytes;
  for (std::size_t index = 0; index < digits.size(); index += 2)
    bytes += static_cast<char>(std::stoi(digits.substr(index, 2), nullptr, 16));
  return bytes;
}

inline Outcome by_copybook(const std::string& copybook, const std::string& data, const std::string& cards = "",
                           const std::string& operands = "") {
  return run_deck(file_deck("", fmt::format("PROFILE FILE F (PATH=data COPYBOOK='copy' {})\n{}", operands, cards)), {},
                  {{"data", data}, {"copy", copybook}});
}

// Each field as name=occurrences/bytes, after the records.
inline std::string fields_of(const Outcome& outcome) {
  if (outcome.code > 4) return outcome.errors;
  std::string text = outcome.file().at("records").dump();
  for (const Json& field : outcome.file().at("fields")) {
    const double occurrences = field.at("occurrences");
    text += fmt::format(" {}={}/{}", field.at("name").get<std::string>(), occurrences,
                        std::lround(field.at("average_length").get<double>() * occurrences));
  }
  return text;
}

inline Strings doubts_of(const Outcome& outcome) {
  Strings faults = outcome.faults();
  faults.erase(std::remove(faults.begin(), faults.end(), "MSZ704W@6"), faults.end());
  return faults;
}

}  // namespace m204::test
