// Runs the whole program in memory.
#pragma once

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

namespace m204::test {

using Count = std::int64_t;
using Json = nlohmann::json;
using Strings = std::vector<std::string>;
using Files = std::map<std::string, std::string>;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

struct Outcome {  // NOLINT(bugprone-exception-escape): the JSON library frees nested values through a vector.
  int code = 0;
  Files files;  // Those that were given, and those that were written. Standard output is "-".
  std::string errors;
  Json json;
  std::size_t spilled_bytes = 0;

  [[nodiscard]] const std::string& report() const { return files.at("report"); }
  [[nodiscard]] const std::string& punch() const { return files.at("punch"); }
  [[nodiscard]] const std::string& cards() const { return files.at("cards"); }
  [[nodiscard]] const Json& file(std::size_t index = 0) const { return json.at("files").at(index); }
  [[nodiscard]] Count worksheet(const char* name) const { return file().at("worksheet").at(name); }
  [[nodiscard]] Count final(const char* name) const { return file().at("parameters").at(name); }
  [[nodiscard]] Count need(const char* name) const { return file().at("need").at(name); }
  [[nodiscard]] Strings ids() const;
  // Warnings and errors, each as id@line.
  [[nodiscard]] Strings faults() const;
  // The first with this id; null if there is none.
  [[nodiscard]] Json message(const std::string& id) const;
  [[nodiscard]] std::string text_of(const std::string& id) const {
    return message(id).is_null() ? "" : message(id).at("text").get<std::string>();
  }
};

Outcome run_program(const Strings& arguments, Files files);
// With all four outputs, each under its option's name.
Outcome run_deck(const std::string& deck, Strings arguments = {}, Files files = {});

// File F, created with these parameters and initialized on lines 1 to 5; `cards` start on line 6.
std::string file_deck(const std::string& parameters, const std::string& cards);
// Fields and estimates that give `records` records of exactly `length` bytes in a file with 5 bytes of overhead.
std::string records_of_length(Count records, Count length, const std::string& more_estimates = "");

std::string source_file(const std::string& path);
std::string people_deck();
Strings lines_of(const std::string& text);
std::string replaced(const std::string& text, const std::string& from, const std::string& to);
std::string without_commas(std::string text);
std::size_t times_in(const std::string& text, const std::string& part);
std::string encoded(const std::string& text, const std::string& codepage);
std::string as_cards(const std::string& text, std::size_t length = 80);
std::string with_descriptor(const std::string& record);

constexpr Count up(Count dividend, Count divisor) { return (dividend + divisor - 1) / divisor; }

}  // namespace m204::test
