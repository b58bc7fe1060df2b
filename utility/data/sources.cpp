#include "utility/data/sources.hpp"

#include <algorithm>
#include <functional>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

constexpr std::size_t head_bytes = std::size_t{1} << 20U;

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

// `recode(bytes, is_last, output)` appends what it can convert, and returns how many bytes that took.
class RecodedSource final : public io::ByteSource {
 public:
  using Recode = std::function<std::size_t(std::string_view, bool, std::string&)>;
  RecodedSource(std::unique_ptr<io::ByteSource> source, Recode recode)
      : source_(std::move(source)), recode_(std::move(recode)) {}

  std::size_t read(char* buffer, std::size_t size) override {
    constexpr std::size_t step = 131072;
    while (output_.size() < size && !has_ended_) {
      const std::size_t kept = input_.size();
      input_.resize(kept + step);
      input_.resize(kept + source_->read(input_.data() + kept, step));
      has_ended_ = input_.size() < kept + step;
      input_.erase(0, recode_(input_, has_ended_, output_));
    }
    const std::size_t got = output_.copy(buffer, size);
    output_.erase(0, got);
    return got;
  }
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return std::nullopt; }

 private:
  std::unique_ptr<io::ByteSource> source_;
  Recode recode_;
  std::string input_;
  std::string output_;
  bool has_ended_ = false;
};

RecodedSource::Recode from_utf16(const codepage::Encoding& encoding) {
  return [encoding](std::string_view bytes, bool is_last, std::string& output) {
    std::size_t size = is_last ? bytes.size() : bytes.size() / 2 * 2;
    const auto high_byte = [&] {
      return static_cast<unsigned char>(bytes[size - (encoding.family() == codepage::Family::utf16be ? 2 : 1)]);
    };
    if (!is_last && size >= 2 && (high_byte() & 0xFCU) == 0xD8U) size -= 2;  // Half of a surrogate pair.
    output += encoding.decode(bytes.substr(0, size));
    return size;
  };
}

RecodedSource::Recode from_records(const Framing& framing, const codepage::Encoding& encoding, cards::Place card) {
  const char blank = encoding.encode(" ")->front();
  const char line_end = encoding.encode("\n")->front();
  return [=](std::string_view bytes, bool is_last, std::string& output) {
    const auto put = [&](std::string_view record) {
      output.append(record.substr(0, record.find_last_not_of(blank) + 1)).push_back(line_end);
    };
    if (framing.descriptors) {
      const codepage::Unframed found = codepage::unframe(bytes, *framing.descriptors);
      if (found.malformed || (is_last && found.consumed < bytes.size()))
        throw cards::Refusal(msg::bad_descriptor(card, "the data"));
      for (const std::string_view record : found.records) put(record);
      return found.consumed;
    }
    std::size_t done = 0;
    for (; done + (is_last ? 1 : framing.record_length) <= bytes.size(); done += framing.record_length)
      put(bytes.substr(done, framing.record_length));
    return std::min(done, bytes.size());
  };
}

}  // namespace

PeekedSource::PeekedSource(std::unique_ptr<io::ByteSource> source)
    : source_(std::move(source)), head_(head_bytes, '\0') {
  head_.resize(source_->read(head_.data(), head_.size()));
  is_all_ = head_.size() < head_bytes;
}

std::size_t PeekedSource::read(char* buffer, std::size_t size) {
  const std::size_t from_head = head().copy(buffer, size);
  taken_ += from_head;
  return from_head + (from_head < size && !is_all_ ? source_->read(buffer + from_head, size - from_head) : 0);
}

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

std::unique_ptr<io::ByteSource> as_lines(std::unique_ptr<PeekedSource> source, const codepage::Encoding& encoding,
                                         const Framing& framing, cards::Place card) {
  const std::string sample = encoding.decode(source->head().substr(0, 65536));
  const bool is_framed = framing.descriptors || framing.record_length > 0;
  const bool has_line_feeds = is_framed || sample.find('\n') != std::string::npos;
  const bool has_next_lines = sample.find("\xC2\x85") != std::string::npos;
  std::unique_ptr<io::ByteSource> lines = std::move(source);
  if (encoding.is_utf16()) {
    lines = std::make_unique<RecodedSource>(std::move(lines), from_utf16(encoding));
  } else if (is_framed) {
    lines = std::make_unique<RecodedSource>(std::move(lines), from_records(framing, encoding, card));
  }
  if (has_line_feeds && !encoding.is_ebcdic()) return lines;

  std::array<char, 256> table = latin1_translation(encoding);
  const bool ends_in_next_line = encoding.is_single_byte() && (encoding.is_ebcdic() || has_next_lines);
  if (ends_in_next_line) std::replace(table.begin(), table.end(), '\x85', '\n');
  if (!has_line_feeds && !(ends_in_next_line && has_next_lines)) std::replace(table.begin(), table.end(), '\r', '\n');
  return std::make_unique<TranslatedSource>(std::move(lines), table);
}

}  // namespace m204::data
