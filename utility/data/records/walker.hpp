// Goes through one record by its plan, and hands what it finds to a sink. Both the trial of a reading and the profile
// itself use it, so they cannot differ.
#pragma once

#include <algorithm>
#include <charconv>

#include "codepage/framing.hpp"
#include "codepage/text.hpp"
#include "utility/data/batch/byte_scan.hpp"
#include "utility/data/batch/faults.hpp"
#include "utility/data/records/numbers.hpp"
#include "utility/data/records/plan.hpp"
#include "utility/data/records/short_packed.hpp"

namespace m204::data {

// One way to read the data.
struct DataInterpretation {
  codepage::Framing framing;
  bool is_divided_by_layout = false;  // Nothing but their own counts and kinds tells how long the records are.
  codepage::Encoding encoding{};
  std::array<char, 256> to_latin1{};
  design::Dialect dialect = design::Dialect::ibm;
  RecordPlan plan{};
  bool shrinks = false;  // What follows a short table or VARCHAR moves up.
  bool trims = false;
  // In lines of UTF-8 a column is a character, unless the line has these bytes, as every line that was tried had.
  std::optional<std::size_t> full_line_bytes{};

  // If the first item is the length of its record: its step, and the bytes that it does not count.
  std::optional<std::pair<std::size_t, std::size_t>> length_item{};

  bool starts_as_plain_text = false;  // No record that was tried had a control code.

  // A tab is not counted.
  [[nodiscard]] bool is_control(char byte) const {
    const auto code = static_cast<unsigned char>(byte);
    return encoding.is_ebcdic() ? code < 0x40 && code != 0x05 : code < 0x20 && code != 0x09;
  }
  // Nor are LOW-VALUES here, as they may stand for an absent value.
  [[nodiscard]] bool has_controls(std::string_view record) const {
    const std::string_view described = record.substr(0, plan.length);
    return std::count_if(described.begin(), described.end(), [&](char byte) { return byte != 0 && is_control(byte); }) >
           0;
  }
  [[nodiscard]] bool counts_characters() const {
    return framing.kind == codepage::Framing::Kind::lines && !encoding.is_single_byte();
  }
};

// A sink has text(step, bytes), number(step, digits), absent(why) and fault(kind, step). If it `surveys`, it also has
// item(step, bytes), for each that is reached, and unused(bytes); if not, room_for_number() and number_in_room(step,
// digits).
template <typename Sink>
class Walker {
 public:
  Walker(const DataInterpretation& reading, Sink& sink)
      : reading_(reading),
        steps_(reading.plan.steps),
        sink_(sink),
        decoder_(reading.encoding.is_ebcdic(), reading.to_latin1),
        blank_(reading.encoding.is_ebcdic() ? '\x40' : ' '),
        counts_characters_(reading.counts_characters()),
        counts_(steps_.size()),
        holds_(reading.plan.tests.size()) {}

  // The record may be read `read_ahead` bytes past its end.
  void walk(std::string_view record) {
    record_ = record;
    columns_ = record.size();
    shrink_ = reach_ = read_ = 0;
    is_by_characters_ = counts_characters_ && record.size() != reading_.full_line_bytes && !codepage::is_ascii(record);
    if (is_by_characters_) find_characters();
    quick_columns_ = is_by_characters_ || reading_.trims ? 0 : columns_;
    for (std::size_t index = 0; index < holds_.size(); ++index) {
      const Test& test = reading_.plan.tests[index];
      holds_[index] = test.is_at_fixed_place && passes(test, steps_[test.step].start) ? 1 : 0;
    }
    walk_steps(0, steps_.size(), 0);
    if constexpr (Sink::surveys) sink_.unused(slice(reach_, columns_));
  }

  [[nodiscard]] bool holds(std::size_t test) const { return holds_[test] != 0; }
  [[nodiscard]] bool any_holds(const std::vector<std::size_t>& tests) const {
    return std::any_of(tests.begin(), tests.end(), [&](std::size_t test) { return holds(test); });
  }
  // Only if the sink surveys: the length that the layout gives the last record.
  [[nodiscard]] std::size_t reach() const { return reach_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  // Of the last record: the columns that fed fields, and the bytes past the end of its layout.
  [[nodiscard]] std::size_t columns_read() const { return read_; }
  [[nodiscard]] std::string_view tail() const {
    return slice(reading_.plan.length - std::min(shrink_, reading_.plan.length), columns_);
  }
  // More than any record has, if the item is no number.
  std::size_t number_in(std::string_view bytes, std::size_t step) { return count_in(bytes, steps_[step].form); }

 private:
  // A transfer as text drops the blanks at the end of a line.
  [[nodiscard]] bool is_in_lines() const { return reading_.framing.kind == codepage::Framing::Kind::lines; }

  void find_characters() {
    offsets_.clear();
    for (std::size_t offset = 0; offset < record_.size(); codepage::next_character(record_, offset))
      offsets_.push_back(offset);
    columns_ = offsets_.size();
    offsets_.push_back(record_.size());
  }

  // A record may end early; what it does not reach is absent.
  [[nodiscard]] std::string_view slice(std::size_t start, std::size_t length) const {
    std::size_t end = std::min(start + length, columns_);
    start = std::min(start, end);
    if (is_by_characters_) std::tie(start, end) = std::pair(offsets_[start], offsets_[end]);
    return {record_.data() + start, end - start};
  }

  // `base` is how far the tables above have moved these steps from their first occurrence.
  void walk_steps(std::size_t first, std::size_t last, std::size_t base) {
    for (std::size_t index = first; index < last;) {
      const PlanStep& step = steps_[index];
      if (step.route == PlanStep::Route::with_care) {
        if (!step.is_passed_over && !any_holds(step.unless) && (step.only_if.empty() || any_holds(step.only_if)))
          walk_occurrences(index, base);
        index = step.end;
        continue;
      }
      const std::size_t place = step.start + base - shrink_;
      if constexpr (Sink::surveys) {
        if (step.end == index + 1) survey(index, place, step.length * step.occurs);
      }
      if (step.route == PlanStep::Route::direct) read_direct(step, index, place);
      ++index;
    }
  }

  void note_read(const PlanStep& step, std::size_t place, std::size_t length) {
    if (!step.is_in_mapped_group) read_ += std::min(place + length, columns_) - std::min(place, columns_);
  }

  // Each item's text is without the blanks after it. Digits keep their leading zeros.
  void read_group(std::size_t index, std::size_t base) {
    joined_.clear();
    for (std::size_t below = index + 1; below < steps_[index].end; ++below) {
      const PlanStep& step = steps_[below];
      const std::string_view bytes = slice(step.start + base - shrink_, step.length);
      if (step.is_passed_over || step.form.type == design::ItemType::group || bytes.empty()) continue;
      if (step.form.is_printable()) {
        if (bytes.find_first_not_of('\xFF') == std::string_view::npos) continue;
        for (const char byte : bytes.substr(0, unpadded_size(bytes.data(), bytes.size(), blank_)))
          joined_ += reading_.to_latin1[static_cast<unsigned char>(byte)];
      } else if (bytes.size() == step.length) {
        joined_ += step.form.type == design::ItemType::national ? without_national_blanks(bytes)
                                                                : decoder_.decode(bytes, step.form);
      }
    }
    note_read(steps_[index], steps_[index].start + base - shrink_, steps_[index].length);
    const std::size_t size = joined_.size();
    joined_.append(read_ahead, '\0');
    if (size > 0) sink_.number(index, {joined_.data(), size});
  }

  // The blank of UTF-16, its ideographic one, that of double-byte EBCDIC, and LOW-VALUES.
  static std::string_view without_national_blanks(std::string_view bytes) {
    const auto is_blank = [](std::string_view pair) {
      return pair == std::string_view("\0 ", 2) || pair == std::string_view("0\0", 2) || pair == "\x40\x40" ||
             pair == std::string_view("\0\0", 2);
    };
    while (bytes.size() >= 2 && is_blank(bytes.substr(bytes.size() - 2))) bytes.remove_suffix(2);
    return bytes;
  }

  void read_direct(const PlanStep& step, std::size_t index, std::size_t place) {
    note_read(step, place, step.length);
    if constexpr (!Sink::surveys) {
      if (read_quickly(step, index, place)) return;
    }
    read_value(index, slice(place, step.length));
  }

  // Ordinary text and short packed numbers, which most items are. Returns false for anything else.
  bool read_quickly(const PlanStep& step, std::size_t index, std::size_t place) {
    if (place + step.length > quick_columns_) return false;
    const char* const bytes = record_.data() + place;
    if (step.form.type == design::ItemType::character) {
      if (*bytes == '\xFF' || *bytes == '\0' || step.form.is_justified) return false;
      const std::size_t size = unpadded_size(bytes, step.length, blank_);
      if (size > 0) sink_.text(index, {bytes, size});
      return true;
    }
    const auto scale = static_cast<std::size_t>(step.form.scale);
    if (step.form.type != design::ItemType::packed || step.form.has_no_sign || step.length > short_packed_bytes ||
        scale >= 2 * short_packed_bytes)
      return false;
    char* const digits = sink_.room_for_number();
    const std::size_t size = unpack_short({bytes, step.length}, scale, digits);
    if (size > 0) sink_.number_in_room(index, {digits, size});
    return size > 0;
  }

  void survey(std::size_t index, std::size_t place, std::size_t length) {
    reach_ = std::max(reach_, place + length);
    sink_.item(index, slice(place, length));
  }

  // What a table or a VARCHAR does not use, and which follows `place`.
  void leave_unused(std::size_t place, std::size_t bytes) {
    if (reading_.shrinks) shrink_ += bytes;
    if constexpr (Sink::surveys) {
      reach_ = std::max(reach_, place + (reading_.shrinks ? 0 : bytes));
      if (!reading_.shrinks) sink_.unused(slice(place, bytes));
    }
  }

  void walk_occurrences(std::size_t index, std::size_t base) {
    const PlanStep& step = steps_[index];
    std::size_t count = step.count_from ? counts_[*step.count_from] : step.occurs;
    if (count > step.occurs) {
      sink_.fault(FaultKind::bad_count, *step.count_from);
      count = 0;
    }
    for (std::size_t number = 0; number < count; ++number) {
      const std::size_t own_base = base + number * step.length;
      const std::size_t place = step.start + own_base - shrink_;
      if (place >= columns_ && step.count_from && !is_in_lines()) {
        sink_.fault(FaultKind::bad_count, *step.count_from);
        break;
      }
      if (number > 0 && place >= columns_) break;
      for (const std::size_t test : step.settles) holds_[test] = passes(reading_.plan.tests[test], place) ? 1 : 0;
      if (step.form.type == design::ItemType::group) {
        if (!step.field.empty()) read_group(index, own_base);
        walk_steps(index + 1, step.end, own_base);
      } else {
        read_item(index, place);
      }
    }
    if (step.occurs > 1 || step.count_from)
      leave_unused(step.start + base + count * step.length - shrink_, (step.occurs - count) * step.length);
  }

  [[nodiscard]] std::size_t varchar_length(std::size_t place) const {
    const std::string_view prefix = slice(place, design::varchar_prefix);
    return prefix.size() < 2
               ? 0
               : std::size_t{static_cast<unsigned char>(prefix[0])} << 8U | static_cast<unsigned char>(prefix[1]);
  }

  [[nodiscard]] bool is_null(const NullIndicator& indicator, std::size_t place, char mark,
                             std::string_view value) const {
    const std::string_view bytes = slice(place, indicator.size);
    if (bytes.empty()) return false;
    if (indicator.is_named)
      return bytes.front() == '\xFF' ||
             (bytes.size() == 1 && reading_.to_latin1[static_cast<unsigned char>(bytes.front())] == '?');
    return bytes.front() == mark && unpadded_size(value.data(), value.size(), blank_) == 0;
  }

  void read_item(std::size_t index, std::size_t place) {
    const PlanStep& step = steps_[index];
    const bool is_varchar = step.form.type == design::ItemType::varchar;
    const std::size_t prefix = is_varchar ? design::varchar_prefix : 0;
    const std::size_t stated = is_varchar ? varchar_length(place) : step.length;
    const std::size_t length = prefix + stated > step.length ? 0 : stated;
    const std::string_view bytes = slice(place + prefix, length);
    if constexpr (Sink::surveys) survey(index, place + prefix, length);
    if (is_varchar) leave_unused(place + prefix + length, step.length - prefix - length);
    const std::size_t end = place + (reading_.shrinks ? prefix + length : step.length);
    if (!step.field.empty()) note_read(step, place, prefix + length);
    if (step.is_count) counts_[index] = count_in(bytes, step.form);
    if (is_null(step.null_before, place - step.null_before.size, '\xFF', bytes) ||
        is_null(step.null_after, end, blank_ == ' ' ? '?' : '\x6F', bytes)) {
      sink_.absent(Absence::null);
    } else if (is_varchar && bytes.size() < length && !is_in_lines()) {
      sink_.fault(FaultKind::cut_item, index);
    } else if (length < stated) {
      if (!is_absent(slice(place, prefix))) sink_.fault(FaultKind::bad_count, index);
    } else if (!step.field.empty()) {
      read_value(index, bytes);
    }
  }

  // More than any table has, if it is no count.
  std::size_t count_in(std::string_view bytes, design::ItemForm form) {
    if (form.is_text()) form.type = design::ItemType::zoned;
    if (bytes.size() > design::most_digits) return ~std::size_t{0};
    if (unpadded_size(bytes.data(), bytes.size(), blank_) == 0 && (!form.is_binary() || bytes.size() != 1)) return 0;
    const std::string_view digits = decoder_.decode(bytes, form);
    std::size_t count = ~std::size_t{0};
    std::from_chars(digits.data(), digits.data() + digits.size(), count);
    return count;
  }

  bool passes(const Test& test, std::size_t place) {
    const PlanStep& step = steps_[test.step];
    const bool is_varchar = step.form.type == design::ItemType::varchar;
    std::string_view bytes =
        is_varchar ? slice(place + design::varchar_prefix, varchar_length(place)) : slice(place, step.length);
    const auto is_among = [](const std::vector<std::string>& values, std::string_view value) {
      return std::find(values.begin(), values.end(), value) != values.end();
    };
    if (is_among(test.bytes, bytes) ||
        is_among(test.texts, bytes.substr(0, unpadded_size(bytes.data(), bytes.size(), blank_))))
      return true;
    if (test.numbers.empty() || bytes.empty()) return false;
    if (!step.form.is_text() && step.form.type != design::ItemType::group)
      return is_among(test.numbers, plain_number(decoder_.decode(bytes, step.form)));
    std::string text(bytes);
    for (char& byte : text) byte = reading_.to_latin1[static_cast<unsigned char>(byte)];
    return is_among(test.numbers, plain_number(codepage::trim(text)));
  }

  // All zeros, ones or blanks is how a program leaves an item out.
  [[gnu::noinline]] bool is_absent(std::string_view bytes) {
    const char fill = bytes.front();
    if (bytes.find_first_not_of(fill) != std::string_view::npos) return false;
    if (fill == '\0') sink_.absent(Absence::low_values);
    if (fill == '\xFF') sink_.absent(Absence::high_values);
    return fill == '\0' || fill == '\xFF' || fill == blank_;
  }

  [[gnu::noinline]] void read_value(std::size_t index, std::string_view bytes) {
    const PlanStep& step = steps_[index];
    if (bytes.empty()) return;
    if (step.form.type == design::ItemType::national) {
      if (const std::string_view text = without_national_blanks(bytes); !text.empty()) sink_.number(index, text);
      return;
    }
    if (!step.form.is_text()) {
      read_number(index, bytes);
      return;
    }
    if ((bytes.front() == '\0' || bytes.front() == '\xFF') && is_absent(bytes)) return;
    bytes = {bytes.data(), unpadded_size(bytes.data(), bytes.size(), blank_)};
    if (reading_.trims || step.form.is_justified)
      bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of(blank_)));
    if (!bytes.empty()) sink_.text(index, bytes);
  }

  // Any bits make a binary or floating number, so those that mean none are looked for first.
  [[gnu::noinline]] bool is_no_number(const PlanStep& step, std::string_view bytes) {
    const bool is_blank = bytes.front() == blank_;
    const bool could_be_one =
        is_blank ? step.blanks_are_a_number
                 : step.form.type == design::ItemType::binary || (step.form.is_binary() && !step.form.keeps_to_picture);
    if (could_be_one || !is_absent(bytes)) return false;
    if (is_blank) sink_.absent(Absence::blank_number);
    return true;
  }

  void read_number(std::size_t index, std::string_view bytes) {
    const PlanStep& step = steps_[index];
    const design::ItemType type = step.form.type;
    if (bytes.size() < step.length && type != design::ItemType::edited) {
      if (!is_absent(bytes)) sink_.fault(FaultKind::cut_item, index);
      return;
    }
    const bool takes_any_bits = step.form.is_binary() || type == design::ItemType::floating;
    if (takes_any_bits && (bytes.front() == blank_ || bytes.front() == '\xFF') && is_no_number(step, bytes)) return;
    const std::string_view digits = decoder_.decode(bytes, step.form);
    if (!digits.empty()) {
      sink_.number(index, digits);
    } else if (!is_absent(bytes)) {
      sink_.fault(type == design::ItemType::packed ? FaultKind::bad_packed : FaultKind::bad_zoned, index);
    }
  }

  const DataInterpretation& reading_;
  const std::vector<PlanStep>& steps_;
  Sink& sink_;
  NumberDecoder decoder_;
  char blank_;
  bool counts_characters_;

  std::string_view record_;
  std::size_t columns_ = 0;
  std::size_t quick_columns_ = 0;
  bool is_by_characters_ = false;
  std::vector<std::size_t> offsets_;  // Of each character, and then the end.
  std::size_t shrink_ = 0;
  std::size_t reach_ = 0;
  std::size_t read_ = 0;
  std::string joined_;
  std::vector<std::size_t> counts_;  // By step.
  std::vector<std::uint8_t> holds_;  // By test.
};

// Nothing but one of the bytes that blocks and files are padded with.
inline bool is_blank_record(std::string_view record) {
  return record.empty() || (record.front() == record.back() &&
                            std::string_view("\0 \x40\x1A", 4).find(record.front()) != std::string_view::npos &&
                            record.find_first_not_of(record.front()) == std::string_view::npos);
}

}  // namespace m204::data
