#include "utility/data/open_data.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"
#include "utility/data/csv/aligned_columns.hpp"
#include "utility/data/csv/csv.hpp"
#include "utility/data/pai/pai_format.hpp"
#include "utility/data/records/open_records.hpp"
#include "utility/io/containers/containers.hpp"

namespace m204::data {
namespace {

using codepage::Framing;
using design::DataFormat;

// A dump may open with lines of comment.
std::string_view without_banner(std::string_view text) {
  for (std::size_t end = text.find('\n'); codepage::starts_with(text, "*") && end != std::string_view::npos;
       end = text.find('\n'))
    text.remove_prefix(end + 1);
  return text;
}

class TextOpener {
 public:
  TextOpener(std::unique_ptr<io::PeekedSource> source, const OpenRequest& opening)
      : raw_(std::move(source)), opening_(opening), card_(opening.card) {}

  OpenData open() {
    opening_.warn_of_unused({"PAD", "NOPAD"}, "the data has no layout");
    find_framing_and_code();
    const codepage::Encoding& encoding = detection_.encoding;
    const bool is_utf8 = !encoding.is_single_byte();
    std::unique_ptr<io::PeekedSource> text = as_lines(std::move(raw_), encoding, framing_, opening_);
    const std::optional<char> delimiter = given_delimiter(text);
    refuse_junk(text->head(), delimiter);
    const std::string_view head = without_banner(text->head());
    OpenData data{nullptr, nullptr, "a PAI dump", encoding, detection_.assumed};
    if (card_.format ? card_.format == DataFormat::pai : card_.columns.empty() && looks_like_pai(head)) {
      opening_.warn_of_unused({"DELIMITER", "QUOTE", "COLUMNS", "HEADER"}, "the data is not CSV");
      data.format = pai_format(head, is_utf8, opening_.columns);
      data.has_labels = true;
      text->skip(text->head().size() - head.size());
    } else if (std::optional<CsvDialect> aligned = split_aligned_columns(text, is_utf8, opening_)) {
      data.description = "a table in aligned columns";
      data.format = csv_format(std::move(*aligned));
    } else {
      CsvDialect dialect = sniff_csv(*text, delimiter, is_utf8, opening_);
      text->skip(dialect.header_bytes);
      data.description = cards::prose(
          "CSV with {}{}{}{}", is_replaced_ ? cards::quoted(card_.delimiter->text) : delimiter_name(dialect.delimiter),
          dialect.has_quotes ? "" : ", never quoted", dialect.trims ? ", trimmed" : "",
          dialect.header_row > 0 ? cards::prose(", with its header in row {:=}", dialect.header_row) : "");
      data.format = csv_format(std::move(dialect));
    }
    if (framing_) data.description += ", in " + framing_->description();
    data.source = std::move(text);
    return data;
  }

 private:
  void find_framing_and_code() {
    const std::vector<Framing> framings = codepage::framings_of(raw_->head(), raw_->head_is_all());
    framing_ = raw_->framing() ? raw_->framing() : framings.empty() ? std::nullopt : std::optional(framings.front());
    std::string content;
    if (framing_) {
      std::string divided;
      codepage::Unframer(*framing_).take(raw_->head(), raw_->head_is_all(), divided);

      codepage::for_each_record(divided, [&](std::string_view record) { content += record; });
    }
    std::string_view sample = framing_ ? content : raw_->head();
    // The sample may stop in the middle of a character.
    for (int cut = 0; cut < 3 && !raw_->head_is_all() && !codepage::is_utf8(sample); ++cut) sample.remove_suffix(1);
    detection_ = codepage::detect(sample, card_.source.encoding);
    if (framing_ && detection_.encoding.is_utf16())
      opening_.refuse("its records cannot be in UTF-16. Give CODEPAGE, or a layout");
    if (framing_) return;
    raw_->skip(detection_.mark_bytes);
    // Where the text has line ends, LRECL is only the longest that a line may be.
    const auto length = static_cast<std::size_t>(design::value_or(card_.record_length, 0));
    const std::string start = detection_.encoding.decode(raw_->head().substr(0, 4 * length + 4));
    const bool has_lines =
        start.find_first_of("\r\n") != std::string::npos || start.find("\xC2\x85") != std::string::npos;
    const bool has_more = raw_->head().size() > length + 2;
    if (length > 0 && has_more && !has_lines) framing_ = Framing::fixed(length);
  }

  // The parser takes one byte, so a character of several is replaced.
  std::optional<char> given_delimiter(std::unique_ptr<io::PeekedSource>& lines) {
    constexpr char unit_separator = '\x1F';
    if (!card_.delimiter) return std::nullopt;
    const codepage::Encoding& encoding = detection_.encoding;
    const std::string& text = card_.delimiter->text;
    const bool is_byte = card_.delimiter->kind == design::Literal::Kind::bytes;
    const std::optional<std::string> bytes = is_byte || !encoding.is_single_byte() ? text : encoding.encode(text);
    if (!bytes)
      opening_.refuse(cards::prose("{} has no such character as its DELIMITER. Give CODEPAGE", encoding.name()));
    if (bytes->size() == 1) return latin1_translation(encoding)[static_cast<unsigned char>(bytes->front())];
    is_replaced_ = true;
    lines = std::make_unique<io::PeekedSource>(with_replaced(std::move(lines), *bytes, unit_separator));
    return unit_separator;
  }

  void refuse_junk(std::string_view head, std::optional<char> delimiter) const {
    const std::string_view start = head.substr(0, 4096);
    std::size_t junk = 0;
    char last = 0;
    for (const char c : start) {
      // A run of zeros may be a value that is absent.
      const bool has_a_use = std::string_view("\n\r\t\x01\x1F").find(c) != std::string_view::npos || c == delimiter ||
                             (c == 0 && last == 0);
      junk += static_cast<unsigned char>(c) < ' ' && !has_a_use ? 1U : 0U;
      last = c;
    }
    if ((junk * 16 > start.size() && junk > 1) ||
        (!start.empty() && start.find_first_not_of('\0') == std::string_view::npos)) {
      opening_.refuse(
          cards::prose("it is not text in {}, and looks like mainframe records. Give their layout with --copybook or "
                       "COPYBOOK. If it is text, give CODEPAGE",
                       detection_.encoding.name()));
    }
    const bool has_one_line = head.substr(0, head.size() - 1).find('\n') == std::string_view::npos;
    if (has_one_line && (head.size() > 65536 || head.find("        ") != std::string_view::npos))
      opening_.refuse(
          "it has no line ends. Give LRECL=n if it is text in fixed records, or COPYBOOK if it is laid out");
  }

  std::unique_ptr<io::PeekedSource> raw_;
  const OpenRequest& opening_;
  const design::ProfileCard& card_;
  std::optional<Framing> framing_;
  codepage::Detection detection_;
  bool is_replaced_ = false;
};

}  // namespace

void OpenRequest::refuse(std::string_view reason) const {
  throw cards::Refusal(msg::unusable_data(card.place, name, reason));
}

void OpenRequest::doubt(std::string_view reason, std::string_view operands) const {
  messages.add(msg::reading_in_doubt(card.place, name, reason, operands));
}

void OpenRequest::warn_of_unused(const cards::Words& operands, std::string_view reason) const {
  for (const std::string_view operand : operands) {
    if (cards::contains(card.operands, operand)) messages.add(msg::unused_operand(card.place, operand, reason));
  }
}

OpenData open_data(std::unique_ptr<io::ByteSource> source, const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  const bool has_layout = opening.copybook || !opening.columns.file().layout.empty();
  const bool is_laid_out = card.format ? card.format != DataFormat::csv && card.format != DataFormat::pai : has_layout;
  if (is_laid_out != has_layout)
    opening.refuse(
        has_layout ? "a layout is only for FORMAT=FIXED, VARIABLE and LINES. Remove FORMAT or the layout"
                   : "fixed and variable records need a layout. Give COPYBOOK, or a LAYOUT FIELD card for each item");
  io::Origin origin{opening.name, card.place};
  if (card.tape_file) origin.tape_file = static_cast<std::size_t>(card.tape_file->value);
  io::Unwrapped content = io::unwrap(std::move(source), origin);
  if (!content.is_tape) opening.warn_of_unused({"TAPEFILE"}, "the data is not a tape image");
  auto peeked = std::make_unique<io::PeekedSource>(std::move(content.source));
  if (card.skip_bytes) {
    if (peeked->framing())
      opening.refuse("its container already divides it into records. Give SKIP in place of SKIPBYTES");
    peeked->skip(std::min(peeked->head().size(), static_cast<std::size_t>(card.skip_bytes->value)));
  }
  if (peeked->head().empty()) opening.refuse("it is empty. Check the job that wrote or transferred it");
  OpenData data =
      is_laid_out ? open_records(std::move(peeked), opening) : TextOpener(std::move(peeked), opening).open();
  if (!content.containers.empty()) data.description += ", from " + content.containers;
  const bool is_assumed = data.is_page_assumed && !card.source.encoding;
  opening.messages.add(
      msg::data_read_as(card.place, opening.name, data.description + ", in " + data.encoding.name(),
                        is_assumed ? " That code page is assumed. If it is wrong, give CODEPAGE." : ""));
  return data;
}

}  // namespace m204::data
