// z/OS and MVS job control to steps, by the rules of IBM's JCL Reference.
#include <algorithm>
#include <set>

#include "cards/base/words.hpp"
#include "cards/jcl/job_model.hpp"

namespace m204::cards {
namespace {

constexpr std::size_t most_steps = 255;
constexpr std::size_t most_dds = 3273;
constexpr std::size_t deepest_procedure = 15;

void remove_keyword(Operands& operands, std::string_view key) {
  auto& items = operands.items;
  items.erase(
      std::remove_if(items.begin(), items.end(), [&](const std::string& item) { return keyword_in(item) == key; }),
      items.end());
}

// An override changes the parameters that it names; one with no value takes the parameter away.
void override_with(JobDataSet& data_set, const JobDataSet& change) {
  Operands& operands = data_set.operands;
  for (const std::string& item : change.operands.items) {
    const std::string_view key = keyword_in(item);
    const bool names_the_data = contains({"", "DSN", "DDNAME", "SYSOUT"}, key) && !item.empty();
    for (const char* other : {"", "DSN", "DDNAME", "SYSOUT"}) {
      if (names_the_data) remove_keyword(operands, other);
    }
    if (names_the_data) data_set.data = change.data;
    if (key == "SYSOUT") remove_keyword(operands, "DISP");
    remove_keyword(operands, key.empty() ? "=" : key);
    if (item.size() > key.size() + (key.empty() ? 0 : 1))
      operands.items.insert(key.empty() ? operands.items.begin() : operands.items.end(), item);
    if (names_the_data || key == "SPACE") data_set.place = change.place;
  }
}

void take_volume(JobDataSet& data_set, const JobDataSet& other) {
  for (const std::string key : {"UNIT", "VOL"}) {
    const std::optional<std::string_view> value = other.operands.keyword(key);
    if (value && !data_set.operands.keyword(key)) data_set.operands.items.push_back(key + "=" + std::string(*value));
  }
}

// If the other has no volume of its own, the catalog gives it.
void refer_to_volume(JobDataSet& data_set, const JobDataSet& other) {
  remove_keyword(data_set.operands, "VOL");
  take_volume(data_set, other);
  const std::string name(other.operands.keyword("DSN").value_or("&"));
  if (!data_set.operands.keyword("VOL") && name.find_first_of("&(") == std::string::npos)
    data_set.operands.items.push_back("VOL=REF=" + name);
}

class Expander {
 public:
  Expander(const std::vector<JobStatement>& statements, ExpansionBudget& budget)
      : statements_(statements), budget_(budget) {}

  Jobs expand() {
    run(0, statements_.size(), {});
    finish_job();
    return std::move(jobs_);
  }

 private:
  struct Procedure {
    std::size_t first;  // Its PROC statement.
    std::size_t end;
    bool was_called = false;
  };

  struct ProcedureCall {
    Symbols symbols;  // They come before those of SET.
    std::string caller;
    std::size_t depth = 0;
  };

  // Where the next DD statement goes.
  struct Position {
    std::size_t first_step = 0;  // Of the last EXEC.
    std::size_t step = 0;
    bool overrides = false;
    std::optional<std::size_t> dd{};
    std::size_t member = 0;
    bool has_exec = false;
  };

  Operands operands_of(const JobStatement& statement, const ProcedureCall& call) {
    const bool has_symbols = statement.field.find('&') != std::string::npos;
    Operands operands{
        split_operands(has_symbols ? substituted(substituted(statement.field, call.symbols), set_) : statement.field)};
    if (has_symbols || call.depth > 0) budget_.charge(operands, statement.place);
    for (std::string& item : operands.items) {
      if (statement.operation == "DD" && keyword_in(item) == "DSNAME") item.erase(3, 3);
      if (statement.operation == "DD" && keyword_in(item) == "VOLUME") item.erase(3, 3);
    }
    return operands;
  }

  static void assign(const Operands& operands, Symbols& symbols) {
    constexpr std::size_t longest_value = 255;
    for (const std::string& item : operands.items) {
      const std::string key(keyword_in(item));
      if (!key.empty() && item.size() <= key.size() + longest_value + 3)
        symbols[key] = unquoted(std::string_view(item).substr(key.size() + 1));
    }
  }

  // NOLINTNEXTLINE(misc-no-recursion): procedures nest, to a depth that is bounded.
  void run(std::size_t first, std::size_t end, const ProcedureCall& call) {
    Position position;
    for (std::size_t index = first; index < end; ++index) {
      const JobStatement& statement = statements_[index];
      const std::string& operation = statement.operation;
      const Operands operands = operands_of(statement, call);
      if (call.depth == 0 && (operation == "JOB" || operation.empty())) {
        finish_job();
        position = {};
      }
      if (operation == "JOB") start_job(statement, operands);
      if (operation == "SET") set(operands);
      if (operation == "EXPORT") add_exports(operands);
      if (operation == "PROC") index = define_procedure(index, end);
      if (operation == "EXEC") position = execute(statement, operands, call);
      if (operation == "DD") add_dd(statement, operands, position);
      if (operation == "INCLUDE")
        (position.has_exec ? jobs_.steps[position.step].include : job_include_) = statement.place;
    }
  }

  void start_job(const JobStatement& statement, Operands operands) {
    operands.items.insert(operands.items.begin(), statement.name);
    jobs_.job_cards.push_back({statement.place, std::move(operands)});
  }

  void set(const Operands& operands) {
    Symbols values;
    assign(operands, values);
    for (const auto& [name, value] : values) {
      constexpr std::size_t most_exported = 200;
      set_[name] = value;
      if ((exports_.count("*") != 0 || exports_.count(name) != 0) && exported_.size() < most_exported)
        exported_[name] = value;
    }
    shared_exports_.reset();
  }

  void add_exports(const Operands& operands) {
    for (const std::string& name : subparameters(operands.keyword("SYMLIST").value_or(""))) exports_.insert(name);
  }

  // Returns its last statement.
  std::size_t define_procedure(std::size_t first, std::size_t limit) {
    std::size_t end = first + 1;
    while (end < limit && !contains({"PEND", "JOB", "PROC", ""}, statements_[end].operation)) ++end;
    procedures_.insert_or_assign(statements_[first].name, Procedure{first, end});
    return end - 1;
  }

  JobStep& add_step(Place place, std::string name, std::string caller) {
    JobStep& step = jobs_.steps.emplace_back(
        JobStep{place, std::max<std::size_t>(1, jobs_.job_cards.size()) - 1, std::move(name), std::move(caller)});
    if (!shared_exports_ && !exported_.empty()) {
      budget_.charge(exported_, place);
      shared_exports_ = std::make_shared<const Symbols>(exported_);
    }
    step.exported = shared_exports_;
    step.include = job_include_;
    return step;
  }

  // NOLINTNEXTLINE(misc-no-recursion): as above.
  void call_procedure(Procedure& procedure, const Operands& operands, ProcedureCall call) {
    procedure.was_called = true;
    ++call.depth;
    budget_.charge(call.symbols, statements_[procedure.first].place);
    Symbols given;
    assign(operands, given);
    for (const auto& [name, value] : given) call.symbols[name] = value;
    assign(operands_of(statements_[procedure.first], call), call.symbols);
    for (const auto& [name, value] : given) call.symbols[name] = value;
    run(procedure.first + 1, procedure.end, call);
  }

  // NOLINTNEXTLINE(misc-no-recursion): as above.
  Position execute(const JobStatement& statement, const Operands& operands, const ProcedureCall& call) {
    const std::size_t first = jobs_.steps.size();
    const std::optional<std::string_view> program = operands.keyword("PGM");
    const std::string name(operands.keyword("PROC").value_or(operands.positional(0)));
    const auto procedure = procedures_.find(name);
    if (!program && procedure != procedures_.end() && call.depth < deepest_procedure)
      call_procedure(procedure->second, operands, {call.symbols, statement.name, call.depth});
    if (jobs_.steps.size() == first) {
      JobStep& step = program ? add_step(statement.place, statement.name, call.caller)
                              : add_step(statement.place, "", statement.name);
      step.program = program.value_or("");
      step.procedure = program ? "" : name;
      if (program) step.operands = operands;
    }
    const bool has_parm = std::any_of(operands.items.begin(), operands.items.end(),
                                      [](const std::string& item) { return codepage::starts_with(item, "PARM"); });
    for (std::size_t index = first; index < jobs_.steps.size() && !program && has_parm; ++index) {
      budget_.charge(operands, statement.place);
      override_parm(jobs_.steps[index], operands, index == first);
    }
    return {first, first, !program, std::nullopt, 0, true};
  }

  // PARM alone is for the first step, and takes away that of the others.
  static void override_parm(JobStep& step, const Operands& operands, bool is_first) {
    for (const std::string& item : operands.items) {
      const std::string_view key = keyword_in(item);
      const bool is_its_own = key == "PARM." + step.name || (step.name.empty() && codepage::starts_with(key, "PARM."));
      if (key != "PARM" && !is_its_own) continue;
      remove_keyword(step.operands, "PARM");
      if ((is_its_own || is_first) && item.size() > key.size() + 1)
        step.operands.items.push_back("PARM" + item.substr(key.size()));
    }
  }

  // The steps of a procedure that is not in the deck are known only by their overrides.
  void go_to_step(const std::string& name, Position& position) {
    for (position.step = position.first_step; position.step < jobs_.steps.size(); ++position.step) {
      JobStep& step = jobs_.steps[position.step];
      if (step.name.empty() && step.program.empty()) step.name = name;
      if (step.name == name) return;
      if (position.step - position.first_step == most_steps) return;
    }
    const JobStep first = jobs_.steps[position.first_step];
    add_step(first.place, name, first.caller).procedure = first.procedure;
  }

  void add_dd(const JobStatement& statement, const Operands& operands, Position& position) {
    const JobDataSet data_set{statement.place, operands, statement.data, statement.is_supplied};
    const std::size_t point = statement.name.find('.');
    if (!position.has_exec && (statement.name == "JOBLIB" || (statement.name.empty() && !joblib_.empty()))) {
      joblib_.push_back(data_set);
      return;
    }
    if (!position.has_exec) {
      position = {jobs_.steps.size(), jobs_.steps.size(), false, std::nullopt, 0, true};
      add_step(statement.place, "", "");
    }
    if (point != std::string::npos && position.overrides) go_to_step(statement.name.substr(0, point), position);
    std::vector<Dd>& dds = jobs_.steps[position.step].dds;
    if (statement.name.empty()) {
      ++position.member;
    } else if (dds.size() < most_dds) {
      const std::string name = statement.name.substr(point + 1);
      const auto found = position.overrides && !statement.is_supplied
                             ? std::find_if(dds.begin(), dds.end(), [&](const Dd& dd) { return dd.name == name; })
                             : dds.end();
      position.dd = static_cast<std::size_t>(found - dds.begin());
      position.member = 0;
      if (position.dd == dds.size()) dds.push_back({name, {}});
    }
    if (!position.dd) return;
    std::vector<JobDataSet>& members = dds[*position.dd].data_sets;
    if (position.member < members.size()) {
      // Each operand of an override is compared with all of the others.
      const std::size_t count = operands.items.size();
      budget_.charge(count * (count + members[position.member].operands.items.size()), statement.place);
      override_with(members[position.member], data_set);
    } else {
      members.push_back(data_set);
    }
  }

  // *.dd, *.step.dd or *.step.procstep.dd
  [[nodiscard]] const Dd* referred_to(std::string_view reference, std::size_t from) const {
    const std::size_t last = reference.rfind('.');
    const std::string_view steps = last > 1 ? reference.substr(2, last - 2) : "";
    const JobStep& own = jobs_.steps[from];
    if (steps.empty()) return own.find(reference.substr(last + 1));
    for (std::size_t index = from + 1; index-- > std::max(first_step_, from - std::min(from, most_steps));) {
      const JobStep& step = jobs_.steps[index];
      const bool is_it = steps == step.caller + "." + step.name ||
                         (steps == step.name && (step.caller == own.caller || step.caller.empty()));
      if (is_it) return step.find(reference.substr(last + 1));
    }
    return nullptr;
  }

  void follow_references(std::size_t index) {
    JobStep& step = jobs_.steps[index];
    for (Dd& dd : step.dds) {
      std::vector<JobDataSet> members;
      for (JobDataSet member : dd.data_sets) {
        const std::optional<std::string_view> ddname = member.operands.keyword("DDNAME");
        const Dd* other = ddname ? step.find(*ddname) : nullptr;
        if (other != nullptr && other != &dd && members.size() + other->data_sets.size() <= most_steps) {
          budget_.charge(other->data_sets, member.place);
          members.insert(members.end(), other->data_sets.begin(), other->data_sets.end());
          continue;
        }
        const std::string reference(member.operands.keyword("DSN").value_or(""));
        other = codepage::starts_with(reference, "*.") ? referred_to(reference, index) : nullptr;
        const std::optional<std::string_view> name =
            other == nullptr ? std::nullopt : other->data_sets.front().operands.keyword("DSN");
        if (name) budget_.charge(other->data_sets.front().operands, member.place);
        if (name) override_with(member, {member.place, {{"DSN=" + std::string(*name)}}});
        if (name) take_volume(member, other->data_sets.front());
        const std::string volume(member.operands.keyword("VOL").value_or(""));
        other = codepage::starts_with(volume, "REF=*.") ? referred_to(volume.substr(4), index) : nullptr;
        if (other != nullptr) budget_.charge(other->data_sets.front().operands, member.place);
        if (other != nullptr) refer_to_volume(member, other->data_sets.front());
        members.push_back(std::move(member));
      }
      dd.data_sets = std::move(members);
    }
  }

  // NOLINTNEXTLINE(misc-no-recursion): as above.
  void finish_job() {
    // A procedure may be given by itself, as it stands in its library.
    for (auto& [name, procedure] : procedures_) {
      if (!procedure.was_called && jobs_.steps.size() == first_step_) call_procedure(procedure, {}, {});
    }
    const auto libraries = std::make_shared<const std::vector<Dd>>(1, Dd{"STEPLIB", joblib_});
    for (std::size_t index = first_step_; index < jobs_.steps.size(); ++index) {
      follow_references(index);
      JobStep& step = jobs_.steps[index];
      if (step.find("STEPLIB") == nullptr && !joblib_.empty() && step.is_model204()) step.inherited_dds = libraries;
    }
    first_step_ = jobs_.steps.size();
    procedures_.clear();
    joblib_.clear();
    set_.clear();
    exported_.clear();
    shared_exports_.reset();
    exports_.clear();
    job_include_ = {};
  }

  const std::vector<JobStatement>& statements_;
  ExpansionBudget& budget_;
  Jobs jobs_;
  // Of the job that is being read.
  std::size_t first_step_ = 0;
  std::map<std::string, Procedure> procedures_;
  std::vector<JobDataSet> joblib_;
  Symbols set_;
  Symbols exported_;
  std::shared_ptr<const Symbols> shared_exports_;  // A copy for the steps; null once it is outdated.
  std::set<std::string> exports_;
  Place job_include_;
};

}  // namespace

Jobs zos_jobs(const std::vector<JobStatement>& statements, ExpansionBudget& budget) {
  return Expander(statements, budget).expand();
}

}  // namespace m204::cards
