#include "tests/support/harness.hpp"

#include <fstream>
#include <sstream>

#include "cards/images/punch.hpp"
#include "codepage/encoding.hpp"
#include "codepage/text.hpp"
#include "tests/source_folder.hpp"
#include "tests/support/memory_environment.hpp"
#include "utility/run.hpp"

namespace m204::test {

Strings Outcome::ids() const {
  Strings all;
  for (const Json& entry : json.at("messages")) all.push_back(entry.at("id"));
  return all;
}

Strings Outcome::faults() const {
  Strings all;
  for (const Json& entry : json.at("messages")) {
    if (entry.at("severity") != "info")
      all.push_back(fmt::format("{}@{}", entry.at("id").get<std::string>(), entry.at("line").get<int>()));
  }
  return all;
}

Json Outcome::message(const std::string& id) const {
  for (const Json& entry : json.at("messages")) {
    if (entry.at("id") == id) return entry;
  }
  return {};
}

// Every message of every test is checked. One may start with a user's path, or end in a command to type.
static void expect_whole_sentences(const Json& messages) {
  for (const Json& message : messages) {
    const std::string text = message.at("text");
    const bool ends_in_command = text.find(": m204size --") != std::string::npos;
    EXPECT_TRUE(ends_in_command || text.back() == '.' || text.back() == '?') << text;
    for (const char* slip : {"..", ". .", "  ", "?.", " . ", "{"}) {
      const bool quotes_the_deck =
          text.find("...") != std::string::npos || text.find_first_of("'$&") != std::string::npos;
      EXPECT_TRUE(quotes_the_deck || text.find(slip) == std::string::npos) << text;
    }
  }
}

Outcome run_program(const Strings& arguments, Files files) {
  MemoryEnvironment environment;
  environment.files = std::move(files);
  Outcome outcome;
  outcome.code = static_cast<int>(run(arguments, environment));
  outcome.files = std::move(environment.files);
  outcome.errors = std::move(environment.errors);
  outcome.spilled_bytes = environment.spilled_bytes;
  if (outcome.files.count("json") != 0) outcome.json = Json::parse(outcome.files.at("json"));
  if (outcome.json.is_object()) expect_whole_sentences(outcome.json.at("messages"));
  return outcome;
}

Outcome run_deck(const std::string& deck, Strings arguments, Files files) {
  files["deck"] = deck;
  arguments.insert(arguments.end(),
                   {"deck", "--report", "report", "--punch", "punch", "--json", "json", "--cards", "cards"});
  return run_program(arguments, std::move(files));
}

std::string file_deck(const std::string& parameters, const std::string& cards) {
  return fmt::format("CREATE FILE F\n{}\nEND\nOPEN F\nIN F INITIALIZE\n{}\n",
                     parameters.empty() ? "*" : "PARAMETER " + parameters, cards);
}

std::string records_of_length(Count records, Count length, const std::string& more_estimates) {
  std::string cards = fmt::format("ESTIMATE FILE F (RECORDS={} {})\n", records, more_estimates);
  const Count fields = up(length - 5, 203);
  for (Count field = 0; field < fields; ++field) {
    const Count bytes = (length - 5) * (field + 1) / fields - (length - 5) * field / fields;
    cards += fmt::format("DEFINE FIELD T{0}\nESTIMATE FIELD T{0} (LENGTH={1})\n", field, bytes - 3);
  }
  return cards;
}

std::string source_file(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(source_folder() + "/" + path, std::ios::binary).rdbuf();
  EXPECT_FALSE(text.str().empty()) << path;
  return text.str();
}

std::string people_deck() { return source_file("examples/people.deck"); }

Strings lines_of(const std::string& text) {
  Strings lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string replaced(const std::string& text, const std::string& from, const std::string& to) {
  EXPECT_NE(text.find(from), std::string::npos) << from;
  std::string result;
  std::size_t done = 0;
  for (std::size_t at = text.find(from); at != std::string::npos; done = at + from.size(), at = text.find(from, done))
    result.append(text, done, at - done).append(to);
  return result.append(text, done);
}

std::string without_commas(std::string text) {
  text.erase(std::remove(text.begin(), text.end(), ','), text.end());
  return text;
}

std::size_t times_in(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

std::string encoded(const std::string& text, const std::string& codepage) {
  return codepage::Encoding::named(codepage).value().encode(text).value();
}

std::string as_cards(const std::string& text, std::size_t length) {
  std::string cards;
  for (const std::string& line : lines_of(text)) cards += codepage::padded(line, length);
  return cards;
}

std::string with_descriptor(const std::string& record) {
  const std::size_t length = record.size() + 4;
  return std::string{static_cast<char>(length / 256), static_cast<char>(length % 256), 0, 0} + record;
}

}  // namespace m204::test
