#include "cards/images/records.hpp"

#include <algorithm>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/descriptor_words.hpp"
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
    if (!read_variable(bytes)) read_stream(bytes);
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

  bool read_variable(std::string_view bytes) {
    if (options_.form && options_.form != RecordForm::variable) return false;
    if (codepage::ends_with(bytes, "\x1A") && !codepage::detect_descriptors(bytes, true)) bytes.remove_suffix(1);
    const auto framing = codepage::detect_descriptors(bytes, true);
    if (!framing) {
      const bool starts_framed = !codepage::unframe(bytes, codepage::Descriptors::records).records.empty();
      if (options_.form || starts_framed) throw Refusal(msg::bad_descriptor(options_.named_at, name_));
      return false;
    }
    const auto records = codepage::unframe(bytes, *framing).records;
    std::string content;
    for (const std::string_view record : records) content += record;
    detect(content);
    result_.form = RecordForm::variable;
    for (const std::string_view record : records) add(result_.detection.encoding.decode(record));
    return true;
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
    std::vector<std::string_view> best;
    std::size_t best_score = 0;
    for (const std::size_t length : options_.fixed_lengths) {
      // Some programs pad UTF-8 to so many characters, and others to so many bytes.
      for (const bool by_bytes : {false, true}) {
        if ((by_bytes ? body.size() : characters) % length != 0) continue;
        if (by_bytes && result_.detection.encoding.family() != codepage::Family::utf8) continue;
        std::vector<std::string_view> records = cut(body, length, by_bytes);
        const std::size_t score = 1 + length * well_aligned(records);
        if (score > best_score) best = std::move(records);
        best_score = std::max(best_score, score);
      }
    }
    if (best.empty())
      throw Refusal(msg::ragged_records(options_.named_at, name_, characters, options_.fixed_lengths.front()));
    result_.form = RecordForm::fixed;
    for (const std::string_view record : best) add(record);
    return true;
  }

  static std::vector<std::string_view> cut(std::string_view body, std::size_t length, bool by_bytes) {
    std::vector<std::string_view> records;
    for (; !body.empty(); body.remove_prefix(records.back().size()))
      records.push_back(by_bytes ? body.substr(0, length) : codepage::first_columns(body, length));
    return records;
  }

  // Cut in the right places, most records end in a blank and start with text.
  static std::size_t well_aligned(const std::vector<std::string_view>& records) {
    return static_cast<std::size_t>(std::count_if(records.begin(), records.end(), [](std::string_view record) {
      return record.back() == ' ' && !codepage::starts_with(record, "  ");
    }));
  }

  void split_lines(std::string_view text) {
    std::size_t start = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
      const auto ends_line_at = [&](std::size_t at) {
        return text.substr(at, 1) == "\n" || text.substr(at, 2) == next_line;
      };
      const char c = text[index];
      if (c != '\r' && c != '\n' && (c != next_line[0] || !ends_line_at(index))) continue;
      add(text.substr(start, index - start));
      if (c == '\r' && ends_line_at(index + 1)) ++index;
      if (text[index] == next_line[0]) ++index;
      start = index + 1;
    }
    if (start < text.size()) add(text.substr(start));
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
