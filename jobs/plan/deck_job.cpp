#include "jobs/plan/deck_job.hpp"

#include "cards/messages/catalogue/allocation.hpp"
#include "codepage/text.hpp"

namespace m204::jobs {
namespace {

using cards::JobStatement;

std::string unquoted(std::string_view text) {
  const bool is_quoted = text.size() >= 2 && text.front() == '\'' && text.back() == '\'';
  return std::string(is_quoted ? text.substr(1, text.size() - 2) : text);
}

std::optional<Count> quantity_of(std::string_view text) {
  return codepage::all_digits(text) && text.size() <= 10 ? std::optional(std::stoll(std::string(text))) : std::nullopt;
}

class JobReader {
 public:
  explicit JobReader(cards::Messages& messages) : messages_(messages) {}

  void read(const JobStatement& statement) {
    const std::string& operation = statement.operation;
    if (operation == "JOB" && job_.job_card == nullptr) job_.job_card = &statement;
    if (operation == "SET" || operation == "PROC") set_symbols(statement);
    if (operation == "DD") read_dd(statement);
    if (!statement.name.empty()) return;
    if (operation == "DLBL") read_label(statement);
    if (operation == "EXTENT") read_extent(statement);
    if (operation == "EXEC" && (statement.positional(0) == "ALLOCATE" || statement.positional(0) == "PGM=ALLOCATE"))
      job_.allocate_step = statement.place;
    job_.is_vse |= operation == "DLBL" || operation == "JOB" || job_.allocate_step;
  }

  // A step that allocates may use other DD names than the step that creates.
  DeckJob finish() {
    for (auto& [ddname, data_set] : job_.data_sets) {
      const auto allocated = data_set.dsname ? space_by_dsname_.find(data_set.dsname->value) : space_by_dsname_.end();
      if (allocated != space_by_dsname_.end()) data_set.space = allocated->second;
    }
    return std::move(job_);
  }

  void add_defined(const std::string& ddname, const design::DefinedDataSet& defined) {
    GivenDataSet& data_set = job_.data_sets[ddname];
    if (defined.dsname) data_set.dsname = defined.dsname;
    if (!defined.primary) return;
    using Unit = GivenSpace::Unit;
    data_set.space = {defined.primary->place,
                      defined.cylinders ? Unit::cylinders
                      : defined.tracks  ? Unit::tracks
                                        : Unit::unreadable,
                      defined.primary->value};
  }

 private:
  void set_symbols(const JobStatement& statement) {
    constexpr std::size_t longest_symbol_value = 255;
    for (const std::string& operand : statement.operands) {
      const std::size_t equals = operand.find('=');
      if (equals == std::string::npos) continue;
      const std::string value = substituted(unquoted(std::string_view(operand).substr(equals + 1)));
      if (value.size() <= longest_symbol_value) job_.symbols[operand.substr(0, equals)] = value;
    }
  }

  [[nodiscard]] std::string substituted(std::string_view text) const {
    std::string result;
    for (std::size_t index = 0; index < text.size(); ++index) {
      std::size_t end = index + 1;
      while (text[index] == '&' && end < text.size() &&
             (codepage::is_letter(text[end]) || codepage::is_digit(text[end])))
        ++end;
      const auto symbol = end > index + 1 ? job_.symbols.find(std::string(text.substr(index + 1, end - index - 1)))
                                          : job_.symbols.end();
      if (symbol == job_.symbols.end() || (index > 0 && text[index - 1] == '&')) {
        result += text[index];
      } else {
        result += symbol->second;
        index = text.substr(end, 1) == "." ? end : end - 1;
      }
    }
    return result;
  }

  [[nodiscard]] GivenSpace space_of(const JobStatement& statement, std::string_view operand) const {
    GivenSpace space{statement.place};
    const std::vector<std::string> parts = cards::subparameters(substituted(operand));
    const std::vector<std::string> units = cards::subparameters(substituted(statement.keyword("UNIT").value_or("")));
    if (!units.empty()) space.device = devices::find_model(units.front());
    const std::vector<std::string> amounts =
        parts.size() < 2 ? std::vector<std::string>() : cards::subparameters(parts[1]);
    const std::optional<Count> primary = amounts.empty() ? std::nullopt : quantity_of(amounts.front());
    if (!primary) return space;
    space.quantity = *primary;
    if (parts[0] == "TRK") space.unit = GivenSpace::Unit::tracks;
    if (parts[0] == "CYL") space.unit = GivenSpace::Unit::cylinders;
    if (const std::optional<Count> block = quantity_of(parts[0]); block && *block <= 65535 && *primary <= 16777215) {
      const std::string_view multiplier = statement.keyword("AVGREC").value_or("U");
      space.unit = GivenSpace::Unit::bytes;
      space.quantity *= *block * (multiplier == "K" ? 1024 : multiplier == "M" ? 1048576 : 1);
    }
    return space;
  }

  void read_dd(const JobStatement& statement) {
    if (!statement.name.empty()) ddname_ = statement.name.substr(statement.name.find('.') + 1);
    std::string dsname =
        unquoted(substituted(statement.keyword("DSN").value_or(statement.keyword("DSNAME").value_or(""))));
    if (ddname_ == "STEPLIB" || ddname_ == "JOBLIB") {
      if (!statement.name.empty()) job_.load_libraries.clear();
      job_.load_libraries.push_back(dsname);
    }
    if (statement.name.empty()) return;
    if (codepage::starts_with(dsname, "*.")) {
      const GivenDataSet* referred = job_.find(dsname.substr(dsname.rfind('.') + 1));
      dsname = referred != nullptr && referred->dsname ? referred->dsname->value : dsname;
    }
    GivenDataSet& data_set = job_.data_sets[ddname_];
    if (!dsname.empty()) data_set.dsname = {dsname, statement.place};
    if (const auto space = statement.keyword("SPACE")) {
      // A scratch data set with no name is not the one that the deck sizes.
      if (!dsname.empty()) space_by_dsname_.insert_or_assign(dsname, space_of(statement, *space));
    }
  }

  void read_label(const JobStatement& statement) {
    ddname_ = statement.positional(0);
    GivenDataSet& data_set = job_.data_sets[ddname_] = {};
    if (!statement.positional(1).empty())
      data_set.dsname = {codepage::upper(unquoted(statement.positional(1))), statement.place};
    if (ddname_ == "M204CL" && data_set.dsname) job_.load_libraries = {data_set.dsname->value};
  }

  void read_extent(const JobStatement& statement) {
    if (!statement.positional(1).empty()) serial_ = statement.positional(1);
    if (ddname_ == "M204CL") job_.library_volume = statement.positional(1);
    // An extent that only names a volume describes a file that exists.
    if (statement.positional(4).empty() && statement.positional(5).empty()) return;
    const std::optional<Count> start = quantity_of(statement.positional(4));
    const std::optional<Count> size = quantity_of(statement.positional(5));
    if (!start || !size || serial_.empty() || *start == 0 || *size == 0) {
      messages_.add(msg::bad_extent(statement.place));
    } else {
      job_.data_sets[ddname_].extents.push_back({statement.place, serial_, *start, *size});
    }
  }

  cards::Messages& messages_;
  DeckJob job_;
  std::map<std::string, GivenSpace> space_by_dsname_;
  std::string ddname_;
  std::string serial_;
};

}  // namespace

DeckJob read_deck_job(const cards::Deck& deck, const design::Design& design, cards::Messages& messages) {
  JobReader reader(messages);
  for (const JobStatement& statement : deck.job_control) reader.read(statement);
  for (const auto& [ddname, defined] : design.data_sets) reader.add_defined(ddname, defined);
  return reader.finish();
}

}  // namespace m204::jobs
