#include "cards/images/records.hpp"

#include <algorithm>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/record_length.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

constexpr std::string_view next_line = "\xC2\x85";  // EBCDIC NL, decoded

class RecordReader {
 public:
  RecordReader(std::string_view name, const RecordOptions& options) : name_(name), options_(options) {}

  Records read(std::string_view bytes) {
    if (bytes.size() > most_input_bytes) {
      throw Refusal(msg::past_limit(options_.named_at, name_, most_input_bytes >> 20U, "MiB"));
    }
    if (!read_framed(bytes)) read_stream(bytes);
    drop_numbers_in_front();
    return std::move(result_);
  }

 private:
  void add(std::string_view line) {
    if (result_.lines.size() == most_lines)
      throw Refusal(msg::past_limit(options_.named_at, name_, most_lines, "lines"));
    // A card reader pads a short card with zeros.
    result_.lines.emplace_back(line.substr(0, line.find_last_not_of(std::string_view(" \0", 2)) + 1));
  }

  void refuse_junk(std::string_view sample) const {
    std::size_t junk = 0;
    std::size_t spacing = 0;
    for (std::size_t offset = 0; offset < sample.size();) {
      const char32_t character = codepage::next_character(sample, offset);
      if (std::u32string_view(U" \t\r\n\f\x85\xA0").find(character) != std::u32string_view::npos) {
        ++spacing;
      } else if (codepage::is_control(character) || character == codepage::replacement_character) {
        ++junk;
      }
    }
    const std::size_t characters = codepage::width(sample);
    if ((junk > 4 && junk * 12 > characters) || (spacing == 0 && !codepage::is_ascii(sample))) {
      throw Refusal(
          msg::not_text(options_.named_at, name_, result_.detection.encoding.name(), options_.encoding_option));
    }
  }

  // The start is enough to tell junk, which need not then be decoded whole.
  void detect(std::string_view bytes) {
    result_.detection = codepage::detect(bytes, options_.encoding);
    std::string sample = result_.detection.encoding.decode(bytes.substr(result_.detection.mark_bytes, 8192));
    sample.erase(sample.find_last_not_of(std::string_view("\0\x1A", 2)) + 1);
    refuse_junk(sample);
  }

  bool read_framed(std::string_view bytes) {
    if (!options_.framing && options_.form && options_.form != RecordForm::variable) return false;
    const std::vector<codepage::Framing> framings =
        options_.framing ? std::vector{*options_.framing}
                         : codepage::framings_of(bytes.substr(0, 262144), bytes.size() <= 262144);
    if (framings.empty() && !options_.form) return false;
    std::string divided;
    codepage::Unframer unframer(framings.empty() ? codepage::Framing{codepage::Framing::Kind::words}
                                                 : framings.front());
    unframer.take(bytes, true, divided);
    if (framings.empty() || unframer.fault() != codepage::Unframer::Fault::none)
      throw Refusal(msg::bad_descriptor(options_.named_at, name_));
    std::string content;
    codepage::for_each_record(divided, [&](std::string_view record) { content += record; });
    detect(content);
    result_.form = framings.front().kind == codepage::Framing::Kind::fixed ? RecordForm::fixed : RecordForm::variable;
    codepage::for_each_record(divided,
                              [&](std::string_view record) { add(result_.detection.encoding.decode(record)); });
    return true;
  }

  // ISPF numbers a variable-length data set in its first eight columns.
  void drop_numbers_in_front() {
    constexpr std::size_t digits = 8;
    std::string_view last;
    std::size_t numbered = 0;
    std::size_t others = 0;
    for (const std::string& line : result_.lines) {
      const std::string_view field = std::string_view(line).substr(0, digits);
      if (field.size() == digits && codepage::all_digits(field) && field > last) {
        last = field;
        ++numbered;
      } else if (!codepage::trim(field).empty()) {
        return;
      } else {
        others += line.empty() ? 0U : 1U;
      }
    }
    result_.had_numbers_in_front = numbered > std::max<std::size_t>(1, others);
    if (!result_.had_numbers_in_front) return;
    for (std::string& line : result_.lines) line.erase(0, digits);
  }

  void read_stream(std::string_view bytes) {
    detect(bytes);
    const codepage::Encoding& encoding = result_.detection.encoding;
    bytes.remove_prefix(result_.detection.mark_bytes);
    // A PC adds its Ctrl-Z in ASCII, whatever the file's encoding.
    while (codepage::ends_with(bytes, "\x1A") && (!encoding.is_utf16() || bytes.size() % 2 != 0))
      bytes.remove_suffix(1);
    std::string text = encoding.decode(bytes);
    text.erase(text.find_last_not_of('\x1A') + 1);

    std::string_view body = text;
    if (codepage::ends_with(body, next_line)) body.remove_suffix(next_line.size());
    body = body.substr(0, body.find_last_not_of("\r\n") + 1);
    const bool unbroken =
        body.find_first_of("\r\n") == std::string_view::npos && body.find(next_line) == std::string_view::npos;
    const bool may_be_fixed = options_.form ? options_.form == RecordForm::fixed : unbroken;
    if (!may_be_fixed || !split_fixed(body)) split_lines(text);
  }

  // Records are padded with blanks, which tells them from one long line of a fitting length.
  static bool is_padded(std::string_view body) { return body.find("        ") != std::string_view::npos; }

  bool split_fixed(std::string_view body) {
    const std::size_t characters = codepage::width(body);
    if (!options_.form && (characters <= card_columns || !is_padded(body))) return false;
    const std::vector<std::string_view> best = codepage::cut_fixed_text(
        body, options_.fixed_lengths, result_.detection.encoding.family() == codepage::Family::utf8);
    if (best.empty())
      throw Refusal(msg::ragged_records(options_.named_at, name_, characters, options_.fixed_lengths.front()));
    result_.form = RecordForm::fixed;
    for (const std::string_view record : best) add(record);
    return true;
  }

  void split_lines(std::string_view text) {
    std::string divided;
    codepage::Unframer(codepage::Framing::lines(false)).take(text, true, divided);
    codepage::for_each_record(divided, [&](std::string_view line) { add(line); });
  }

  std::string_view name_;
  const RecordOptions& options_;
  Records result_;
};

}  // namespace

Records read_records(std::string_view name, std::string_view bytes, const RecordOptions& options) {
  return RecordReader(name, options).read(bytes);
}

}  // namespace m204::cards
