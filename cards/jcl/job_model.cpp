#include "cards/jcl/job_model.hpp"

#include <algorithm>

#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/verbs.hpp"

namespace m204::cards {
namespace {

template <typename Predicate>
bool any_card(const Cards& cards, const InStream& data, Predicate holds) {
  return std::any_of(
      cards.begin() + static_cast<std::ptrdiff_t>(data.first), cards.begin() + static_cast<std::ptrdiff_t>(data.end),
      [&](const Card& card) {
        return holds(opening_of(std::string_view(card.image).substr(card.has_own_prefix() ? own_prefix.size() : 0)));
      });
}

// A deck may simply follow its job control. No other program has these.
bool is_surely_ours(const Opening& opening) {
  const std::string rest = codepage::upper(opening.rest);
  return (opening.verb.kind == VerbKind::create && codepage::starts_with(rest, "FILE")) ||
         opening.word == "PARAMETER" ||
         (contains({"DEFINE", "ESTIMATE", "PROFILE", "STATUS", "PLACE"}, opening.word) &&
          contains({"FILE", "FIEL", "THRE"}, rest.substr(0, 4)));
}

void take_commands(JobStep& step, const Dd& input, bool is_vse, Cards& cards, std::vector<bool>& is_taken,
                   ExpansionBudget& budget, Messages& messages) {
  const bool has_data = std::any_of(input.data_sets.begin(), input.data_sets.end(),
                                    [](const JobDataSet& each) { return each.data.has_value(); });
  for (const JobDataSet& data_set : input.data_sets) {
    if (!data_set.data) {
      if (has_data && data_set.operands.keyword("DSN"))
        messages.add(msg::input_not_read(data_set.place, excerpt(data_set.operands.keyword("DSN").value_or(""))));
      continue;
    }
    const InStream& data = *data_set.data;
    if (data.first == data.end || is_taken[data.first]) continue;
    is_taken[data.first] = true;
    for (std::size_t index = data.first; index < data.end; ++index) {
      cards[index].in_job = !is_vse || step.program != "ALLOCATE";
      if (!data_set.operands.keyword("SYMBOLS") || !step.exported) continue;
      const std::size_t typed = cards[index].image.size();
      cards[index].image = substituted(cards[index].image, *step.exported);
      budget.charge(std::max(typed, cards[index].image.size()) - typed, {cards[index].number});
    }
    step.creates_files |=
        any_card(cards, data, [](const Opening& opening) { return opening.verb.kind == VerbKind::create; });
  }
}

// FTP is given its host, user and password on lines that say nothing of what they are. A semicolon starts a comment.
void mask_ftp_logon(const JobStep& step, Cards& cards) {
  constexpr std::size_t logon_lines = 3;
  for (const Dd& dd : step.dds) {
    const InStream data = dd.data_sets.front().data.value_or(InStream());
    for (std::size_t index = data.first, masked = 0; index < data.end && masked < logon_lines; ++index) {
      Card& card = cards[index];
      if (card.is_blank() || codepage::starts_with(codepage::trim(card.image), ";")) continue;
      card.image = password_mask;
      card.is_masked = true;
      ++masked;
    }
  }
}

}  // namespace

const Dd* JobStep::find(std::string_view ddname) const {
  for (const std::vector<Dd>* list : {&dds, inherited_dds.get()}) {
    if (list == nullptr) continue;
    const auto found = std::find_if(list->begin(), list->end(), [&](const Dd& dd) { return dd.name == ddname; });
    if (found != list->end()) return &*found;
  }
  return nullptr;
}

std::vector<const Dd*> JobStep::all_dds() const {
  std::vector<const Dd*> all;
  for (const std::vector<Dd>* list : {&dds, inherited_dds.get()}) {
    for (std::size_t index = 0; list != nullptr && index < list->size(); ++index) all.push_back(&(*list)[index]);
  }
  return all;
}

void ExpansionBudget::charge(std::size_t bytes, Place place) {
  bytes_ += bytes;
  if (bytes_ > most_bytes)
    throw Refusal(
        msg::past_limit(place, "This job, once its procedures and symbols are expanded,", most_bytes >> 20U, "MiB"));
}

void ExpansionBudget::charge(const Operands& statement, Place place) {
  std::size_t bytes = statement_bytes;
  for (const std::string& item : statement.items) bytes += operand_bytes + item.size();
  charge(bytes, place);
}

void ExpansionBudget::charge(const Symbols& symbols, Place place) {
  for (const auto& [name, value] : symbols) charge(2 * operand_bytes + name.size() + value.size(), place);
}

void ExpansionBudget::charge(const std::vector<JobDataSet>& statements, Place place) {
  for (const JobDataSet& statement : statements) charge(statement.operands, place);
}

bool JobStep::is_model204() const {
  return contains({"BATCH204", "ONLINE", "ALLOCATE"}, program) || find("CCAIN") != nullptr;
}

void Jobs::append(Jobs later) {
  for (JobStep& step : later.steps) {
    step.job += job_cards.size();
    steps.push_back(std::move(step));
  }
  job_cards.insert(job_cards.end(), later.job_cards.begin(), later.job_cards.end());
  is_vse |= later.is_vse;
}

std::string substituted(std::string_view text, const Symbols& symbols) {
  constexpr std::size_t longest_field = 8194;
  std::string result;
  for (std::size_t index = 0; index < text.size(); ++index) {
    std::size_t end = index + 1;
    while (text[index] == '&' && end < text.size() && is_in_symbol_name(text[end])) ++end;
    const auto symbol = end > index + 1 ? symbols.find(text.substr(index + 1, end - index - 1)) : symbols.end();
    if (symbol == symbols.end() || (index > 0 && text[index - 1] == '&') || result.size() > longest_field) {
      result += text[index];
    } else {
      result += symbol->second;
      index = text.substr(end, 1) == "." ? end : end - 1;
    }
  }
  return result;
}

Jobs read_jobs(const std::vector<JobStatement>& statements, Cards& cards, Messages& messages) {
  const bool is_vse = std::any_of(statements.begin(), statements.end(), [](const JobStatement& statement) {
    return statement.name.empty() &&
           (contains({"JOB", "DLBL"}, statement.operation) ||
            (statement.operation == "EXEC" && split_operands(statement.field + ",").front() == "ALLOCATE"));
  });
  ExpansionBudget budget;
  Jobs jobs = is_vse ? vse_jobs(statements, budget) : zos_jobs(statements, budget);
  std::vector<bool> is_taken(cards.size());
  for (JobStep& step : jobs.steps) {
    const Dd* input = step.find(is_vse && step.is_model204() ? "SYSIN" : "CCAIN");
    if (step.program == "FTP") mask_ftp_logon(step, cards);
    if (input != nullptr) take_commands(step, *input, is_vse, cards, is_taken, budget, messages);
  }
  for (const JobStatement& statement : statements) {
    const std::optional<InStream>& data = statement.data;
    if (!data || data->first == data->end || is_taken[data->first]) continue;
    // After a delimiter, or with no job control behind them, such cards are the deck's own if any is a statement.
    const bool stands_apart = data->end == cards.size() || codepage::starts_with(cards[data->first - 1].image, "/*");
    const auto is_known = [](const Opening& opening) { return opening.verb.is_known() && opening.word.size() > 2; };
    if (statement.is_supplied && any_card(cards, *data, stands_apart ? +is_known : is_surely_ours)) continue;
    if (any_card(cards, *data,
                 [](const Opening& opening) { return opening.word == "CREATE" && is_surely_ours(opening); }))
      messages.add(msg::job_part_unknown(statement.place, "whether these commands reach Model 204",
                                         "they are passed over. Only commands under CCAIN DD * are read"));
    for (std::size_t index = data->first; index < data->end; ++index) {
      if (cards[index].has_own_prefix()) continue;
      cards[index].role = Role::other_data;
      cards[index].is_listed = false;
    }
  }
  return jobs;
}

}  // namespace m204::cards
