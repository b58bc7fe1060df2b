#include "utility/data/records/trial.hpp"

namespace m204::data {
namespace {

class Surveyor {
 public:
  static constexpr bool surveys = true;

  explicit Surveyor(const DataInterpretation& reading) : reading_(reading), is_ebcdic_(reading.encoding.is_ebcdic()) {
    trial_.items.resize(reading.plan.steps.size());
  }

  Trial run(const std::vector<std::string_view>& records) {
    Walker<Surveyor> walker(reading_, *this);
    std::string padded;
    for (const std::string_view record : records) {
      has_fault_ = has_controls_ = is_untidy_ = has_value_ = false;
      padded.assign(record).append(read_ahead, '\0');
      if (!is_blank_record(record)) walker.walk({padded.data(), record.size()});
      const bool has_own_length = reading_.framing.kind != codepage::Framing::Kind::fixed &&
                                  reading_.framing.kind != codepage::Framing::Kind::lines;
      ++trial_.records;
      trial_.unsound += has_fault_ || has_controls_ ? 1 : 0;
      trial_.with_controls += has_controls_ ? 1 : 0;
      trial_.untidy += is_untidy_ || (has_own_length && walker.reach() != walker.columns()) ? 1 : 0;
      trial_.empty += has_value_ ? 0 : 1;
    }
    return std::move(trial_);
  }

  void text(std::size_t step, std::string_view bytes) {
    number(step, bytes);
    if (std::none_of(bytes.begin(), bytes.end(), [&](char byte) { return reading_.is_control(byte); })) return;
    has_controls_ = true;
    ++trial_.items[step].with_controls;
  }
  void number(std::size_t step, std::string_view text) {
    has_value_ = true;
    trial_.signature = (trial_.signature + step) * 1000003 + std::hash<std::string_view>()(text);
  }
  void absent(Absence /*why*/) {}
  void fault(FaultKind /*kind*/, std::size_t /*step*/) { has_fault_ = true; }

  void item(std::size_t step, std::string_view bytes) {
    ItemSurvey& survey = trial_.items[step];
    const auto is_all = [&](char byte) { return bytes.find_first_not_of(byte) == std::string_view::npos ? 1 : 0; };
    if (bytes.empty()) return;
    ++survey.seen;
    survey.blank += is_all(is_ebcdic_ ? '\x40' : ' ');
    survey.zero += is_all('\0');
    survey.null_marks += bytes.front() == '\xFF' ? 1 : is_all(is_ebcdic_ ? '\x6F' : '?');
  }
  // As a program leaves them: blanks, or zeros in any form.
  void unused(std::string_view bytes) {
    is_untidy_ |=
        bytes.find_first_not_of(std::string_view("\0\x40 0\xF0\xC0\x0C\x0F\xFF{", 10)) != std::string_view::npos;
  }

 private:
  const DataInterpretation& reading_;
  bool is_ebcdic_;
  Trial trial_;
  bool has_fault_ = false;
  bool has_controls_ = false;
  bool is_untidy_ = false;
  bool has_value_ = false;
};

struct LengthFinder {
  static constexpr bool surveys = true;

  void text(std::size_t /*step*/, std::string_view /*bytes*/) {}
  void number(std::size_t /*step*/, std::string_view /*text*/) {}
  void absent(Absence /*why*/) {}
  void fault(FaultKind /*kind*/, std::size_t /*step*/) {}
  void item(std::size_t /*step*/, std::string_view /*bytes*/) {}
  void unused(std::string_view /*bytes*/) {}
};

// Whether `name` is the column's with NULL, IND or the like before or after it.
bool names_indicator_of(const std::string& name, const std::string& column) {
  const std::string own = design::alike(name);
  const std::string stem = design::alike(column);
  const auto is_with = [&](const std::string& word) { return own == stem + "." + word || own == word + "." + stem; };
  const std::vector<std::string> words{"NULL",     "IND",     "NI",        "N",         "I",
                                       "NULL.IND", "NULLIND", "NULL.FLAG", "INDICATOR", "NULL.INDICATOR"};
  return !stem.empty() && std::any_of(words.begin(), words.end(), is_with);
}

}  // namespace

Trial try_reading(const DataInterpretation& reading, const std::vector<std::string_view>& records) {
  return Surveyor(reading).run(records);
}

std::size_t divide_by_layout(const DataInterpretation& reading, std::string_view bytes, bool is_last,
                             std::string& divided) {
  const std::string padded = std::string(bytes).append(read_ahead, '\0');
  LengthFinder finder;
  Walker<LengthFinder> walker(reading, finder);
  std::size_t done = 0;
  while (done < bytes.size() && (is_last || bytes.size() - done >= reading.plan.length)) {
    const std::string_view rest(padded.data() + done, std::min(reading.plan.length, bytes.size() - done));
    std::size_t length = 0;
    if (reading.length_item) {
      const auto [step, uncounted] = *reading.length_item;
      const std::size_t own = reading.plan.steps[step].length;
      const std::size_t stated = rest.size() < own ? 0 : walker.number_in(rest.substr(0, own), step);
      length = stated <= rest.size() && stated + uncounted > own ? stated + uncounted : 0;
    } else {
      walker.walk(rest);
      length = walker.reach();
    }
    if (length == 0 || length > rest.size()) break;
    codepage::append_record(divided, bytes.substr(done, length));
    done += length;
  }
  return done;
}

void learn_from(const Trial& trial, const design::LayoutItems& items, const ColumnMap& columns, RecordPlan& plan) {
  std::vector<PlanStep>& steps = plan.steps;
  for (std::size_t index = 0; index < steps.size(); ++index) {
    PlanStep& step = steps[index];
    const ItemSurvey& survey = trial.items[index];
    const bool is_halfword = step.form.is_binary() && step.length == 2;
    // Two blanks are 16,448, which is no number that comes often.
    if (is_halfword && !step.form.keeps_to_picture)
      step.blanks_are_a_number = survey.blank < 2 || survey.blank * 100 < survey.seen;
    const bool is_byte = step.form.type == design::ItemType::character && step.length == 1;
    const bool has_only_marks = survey.zero + survey.null_marks == survey.seen;
    if (!(is_byte || is_halfword) || step.occurs > 1 || step.is_count ||
        (!step.field.empty() && columns.defined(step.field)))
      continue;
    const bool says_null = step.name.find("NULL") != std::string::npos;
    for (const std::size_t beside : {index - 1, index + 1}) {
      if (beside >= steps.size() || items[beside].parent != items[index].parent || steps[beside].field.empty() ||
          steps[beside].occurs > 1)
        continue;
      PlanStep& column = steps[beside];
      const bool follows = column.start + column.length == step.start;
      const bool is_named =
          names_indicator_of(items[index].name.value, items[beside].name.value) && (has_only_marks || says_null);
      const bool is_unnamed =
          is_byte && has_only_marks && survey.zero > 0 && (step.name.empty() || says_null || survey.null_marks > 0);
      if ((!is_named && !is_unnamed) || (!follows && step.start + step.length != column.start)) continue;
      (follows ? column.null_after : column.null_before) = {step.length, is_named};
      step.field.clear();
    }
  }
  plan.choose_routes();
}

}  // namespace m204::data
