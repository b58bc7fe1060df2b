#include "utility/data/records/plain_text.hpp"

namespace m204::data {
namespace {

std::string in_latin1(std::string_view bytes, const DataInterpretation& reading) {
  std::string text(bytes);
  for (char& byte : text) byte = reading.to_latin1[static_cast<unsigned char>(byte)];
  return text;
}

bool is_read_as_text(const PlanStep& step) {
  return !step.field.empty() && step.route == PlanStep::Route::direct &&
         step.form.type == design::ItemType::character && !step.form.is_justified;
}

// Shifted to the right, an item starts with the padding of the one before. Shifted to the left, it ends with the
// start of the next. A number may well stand to the right.
bool is_shifted(std::string_view item) {
  const std::size_t start = item.find_first_not_of(' ');
  if (start == std::string_view::npos) return false;
  if (start > 0)
    return item.find_first_not_of("0123456789 .,+-") != std::string_view::npos || item.substr(start, 2) == "00";
  return item.back() != ' ' && item.find("   ") != std::string_view::npos;
}

}  // namespace

bool is_out_of_step(std::string_view record, const DataInterpretation& reading) {
  if (reading.counts_characters() && !codepage::is_ascii(record)) return false;
  const std::string text = in_latin1(record.substr(0, reading.plan.length), reading);
  std::size_t items = 0;
  std::size_t shifted = 0;
  const std::vector<PlanStep>& steps = reading.plan.steps;
  // The items of one kind of record say nothing of a record of another kind.
  for (std::size_t index = 0; index < steps.size();
       index = steps[index].route == PlanStep::Route::with_care ? steps[index].end : index + 1) {
    const PlanStep& step = steps[index];
    if (!is_read_as_text(step) || step.start >= text.size()) continue;
    const std::string_view item = std::string_view(text).substr(step.start, step.length);
    if (step.length < 4 || codepage::trim(item).empty()) continue;
    ++items;
    shifted += is_shifted(item) ? 1U : 0U;
  }
  return items > 1 && shifted * 3 >= items;
}

bool has_tabs(std::string_view record, const DataInterpretation& reading) {
  return record.substr(0, reading.plan.length).find(reading.encoding.is_ebcdic() ? '\x05' : '\t') !=
         std::string_view::npos;
}

bool are_rows_of_csv(const std::vector<std::string_view>& lines, const DataInterpretation& reading) {
  const std::vector<PlanStep>& steps = reading.plan.steps;
  const auto items =
      std::count_if(steps.begin(), steps.end(), [](const PlanStep& step) { return !step.field.empty(); });
  if (items < 2 || lines.size() < 2) return false;
  for (const char delimiter : {',', ';', '|', '\t'}) {
    std::size_t rows = 0;
    for (const std::string_view line : lines) {
      const std::string text = in_latin1(line, reading);
      rows += std::count(text.begin(), text.end(), delimiter) >= items - 1 && text.find("  ") == std::string::npos ? 1U
                                                                                                                   : 0U;
    }
    if (rows * 10 >= lines.size() * 9) return true;
  }
  return false;
}

bool is_header_record(std::string_view record, const DataInterpretation& reading) {
  const std::string start = in_latin1(record.substr(0, 6), reading);
  const bool is_rule = (start == "------" || start == "======") &&
                       in_latin1(record, reading).find_first_not_of("-= ") == std::string::npos;
  return codepage::starts_with(start, "HDR") || start == "HEADER" || is_rule;
}

bool is_trailer_record(std::string_view record, const DataInterpretation& reading) {
  const std::string start = in_latin1(record.substr(0, 7), reading);
  return codepage::starts_with(start, "TRL") || codepage::starts_with(start, "TLR") ||
         codepage::starts_with(start, "EOF") || start == "TRAILER";
}

}  // namespace m204::data
