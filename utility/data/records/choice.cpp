#include "utility/data/records/choice.hpp"

#include <set>
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "codepage/record_length.hpp"
#include "utility/data/records/plain_text.hpp"

namespace m204::data {
namespace {

using codepage::Framing;
using design::DataFormat;
using design::Dialect;
using Kind = Framing::Kind;
using Records = std::vector<std::string_view>;

constexpr std::size_t most_records_tried = 1000;
constexpr std::size_t most_bytes_tried = 262144;
// Two readings whose costs are this close both fit.
constexpr double slight = 0.02;

// A way to divide the data. A fixed length of 0 is the layout's own.
struct Division {
  Framing framing;
  bool is_by_layout = false;
  std::optional<std::pair<std::size_t, std::size_t>> length_item{};
};

// The bytes that are sure to be text, since packed and binary items would mislead the detection.
std::string text_in(const Records& records, const design::LayoutItems& items) {
  std::string sample;
  for (auto record = records.begin(); record != records.end() && sample.size() < 65536; ++record) {
    for (const design::LayoutItem& item : items) {
      const bool is_text = !item.name.value.empty() && (item.form.is_printable() || item.form.is_text());
      const auto start = static_cast<std::size_t>(item.start);
      if (is_text && start < record->size())
        sample += record->substr(start, static_cast<std::size_t>(item.end() - item.start));
    }
  }
  sample.erase(std::remove_if(sample.begin(), sample.end(), [](char byte) { return byte == '\0' || byte == '\xFF'; }),
               sample.end());
  return sample;
}

// Fixed records that were transferred as text have a line end after each.
std::size_t line_end_bytes(std::string_view head, std::size_t length) {
  for (const std::string_view line_end : {"\r\n", "\n", "\x15", "\x25"}) {
    bool after_each = head.size() >= length + line_end.size();
    for (std::size_t end = length; after_each && end + line_end.size() <= head.size(); end += length + line_end.size())
      after_each = head.substr(end, line_end.size()) == line_end;
    if (after_each && (head.size() % length != 0 || head.size() >= 4 * length)) return line_end.size();
  }
  return 0;
}

class Chooser {
 public:
  Chooser(const io::PeekedSource& source, const Layouts& layouts, const OpenRequest& opening)
      : source_(source),
        head_(source.head()),
        layouts_(layouts),
        opening_(opening),
        card_(opening.card),
        plan_(plan_for(layouts.in(design::value_or(card_.dialect, Dialect::ibm)), opening.columns, {})) {}

  ChosenInterpretation choose() {
    std::vector<ChosenInterpretation> choices;
    for (const Division& division : divisions()) choices.push_back(best_under(division));
    if (choices.empty()) {
      opening_.refuse(
          card_.format == DataFormat::lines
              ? "it has no line ends. Leave out FORMAT=LINES"
              : "it does not start with a record descriptor word. Transfer it in binary with the RDW option");
    }
    // Valid descriptor words or line ends are evidence in themselves, so those framings are tried first and win close
    // calls.
    const auto fits_better = [](const ChosenInterpretation& a, const ChosenInterpretation& b) {
      return a.trial.misfit() < b.trial.misfit();
    };
    const double least = std::min_element(choices.begin(), choices.end(), fits_better)->trial.misfit();
    const auto chosen = std::find_if(choices.begin(), choices.end(), [&](const ChosenInterpretation& each) {
      return each.trial.misfit() <= least + 0.1;
    });
    for (auto other = chosen + 1; other != choices.end(); ++other) {
      const bool fits_too =
          other->trial.misfit() == 0 && other->trial.empty == 0 && other->trial.signature != chosen->trial.signature;
      if (fits_too && format_of(other->reading) != format_of(chosen->reading))
        warn(cards::prose("it fits both {} and {}, and the first is used", description_of(chosen->reading),
                          description_of(other->reading)),
             cards::prose("Say which it is, with FORMAT={} or FORMAT={}.", format_of(chosen->reading),
                          format_of(other->reading)));
    }
    ChosenInterpretation choice = chosen->reading.framing.kind == Kind::fixed && !source_.framing()
                                      ? with_length_checked(std::move(*chosen))
                                      : std::move(*chosen);
    warn_of_variants(choice);
    warn_of_controls(choice);
    if (choice.is_csv)
      warn("its lines look like CSV, and are cut into columns by the layout",
           "If it is CSV, leave out the layout. If not, give FORMAT=LINES.");
    if (choice.is_ebcdic_read_as_ascii)
      warn("its text looks like EBCDIC, which its CODEPAGE is not", "Correct CODEPAGE.");
    return choice;
  }

 private:
  void warn(const std::string& doubt, const std::string& operands) const { opening_.doubt(doubt, operands); }

  static std::string_view format_of(const DataInterpretation& reading) {
    return reading.framing.kind == Kind::fixed ? "FIXED" : reading.framing.kind == Kind::lines ? "LINES" : "VARIABLE";
  }

  [[nodiscard]] std::size_t given_length() const {
    return static_cast<std::size_t>(design::value_or(card_.record_length, 0));
  }

  // A stray line end in fixed records does not make them lines.
  [[nodiscard]] std::optional<Framing> lines() const {
    const bool is_ebcdic = codepage::detect(head_.substr(0, 65536), card_.source.encoding).encoding.is_ebcdic();
    std::string divided;
    codepage::Unframer(Framing::lines(is_ebcdic)).take(head_, source_.head_is_all(), divided);
    std::vector<std::size_t> lengths;
    std::size_t bytes = 0;
    codepage::for_each_record(divided, [&](std::string_view line) {
      bytes += line.size();
      if (!line.empty()) lengths.push_back(line.size());
    });
    if (lengths.empty()) return std::nullopt;
    std::sort(lengths.begin(), lengths.end());
    const std::size_t length = std::max(plan_.length, given_length());
    const bool is_regular = lengths.back() <= std::min(4 * std::max(length, lengths[(lengths.size() - 1) / 2]),
                                                       4 * std::max(length, codepage::longest_frame));
    const bool is_one_line = bytes < head_.size() && (bytes % length != 0 || bytes == length) && bytes < 2 * length;
    const bool is_telling = plan_.is_printable() && (lengths.size() > 1 ? is_regular : is_one_line);
    Framing framing = Framing::lines(is_ebcdic);
    if (line_end_bytes(head_, length) == 2) framing.length = length;
    return is_telling || card_.format == DataFormat::lines ? std::optional(framing) : std::nullopt;
  }

  // A record may start with its own length, with or without the bytes of that item. Only its name can show that.
  void add_divisions_by_first_item(std::vector<Division>& divisions) const {
    const auto first = std::find_if(plan_.steps.begin(), plan_.steps.end(),
                                    [](const PlanStep& step) { return step.form.type != design::ItemType::group; });
    if (first == plan_.steps.end() || first->form.is_text() || first->occurs > 1 || !names_a_length(first->name))
      return;
    for (const std::size_t uncounted : {std::size_t{0}, first->length})
      divisions.push_back(
          {Framing(), true, std::pair(static_cast<std::size_t>(first - plan_.steps.begin()), uncounted)});
  }

  [[nodiscard]] std::vector<Division> divisions() const {
    if (const std::optional<Framing> known = source_.framing()) return {{*known}};
    const auto allows = [&](DataFormat format) { return card_.format.value_or(format) == format; };
    std::vector<Division> divisions;
    for (const Framing& framing :
         allows(DataFormat::variable) ? codepage::framings_of(head_, source_.head_is_all()) : std::vector<Framing>())
      divisions.push_back({framing});
    // Text lines are what a transfer makes of either kind of record.
    if (const std::optional<Framing> framing = lines()) divisions.push_back({*framing});
    const std::size_t declared = layouts_.fixed_length > plan_.length ? layouts_.fixed_length : 0;
    if (allows(DataFormat::fixed))
      divisions.push_back({Framing::fixed(given_length() > 0 ? given_length() : declared)});
    if (allows(DataFormat::variable) && (plan_.has_varying_items || !plan_.tests.empty()) &&
        (given_length() == 0 || card_.format))
      divisions.push_back({Framing(), true});
    if (allows(DataFormat::variable) && given_length() == 0) add_divisions_by_first_item(divisions);
    return divisions;
  }

  [[nodiscard]] Records first_of(std::string_view divided) const {
    Records records = codepage::records_in(divided);
    const auto drop = [&](const design::Given<Count>& count) {
      return static_cast<std::ptrdiff_t>(
          std::min(records.size(), static_cast<std::size_t>(design::value_or(count, 0))));
    };
    if (source_.head_is_all()) records.erase(records.end() - drop(card_.trailer), records.end());
    records.erase(records.begin(), records.begin() + drop(card_.skip));
    std::size_t count = 0;
    for (std::size_t bytes = 0; count < std::min(records.size(), most_records_tried) && bytes < most_bytes_tried;)
      bytes += records[count++].size();
    records.resize(count);
    return records;
  }

  // Returns whether the data ends where a record does, as far as that can be told yet.
  bool divide(const Framing& framing, std::string& divided) const {
    codepage::Unframer unframer(framing);
    unframer.take(head_, source_.head_is_all(), divided);
    if (framing.kind == Kind::divided && given_length() > 0) divided = cut_at(divided, given_length());
    return unframer.fault() == codepage::Unframer::Fault::none || framing.kind != Kind::fixed ||
           (card_.skip_bytes && card_.trailer);
  }

  [[nodiscard]] ChosenInterpretation tried(const Division& division, Dialect dialect, bool shrinks) const {
    const design::LayoutItems& items = layouts_.in(dialect);
    ChosenInterpretation choice{{division.framing, division.is_by_layout}};
    DataInterpretation& reading = choice.reading;
    Framing& framing = reading.framing;
    std::size_t length = 0;
    for (const design::LayoutItem& item : items) length = std::max(length, static_cast<std::size_t>(item.end()));
    if (framing.kind == Kind::fixed && framing.length == 0) framing.length = length;
    if (framing.kind == Kind::fixed && !source_.framing()) framing.line_end = line_end_bytes(head_, framing.length);
    std::string divided;
    bool ends_well = divide(division.is_by_layout ? Framing::fixed(std::min(length, head_.size())) : framing, divided);
    const std::string sample =
        framing.kind == Kind::lines ? std::string(head_.substr(0, 65536)) : text_in(first_of(divided), items);
    const codepage::Detection detection = codepage::detect(sample.empty() ? "\x40\x40" : sample, card_.source.encoding);
    reading.encoding = detection.encoding.is_utf16() ? codepage::Encoding() : detection.encoding;
    choice.is_page_assumed = detection.assumed;
    reading.to_latin1 = latin1_translation(reading.encoding);
    reading.dialect = dialect;
    reading.plan = plan_for(items, opening_.columns, reading.encoding);
    reading.shrinks = shrinks;
    reading.length_item = division.length_item;
    reading.trims = card_.trim;
    if (division.is_by_layout) {
      divided.clear();
      const std::size_t taken = divide_by_layout(reading, head_, source_.head_is_all(), divided);
      ends_well = source_.head_is_all() ? codepage::is_padding(head_.substr(taken)) : head_.size() - taken <= length;
      if (!ends_well && division.length_item) divided.clear();
    }
    const Records records = first_of(divided);
    const auto differ = [](std::string_view a, std::string_view b) { return a.size() != b.size(); };
    if (records.size() > 1 && std::adjacent_find(records.begin(), records.end(), differ) == records.end())
      reading.full_line_bytes = records.front().size();
    choice.trial = try_reading(reading, records);
    choice.trial.ends_badly = !ends_well;
    reading.starts_as_plain_text = reading.plan.is_printable() &&
                                   std::none_of(records.begin(), records.end(),
                                                [&](std::string_view record) { return reading.has_controls(record); });
    choice.is_ebcdic_read_as_ascii = !reading.encoding.is_ebcdic() && card_.source.encoding &&
                                     sample.find("\x40\x40\x40") != std::string::npos &&
                                     codepage::detect(sample, std::nullopt).encoding.is_ebcdic();
    if (division.is_by_layout) choice.trial.unsound += choice.trial.empty;
    choice.has_header_record = (!records.empty() && is_header_record(records[0], reading)) ||
                               (records.size() > 1 && is_header_record(records[1], reading));
    choice.is_csv = framing.kind == Kind::lines && !card_.format && are_rows_of_csv(records, reading);
    return choice;
  }

  [[nodiscard]] std::vector<ChosenInterpretation> variants_under(const Division& division) const {
    std::vector<ChosenInterpretation> variants;
    for (const Dialect dialect : {Dialect::ibm, Dialect::gnucobol}) {
      if (card_.dialect ? dialect != card_.dialect->value : dialect == Dialect::gnucobol && !layouts_.gnucobol)
        continue;
      const bool shrinks = card_.pads ? !card_.pads->value : true;
      variants.push_back(tried(division, dialect, shrinks));
      if (plan_.has_varying_items && !card_.pads && !division.is_by_layout)
        variants.push_back(tried(division, dialect, false));
    }
    return variants;
  }

  [[nodiscard]] ChosenInterpretation best_under(const Division& division) const {
    std::vector<ChosenInterpretation> variants = variants_under(division);
    auto best = variants.begin();
    for (auto variant = variants.begin(); variant != variants.end(); ++variant) {
      if (variant->trial.cost() + slight < best->trial.cost()) best = variant;
    }
    return std::move(*best);
  }

  void warn_of_variants(const ChosenInterpretation& choice) const {
    const DataInterpretation& reading = choice.reading;
    if (!plan_.has_varying_items && !layouts_.gnucobol) return;
    for (const ChosenInterpretation& other :
         variants_under({reading.framing, reading.is_divided_by_layout, reading.length_item})) {
      if (other.trial.cost() > choice.trial.cost() + slight || other.trial.signature == choice.trial.signature ||
          choice.trial.misfit() > 0.5)
        continue;
      if (other.reading.dialect != reading.dialect) {
        warn("IBM COBOL and GnuCOBOL lay its copybook out differently, and it fits both",
             "Give DIALECT=IBM or DIALECT=GNUCOBOL.");
      } else {
        warn(cards::prose("its tables and VARCHARs are taken at their {} length, but it fits either way",
                          reading.shrinks ? "actual" : "full"),
             "Give PAD if they keep their full length, and NOPAD if not.");
      }
      return;
    }
  }

  // With several kinds of record, or optional items, the bytes may repeat better at a multiple of the true length.
  // Even then, some item keeps its form from one record to the next at the true length.
  [[nodiscard]] bool has_steady_item(const codepage::Pattern& pattern, const DataInterpretation& reading,
                                     std::size_t other_length) const {
    const auto least_unrest = [&](std::size_t length) {
      double least = 1;
      for (const PlanStep& step : reading.plan.steps)
        least = step.field.empty() ? least : std::min(least, pattern.unrest(length, step.start, step.length));
      return least;
    };
    return !plan_.tests.empty() || !plan_.open_choices.empty() ||
           least_unrest(reading.framing.length) < least_unrest(other_length) + 0.2;
  }

  // A length that spans several short records repeats as well as the true one does. A single record may also repeat
  // within itself, but then its layout shows that.
  void warn_of_shorter_length(const codepage::Pattern& pattern, const DataInterpretation& reading) const {
    const std::size_t whole = reading.framing.length;
    if (card_.record_length || !reading.plan.is_printable()) return;
    std::set<std::size_t> starts;
    for (const PlanStep& step : reading.plan.steps) {
      if (step.occurs > 1) return;
      starts.insert(step.start);
    }
    const auto unrest = [&](std::size_t length) { return pattern.unrest(length, 0, length); };
    for (std::size_t length = 8; length * 2 <= whole; ++length) {
      if (whole % length != 0 || unrest(length) > unrest(whole) + 0.05 || unrest(length / 2) < unrest(length) + 0.25)
        continue;
      const auto comes_again = [&](std::size_t start) { return starts.count((start + length) % whole) != 0; };
      if (!std::all_of(starts.begin(), starts.end(), comes_again))
        warn(cards::prose("its pattern repeats every {} bytes, so what is read as a record of {} bytes may be several",
                          length, whole),
             "Check that the layout and LRECL are those of this data.");
      return;
    }
  }

  // That the size of the data divides by a length proves nothing.
  [[nodiscard]] ChosenInterpretation with_length_checked(ChosenInterpretation choice) const {
    const Framing framing = choice.reading.framing;
    if (framing.line_end > 0) return choice;
    const std::size_t skipped =
        std::min(head_.size(), framing.length * static_cast<std::size_t>(design::value_or(card_.skip, 0)));
    const codepage::Pattern pattern(head_.substr(skipped), choice.reading.encoding.is_ebcdic());
    const std::optional<std::size_t> length =
        pattern.better_length(framing.length, source_.head_is_all() ? head_.size() : source_.size());
    if (!length || framing.length % *length == 0) {
      warn_of_shorter_length(pattern, choice.reading);
      return choice;
    }
    if (*length % framing.length == 0 && has_steady_item(pattern, choice.reading, *length)) return choice;
    const std::string doubt =
        cards::prose("its pattern repeats every {} bytes, and not every {}", *length, framing.length);
    if (card_.record_length || *length < framing.length) {
      const bool has_words = card_.format && !codepage::framings_of(head_, source_.head_is_all()).empty();
      warn(doubt, has_words ? "If its records have descriptor words, give FORMAT=VARIABLE."
                            : "Check that the layout and LRECL are those of this data.");
      return choice;
    }
    ChosenInterpretation longer = best_under({Framing::fixed(*length)});
    if (longer.trial.misfit() > choice.trial.misfit()) return choice;
    warn(cards::prose("{}, so {} is taken for the length of a record", doubt, *length),
         "Give the right length with LRECL.");
    return longer;
  }

  // One item may well hold flags. When the records are cut in the wrong places, most items are hit.
  void warn_of_controls(const ChosenInterpretation& choice) const {
    const std::vector<PlanStep>& steps = choice.reading.plan.steps;
    std::size_t texts = 0;
    cards::Words hit;
    for (std::size_t index = 0; index < steps.size(); ++index) {
      if (steps[index].field.empty() || !steps[index].form.is_text() || choice.trial.items[index].seen == 0) continue;
      ++texts;
      if (choice.trial.items[index].with_controls > 0) hit.push_back(steps[index].name);
    }
    if (hit.size() * 2 > texts && choice.trial.with_controls * 20 > choice.trial.records &&
        choice.trial.with_controls > 1)
      warn(cards::prose("read as {}, it has control codes in {} and most other text", description_of(choice.reading),
                        hit.front()),
           "Check FORMAT, LRECL, CODEPAGE and the types of the items.");
  }

  const io::PeekedSource& source_;
  std::string_view head_;
  const Layouts& layouts_;
  const OpenRequest& opening_;
  const design::ProfileCard& card_;
  RecordPlan plan_;  // For what does not depend on the reading.
};

}  // namespace

std::string description_of(const DataInterpretation& reading) {
  if (reading.length_item) return "records that each start with their own length";
  return reading.is_divided_by_layout ? "records as long as their layout makes them" : reading.framing.description();
}

bool names_a_length(const std::string& item) {
  const std::string name = "." + design::alike(item) + ".";
  const cards::Words endings{"LEN.", "LENGTH.", "LGTH.", "LNG.", "SIZE.", "LL.", "RDW.", "LLZZ."};
  return std::any_of(endings.begin(), endings.end(), [&](std::string_view ending) {
    return name.find(ending == "LL." ? ".LL." : ending) != std::string::npos;
  });
}

ChosenInterpretation choose_reading(const io::PeekedSource& source, const Layouts& layouts,
                                    const OpenRequest& opening) {
  return Chooser(source, layouts, opening).choose();
}

}  // namespace m204::data
