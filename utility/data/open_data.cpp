#include "cards/messages/catalogue/profile.hpp"
#include "codepage/text.hpp"
#include "utility/data/format.hpp"

namespace m204::data {
namespace {

using cards::Refusal;
using design::DataFormat;

// The bytes that are sure to be text, since packed and binary items would mislead the detection.
std::string text_sample(const design::File& file, std::string_view head, const Framing& framing) {
  std::vector<std::string_view> records =
      framing.descriptors ? codepage::unframe(head, *framing.descriptors).records : std::vector<std::string_view>();
  for (std::size_t start = 0; !framing.descriptors && start < head.size(); start += framing.record_length)
    records.push_back(head.substr(start, framing.record_length));
  std::string sample;
  for (std::size_t index = 0; index < records.size() && sample.size() < 65536; ++index) {
    for (const design::LayoutItem& item : file.layout) {
      const bool is_text = !item.name.value.empty() &&
                           (item.type == design::ItemType::character || item.type == design::ItemType::zoned);
      const auto start = static_cast<std::size_t>(item.start);
      if (is_text && start < records[index].size())
        sample += records[index].substr(start, static_cast<std::size_t>(item.end() - item.start));
    }
  }
  sample.erase(std::remove(sample.begin(), sample.end(), '\0'), sample.end());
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

class Opener {
 public:
  Opener(std::unique_ptr<io::ByteSource> source, const std::string& name, Columns& columns, cards::Messages& messages)
      : raw_(std::make_unique<PeekedSource>(std::move(source))),
        name_(name),
        columns_(columns),
        card_(*columns.file().profile),
        messages_(messages) {}

  OpenData open() {
    const bool has_layout = !columns_.file().layout.empty();
    const bool is_laid_out =
        card_.format ? card_.format == DataFormat::fixed || card_.format == DataFormat::variable : has_layout;
    if (is_laid_out != has_layout)
      refuse(has_layout ? "LAYOUT cards are only for FORMAT=FIXED and FORMAT=VARIABLE"
                        : "fixed and variable records need a LAYOUT FIELD card for each item");
    if (raw_->head().empty()) refuse("it is empty");
    if (card_.format != DataFormat::fixed) framing_.descriptors = codepage::detect_descriptors(raw_->head(), false);
    OpenData data = is_laid_out ? open_records() : open_text();
    const bool is_assumed = detection_.assumed && !card_.source.encoding;
    messages_.add(msg::data_read_as(card_.place, name_, data.description + ", in " + data.encoding.name(),
                                    is_assumed ? ", which is assumed; CODEPAGE settles it" : ""));
    return data;
  }

 private:
  [[noreturn]] void refuse(std::string_view reason) const {
    throw Refusal(msg::unusable_data(card_.place, name_, reason));
  }

  OpenData open_records() {
    const design::File& file = columns_.file();
    if (card_.format == DataFormat::variable && !framing_.descriptors)
      refuse("it does not start with a record descriptor word; transfer it in binary with the RDW option");
    std::string description = "variable records";
    if (!framing_.descriptors) {
      Count end = 0;
      for (const design::LayoutItem& item : file.layout) end = std::max(end, item.end());
      const Count length = design::value_or(card_.record_length, end);
      if (length < end) refuse(fmt::format("its LAYOUT cards run to byte {}, past LRECL", end));
      description = fmt::format("fixed records of {} bytes", length);
      framing_.record_length =
          static_cast<std::size_t>(length) + line_end_bytes(raw_->head(), static_cast<std::size_t>(length));
    }
    const std::string sample = text_sample(file, raw_->head(), framing_);
    detection_ = sample.empty() && !card_.source.encoding ? codepage::detect("\x40\x40", std::nullopt)
                                                          : codepage::detect(sample, card_.source.encoding);
    if (detection_.encoding.is_utf16()) refuse("fixed and variable records cannot be in UTF-16");
    std::unique_ptr<Format> format = record_format(file, detection_.encoding, framing_);
    return {std::move(raw_), std::move(format), description, detection_.encoding};
  }

  void detect_encoding() {
    std::string sample;
    if (framing_.descriptors) {
      for (const std::string_view record : codepage::unframe(raw_->head(), *framing_.descriptors).records)
        sample += record;
    } else {
      sample = raw_->head();
      // The sample may stop in the middle of a character.
      for (int cut = 0; cut < 3 && !raw_->head_is_all() && !codepage::is_utf8(sample); ++cut) sample.pop_back();
    }
    detection_ = codepage::detect(sample, card_.source.encoding);
    raw_->skip(detection_.mark_bytes);
  }

  OpenData open_text() {
    detect_encoding();
    if (!framing_.descriptors)
      framing_.record_length = static_cast<std::size_t>(design::value_or(card_.record_length, 0));
    const bool is_utf8 = !detection_.encoding.is_single_byte();
    auto text = std::make_unique<PeekedSource>(as_lines(std::move(raw_), detection_.encoding, framing_, card_.place));
    const std::string_view head = text->head();
    const std::string_view start = head.substr(0, 4096);
    const auto junk = std::count_if(start.begin(), start.end(), [](char c) {
      return static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\r' && c != '\t';
    });
    if (static_cast<std::size_t>(junk) * 16 > start.size() && junk > 1) {
      refuse(fmt::format("it is not text in {}; give CODEPAGE, or LAYOUT cards if it is fixed or variable records",
                         detection_.encoding.name()));
    }
    const bool has_one_line = head.substr(0, head.size() - 1).find('\n') == std::string_view::npos;
    if (has_one_line && (head.size() > 65536 || head.find("        ") != std::string_view::npos))
      refuse("it has no line ends; give LRECL=n if it is text in fixed records");

    if (card_.format ? card_.format == DataFormat::pai : card_.columns.empty() && looks_like_pai(head)) {
      std::unique_ptr<Format> format = pai_format(head, is_utf8, columns_);
      return {std::move(text), std::move(format), "a PAI dump", detection_.encoding};
    }
    CsvDialect dialect = sniff_csv(*text, is_utf8, name_, columns_);
    text->skip(dialect.header_bytes);
    const std::string_view delimiter = dialect.delimiter == ','   ? "commas"
                                       : dialect.delimiter == ';' ? "semicolons"
                                       : dialect.delimiter == '|' ? "bars"
                                                                  : "tabs";
    const std::string description =
        fmt::format("CSV with {}{}{}", delimiter, dialect.trims ? ", trimmed" : "",
                    dialect.header_row > 1 ? fmt::format(", its header in row {}", dialect.header_row) : "");
    return {std::move(text), csv_format(std::move(dialect)), description, detection_.encoding};
  }

  std::unique_ptr<PeekedSource> raw_;
  const std::string& name_;
  Columns& columns_;
  const design::ProfileCard& card_;
  cards::Messages& messages_;
  Framing framing_;
  codepage::Detection detection_;
};

}  // namespace

std::string name_text(std::string_view bytes, bool is_utf8) {
  if (is_utf8 || codepage::is_ascii(bytes)) return std::string(bytes);
  std::string text;
  for (const char byte : bytes) codepage::append_character(text, static_cast<unsigned char>(byte));
  return text;
}

OpenData open_data(std::unique_ptr<io::ByteSource> source, const std::string& name, Columns& columns,
                   cards::Messages& messages) {
  return Opener(std::move(source), name, columns, messages).open();
}

}  // namespace m204::data
