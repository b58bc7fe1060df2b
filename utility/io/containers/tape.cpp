// An AWS tape image: each block, or piece of one, and each tape mark has a six-byte header.
#include <fmt/core.h>

#include <array>

#include "cards/base/prose.hpp"
#include "utility/io/containers/containers.hpp"

namespace m204::io {
namespace {

using codepage::Framing;

struct TapeHeader {
  static constexpr std::size_t size = 6;
  static constexpr unsigned starts_block = 0x80;
  static constexpr unsigned tape_mark = 0x40;
  static constexpr unsigned ends_block = 0x20;
  static constexpr unsigned zlib = 0x01;
  static constexpr unsigned bzip2 = 0x02;

  std::size_t length;
  std::size_t previous;
  unsigned flags;

  explicit TapeHeader(std::string_view bytes)
      : length(byte(bytes, 1) << 8U | byte(bytes, 0)),
        previous(byte(bytes, 3) << 8U | byte(bytes, 2)),
        flags(byte(bytes, 4)) {}

  [[nodiscard]] bool follows(std::size_t last_length) const {
    const bool is_mark = (flags & tape_mark) != 0;
    return previous == last_length && (flags & 0x1CU) == 0 && is_mark == (length == 0) &&
           (!is_mark || flags == tape_mark);
  }

  static unsigned byte(std::string_view bytes, std::size_t index) { return static_cast<unsigned char>(bytes[index]); }
};

// A standard label's first three letters, in EBCDIC.
constexpr std::string_view volume_label = "\xE5\xD6\xD3";
constexpr std::string_view header_label = "\xC8\xC4\xD9";
constexpr std::string_view end_of_volume_label = "\xC5\xD6\xE5";
constexpr std::string_view end_of_file_label = "\xC5\xD6\xC6";
constexpr std::size_t label_bytes = 80;

class TapeSource final : public ByteSource {
 public:
  TapeSource(std::unique_ptr<ByteSource> source, Origin origin)
      : source_(std::move(source)), origin_(std::move(origin)) {
    next_block();
    if (block_.empty()) next_block();  // An unlabelled tape may start with a tape mark.
    is_labelled_ = is_label(volume_label);
    for (std::size_t number = 1;; ++number) {
      if (is_labelled_) read_header_labels();
      if (number == origin_.tape_file.value_or(1)) break;
      while (!block_.empty()) next_block();
      if (!go_to_next_data_set())
        origin_.refuse(cards::prose("the tape has only {} data set{}. Lower TAPEFILE", number, number == 1 ? "" : "s"));
    }
  }

  std::size_t read(char* buffer, std::size_t size) override {
    std::size_t got = 0;
    while (got < size && !block_.empty()) {
      const std::size_t more = block_.copy(buffer + got, size - got, taken_);
      got += more;
      taken_ += more;
      if (taken_ < block_.size()) break;
      ++blocks_read_;
      next_block();
      if (block_.empty()) finish();
    }
    return got;
  }
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return std::nullopt; }
  [[nodiscard]] std::optional<Framing> framing() const override { return framing_; }

 private:
  [[noreturn]] void refuse_damage() const {
    origin_.refuse("its tape image is damaged or cut short. Copy it again, in binary");
  }

  // Empty at a tape mark, and at the end of the image.
  void next_block() {
    constexpr std::size_t longest_block = std::size_t{2} << 20U;
    block_.clear();
    taken_ = 0;
    for (unsigned flags = 0; (flags & (TapeHeader::ends_block | TapeHeader::tape_mark)) == 0;) {
      std::array<char, TapeHeader::size> bytes{};
      const std::size_t got = source_->read(bytes.data(), bytes.size());
      // Only after a tape mark can the image end.
      if (got == 0 && last_length_ == 0) return;
      const TapeHeader header({bytes.data(), bytes.size()});
      const std::size_t before = block_.size();
      if (got < bytes.size() || !header.follows(last_length_) || before > longest_block) refuse_damage();
      block_.resize(before + header.length);
      if (source_->read(block_.data() + before, header.length) < header.length) refuse_damage();
      last_length_ = header.length;
      flags = header.flags;
      if ((flags & TapeHeader::bzip2) != 0)
        origin_.refuse("its tape blocks are compressed by bzip2. Expand them with hetupd -d");
      if ((flags & TapeHeader::zlib) == 0 || (flags & TapeHeader::ends_block) == 0) continue;
      std::optional<std::string> expanded = inflated(block_, longest_block);
      if (!expanded) refuse_damage();
      block_ = std::move(*expanded);
    }
  }

  [[nodiscard]] bool is_label(std::string_view name) const {
    return block_.size() == label_bytes && block_.compare(0, name.size(), name) == 0;
  }

  [[nodiscard]] std::size_t number_in_label(std::size_t start, std::size_t digits) const {
    std::size_t number = 0;
    for (const char digit : block_.substr(start, digits))
      number = number * 10 + (static_cast<unsigned char>(digit) & 0x0FU);
    return number;
  }

  // EOF1 has the last six digits of the count in columns 55 to 60. Some tools leave it 0.
  void check_block_count() const {
    const std::size_t stated = number_in_label(54, 6);
    if (stated != 0 && stated != blocks_read_ % 1000000)
      origin_.refuse(
          cards::prose("its EOF1 label counts {} blocks, and the tape has {}. Copy it again", stated, blocks_read_));
  }

  // HDR2 has the record format in column 5, and the record length in 11 to 15.
  void read_header_labels() {
    framing_.reset();
    for (; !block_.empty(); next_block()) {
      if (!is_label(header_label) || block_[3] != '\xF2') continue;
      const std::size_t length = number_in_label(10, 5);
      if (block_[4] == '\xC6' && length > 0) framing_ = Framing::fixed(length);
      if (block_[4] == '\xE5') framing_ = Framing{Framing::Kind::blocks};
    }
    next_block();
  }

  // From the tape mark after a data set. Returns false if there is none.
  bool go_to_next_data_set() {
    next_block();
    if (!is_labelled_) return !block_.empty();
    if (blocks_read_ > 0 && is_label(end_of_file_label) && block_[3] == '\xF1') check_block_count();
    if (is_label(end_of_volume_label))
      origin_.refuse("its data set goes on in another volume. Copy it to a single tape, or to a file");
    while (!block_.empty()) next_block();
    next_block();
    return !block_.empty();
  }

  void finish() {
    if (go_to_next_data_set() && !origin_.tape_file)
      origin_.refuse("the tape has more than one data set. Give TAPEFILE=n on the PROFILE card");
    block_.clear();
  }

  std::unique_ptr<ByteSource> source_;
  Origin origin_;
  std::optional<Framing> framing_;
  std::string block_;
  std::size_t taken_ = 0;
  std::size_t last_length_ = 0;
  std::size_t blocks_read_ = 0;
  bool is_labelled_ = false;
};

}  // namespace

// Each header repeats the length in the one before it.
bool is_tape(std::string_view head) {
  if (head.size() < 2 * TapeHeader::size) return false;
  if (const TapeHeader mark(head); mark.flags == TapeHeader::tape_mark && mark.follows(0))
    head.remove_prefix(TapeHeader::size);
  const TapeHeader first(head);
  const std::size_t next = TapeHeader::size + first.length;
  return first.follows(0) && (first.flags & TapeHeader::starts_block) != 0 && next + TapeHeader::size <= head.size() &&
         TapeHeader(head.substr(next)).follows(first.length);
}

std::unique_ptr<ByteSource> tape_content(std::unique_ptr<ByteSource> source, const Origin& origin) {
  return std::make_unique<TapeSource>(std::move(source), origin);
}

}  // namespace m204::io
