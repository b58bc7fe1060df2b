#include "utility/output/records_out.hpp"

#include "cards/images/records.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "reports/printer.hpp"

namespace m204::output {
namespace {

std::string finished(std::string text, const codepage::Encoding& encoding) {
  if (encoding.family() == codepage::Family::utf8) return text;
  // Without a byte order in its name, UTF-16 must say which it has.
  const std::string_view mark = encoding.name() == "UTF-16" ? "\xFE\xFF" : "";
  return std::string(mark) + encoding.encode(text).value_or("");
}

std::size_t size_in(std::string_view line, const codepage::Encoding& encoding) {
  return encoding.is_single_byte() ? codepage::width(line) : line.size();
}

void add_record(std::string& text, std::string_view line, std::size_t length, const codepage::Encoding& encoding) {
  text.append(line).append(length - size_in(line, encoding), ' ');
}

}  // namespace

std::optional<char32_t> first_lacking(std::string_view text, const codepage::Encoding& encoding) {
  if (!encoding.is_single_byte() || codepage::is_ascii(text)) return std::nullopt;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = codepage::next_character(text, offset);
    if (!encoding.holds(character)) return character;
  }
  return std::nullopt;
}

std::string encode_cards(const cards::Lines& lines, const OutputForm& form, std::string_view what) {
  std::string text;
  for (const std::string& line : lines) {
    if (const auto lacking = first_lacking(line, form.encoding)) {
      throw cards::Refusal(
          msg::lacking_character({}, form.encoding.name(), static_cast<std::uint32_t>(*lacking), what));
    }
    if (!form.is_fixed) {
      text.append(line).push_back('\n');
    } else if (size_in(line, form.encoding) <= cards::card_columns) {
      add_record(text, line, cards::card_columns, form.encoding);
    } else {
      throw cards::Refusal(msg::card_too_wide({}, what));
    }
  }
  return finished(std::move(text), form.encoding);
}

std::string encode_report(std::string report, const OutputForm& form) {
  if (first_lacking(report, form.encoding)) report = form.encoding.held_part_of(report);
  if (!form.is_fixed) return finished(std::move(report), form.encoding);

  std::string text;
  for (std::string_view rest = report; !rest.empty();) {
    std::string line(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(line.size() + 1);
    // In UTF-8 a line may have more bytes than a record; it goes on in the next.
    while (size_in(line, form.encoding) > reports::record_columns) {
      std::size_t columns = reports::record_columns;
      while (codepage::first_columns(line, columns).size() > reports::record_columns) --columns;
      add_record(text, codepage::first_columns(line, columns), reports::record_columns, form.encoding);
      line = " " + std::string(codepage::after_columns(line, columns));
    }
    add_record(text, line, reports::record_columns, form.encoding);
  }
  return finished(std::move(text), form.encoding);
}

}  // namespace m204::output
