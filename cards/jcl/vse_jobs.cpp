// z/VSE job control to steps. Labels stand before the EXEC that they serve.
#include <algorithm>

#include "cards/jcl/job_model.hpp"

namespace m204::cards {
namespace {

class VseReader {
 public:
  Jobs read(const std::vector<JobStatement>& statements) {
    jobs_.is_vse = true;
    for (const JobStatement& statement : statements)
      take(statement, {statement.place,
                       {split_operands(substituted(statement.field, symbols_))},
                       statement.data,
                       statement.is_supplied});
    end_job();
    return std::move(jobs_);
  }

 private:
  void take(const JobStatement& statement, const JobDataSet& card) {
    const std::string& operation = statement.operation;
    if (operation == "JOB" || operation.empty()) end_job();
    if (operation == "JOB") jobs_.job_cards.push_back(card);
    if (operation == "SETPARM") set_symbols(card.operands);
    if (operation == "DLBL") next_.dds.push_back({std::string(card.operands.positional(0)), {card}});
    if (operation == "EXTENT" && !next_.dds.empty()) next_.dds.back().data_sets.push_back(card);
    if (operation == "ASSGN") replace_in(next_.assignments, card);
    if (operation == "LIBDEF") replace_in(next_.libraries, card);
    if (operation == "EXEC") end_step(statement.place, card.operands);
    if (statement.is_supplied && !jobs_.steps.empty()) jobs_.steps.back().dds.push_back({"SYSIN", {card}});
  }

  void set_symbols(const Operands& operands) {
    constexpr std::size_t longest_item = 100;
    for (const std::string& item : operands.items) {
      const std::string key(keyword_in(item));
      if (!key.empty() && item.size() <= longest_item)
        symbols_[key] = unquoted(std::string_view(item).substr(key.size() + 1));
    }
  }

  // A later one for the same unit, or the same type of member, takes the place of the earlier.
  static void replace_in(std::vector<JobDataSet>& cards, const JobDataSet& card) {
    constexpr std::size_t most_units = 256;
    const auto same = std::find_if(cards.begin(), cards.end(), [&](const JobDataSet& each) {
      return each.operands.positional(0) == card.operands.positional(0);
    });
    if (same != cards.end()) {
      *same = card;
    } else if (cards.size() < most_units) {
      cards.push_back(card);
    }
  }

  // Assignments and libraries last for the job. So do labels, until a step brings its own.
  void end_step(Place place, const Operands& operands) {
    JobStep step{place, std::max<std::size_t>(1, jobs_.job_cards.size()) - 1};
    step.program = operands.keyword("PGM").value_or(operands.positional(0));
    step.operands = operands;
    if (!next_.dds.empty()) {
      labels_ = std::move(next_.dds);
      step.own_labels = labels_;
      step.assignments = next_.assignments;
    }
    next_.dds.clear();
    for (const Dd& label : labels_) {
      if (is_library(label)) library_labels_.insert_or_assign(label.name, label);
    }
    if (step.is_model204() || step.program.empty()) {
      step.dds = labels_;
      for (const auto& [name, label] : library_labels_) {
        if (step.find(name) == nullptr) step.dds.push_back(label);
      }
      step.assignments = next_.assignments;
      step.libraries = next_.libraries;
    }
    jobs_.steps.push_back(std::move(step));
  }

  [[nodiscard]] bool is_library(const Dd& label) const {
    return std::any_of(next_.libraries.begin(), next_.libraries.end(),
                       [&](const JobDataSet& card) { return names_library(card, label.name); });
  }

  // Labels that no EXEC follows still describe the deck's files.
  void end_job() {
    if (!next_.dds.empty()) end_step(next_.dds.front().data_sets.front().place, {});
    next_ = {};
    symbols_.clear();
    labels_.clear();
    library_labels_.clear();
  }

  Jobs jobs_;
  JobStep next_;
  Symbols symbols_;
  std::vector<Dd> labels_;
  std::map<std::string, Dd> library_labels_;
};

}  // namespace

bool names_library(const JobDataSet& libdef, std::string_view name) {
  const std::vector<std::string> searched = subparameters(libdef.operands.keyword("SEARCH").value_or(""));
  return std::any_of(searched.begin(), searched.end(),
                     [&](std::string_view library) { return library.substr(0, library.find('.')) == name; });
}

Jobs vse_jobs(const std::vector<JobStatement>& statements) { return VseReader().read(statements); }

}  // namespace m204::cards
