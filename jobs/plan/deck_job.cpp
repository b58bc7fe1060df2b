#include "jobs/plan/deck_job.hpp"

#include <set>
#include <tuple>

#include "cards/messages/catalogue/allocation.hpp"
#include "codepage/text.hpp"

namespace m204::jobs {
namespace {

using cards::JobDataSet;
using cards::JobStep;

std::optional<Count> quantity_of(std::string_view text) {
  return codepage::all_digits(text) && text.size() <= 10 ? std::optional(std::stoll(std::string(text))) : std::nullopt;
}

cards::Operands parts_of(const JobDataSet& data_set, std::string_view keyword) {
  return {cards::subparameters(data_set.operands.keyword(keyword).value_or(""))};
}

std::string dsname_of(const JobDataSet& data_set) {
  return cards::unquoted(data_set.operands.keyword("DSN").value_or(""));
}

// A step that only deletes a data set gives it SPACE too, in case it is not there.
bool allocates(const JobDataSet& data_set) {
  const cards::Operands disposition = parts_of(data_set, "DISP");
  const std::string_view status = disposition.positional(0);
  return data_set.operands.keyword("SPACE") &&
         (status.empty() || status == "NEW" || (status == "MOD" && disposition.positional(1) != "DELETE"));
}

std::optional<devices::Model> device_of(const cards::Operands& operands) {
  const std::string unit(cards::Operands{cards::subparameters(operands.keyword("UNIT").value_or(""))}.positional(0));
  // To MVS, a 3330 is the Model 1, and a 3330-1 the Model 11.
  return devices::find_model(unit == "3330" ? "3330-1" : unit == "3330-1" ? "3330-11" : unit);
}

GivenSpace space_of(const JobDataSet& data_set) {
  using Unit = GivenSpace::Unit;
  GivenSpace space{data_set.place, Unit::unreadable, 0, device_of(data_set.operands)};
  const cards::Operands parts = parts_of(data_set, "SPACE");
  const std::optional<Count> primary =
      quantity_of(cards::Operands{cards::subparameters(parts.positional(1))}.positional(0));
  if (!primary) return space;
  space.quantity = *primary;
  if (parts.positional(0) == "TRK") space.unit = Unit::tracks;
  if (parts.positional(0) == "CYL") space.unit = Unit::cylinders;
  const Count block = quantity_of(parts.positional(0)).value_or(0);
  if (block == 0 || block > 65535 || *primary > 16777215) return space;
  const std::optional<std::string_view> multiplier = data_set.operands.keyword("AVGREC");
  space.unit = multiplier ? Unit::bytes : Unit::blocks;
  space.block_bytes = block;
  space.is_rounded = parts.positional(4) == "ROUND";
  if (multiplier) space.quantity *= block * (multiplier == "K" ? 1024 : multiplier == "M" ? 1048576 : 1);
  return space;
}

class JobReader {
 public:
  JobReader(const cards::Jobs& jobs, cards::Messages& messages) : jobs_(jobs), messages_(messages) {
    job_.is_vse = jobs.is_vse;
  }

  DeckJob read() {
    // With no Model 204 step, the deck's commands stand beside job control that only allocates.
    const bool has_own_step =
        std::any_of(jobs_.steps.begin(), jobs_.steps.end(), [](const JobStep& step) { return step.is_model204(); });
    for (auto step = jobs_.steps.begin(); step != jobs_.steps.end() && !step->creates_files; ++step) note_uses(*step);
    for (const bool creates_files : {true, false}) {
      allocations_.clear();
      for (const JobStep& step : jobs_.steps) {
        if (!jobs_.is_vse) note_allocations(step);
        if (step.creates_files == creates_files && (step.is_model204() || !has_own_step)) read_step(step);
      }
    }
    const std::size_t job = job_.step != nullptr ? job_.step->job : 0;
    if (job < jobs_.job_cards.size()) job_.job_card = &jobs_.job_cards[job];
    if (job_.step != nullptr) tell_of_unknowns(*job_.step);
    return std::move(job_);
  }

  std::vector<GivenDataSet> read_all_labels() {
    std::vector<GivenDataSet> labels;
    for (const JobStep& step : jobs_.steps) {
      for (const cards::Dd& label : step.own_labels) labels.push_back(read_label(label, step));
    }
    return labels;
  }

 private:
  void note_uses(const JobStep& step) {
    for (const cards::Dd& dd : step.dds) {
      for (const JobDataSet& data_set : dd.data_sets) {
        const cards::Operands disposition = parts_of(data_set, "DISP");
        if (disposition.positional(1) == "DELETE") {
          job_.used_earlier.erase(dsname_of(data_set));
        } else if (disposition.positional(0) == "OLD" || disposition.positional(0) == "SHR") {
          job_.used_earlier.insert(dsname_of(data_set));
        }
      }
    }
  }

  void note_allocations(const JobStep& step) {
    for (const cards::Dd& dd : step.dds) {
      const JobDataSet& data_set = dd.data_sets.front();
      // A scratch data set with no name is not the one that the deck sizes.
      const cards::Operands disposition = parts_of(data_set, "DISP");
      const bool exists = disposition.positional(0) == "MOD" && allocations_.count(dsname_of(data_set)) != 0;
      if (disposition.positional(1) == "DELETE" && !step.is_model204()) allocations_.erase(dsname_of(data_set));
      if (allocates(data_set) && !exists && !dsname_of(data_set).empty()) allocations_[dsname_of(data_set)] = &data_set;
    }
  }

  void read_step(const JobStep& step) {
    if (job_.step == nullptr && (step.is_model204() || step.find("STEPLIB") != nullptr || jobs_.is_vse))
      job_.step = &step;
    if (step.creates_files && job_.allocated.empty()) {
      for (const auto& [dsname, data_set] : allocations_) job_.allocated[dsname] = read_dd(*data_set);
    }
    if (jobs_.is_vse && step.program == "ALLOCATE") job_.allocate_step = step.place;
    const bool allocates_all = !step.is_model204() || step.program == "ALLOCATE";
    const bool creates = step.creates_files && step.program != "ONLINE";
    for (const cards::Dd& dd : step.dds) read_data_set(dd, step, allocates_all, creates);
    if (!step.inherited_dds || !inherited_seen_.emplace(step.inherited_dds.get(), allocates_all, creates).second)
      return;
    for (const cards::Dd& dd : *step.inherited_dds) read_data_set(dd, step, allocates_all, creates);
  }

  // The first step that gives the DD name any space decides what it stands for.
  void read_data_set(const cards::Dd& dd, const JobStep& step, bool allocates_all, bool creates) {
    if (dd.data_sets.front().is_supplied) return;
    const auto [entry, is_new] = job_.data_sets.try_emplace(dd.name);
    GivenDataSet& given = entry->second;
    if (is_new || (jobs_.is_vse && given.extents.empty())) {
      given = jobs_.is_vse ? read_label(dd, step) : read_dd(dd.data_sets.front());
    } else if (!jobs_.is_vse || !given.dsname ||
               given.dsname->value != codepage::upper(cards::unquoted(dd.data_sets.front().operands.positional(1)))) {
      return;
    }
    given.is_allocated |= allocates_all || given.space;
    given.is_created |= creates && !job_.was_used_earlier(given);
  }

  // The step that allocates it may be an earlier one, with another DD name.
  [[nodiscard]] GivenDataSet read_dd(const JobDataSet& own) const {
    GivenDataSet given;
    const std::string dsname = dsname_of(own);
    if (dsname.empty()) return given;
    given.dsname = {dsname, own.place};
    const auto allocation = allocations_.find(dsname);
    const JobDataSet& allocating = allocation == allocations_.end() ? own : *allocation->second;
    if (allocation != allocations_.end()) given.space = space_of(allocating);
    for (const std::string& operand : allocating.operands.items) {
      const bool is_reference = operand.find("*.") != std::string::npos;
      if (cards::contains({"UNIT", "VOL", "DATACLAS", "STORCLAS", "MGMTCLAS", "DSNTYPE"}, cards::keyword_in(operand)) &&
          !is_reference && operand.rfind("UNIT=AFF", 0) != 0)
        given.placement.items.push_back(operand);
    }
    return given;
  }

  // An EXTENT without a serial is on its unit's volume; or, unless it names another unit, on that of the one before.
  std::string volume_of(const cards::Operands& extent, const JobStep& step) {
    const std::string_view unit = extent.positional(0);
    if (!unit.empty() && unit != last_unit_) {
      last_unit_ = unit;
      last_serial_.clear();
    }
    for (const JobDataSet& assignment : step.units->assignments) {
      if (assignment.operands.positional(0) == unit)
        last_serial_ = assignment.operands.keyword("VOL").value_or(last_serial_);
    }
    if (!extent.positional(1).empty()) last_serial_ = extent.positional(1);
    return last_serial_;
  }

  [[nodiscard]] GivenDataSet read_label(const cards::Dd& label, const JobStep& step) {
    GivenDataSet given;
    const JobDataSet& dlbl = label.data_sets.front();
    if (!dlbl.operands.positional(1).empty())
      given.dsname = {codepage::upper(cards::unquoted(dlbl.operands.positional(1))), dlbl.place};
    for (auto extent = label.data_sets.begin() + 1; extent != label.data_sets.end(); ++extent) {
      const cards::Operands& operands = extent->operands;
      const std::string serial = volume_of(operands, step);
      // An extent that only names a volume describes a file that exists.
      if (operands.positional(4).empty() && operands.positional(5).empty()) continue;
      const Count start = quantity_of(operands.positional(4)).value_or(0);
      const Count size = quantity_of(operands.positional(5)).value_or(0);
      if (serial.empty() || start == 0 || size == 0) {
        messages_.add(msg::bad_extent(extent->place));
      } else {
        given.extents.push_back({extent->place, serial, start, size});
      }
    }
    return given;
  }

  void tell_of_unknowns(const JobStep& step) const {
    if (!step.procedure.empty())
      messages_.add(msg::job_part_unknown(step.place,
                                          "what is in the cataloged procedure " + cards::excerpt(step.procedure),
                                          "only the DD statements here are checked and copied to the punched job"));
    for (const JobStep& other : jobs_.steps) {
      if (jobs_.is_vse && other.job == step.job && other.operands.keyword("PROC"))
        messages_.add(msg::job_part_unknown(other.place, "what is in this cataloged procedure",
                                            "its labels are neither checked nor copied to the punched job"));
    }
    if (step.include)
      messages_.add(msg::job_part_unknown(step.include, "what INCLUDE adds",
                                          "it is neither checked nor copied to the punched job"));
  }

  const cards::Jobs& jobs_;
  cards::Messages& messages_;
  DeckJob job_;
  std::set<std::tuple<const std::vector<cards::Dd>*, bool, bool>> inherited_seen_;
  std::string last_unit_;
  std::string last_serial_;
  std::map<std::string, const JobDataSet*> allocations_;  // The latest so far, by data set name.
};

}  // namespace

std::optional<devices::Model> GivenDataSet::device() const { return device_of(placement); }

DeckJob read_deck_job(const cards::Deck& deck, const design::Design& design, cards::Messages& messages) {
  DeckJob job = JobReader(deck.jobs, messages).read();
  cards::Messages of_other_programs;
  job.labels = JobReader(deck.jobs, of_other_programs).read_all_labels();
  for (const auto& [ddname, defined] : design.data_sets) {
    using Unit = GivenSpace::Unit;
    GivenDataSet& data_set = job.data_sets[ddname];
    if (defined.dsname && job.allocated.count(defined.dsname->value) != 0)
      data_set = job.allocated.at(defined.dsname->value);
    if (defined.dsname) data_set.dsname = defined.dsname;
    data_set.is_allocated |= defined.primary.has_value();
    data_set.is_created = (job.step == nullptr || job.step->program != "ONLINE") && !job.was_used_earlier(data_set);
    if (defined.unit) data_set.placement.items.insert(data_set.placement.items.begin(), "UNIT=" + defined.unit->value);
    if (defined.volume)
      data_set.placement.items.insert(data_set.placement.items.begin(), "VOL=SER=" + defined.volume->value);
    if (defined.primary)
      data_set.space = {defined.primary->place,
                        defined.cylinders ? Unit::cylinders
                        : defined.tracks  ? Unit::tracks
                                          : Unit::unreadable,
                        defined.primary->value, device_of(data_set.placement)};
  }
  return job;
}

}  // namespace m204::jobs
