#include "codepage/framing.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "codepage/text.hpp"

namespace m204::codepage {
namespace {

using Kind = Framing::Kind;

constexpr std::size_t ftp_header_bytes = 3;
constexpr std::size_t longest_spanned = std::size_t{16} << 20U;

std::size_t byte_at(std::string_view bytes, std::size_t index) { return static_cast<unsigned char>(bytes[index]); }
std::size_t halfword_at(std::string_view bytes, std::size_t index) {
  return byte_at(bytes, index) << 8U | byte_at(bytes, index + 1);
}

// Of what follows the word.
std::optional<std::size_t> length_in(std::string_view word, const WordStyle& style) {
  const std::size_t at = style.length_at;
  const std::size_t length =
      style.is_little_endian ? byte_at(word, at + 1) << 8U | byte_at(word, at) : halfword_at(word, at);
  if (!style.counts_itself) return length;
  return length < word_bytes ? std::nullopt : std::optional(length - word_bytes);
}

// The size of the line end that starts here, if one does.
std::size_t line_end_at(std::string_view bytes, std::size_t index, bool is_ebcdic) {
  const auto feed_at = [&](std::size_t at) -> std::size_t {
    if (at >= bytes.size()) return 0;
    if (is_ebcdic) return bytes[at] == '\x15' || bytes[at] == '\x25' ? 1 : 0;
    return bytes[at] == '\n' ? 1 : bytes.substr(at, 2) == "\xC2\x85" ? 2 : 0;
  };
  return bytes[index] == '\r' ? 1 + feed_at(index + 1) : feed_at(index);
}

}  // namespace

std::string Framing::description() const {
  if (kind == Kind::fixed)
    return "fixed records of " + grouped(static_cast<std::int64_t>(length)) + " bytes" +
           (line_end > 0 ? ", each with a line end" : "");
  if (kind == Kind::lines) return "text lines";
  if (kind == Kind::ftp_blocks) return "records in FTP block mode";
  if (kind == Kind::divided) return "records";
  if (style.length_at == 2 && !style.is_little_endian && !style.counts_itself) return "records in z/OSMF record mode";
  return std::string("variable records") + (kind == Kind::blocks ? " in blocks" : "") +
         (style.is_little_endian ? ", with little-endian lengths" : "") +
         (line_end > 0 ? ", each with a line end" : "") +
         (style.counts_itself ? "" : ", whose descriptor words do not count themselves");
}

void append_record(std::string& divided, std::string_view record) {
  const std::size_t size = record.size();
  const std::array<char, word_bytes> word{static_cast<char>(size >> 24U), static_cast<char>(size >> 16U),
                                          static_cast<char>(size >> 8U), static_cast<char>(size)};
  divided.append(word.data(), word.size()).append(record);
}

std::vector<std::string_view> records_in(std::string_view divided) {
  std::vector<std::string_view> records;
  for_each_record(divided, [&](std::string_view record) { records.push_back(record); });
  return records;
}

bool is_padding(std::string_view bytes) {
  return bytes.find_first_not_of(std::string_view("\0 \x40\x1A\r\n", 6)) == std::string_view::npos;
}

// What the header at the start of some bytes says.
struct Unframer::Step {
  enum class What { unknown_yet, broken, block, segment, marker };
  What what = What::broken;
  std::size_t header = word_bytes;
  std::size_t length = 0;
  bool starts = true;
  bool ends = true;
};

Unframer::Step Unframer::step_at(std::string_view bytes) const {
  using What = Step::What;
  if (framing_.kind == Kind::ftp_blocks) {
    constexpr std::size_t ends_record = 0x80;
    constexpr std::size_t ends_file = 0x40;
    constexpr std::size_t restart_marker = 0x10;
    if (bytes.size() < ftp_header_bytes) return {What::unknown_yet};
    const std::size_t flags = byte_at(bytes, 0);
    const std::size_t length = halfword_at(bytes, 1);
    if ((flags & 0x0FU) != 0 || (flags == 0 && length == 0)) return {};
    const bool has_no_data =
        (flags & restart_marker) != 0 || (length == 0 && (flags & ends_file) != 0 && !is_spanning_);
    return {has_no_data ? What::marker : What::segment, ftp_header_bytes, length, !is_spanning_,
            (flags & (ends_record | ends_file)) != 0};
  }
  if (bytes.size() < word_bytes) return {What::unknown_yet};
  const WordStyle& style = framing_.style;
  const std::size_t rest = halfword_at(bytes, 2 - style.length_at);
  const std::optional<std::size_t> length = length_in(bytes, style);
  if (framing_.kind == Kind::blocks && block_left_ == 0) {
    const bool is_large = style.is_standard() && byte_at(bytes, 0) >= 0x80;
    const std::size_t large = (halfword_at(bytes, 0) & 0x7FFFU) << 16U | rest;
    if (is_large)
      return large < 2 * word_bytes || large > longest_spanned ? Step()
                                                               : Step{What::block, word_bytes, large - word_bytes};
    return rest != 0 || length.value_or(0) < word_bytes ? Step() : Step{What::block, word_bytes, *length};
  }
  // The third byte says whether the segment is a whole record (0), its first (1), its last (2) or between (3).
  const bool is_sound = rest == 0 || (style.is_standard() && (rest & ~std::size_t{0x0300}) == 0);
  if (!length || !is_sound || (framing_.kind == Kind::blocks && word_bytes + *length > block_left_)) return {};
  return {What::segment, word_bytes, *length, (rest & 0x0200U) == 0, (rest & 0x0100U) == 0};
}

void Unframer::put(std::string_view record, std::string& divided) {
  for (; zero_words_ > 0; --zero_words_, ++records_) append_record(divided, {});
  append_record(divided, record);
  ++records_;
}

std::size_t Unframer::take_segments(std::string_view bytes, std::string& divided) {
  using What = Step::What;
  const std::size_t offered = bytes.size();
  while (!is_in_padding_) {
    const Step step = step_at(bytes);
    const bool is_out_of_turn =
        step.what == What::segment && (step.starts == is_spanning_ || spanned_.size() > longest_spanned);
    is_in_padding_ = step.what == What::broken || is_out_of_turn;
    if (is_in_padding_) break;
    if (step.what == What::block) {
      block_left_ = step.length;
      bytes.remove_prefix(step.header);
      continue;
    }
    const std::size_t end = step.header + step.length + framing_.line_end;
    if (step.what == What::unknown_yet || bytes.size() < end) return offered - bytes.size();
    const std::string_view content = bytes.substr(step.header, step.length);
    is_in_padding_ =
        framing_.line_end > 0 && line_end_at(bytes.substr(0, end), end - framing_.line_end, false) != framing_.line_end;
    if (is_in_padding_) break;
    bytes.remove_prefix(end);
    if (framing_.kind == Kind::blocks) block_left_ -= step.header + step.length;
    if (step.what == What::marker) continue;
    if (content.empty() && framing_.kind == Kind::words && !framing_.style.counts_itself) {
      ++zero_words_;
    } else if (step.starts && step.ends) {
      put(content, divided);
    } else {
      spanned_ += content;
      is_spanning_ = !step.ends;
      if (is_spanning_) continue;
      put(spanned_, divided);
      spanned_.clear();
    }
  }
  if (!is_padding(bytes) || is_spanning_ || block_left_ > 0) fault_ = Fault::broken_word;
  return offered;
}

std::size_t Unframer::take_fixed(std::string_view bytes, bool is_last, std::string& divided) {
  const std::size_t stride = framing_.length + framing_.line_end;
  std::size_t done = 0;
  for (; done + (is_last ? framing_.length : stride) <= bytes.size(); done += stride)
    put(bytes.substr(done, framing_.length), divided);
  return std::min(done, bytes.size());
}

std::size_t Unframer::take_lines(std::string_view bytes, bool is_last, std::string& divided) {
  // A line end takes up to three bytes, which must not be parted.
  const std::size_t safe = is_last ? bytes.size() : bytes.size() - std::min<std::size_t>(bytes.size(), 3);
  const bool is_ebcdic = framing_.is_ebcdic;
  std::size_t start = 0;
  for (std::size_t index = 0; index < safe; ++index) {
    const std::size_t byte = byte_at(bytes, index);
    if (byte > (is_ebcdic ? 0x25U : 0x0DU) && byte != 0xC2) continue;
    const std::size_t line_end = line_end_at(bytes, index, is_ebcdic);
    if (line_end == 0 || (line_end == 1 && index - start < framing_.length && bytes[index] == '\n')) continue;
    put(bytes.substr(start, index - start), divided);
    start = index + line_end;
    index = start - 1;
  }
  if (!is_last) return start;
  const std::string_view last = bytes.substr(start, bytes.substr(start).find_last_not_of('\x1A') + 1);
  if (!last.empty()) put(last, divided);
  return bytes.size();
}

std::size_t Unframer::take(std::string_view bytes, bool is_last, std::string& divided) {
  if (fault_ != Fault::none) return 0;
  std::size_t taken = 0;
  if (framing_.kind == Kind::divided) {
    taken = for_each_record(bytes, [&](std::string_view record) { put(record, divided); });
  } else if (framing_.kind == Kind::fixed) {
    taken = take_fixed(bytes, is_last, divided);
  } else if (framing_.kind == Kind::lines) {
    taken = take_lines(bytes, is_last, divided);
  } else {
    taken = take_segments(bytes, divided);
  }
  if (!is_last || fault_ != Fault::none) return taken;
  if (!is_padding(bytes.substr(taken)) || is_spanning_ || block_left_ > 0) fault_ = Fault::cut_short;
  return fault_ == Fault::none ? bytes.size() : taken;
}

std::vector<Framing> framings_of(std::string_view head, bool is_whole) {
  std::vector<Framing> candidates;
  for (const Kind kind : {Kind::blocks, Kind::words}) {
    for (const std::size_t length_at : {0U, 2U}) {
      for (const bool is_little_endian : {false, true}) {
        for (const bool counts_itself : {true, false})
          candidates.push_back({kind, 0, 0, {length_at, is_little_endian, counts_itself}});
      }
    }
  }
  // FTP in ASCII with SITE RDW puts a line end after each record.
  candidates.insert(candidates.end(), {{Kind::words, 0, 2}, {Kind::words, 0, 1}, {Kind::ftp_blocks}});
  constexpr std::size_t telling_records = 3;
  std::vector<std::pair<std::size_t, Framing>> by_records;
  std::vector<Framing> breaking;
  std::size_t most_before_a_break = 0;
  for (const Framing& framing : candidates) {
    Unframer unframer(framing);
    std::string divided;
    unframer.take(head, is_whole, divided);
    const std::vector<std::string_view> records = records_in(divided);
    const auto filled = static_cast<std::size_t>(
        std::count_if(records.begin(), records.end(), [](std::string_view record) { return !record.empty(); }));
    const bool is_standard = framing.kind != Kind::ftp_blocks && framing.style.is_standard();
    // Text could pass for FTP blocks, but only for ones of more than 8,000 bytes, and not for several.
    const bool is_telling = filled >= telling_records || is_standard ||
                            (is_whole && head.substr(0, word_bytes).find('\0') != std::string_view::npos);
    if (unframer.fault() == Unframer::Fault::none) {
      if (is_telling && (filled > 0 || (is_standard && !records.empty()))) by_records.emplace_back(filled, framing);
    } else if (filled >= telling_records || (filled > 0 && is_standard)) {
      breaking.push_back(framing);
      most_before_a_break = std::max(most_before_a_break, filled);
    }
  }
  // Read the other way round, the length of equal records steps over a whole number of them.
  std::stable_sort(by_records.begin(), by_records.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Framing> sound;
  sound.reserve(by_records.size() + breaking.size());
  for (const auto& [records, framing] : by_records) sound.push_back(framing);
  // A block is a record too, so a break inside one must not leave the blocks to be read as records.
  const auto is_blocked = [](const Framing& framing) { return framing.kind == Kind::blocks; };
  const bool breaks_in_blocks =
      std::any_of(breaking.begin(), breaking.end(), is_blocked) && std::none_of(sound.begin(), sound.end(), is_blocked);
  // Any length that leaves out its own word holds for one record if it is taken to count it.
  if (!breaks_in_blocks && most_before_a_break == 1 && !by_records.empty() &&
      by_records.front().first >= telling_records)
    return sound;
  sound.insert(breaks_in_blocks ? sound.begin() : sound.end(), breaking.begin(), breaking.end());
  return sound;
}

}  // namespace m204::codepage
