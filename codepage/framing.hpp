// The ways in which bytes are divided into records, for decks, listings and data alike.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace m204::codepage {

inline constexpr std::size_t word_bytes = 4;
inline constexpr std::size_t longest_frame = 32760;  // With its descriptor word.

// Where a four-byte word has its 16-bit length. As it stands, a mainframe's record descriptor word.
struct WordStyle {
  std::size_t length_at = 0;
  bool is_little_endian = false;
  bool counts_itself = true;

  [[nodiscard]] bool is_standard() const { return length_at == 0 && !is_little_endian && counts_itself; }
};

struct Framing {
  enum class Kind {
    fixed,
    lines,       // Ended by LF, CR, both or NEL, in any mixture.
    words,       // Each record, or segment of one, follows a word.
    blocks,      // The same, and so does each block.
    ftp_blocks,  // RFC 959's block mode.
    divided,     // As append_record writes them.
  };

  Kind kind = Kind::divided;
  std::size_t length = 0;    // Of a fixed record. In lines that all have this length, a bare LF before that is data.
  std::size_t line_end = 0;  // The bytes that follow each record, which its length or its word does not count.
  WordStyle style{};
  bool is_ebcdic = false;  // Of lines.

  static Framing fixed(std::size_t length, std::size_t line_end = 0) { return {Kind::fixed, length, line_end}; }
  static Framing lines(bool is_ebcdic) { return {Kind::lines, 0, 0, {}, is_ebcdic}; }
  [[nodiscard]] std::string description() const;
};

// Records that have been divided stand one after another, each behind its length.
void append_record(std::string& divided, std::string_view record);

// Calls `visit(record)` for each that is whole, and returns the bytes that those take.
template <typename Visit>
std::size_t for_each_record(std::string_view divided, Visit visit) {
  std::size_t done = 0;
  while (divided.size() - done >= word_bytes) {
    std::size_t length = 0;
    for (std::size_t index = 0; index < word_bytes; ++index)
      length = length << 8U | static_cast<unsigned char>(divided[done + index]);
    if (divided.size() - done - word_bytes < length) break;
    visit(std::string_view(divided.data() + done + word_bytes, length));
    done += word_bytes + length;
  }
  return done;
}

std::vector<std::string_view> records_in(std::string_view divided);

// What a transfer may add to the end of a file: zeros, blanks, line ends and the DOS end mark.
bool is_padding(std::string_view bytes);

// Divides a stream, a piece at a time. Segments are joined, and padding at the end is dropped.
class Unframer {
 public:
  enum class Fault { none, broken_word, cut_short };

  explicit Unframer(const Framing& framing) : framing_(framing) {}

  // Appends the whole records to `divided`. Returns the bytes taken; the rest must be offered again, with more.
  std::size_t take(std::string_view bytes, bool is_last, std::string& divided);

  // After a fault, nothing more is taken.
  [[nodiscard]] Fault fault() const { return fault_; }
  [[nodiscard]] std::size_t records() const { return records_; }

 private:
  struct Step;

  std::size_t take_fixed(std::string_view bytes, bool is_last, std::string& divided);
  std::size_t take_lines(std::string_view bytes, bool is_last, std::string& divided);
  std::size_t take_segments(std::string_view bytes, std::string& divided);
  [[nodiscard]] Step step_at(std::string_view bytes) const;
  void put(std::string_view record, std::string& divided);

  Framing framing_;
  Fault fault_ = Fault::none;
  std::size_t records_ = 0;
  std::size_t block_left_ = 0;
  std::size_t zero_words_ = 0;  // Empty records, unless only padding follows.
  std::string spanned_;
  bool is_spanning_ = false;
  bool is_in_padding_ = false;
};

// The framings by words or FTP headers that fit `head`, the likeliest first. One that holds for a few records
// and then breaks comes last, so that the break is reported and not read as something else.
std::vector<Framing> framings_of(std::string_view head, bool is_whole);

}  // namespace m204::codepage
