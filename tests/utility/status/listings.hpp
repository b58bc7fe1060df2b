// Made-up listings, and runs on them.
#pragma once

#include "cards/base/calendar.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {

using Values = std::map<std::string, std::string>;

// A healthy file of 1,000 Table B pages, but for `changes`. An empty value leaves the counter out.
inline std::string view(Values changes, const std::string& file = "F") {
  changes.insert({{"FILEORG", "X'00'"},
                  {"BSIZE", "1000"},
                  {"BRECPPG", "100"},
                  {"BHIGHPG", "499"},
                  {"BQLEN", "0"},
                  {"MSTRADD", "45000"},
                  {"MSTRDEL", "5000"},
                  {"EXTNADD", "2000"},
                  {"EXTNDEL", "0"},
                  {"CSIZE", "10"},
                  {"DSIZE", "500"},
                  {"DPGSRES", "20"},
                  {"DPGSUSED", "100"},
                  {"FREESIZE", "5000"},
                  {"ARETRIES", "0"},
                  {"CRETRIES", "0"},
                  {"OINODES", "10"},
                  {"OINBYTES", "30720"}});
  std::string text = fmt::format("VIEW TABLES\nCURFILE {} CURRENT FILE\n", file);
  for (const auto& [name, value] : changes)
    text += value.empty() ? "" : fmt::format("{:9} {:8} WHAT IT MEANS\n", name, value);
  return text;
}

inline Outcome status_of(const std::string& listing, const std::string& options = "") {
  return run_deck(options + "\nSTATUS FILE F (PATH='a')\n", {}, {{"a", listing}});
}

// On 1, 11 and 21 January.
inline Outcome trend_of(const std::vector<Values>& listings, const std::string& options = "") {
  std::string deck = options + "\n";
  Files files;
  for (std::size_t index = listings.size(); index-- > 0;) {
    deck += fmt::format("STATUS FILE F (PATH='{0}' DATE=2027-01-{0}1)\n", index);
    files[std::to_string(index)] = view(listings[index]);
  }
  return run_deck(deck, {}, files);
}

// By the day after 2027-01-01.
inline Outcome listed_on(const std::map<Count, std::string>& listings, std::string deck = "") {
  Files files;
  for (const auto& [day, listing] : listings) {
    deck += fmt::format("STATUS FILE F (PATH='{}' DATE={})\n", day,
                        design::date_text(design::day_of("2027-01-01").value_or(0) + day));
    files[std::to_string(day)] = listing;
  }
  return run_deck(deck, {}, files);
}

inline const Json& status(const Outcome& outcome) { return outcome.file().at("status"); }

using Counts = std::map<std::string, Count>;

// With the sizes of Table A, which a plan needs.
inline Values values_of(const Counts& counts) {
  Values values{{"ASTRPPG", "400"}, {"ATRPG", "1"}, {"FVFPG", "1"}, {"MVFPG", "2"}};
  for (const auto& [name, count] : counts) values[name] = std::to_string(count);
  return values;
}

inline const Json& plan_of(const Outcome& outcome) { return status(outcome).at("reorganization"); }

}  // namespace m204::test
