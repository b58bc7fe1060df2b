#include "utility/data/source/sources.hpp"

#include <algorithm>
#include <deque>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using codepage::Framing;
using codepage::Unframer;

class TranslatedSource final : public io::ByteSource {
 public:
  TranslatedSource(std::unique_ptr<io::ByteSource> source, const std::array<char, 256>& table)
      : source_(std::move(source)), table_(table) {}

  std::size_t read(char* buffer, std::size_t size) override {
    const std::size_t got = source_->read(buffer, size);
    const std::array<char, 256> table = table_;  // A copy, which the buffer cannot alias.
    std::transform(buffer, buffer + got, buffer, [&](char byte) { return table[static_cast<unsigned char>(byte)]; });
    return got;
  }
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return source_->size(); }

 private:
  std::unique_ptr<io::ByteSource> source_;
  std::array<char, 256> table_;
};

class Divider {
 public:
  Divider(const Framing& framing, bool counts_characters, const OpenRequest& opening)
      : unframer_(framing),
        kind_(framing.kind),
        counts_characters_(counts_characters),
        opening_(&opening),
        length_(static_cast<std::size_t>(design::value_or(opening.card.record_length, 0))),
        to_skip_(design::value_or(opening.card.skip, 0)),
        trailer_(static_cast<std::size_t>(design::value_or(opening.card.trailer, 0))) {}

  std::size_t operator()(std::string_view bytes, bool is_last, std::string& output) {
    const bool is_sifted = length_ > 0 || to_skip_ > 0 || trailer_ > 0;
    divided_.clear();
    const std::size_t taken = unframer_.take(bytes, is_last, is_sifted ? divided_ : output);
    if (length_ > 0 && kind_ == Framing::Kind::divided) divided_ = cut_at(divided_, length_);
    codepage::for_each_record(divided_, [&](std::string_view record) { sift(record, output); });
    if (unframer_.fault() == Unframer::Fault::broken_word)
      refuse(unframer_.records(), "the length in front of this record is wrong, so the rest of the file is not read");
    // A trailer may be shorter than the fixed records before it.
    if (unframer_.fault() == Unframer::Fault::cut_short && kind_ == Framing::Kind::fixed && trailer_ > 0 &&
        opening_->card.skip_bytes) {
      sift(bytes.substr(taken), output);
      return bytes.size();
    }
    if (unframer_.fault() == Unframer::Fault::cut_short)
      refuse(unframer_.records(), cards::prose("the file ends {} bytes into it", bytes.size() - taken));
    if (bytes.size() - taken > opening_->longest_record)
      throw cards::Refusal(msg::record_too_long(opening_->card.place, opening_->name, unframer_.records(),
                                                opening_->longest_record >> 20U));
    return taken;
  }

 private:
  [[noreturn]] void refuse(std::size_t before, const std::string& reason) const {
    throw cards::Refusal(msg::short_record(opening_->card.place, opening_->name,
                                           cards::grouped(static_cast<design::Count>(before) + 1), reason));
  }

  // Blank records at the end are padding, and not the trailer.
  void sift(std::string_view record, std::string& output) {
    const std::size_t length = counts_characters_ ? codepage::width(record) : record.size();
    if (length_ > 0 && length > length_) refuse(seen_, cards::prose("its length is {}, which is over LRECL", length));
    ++seen_;
    if (to_skip_ > 0) {
      --to_skip_;
    } else if (trailer_ == 0 || (held_.size() > 2 * trailer_ + 1000 && codepage::is_padding(record))) {
      codepage::append_record(output, record);
    } else {
      filled_ += codepage::is_padding(held_.emplace_back(record)) ? 0U : 1U;
      for (; filled_ > trailer_ || (!held_.empty() && codepage::is_padding(held_.front())); held_.pop_front()) {
        filled_ -= codepage::is_padding(held_.front()) ? 0U : 1U;
        codepage::append_record(output, held_.front());
      }
    }
  }

  Unframer unframer_;
  Framing::Kind kind_;
  bool counts_characters_;
  const OpenRequest* opening_;
  std::size_t length_;
  design::Count to_skip_;
  std::size_t trailer_;
  std::string divided_;
  std::deque<std::string> held_;
  std::size_t filled_ = 0;
  std::size_t seen_ = 0;
};

std::unique_ptr<io::ByteSource> joined_as_lines(std::unique_ptr<io::ByteSource> records,
                                                const codepage::Encoding& encoding, bool drops_padding) {
  const char blank = encoding.is_ebcdic() ? '\x40' : ' ';
  const char line_end = encoding.is_ebcdic() ? '\x15' : '\n';
  return std::make_unique<io::RecodedSource>(std::move(records), [=](std::string_view bytes, bool /*is_last*/,
                                                                     std::string& output) {
    return codepage::for_each_record(bytes, [&](std::string_view record) {
      output.append(drops_padding ? record.substr(0, record.find_last_not_of(blank) + 1) : record).push_back(line_end);
    });
  });
}

}  // namespace

std::array<char, 256> latin1_translation(const codepage::Encoding& encoding) {
  constexpr char32_t currency_sign = 0xA4;  // The euro took its place.
  std::array<char, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    const char32_t character =
        encoding.is_ebcdic() ? encoding.character_of(static_cast<unsigned char>(byte)) : static_cast<char32_t>(byte);
    table[byte] = static_cast<char>(character < 0x100 ? character : currency_sign);
  }
  return table;
}

std::unique_ptr<io::ByteSource> from_utf16(std::unique_ptr<io::ByteSource> source, const codepage::Encoding& encoding) {
  return std::make_unique<io::RecodedSource>(
      std::move(source), [encoding](std::string_view bytes, bool is_last, std::string& output) {
        std::size_t size = is_last ? bytes.size() : bytes.size() / 2 * 2;
        const auto high_byte = [&] {
          return static_cast<unsigned char>(bytes[size - (encoding.family() == codepage::Family::utf16be ? 2 : 1)]);
        };
        if (!is_last && size >= 2 && (high_byte() & 0xFCU) == 0xD8U) size -= 2;  // Half of a surrogate pair.
        output += encoding.decode(bytes.substr(0, size));
        return size;
      });
}

std::string cut_at(std::string_view divided, std::size_t length) {
  std::string cut;
  codepage::for_each_record(divided, [&](std::string_view record) {
    for (; record.size() > length && record.size() % length == 0; record.remove_prefix(length))
      codepage::append_record(cut, record.substr(0, length));
    codepage::append_record(cut, record);
  });
  return cut;
}

std::unique_ptr<io::ByteSource> as_records(std::unique_ptr<io::ByteSource> source, const Framing& framing,
                                           bool counts_characters, const OpenRequest& opening) {
  return std::make_unique<io::RecodedSource>(std::move(source), Divider(framing, counts_characters, opening));
}

std::unique_ptr<io::PeekedSource> as_lines(std::unique_ptr<io::PeekedSource> source, const codepage::Encoding& encoding,
                                           const std::optional<Framing>& framing, const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  const std::string sample = encoding.decode(source->head().substr(0, 65536));
  const bool is_divided = framing || card.skip || card.trailer || card.record_length;
  const bool has_line_feeds = is_divided || sample.find('\n') != std::string::npos;
  const bool has_next_lines = sample.find("\xC2\x85") != std::string::npos;
  if (has_line_feeds && !is_divided && !encoding.is_ebcdic() && !encoding.is_utf16()) return source;
  std::unique_ptr<io::ByteSource> lines = std::move(source);
  if (encoding.is_utf16()) lines = from_utf16(std::move(lines), encoding);
  if (is_divided) {
    lines = as_records(std::move(lines), framing.value_or(Framing::lines(encoding.is_ebcdic())),
                       !framing && !encoding.is_single_byte(), opening);
    lines = joined_as_lines(std::move(lines), encoding, framing.has_value());
  }
  if (has_line_feeds && !encoding.is_ebcdic()) return std::make_unique<io::PeekedSource>(std::move(lines));

  std::array<char, 256> table = latin1_translation(encoding);
  const bool ends_in_next_line = encoding.is_single_byte() && (encoding.is_ebcdic() || has_next_lines);
  if (ends_in_next_line) std::replace(table.begin(), table.end(), '\x85', '\n');
  if (!has_line_feeds && !(ends_in_next_line && has_next_lines)) std::replace(table.begin(), table.end(), '\r', '\n');
  return std::make_unique<io::PeekedSource>(std::make_unique<TranslatedSource>(std::move(lines), table));
}

std::unique_ptr<io::ByteSource> with_replaced(std::unique_ptr<io::ByteSource> source, const std::string& text,
                                              char byte) {
  return std::make_unique<io::RecodedSource>(std::move(source), [=](std::string_view bytes, bool is_last,
                                                                    std::string& output) {
    std::size_t done = 0;
    for (std::size_t found = bytes.find(text); found != std::string_view::npos; found = bytes.find(text, done)) {
      output.append(bytes.substr(done, found - done)).push_back(byte);
      done = found + text.size();
    }
    const std::size_t end = is_last ? bytes.size() : std::max(done, bytes.size() - std::min(bytes.size(), text.size()));
    output += bytes.substr(done, end - done);
    return end;
  });
}

}  // namespace m204::data
