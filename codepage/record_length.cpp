#include "codepage/record_length.hpp"

#include <algorithm>

#include "codepage/framing.hpp"
#include "codepage/text.hpp"

namespace m204::codepage {
namespace {

enum ByteKind : std::uint8_t { blank, digit, letter, other };

constexpr std::size_t most_compared = 6000;  // Bytes, for one length.

ByteKind kind_of(unsigned char byte, bool is_ebcdic) {
  if (byte == 0 || byte == 0xFF || byte == (is_ebcdic ? 0x40 : ' ')) return blank;
  if (is_ebcdic) return byte >= 0xF0 ? digit : byte > 0x80 ? letter : other;
  return is_digit(static_cast<char>(byte)) ? digit : is_letter(static_cast<char>(byte)) ? letter : other;
}

std::vector<std::string_view> cut(std::string_view text, std::size_t length, bool by_bytes) {
  std::vector<std::string_view> records;
  for (; !text.empty(); text.remove_prefix(records.back().size()))
    records.push_back(by_bytes ? text.substr(0, length) : first_columns(text, length));
  return records;
}

// Cut in the right places, most records end in a blank and start with text.
std::size_t well_aligned(const std::vector<std::string_view>& records) {
  return static_cast<std::size_t>(std::count_if(records.begin(), records.end(), [](std::string_view record) {
    return record.back() == ' ' && !starts_with(record, "  ");
  }));
}

}  // namespace

std::vector<std::string_view> cut_fixed_text(std::string_view text, const std::vector<std::size_t>& lengths,
                                             bool may_count_bytes) {
  const std::size_t characters = width(text);
  std::vector<std::string_view> best;
  std::size_t best_score = 0;
  for (const std::size_t length : lengths) {
    for (const bool by_bytes : {false, true}) {
      if ((by_bytes ? text.size() : characters) % length != 0 || (by_bytes && !may_count_bytes)) continue;
      std::vector<std::string_view> records = cut(text, length, by_bytes);
      const std::size_t score = 1 + length * well_aligned(records);
      if (score > best_score) best = std::move(records);
      best_score = std::max(best_score, score);
    }
  }
  return best;
}

Pattern::Pattern(std::string_view bytes, bool is_ebcdic) {
  for (const char byte : bytes.substr(0, 8 * longest_frame))
    kinds_.push_back(kind_of(static_cast<unsigned char>(byte), is_ebcdic));
}

double Pattern::unrest(std::size_t length, std::size_t first_column, std::size_t columns) const {
  std::size_t filled = 0;
  std::size_t changed = 0;
  std::size_t compared = 0;
  for (std::size_t start = first_column;
       start + length < kinds_.size() && (compared < most_compared || start < 3 * length); start += length) {
    const std::size_t end = std::min(start + columns, kinds_.size() - length);
    for (std::size_t index = start; index < end; ++index) {
      filled += (kinds_[index] | kinds_[index + length]) != blank ? 1U : 0U;
      changed += kinds_[index] != kinds_[index + length] ? 1U : 0U;
    }
    compared += columns;
  }
  return filled == 0 ? 1 : static_cast<double>(changed) / static_cast<double>(filled);
}

std::optional<std::size_t> Pattern::better_length(std::size_t supposed, std::optional<std::uint64_t> file_size) const {
  constexpr double calm = 0.15;
  constexpr std::size_t least_records = 4;
  constexpr std::size_t least_length = 4;
  constexpr std::size_t longest_without_size = 2048;
  const double own = unrest(supposed, 0, supposed);
  if (own < calm) return std::nullopt;
  std::vector<std::pair<std::size_t, double>> tried;
  double best = own;
  for (std::size_t length = least_length;
       length <= std::min(kinds_.size() / least_records, file_size ? longest_frame : longest_without_size); ++length) {
    // An end mark or a line end may follow the last record.
    if (file_size && *file_size % length > 2) continue;
    best = std::min(best, tried.emplace_back(length, unrest(length, 0, length)).second);
  }
  if (best > own * 0.6) return std::nullopt;
  // Multiples of the true length do as well, or better if the values go round.
  const auto is_near_best = [&](const auto& each) { return each.second <= best + (own - best) * 0.4; };
  return std::find_if(tried.begin(), tried.end(), is_near_best)->first;
}

}  // namespace m204::codepage
