// Measures both mistakes of the header test on seeded CSV files: a header that is counted as a record, and a record
// that is taken for a header. The second is the worse, as its values are then printed.
#include <functional>
#include <nlohmann/json.hpp>
#include <set>

#include "cards/base/words.hpp"
#include "codepage/text.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

using Row = std::vector<std::string>;
using Column = std::function<std::string()>;

std::string word(Random& random) {
  std::string text;
  for (std::int64_t syllables = random.between(1, 4); syllables > 0; --syllables)
    text += random.text(1, "bcdfghklmnprstvw") + random.text(1, "aeiou") + random.text(random.between(0, 1), "lnrst");
  return text;
}

std::string capitalized(std::string text) { return text.replace(0, 1, codepage::upper(text.substr(0, 1))); }

Column column_of_text(Random& random) {
  const std::vector<Column> kinds{
      [&] { return capitalized(word(random)); },
      [&] { return capitalized(word(random)) + " " + capitalized(word(random)); },
      [&] { return codepage::upper(word(random)); }, [&] { return word(random) + "@" + word(random) + ".example"; },
      [&] { return word(random) + (random.one_in(3) ? "" : " " + word(random) + " " + word(random)); }};
  Column make = kinds[static_cast<std::size_t>(random.between(0, 4))];
  if (random.one_in(2)) return make;
  // A few values repeat, the first of them most often.
  Row values(static_cast<std::size_t>(random.on_log_scale(2, 60)));
  std::generate(values.begin(), values.end(), make);
  return [&random, values] {
    return values[static_cast<std::size_t>(std::pow(random.real(), 3) * static_cast<double>(values.size()))];
  };
}

Column column_with_digits(Random& random) {
  const std::vector<Column> kinds{
      [&] { return std::to_string(random.on_log_scale(1, 100000)); },
      [&] { return fmt::format("{:.2f}", random.real() * 900); },
      [&] { return fmt::format("20{:02}-{:02}-17", random.between(0, 26), random.between(1, 12)); },
      [&] { return random.text(2) + random.text(5, "0123456789"); }};
  Column make = kinds[static_cast<std::size_t>(random.between(0, 3))];
  if (!random.one_in(5)) return make;
  // A word stands for no value. Half of these words are ones that the program cannot know.
  return [&random, make, gap = random.one_in(2) ? random.pick({"N/A", "NULL", ""}) : word(random)] {
    return random.one_in(10) ? gap : make();
  };
}

// Most words are made up, as those of another language or of a site's own abbreviations would seem to be.
Row header_of(Random& random, std::size_t width) {
  const std::string separator = random.pick({"_", " ", "", "-"});
  const std::int64_t letter_case = random.between(0, 2);
  const bool is_english = random.one_in(3);
  std::set<std::string> taken;
  Row header;
  while (header.size() < width) {
    std::string name;
    for (std::int64_t words = random.among({1, 1, 2, 2, 3}); words > 0; --words) {
      const std::string part = is_english && random.one_in(2)
                                   ? random.pick({"name", "date", "id", "amount", "code", "type", "city"})
                                   : word(random);
      name += (name.empty() ? "" : separator) + (letter_case == 0   ? part
                                                 : letter_case == 1 ? capitalized(part)
                                                                    : codepage::upper(part));
    }
    if (random.one_in(15)) name += std::to_string(random.between(1, 3));
    if (taken.insert(name).second) header.push_back(name);
  }
  return header;
}

bool is_first_row_taken_for_names(const std::vector<Row>& rows) {
  MemoryEnvironment environment;
  for (const Row& row : rows) environment.files["data"] += cards::joined(row, ",") + "\n";
  run({"--profile", "data", "--json", "json", "--report", "report", "--threads", "1"}, environment);
  return nlohmann::json::parse(environment.files.at("json")).at("files").at(0).at("records") != rows.size();
}

struct Mistakes {
  std::size_t files = 0;
  std::size_t headers_missed = 0;
  std::size_t records_taken = 0;

  [[nodiscard]] double percent(std::size_t count) const {
    return 100 * static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(1, files));
  }
};

// Each file is read once with its header, and once without.
void try_file(std::uint64_t seed, std::map<std::string, Mistakes>& by_kind) {
  Random random(seed);
  const bool is_all_text = random.one_in(4);
  std::vector<Column> columns(static_cast<std::size_t>(random.on_log_scale(2, 20)));
  for (Column& column : columns)
    column = is_all_text || random.one_in(2) ? column_of_text(random) : column_with_digits(random);
  std::vector<Row> rows(static_cast<std::size_t>(random.on_log_scale(3, 600)));
  for (Row& row : rows) {
    for (const Column& column : columns) row.push_back(column());
  }
  // Sorting brings the odd values to the top.
  if (random.one_in(3)) std::sort(rows.rbegin(), rows.rend());
  const bool takes_record = is_first_row_taken_for_names(rows);
  const std::string kind = rows.size() < 10 ? "under 10 rows" : is_all_text ? "text only" : "mixed columns";
  rows.insert(rows.begin(), header_of(random, columns.size()));
  const bool misses_header = !is_first_row_taken_for_names(rows);
  for (Mistakes* mistakes : {&by_kind[kind], &by_kind["all"]}) {
    ++mistakes->files;
    mistakes->headers_missed += misses_header ? 1 : 0;
    mistakes->records_taken += takes_record ? 1 : 0;
  }
}

}  // namespace
}  // namespace m204::test

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 2) throw std::runtime_error("usage: headers FILES FIRST_SEED");
  std::map<std::string, m204::test::Mistakes> by_kind;
  for (std::uint64_t index = 0; index < std::stoull(arguments[0]); ++index)
    m204::test::try_file(std::stoull(arguments[1]) + index, by_kind);
  fmt::print("{:<16}{:>7}{:>16}{:>26}\n", "CSV files", "count", "header missed", "record taken for header");
  for (const auto& [kind, mistakes] : by_kind)
    fmt::print("{:<16}{:>7}{:>15.1f}%{:>25.2f}%\n", kind, mistakes.files, mistakes.percent(mistakes.headers_missed),
               mistakes.percent(mistakes.records_taken));
  const m204::test::Mistakes& all = by_kind["all"];
  return all.percent(all.headers_missed) <= 5 && all.percent(all.records_taken) <= 0.5 ? 0 : 1;
} catch (const std::exception& failure) {
  fmt::print(stderr, "headers: {}\n", failure.what());
  return 2;
}
