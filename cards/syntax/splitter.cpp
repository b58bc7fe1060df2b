#include "cards/syntax/splitter.hpp"

#include <set>

#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/logical_lines.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

std::vector<Statement> split_at_semicolons(Statement line) {
  std::vector<Statement> parts;
  std::size_t start = 0;
  bool in_quotes = false;
  const std::string& text = line.text();
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (text[index] == '\'') in_quotes = !in_quotes;
    if (text[index] != ';' || in_quotes) continue;
    parts.push_back(line.slice(start, index));
    start = index + 1;
  }
  parts.push_back(start == 0 ? std::move(line) : line.slice(start, text.size()));
  return parts;
}

std::string first_word(std::string_view text) { return codepage::upper(text.substr(0, text.find_first_of(" ,("))); }

// Text that Model 204 stores or compiles, and that is no command.
struct Program {
  Verb verb;
  Place place;
  std::string name;
  std::size_t first_body_card;

  [[nodiscard]] bool ends_at(const Opening& opening) const {
    if (opening.verb.kind != VerbKind::end) return false;
    const std::string what = first_word(opening.rest);
    return verb.kind == VerbKind::procedure ? contains({"PROCEDURE", "PROC"}, what)
                                            : contains({"", "MORE", "NORUN", "USE"}, what);
  }
};

class Splitter {
 public:
  Splitter(Cards& cards, Messages& messages) : cards_(cards), messages_(messages), lines_(cards, messages) {}

  Split split() {
    while (std::optional<Statement> line = lines_.next_raw()) {
      if (messages_.is_full()) break;
      if (line->in_job && starts_ccain(*line)) at_start_ = true;
      if (!program_ || line->has_own_prefix) lines_.complete(*line);
      previous_card_ = line->last_card();
      const std::size_t first_card = line->first_card();
      std::vector<Statement> parts = split_at_semicolons(std::move(*line));
      std::optional<Role> role;
      for (Statement& part : parts) {
        const std::optional<Role> part_role = take(std::move(part));
        if (part_role && role != Role::command) role = part_role;
      }
      if (role && role != Role::command) set_role(first_card, previous_card_, *role);
    }
    lines_.finish();
    if (program_) {
      withhold_body(cards_.back().number);
      const bool is_procedure = program_->verb.kind == VerbKind::procedure;
      messages_.add(msg::unclosed_block(program_->place, is_procedure ? "this procedure" : "this request",
                                        is_procedure ? "END PROCEDURE" : "END"));
    }
    return {std::move(statements_), std::move(parameter_lines_), std::move(updates_)};
  }

 private:
  Card& card(std::size_t number) { return cards_[number - cards_.front().number]; }

  bool starts_ccain(const Statement& line) {
    for (std::size_t number = line.first_card(); number > std::max(previous_card_, cards_.front().number);) {
      if (card(--number).role == Role::job_control) return true;
    }
    return false;
  }

  void set_role(std::size_t first, std::size_t last, Role role) {
    for (std::size_t number = first; number <= last; ++number) {
      if (card(number).role == Role::command) card(number).role = role;
    }
  }

  // Returns the role that the statement gives its cards, if it has any text.
  std::optional<Role> take(Statement statement) {
    const std::string_view text = codepage::trim(statement.text());
    if (text.empty() || text.front() == '*') return std::nullopt;
    const Opening opening = opening_of(text);
    if (program_ && !statement.has_own_prefix) {
      if (program_->verb.kind == VerbKind::request) note_update(text, statement.place());
      follow_program(opening, statement);
      return Role::program;
    }
    if (!statement.has_own_prefix && is_displayed_field(text)) {
      Statement definition = statement.slice(0, 0);
      definition.append("DEFINE FIELD ", statement.first_card(), 1);
      definition.append(statement);
      definition.verb = opening_of("DEFINE").verb;
      definition.has_cards_to_itself = statement.has_cards_to_itself;
      statements_.push_back(std::move(definition));
      return Role::command;
    }
    const bool is_parameter_line = !opening.verb.is_known() && codepage::starts_with(opening.rest, "=") &&
                                   !statement.has_own_prefix && (at_start_ || opening.word == "IODEV");
    if (is_parameter_line) {
      parameter_lines_.push_back(std::move(statement));
      return Role::passed_over;
    }
    const bool defines_stream =
        opening.verb.kind == VerbKind::define && contains({"DATASET", "STREAM"}, first_word(opening.rest));
    if (!statement.has_own_prefix && !opening.verb.has(Verb::ours) && !defines_stream) at_start_ = false;

    statement.verb = opening.verb;
    if (!opening.verb.is_known()) return take_unknown(std::move(statement), opening);
    if (statement.has_own_prefix && !opening.verb.has(Verb::ours) && opening.verb.kind != VerbKind::allocate) {
      messages_.add(msg::hidden_command(statement.place(), opening.word));
    }
    if (opening.verb.is_read()) {
      statements_.push_back(std::move(statement));
      return Role::command;
    }
    return pass_over(std::move(statement), opening);
  }

  Role pass_over(Statement statement, const Opening& opening) {
    const std::string name = first_word(opening.rest);
    if (opening.verb.kind == VerbKind::include && defining_procedures_.count(name) != 0) {
      messages_.add(msg::included_definitions(statement.place(), excerpt(name)));
    }
    const bool is_file_message = opening.word == "BROADCAST" && name == "FILE";
    if (opening.verb.has(Verb::changes_file) || is_file_message)
      updates_.push_back({statement.place(), opening.verb.kind == VerbKind::include ? "INCLUDE" : opening.word,
                          opening.file, opening.verb.has(Verb::may_load)});
    const bool starts_program = opening.verb.kind == VerbKind::request || opening.verb.kind == VerbKind::procedure ||
                                opening.verb.kind == VerbKind::file_load;
    if (!starts_program) return Role::passed_over;
    program_ =
        Program{opening.verb, statement.place(), name, statement.last_card() + (statement.has_cards_to_itself ? 1 : 0)};
    if (opening.verb.kind == VerbKind::file_load) load_ = statements_.size();
    if (opening.verb.kind != VerbKind::request) statements_.push_back(std::move(statement));
    return Role::program;
  }

  void note_update(std::string_view text, Place place) {
    const std::size_t label = text.find(": ");
    const Opening opening = opening_of(label < text.find(' ') ? text.substr(label + 1) : text);
    if (contains({"STORE", "ADD", "CHANGE", "DELETE", "INSERT", "FILE", "INCLUDE"}, opening.word))
      updates_.push_back({place, "a request that updates", opening.file, contains({"STORE", "INCLUDE"}, opening.word)});
  }

  void follow_program(const Opening& opening, const Statement& statement) {
    const bool defines = opening.verb.kind == VerbKind::create ||
                         (opening.verb.kind == VerbKind::define && first_word(opening.rest) == "FIELD");
    if (program_->verb.kind == VerbKind::file_load)
      statements_[load_].program_words.push_back(
          codepage::starts_with(opening.rest, "=") || opening.rest.find('=') == std::string_view::npos
              ? opening.word
              : opening.word + " " + codepage::upper(codepage::trim(opening.rest.substr(0, opening.rest.find('=')))));
    if (defines) defining_procedures_.insert(program_->name);
    if (!program_->ends_at(opening)) return;
    withhold_body(statement.last_card());
    program_.reset();
  }

  // With its comments, and with any card that it shares with a command.
  void withhold_body(std::size_t last) {
    for (std::size_t number = program_->first_body_card; number <= last; ++number) {
      if (card(number).role != Role::job_control && !card(number).has_own_prefix()) card(number).is_listed = false;
    }
  }

  // A job may hold commands and subsystem names that we do not know, but not a slip for one that bears on size.
  Role take_unknown(Statement statement, const Opening& opening) {
    const std::string hint = suggestion(opening.word, read_verbs());
    const auto rest = static_cast<std::size_t>(opening.rest.data() - statement.text().data());
    const std::size_t word_start =
        codepage::upper(statement.text()).rfind(opening.word, rest - std::min(rest, opening.word.size()));
    const Place place = opening.has_in_prefix && word_start != std::string::npos
                            ? statement.place_of(word_start, opening.word.size())
                            : statement.place();
    // A command that is not read here may have prompted for a password.
    const std::size_t number = statement.first_card();
    const bool may_be_answer = opening.rest.empty() && hint.empty() && number > cards_.front().number &&
                               card(number - 1).role == Role::passed_over;
    if (may_be_answer) card(number).is_listed = false;
    const std::string word =
        may_be_answer ? "this word" : excerpt(opening.word.empty() ? codepage::trim(statement.text()) : opening.word);
    if (statement.in_job && !statement.has_own_prefix && hint.empty()) {
      messages_.add(msg::unknown_command(place, word));
      return Role::passed_over;
    }
    messages_.add(msg::unknown_statement(place, word, hint));
    statements_.push_back(std::move(statement));  // So that its knock-on errors can be muted.
    return Role::command;
  }

  Cards& cards_;
  Messages& messages_;
  LogicalLines lines_;
  std::vector<Statement> statements_;
  std::vector<Statement> parameter_lines_;
  std::vector<FileUpdate> updates_;
  std::optional<Program> program_;
  std::set<std::string> defining_procedures_;
  std::size_t load_ = 0;  // The last FILELOAD or FLOD among the statements.
  std::size_t previous_card_ = 0;
  bool at_start_ = true;  // User 0's parameter line may still come.
};

}  // namespace

Split split_statements(Cards& cards, Messages& messages) { return Splitter(cards, messages).split(); }

}  // namespace m204::cards
