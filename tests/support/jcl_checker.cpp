#include "tests/support/jcl_checker.hpp"

#include <map>
#include <regex>
#include <set>
#include <sstream>
#include <stdexcept>
#include <vector>

namespace m204::test {
namespace {

using Patterns = std::map<std::string, std::regex>;

const std::string name_pattern = "[A-Z$#@][A-Z0-9$#@]{0,7}";
const std::string qualifier_pattern = "[A-Z$#@][-A-Z0-9$#@]{0,7}";
const std::string reference_pattern = "\\*\\." + name_pattern + "\\." + name_pattern;

void require(bool holds, const std::string& rule) {
  if (!holds) throw std::runtime_error(rule);
}

const Patterns& keywords_of(const std::string& operation) {
  using std::regex;
  static const std::map<std::string, Patterns> keywords{
      {"JOB",
       {{"CLASS", regex("[A-Z0-9]{1,8}")},
        {"MSGCLASS", regex("[A-Z0-9]")},
        {"NOTIFY", regex("&SYSUID|" + name_pattern)},
        {"MSGLEVEL", regex("\\([0-2],[01]\\)")},
        {"USER", regex(name_pattern)}}},
      {"EXEC",
       {{"PGM", regex(name_pattern)},
        {"COND", regex("\\([0-9]+,(EQ|NE|LT|LE|GT|GE)\\)")},
        {"PARM", regex("'[A-Z0-9=,]{1,100}'")},
        {"REGION", regex("[0-9]+[KM]")}}},
      {"DD",
       {{"DSN", regex(reference_pattern + "|" + qualifier_pattern + "(\\." + qualifier_pattern + ")*")},
        {"DISP", regex("OLD|SHR|\\(NEW,CATLG\\)")},
        {"SPACE", regex("\\((TRK|CYL),[1-9][0-9]{0,7}(,,CONTIG)?\\)")},
        {"UNIT", regex("[A-Z0-9$#@]{1,8}")},
        {"VOL", regex("SER=[A-Z0-9$#@]{1,6}|REF=" + reference_pattern)},
        {"SYSOUT", regex("[A-Z*]")},
        {"DATACLAS", regex(name_pattern)},
        {"STORCLAS", regex(name_pattern)},
        {"MGMTCLAS", regex(name_pattern)},
        {"DSNTYPE", regex("LARGE")},
        {"EATTR", regex("OPT")}}}};
  require(keywords.count(operation) != 0, "unknown operation " + operation);
  return keywords.at(operation);
}

std::vector<std::string> split_field(const std::string& field) {
  std::vector<std::string> operands(1);
  int depth = 0;
  bool quoted = false;
  for (const char c : field) {
    quoted = quoted != (c == '\'');
    if (!quoted) depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    require(depth >= 0 && (quoted || c != ' '), "a stray parenthesis or blank");
    if (c == ',' && depth == 0 && !quoted) {
      operands.emplace_back();
    } else {
      operands.back() += c;
    }
  }
  require(depth == 0 && !quoted, "an open parenthesis or quote");
  return operands;
}

class JclChecker {
 public:
  explicit JclChecker(Dialect dialect) : dialect_(dialect) {}

  void check(const std::string& jobs) {
    std::istringstream stream(jobs);
    for (std::string card; std::getline(stream, card);) {
      require(card.size() <= 80, "a card past column 80");
      if (in_data_ && card.rfind("//", 0) != 0) {
        in_data_ = card.rfind("/*", 0) != 0;
        require(in_data_ || card == "/*", "in-stream data that ends the stream");
        continue;
      }
      require(!in_data_, "in-stream data that starts with //");
      require(card.size() <= 71 && card.rfind("//", 0) == 0, "no // in column 1, or text past column 71");
      if (card.rfind("//*", 0) == 0) continue;
      if (card == "//") {
        require(!steps_.empty(), "a job with no step");
        steps_.clear();
        in_job_ = false;
        continue;
      }
      read_statement(card, stream);
    }
    require(!in_job_ && !jobs.empty(), "a job that does not end");
  }

 private:
  void read_statement(std::string card, std::istringstream& stream) {
    static const std::regex shape("//(" + name_pattern + ")? +([A-Z]+) +(\\S.*)");
    static const std::regex continuation("// {1,13}(\\S.*)");
    std::smatch parts;
    require(std::regex_match(card, parts, shape), "a malformed statement: " + card);
    const std::string name = parts[1];
    const std::string operation = parts[2];
    std::string field = parts[3];
    while (field.back() == ',') {
      require(std::getline(stream, card) && card.size() <= 71 && std::regex_match(card, parts, continuation),
              "a bad continuation");
      field += parts[1];
    }
    require(in_job_ != (operation == "JOB"), "JOB must come first, and once");
    in_job_ = true;
    check_operands(operation, split_field(field));
    if (operation == "JOB") require(!name.empty(), "a job with no name");
    if (operation == "EXEC")
      require(steps_.emplace(step_ = name, std::set<std::string>()).second && values_.count("PGM") != 0 &&
                  steps_.size() <= 255,
              "a bad step");
    if (operation == "DD") check_dd(name);
  }

  void check_operands(const std::string& operation, const std::vector<std::string>& operands) {
    static const std::regex keyword("([A-Z]+)=(.*)");
    static const std::regex account("|[A-Z0-9$#@]+|\\([A-Z0-9$#@,]+\\)|'([^'&]|''|&&)+'");
    static const std::regex programmer("[A-Z0-9.]{1,20}|'([^'&]|''|&&){1,20}'");
    values_.clear();
    for (std::size_t index = 0; index < operands.size(); ++index) {
      std::smatch parts;
      if (std::regex_match(operands[index], parts, keyword)) {
        const Patterns& patterns = keywords_of(operation);
        require(patterns.count(parts[1]) != 0 && std::regex_match(parts[2].str(), patterns.at(parts[1])),
                "a bad operand: " + operands[index]);
        require(values_.emplace(parts[1], parts[2]).second, "a repeated keyword");
      } else if (operation == "JOB") {
        require(values_.empty() && index < 2 && std::regex_match(operands[index], index == 0 ? account : programmer),
                "a bad positional operand");
      } else {
        in_data_ = operation == "DD" && operands == std::vector<std::string>{"*"};
        require(in_data_, "a stray operand: " + operands[index]);
      }
    }
    if (dialect_ == Dialect::zos) return;
    for (const char* newer : {"DATACLAS", "STORCLAS", "MGMTCLAS", "DSNTYPE", "EATTR"})
      require(values_.count(newer) == 0, "a keyword that MVS 3.8j lacks");
    require(value("REGION").find('M') == std::string::npos && value("NOTIFY") != "&SYSUID",
            "a value that MVS 3.8j lacks");
  }

  [[nodiscard]] std::string value(const std::string& key) const {
    return values_.count(key) == 0 ? "" : values_.at(key);
  }

  void check_dd(const std::string& name) {
    require(!steps_.empty(), "a DD outside a step");
    require(name.empty() || steps_[step_].insert(name).second, "a DD name twice in a step");
    require(value("DSN").size() <= 44, "a data set name past 44 characters");
    for (const std::string& text : {value("DSN"), value("VOL")}) {
      const std::size_t star = text.find("*.");
      if (star == std::string::npos) continue;
      const std::string step = text.substr(star + 2, text.rfind('.') - star - 2);
      require(step != step_ && steps_.count(step) != 0 && steps_.at(step).count(text.substr(text.rfind('.') + 1)) != 0,
              "a reference to nothing");
    }
    if (value("DISP") != "(NEW,CATLG)") return;
    require(!value("SPACE").empty() && created_.insert(value("DSN")).second, "a new data set with no space, or twice");
    const long tracks = std::stol(value("SPACE").substr(5)) * (value("SPACE")[1] == 'C' ? 15 : 1);
    require(tracks <= (value("DSNTYPE").empty() ? 65535 : 16777215), "more tracks than the format allows");
  }

  Dialect dialect_;
  bool in_job_ = false;
  bool in_data_ = false;
  std::string step_;
  std::map<std::string, std::set<std::string>> steps_;
  std::map<std::string, std::string> values_;
  std::set<std::string> created_;
};

}  // namespace

std::string jcl_fault(const std::string& jobs, Dialect dialect) {
  try {
    JclChecker(dialect).check(jobs);
    return "";
  } catch (const std::runtime_error& fault) {
    return fault.what();
  }
}

}  // namespace m204::test
