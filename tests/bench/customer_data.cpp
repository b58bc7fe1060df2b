#include "tests/bench/customer_data.hpp"

#include <fmt/core.h>

#include <array>
#include <fstream>
#include <random>
#include <stdexcept>
#include <vector>

#include "codepage/encoding.hpp"

namespace m204::bench {
namespace {

struct Column {
  const char* name;
  const char* attributes;
  std::size_t values;  // 0 for a column whose values all differ, or do not matter.
  std::size_t shortest;
  std::size_t longest;
  bool is_skewed;
};

constexpr std::array<Column, 8> columns{{
    {"ID", "KEY", 0, 10, 10, false},
    {"SURNAME", "ORDERED CHARACTER", 200000, 5, 12, true},
    {"GIVEN", "NON-KEY", 0, 4, 14, false},
    {"STREET", "NON-KEY", 0, 12, 32, false},
    {"CITY", "KEY", 5000, 6, 18, true},
    {"REGION", "KEY CODED FEW-VALUED", 50, 2, 3, true},
    {"POSTCODE", "ORDERED CHARACTER", 40000, 5, 5, false},
    {"BRANCH", "KEY", 500, 4, 8, false},
}};

class Generator {
 public:
  Generator() {
    for (std::size_t index = 0; index < columns.size(); ++index) {
      while (pools_[index].size() < columns[index].values) pools_[index].push_back(word(columns[index]));
    }
  }

  std::string value(std::size_t index, std::int64_t record) {
    const Column& column = columns[index];
    if (index == 0) return fmt::format("{:010}", record * 2654435761 % 9999999967);  // A prime modulus, so all differ.
    if (column.values == 0) return word(column);
    const std::size_t pick = random_() % column.values;
    return pools_[index][column.is_skewed ? pick * (random_() % column.values + 1) / column.values : pick];
  }

 private:
  std::string word(const Column& column) {
    std::string text(column.shortest + random_() % (column.longest - column.shortest + 1), ' ');
    for (char& letter : text) letter = static_cast<char>('A' + random_() % 26);
    return text;
  }

  std::mt19937_64 random_{204};  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must have the same data.
  std::array<std::vector<std::string>, columns.size()> pools_;
};

}  // namespace

void write_customers(const std::string& path, std::int64_t records, Form form) {
  const codepage::Encoding encoding =
      codepage::Encoding::named(form == Form::fixed ? "037" : "UTF-8").value_or(codepage::Encoding());
  std::ofstream file(path, std::ios::binary);
  Generator generator;
  std::string text;
  for (std::size_t index = 0; form == Form::csv && index < columns.size(); ++index)
    text.append(columns[index].name).push_back(index + 1 < columns.size() ? ',' : '\n');
  for (std::int64_t record = 0; record < records; ++record) {
    if (form == Form::pai) text += "*\n";
    for (std::size_t index = 0; index < columns.size(); ++index) {
      const std::string value = generator.value(index, record);
      if (form == Form::pai) text.append(columns[index].name).append(" = ");
      text += value;
      if (form == Form::fixed) text.append(columns[index].longest - value.size(), ' ');
      if (form != Form::fixed) text += form == Form::csv && index + 1 < columns.size() ? ',' : '\n';
    }
    if (text.size() < 1000000 && record + 1 < records) continue;
    file << encoding.encode(text).value_or("");
    text.clear();
  }
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

std::string customer_deck(Form form) {
  std::string deck = "CREATE FILE CUSTOMER\nPARAMETER FILEORG=X'200'\nEND\nOPEN CUSTOMER\nIN CUSTOMER INITIALIZE\n";
  for (const Column& column : columns) {
    deck += fmt::format("DEFINE FIELD {} ({})\n", column.name, column.attributes);
    if (form == Form::fixed) deck += fmt::format("LAYOUT FIELD {} (LENGTH={})\n", column.name, column.longest);
  }
  return deck + "PROFILE FILE CUSTOMER (DD=DATA)\n";
}

}  // namespace m204::bench
