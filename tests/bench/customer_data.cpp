#include "tests/bench/customer_data.hpp"

#include <fmt/core.h>

#include <fstream>
#include <random>
#include <stdexcept>
#include <vector>

#include "codepage/encoding.hpp"

namespace m204::bench {
namespace {

struct Column {
  std::string name;
  const char* attributes;
  std::size_t values;  // 0 for a column whose values all differ, or do not matter.
  std::size_t shortest;
  std::size_t longest;
  bool is_skewed;
  std::size_t packed_digits = 0;
};

std::vector<Column> columns_of(Form form) {
  std::vector<Column> columns{
      {"ID", "KEY", 0, 10, 10, false, 11},
      {"SURNAME", "ORDERED CHARACTER", 200000, 5, 12, true},
      {"GIVEN", "NON-KEY", 0, 4, 14, false},
      {"STREET", "NON-KEY", 0, 12, 32, false},
      {"CITY", "KEY", 5000, 6, 18, true},
      {"REGION", "KEY CODED FEW-VALUED", 50, 2, 3, true},
      {"POSTCODE", "ORDERED CHARACTER", 40000, 5, 5, false, 7},
      {"BRANCH", "KEY", 500, 4, 8, false, 5},
  };
  for (std::size_t index = columns.size(); form == Form::wide && index < 120; ++index) {
    const bool is_indexed = index < 42;
    columns.push_back({fmt::format("C{}", index),
                       !is_indexed      ? "NON-KEY"
                       : index % 2 == 0 ? "KEY"
                                        : "ORDERED CHARACTER",
                       is_indexed ? std::size_t{3} << (index % 14) : 0, 3, 11, index % 3 == 0});
  }
  return columns;
}

class Generator {
 public:
  explicit Generator(Form form) : columns(columns_of(form)), pools_(columns.size()) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
      while (pools_[index].size() < columns[index].values) pools_[index].push_back(word(columns[index]));
      for (std::size_t pick = 0;
           form == Form::packed && columns[index].packed_digits > 0 && pick < columns[index].values; ++pick)
        pools_[index][pick] = std::to_string(pick * 97 + 1);
    }
  }

  std::string value(std::size_t index, std::int64_t record) {
    const Column& column = columns[index];
    if (index == 0) return fmt::format("{:010}", record * 2654435761 % 9999999967);  // A prime modulus, so all differ.
    if (column.values == 0) return word(column);
    const std::size_t pick = random_() % column.values;
    return pools_[index][column.is_skewed ? pick * (random_() % column.values + 1) / column.values : pick];
  }

  const std::vector<Column> columns;

 private:
  std::string word(const Column& column) {
    std::string text(column.shortest + random_() % (column.longest - column.shortest + 1), ' ');
    for (char& letter : text) letter = static_cast<char>('A' + random_() % 26);
    return text;
  }

  std::mt19937_64 random_{204};  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must have the same data.
  std::vector<std::vector<std::string>> pools_;
};

std::string packed(const std::string& number, std::size_t digits) {
  const std::string nibbles = std::string(digits - number.size(), '0') + number + static_cast<char>('0' + 0xC);
  std::string bytes;
  for (std::size_t index = 0; index < nibbles.size(); index += 2)
    bytes += static_cast<char>((nibbles[index] - '0') * 16 + nibbles[index + 1] - '0');
  return bytes;
}

std::string written(const std::string& value, const Column& column, Form form, bool is_last) {
  static const codepage::Encoding ebcdic = codepage::Encoding::named("037").value_or(codepage::Encoding());
  if (form == Form::pai) return column.name + " = " + value + "\n";
  if (form == Form::csv || form == Form::wide)
    return (form == Form::wide ? '"' + value + '"' : value) + (is_last ? '\n' : ',');
  if (form == Form::packed && column.packed_digits > 0) return packed(value, column.packed_digits);
  return ebcdic.encode(value + std::string(column.longest - value.size(), ' ')).value_or("");
}

}  // namespace

void write_customers(const std::string& path, std::int64_t records, Form form) {
  std::ofstream file(path, std::ios::binary);
  Generator generator(form);
  const std::vector<Column>& columns = generator.columns;
  for (const Column& column : columns) {
    if (form == Form::csv || form == Form::wide) file << written(column.name, column, form, &column == &columns.back());
  }
  for (std::int64_t record = 0; record < records; ++record) {
    if (form == Form::pai) file << "*\n";
    for (std::size_t index = 0; index < columns.size(); ++index)
      file << written(generator.value(index, record), columns[index], form, index + 1 == columns.size());
  }
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

std::string customer_deck(Form form) {
  std::string deck = "CREATE FILE CUSTOMER\nPARAMETER FILEORG=X'200'\nEND\nOPEN CUSTOMER\nIN CUSTOMER INITIALIZE\n";
  for (const Column& column : columns_of(form)) {
    deck += fmt::format("DEFINE FIELD {} ({})\n", column.name, column.attributes);
    if (form == Form::fixed) deck += fmt::format("LAYOUT FIELD {} (LENGTH={})\n", column.name, column.longest);
  }
  return deck + fmt::format("PROFILE FILE CUSTOMER (DD=DATA{})\n", form == Form::packed ? " COPYDD=COPY" : "");
}

std::string customer_copybook() {
  std::string copybook = "       01  CUSTOMER.\n";
  for (const Column& column : columns_of(Form::packed)) {
    copybook += fmt::format("           05  {} PIC {}.\n", column.name,
                            column.packed_digits > 0 ? fmt::format("S9({}) COMP-3", column.packed_digits)
                                                     : fmt::format("X({})", column.longest));
  }
  return copybook;
}

}  // namespace m204::bench
