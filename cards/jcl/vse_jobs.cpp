// z/VSE job control to steps. Labels stand before the EXEC that they serve.
#include <algorithm>
#include <set>
#include <utility>

#include "cards/jcl/job_model.hpp"

namespace m204::cards {
namespace {

class VseReader {
 public:
  explicit VseReader(ExpansionBudget& budget) : budget_(budget) {}

  Jobs read(const std::vector<JobStatement>& statements) {
    jobs_.is_vse = true;
    for (const JobStatement& statement : statements) {
      const Operands operands{split_operands(substituted(statement.field, symbols_))};
      if (statement.field.find('&') != std::string::npos) budget_.charge(operands, statement.place);
      take(statement, {statement.place, operands, statement.data, statement.is_supplied});
    }
    end_job();
    return std::move(jobs_);
  }

 private:
  void take(const JobStatement& statement, const JobDataSet& card) {
    const std::string& operation = statement.operation;
    if (operation == "JOB" || operation.empty()) end_job();
    if (operation == "JOB") jobs_.job_cards.push_back(card);
    if (operation == "SETPARM") set_symbols(card.operands);
    if (operation == "DLBL") next_labels_.push_back({std::string(card.operands.positional(0)), {card}});
    if (operation == "EXTENT" && !next_labels_.empty()) next_labels_.back().data_sets.push_back(card);
    if (operation == "ASSGN") replace_in(units_.assignments, card);
    if (operation == "LIBDEF") replace_in(units_.libraries, card);
    if (operation == "ASSGN" || operation == "LIBDEF") shared_units_.reset();
    if (operation == "LIBDEF") shared_labels_.reset();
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
    if (!next_labels_.empty()) {
      labels_ = std::exchange(next_labels_, {});
      step.own_labels = labels_;
      shared_labels_.reset();
    }
    if (!shared_units_) share_units(place);
    if (!shared_labels_) share_labels(place);
    step.units = shared_units_;
    if (step.is_model204() || step.program.empty()) step.inherited_dds = shared_labels_;
    jobs_.steps.push_back(std::move(step));
  }

  void share_units(Place place) {
    budget_.charge(units_.assignments, place);
    budget_.charge(units_.libraries, place);
    shared_units_ = std::make_shared<const VseUnits>(units_);
    searched_ = libraries_searched(units_);
  }

  void share_labels(Place place) {
    std::vector<Dd> labels = labels_;
    std::set<std::string_view> names;
    for (const Dd& label : labels_) {
      names.insert(label.name);
      if (searched_.count(label.name) != 0) library_labels_.insert_or_assign(label.name, label);
    }
    for (const auto& [name, label] : library_labels_) {
      if (names.count(name) == 0) labels.push_back(label);
    }
    for (const Dd& label : labels) budget_.charge(label.data_sets, place);
    shared_labels_ = std::make_shared<const std::vector<Dd>>(std::move(labels));
  }

  // Labels that no EXEC follows still describe the deck's files.
  void end_job() {
    if (!next_labels_.empty()) end_step(next_labels_.front().data_sets.front().place, {});
    units_ = {};
    symbols_.clear();
    labels_.clear();
    library_labels_.clear();
    shared_units_.reset();
    shared_labels_.reset();
  }

  ExpansionBudget& budget_;
  Jobs jobs_;
  Symbols symbols_;
  VseUnits units_;
  std::set<std::string> searched_;
  std::vector<Dd> next_labels_;
  std::vector<Dd> labels_;
  std::map<std::string, Dd> library_labels_;
  // Copies for the steps. Each is null once it is outdated.
  std::shared_ptr<const VseUnits> shared_units_;
  std::shared_ptr<const std::vector<Dd>> shared_labels_;
};

}  // namespace

std::set<std::string> libraries_searched(const VseUnits& units) {
  std::set<std::string> names;
  for (const JobDataSet& libdef : units.libraries) {
    for (const std::string& library : subparameters(libdef.operands.keyword("SEARCH").value_or("")))
      names.insert(library.substr(0, library.find('.')));
  }
  return names;
}

Jobs vse_jobs(const std::vector<JobStatement>& statements, ExpansionBudget& budget) {
  return VseReader(budget).read(statements);
}

}  // namespace m204::cards
