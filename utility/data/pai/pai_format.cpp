#include "utility/data/pai/pai_format.hpp"

#include <deque>
#include <unordered_set>

#include "codepage/text.hpp"
#include "utility/data/batch/byte_scan.hpp"

namespace m204::data {
namespace {

// A hyphen in this column or a later one is taken for the mark of a wrapped value; an earlier one may be data.
constexpr std::size_t least_wrap_column = 72;
constexpr std::size_t longest_label = 1024;

std::string_view without_return(std::string_view line) {
  return !line.empty() && line.back() == '\r' ? line.substr(0, line.size() - 1) : line;
}

std::string_view first_line(std::string_view text) { return without_return(text.substr(0, text.find('\n'))); }

// A blank line, an asterisk or a record number.
bool is_separator(std::string_view line) {
  return line.empty() || line == "*" || (line.find_first_not_of("0123456789* \t\f") == std::string_view::npos);
}

// The start of a field's line, up to its value; empty if it is no such line.
std::string_view label_of(std::string_view line) {
  std::size_t equals = line.find(" = ");
  equals = equals != std::string_view::npos ? equals + 1 : line.find('=');
  if (equals > longest_label || codepage::trim(line.substr(0, equals)).empty()) return {};
  return line.substr(0, equals + (line.substr(equals, 2) == "= " ? 2 : 1));
}

std::string_view name_in(std::string_view label) {
  const std::string_view name = codepage::trim(label.substr(0, label.rfind('=')));
  return name.size() > 1 && (name.front() == '\\' || name.front() == '/') ? name.substr(1) : name;
}

template <typename Visit>
void for_each_line(std::string_view text, std::size_t most, Visit visit) {
  for (; !text.empty() && most > 0; --most) {
    visit(first_line(text));
    text.remove_prefix(std::min(text.size(), std::min(text.find('\n'), text.size()) + 1));
  }
}

// What tells a new line from the rest of a wrapped value. It never changes, so every thread decides alike.
struct KnownNames {
  const ColumnMap& columns;
  bool is_utf8;
  std::unordered_set<std::string> at_start;

  [[nodiscard]] bool has(std::string_view label) const {
    return !label.empty() && (at_start.count(std::string(name_in(label))) != 0 ||
                              columns.is_named_in_deck(name_text(name_in(label), is_utf8)));
  }

  [[nodiscard]] bool wraps(std::string_view line, std::string_view next) const {
    if (line.empty() || line.back() != '-' || next.empty() || next == "*") return false;
    return line.size() >= least_wrap_column ? !has(label_of(next)) : label_of(next).empty() && !is_separator(next);
  }
};

class PaiParser final : public ChunkParser {
 public:
  PaiParser(const KnownNames& known, Batch& batch)
      : known_(known), batch_(batch), trims_(known.columns.file().profile->trim) {}

  void parse(std::string_view chunk) override {
    end_ = chunk.data() + chunk.size();
    stops_.start(chunk, '\n', '\n', '\n');
    Label* previous = &start_of_record_;
    for (const char* cursor = chunk.data(); cursor < end_;) {
      const char* stop = stops_.next();
      const std::string_view line = without_return({cursor, static_cast<std::size_t>(stop - cursor)});
      cursor = stop + 1;
      // Records mostly list their fields in the same order, so the label that came next before is tried first.
      Label* label = previous->next;
      if (label == nullptr || !label->starts(line)) {
        if (line.size() <= 1 ? is_separator(line) : !codepage::is_letter(line.front()) && is_separator(line)) {
          end_record(previous);
          continue;
        }
        label = find_label(line, previous);
        if (label == nullptr) continue;
      }
      previous = label;
      std::string_view value = line.substr(label->text.size());
      if (line.back() == '-') {
        value = unwrapped(line, label->text.size(), cursor);
      }
      if (trims_) value = codepage::trim(value);
      if (label->closes_group || label->columns.empty()) continue;
      if (!value.empty() && has_odd_edge(value.data(), value.size()) && !batch_.check_edges(value)) continue;
      for (const std::size_t column : label->columns) batch_.add(column, value.data(), value.size());
    }
    end_record(previous);
  }

 private:
  struct Label {
    std::string text;
    Bytes128 start{};
    std::vector<std::size_t> columns;
    bool closes_group = false;
    Label* next = nullptr;
    Label* other_next = nullptr;

    [[nodiscard]] bool starts(std::string_view line) const {
      if (line.size() < text.size()) return false;
      const Bytes128 bytes = Bytes128::at(line.data()).only(std::min<std::size_t>(text.size(), 16));
      return bytes.first == start.first && bytes.second == start.second &&
             (text.size() <= 16 || codepage::starts_with(line, text));
    }
  };

  void end_record(Label*& previous) {
    if (previous != &start_of_record_) batch_.end_record();
    previous = &start_of_record_;
  }

  Label* find_label(std::string_view line, Label* previous) {
    if (previous->other_next != nullptr && previous->other_next->starts(line)) return previous->other_next;
    const std::string_view text = label_of(line);
    if (text.empty()) {
      batch_.fault(FaultKind::unreadable_line);
      return nullptr;
    }
    auto found = labels_.find(text);
    if (found == labels_.end()) {
      Label& label = all_labels_.emplace_back();
      label.text = text;
      label.start = Bytes128::at(text.data()).only(std::min<std::size_t>(text.size(), 16));
      for (const std::string& field : known_.columns.fields_fed_by({name_text(name_in(text), known_.is_utf8)}))
        label.columns.push_back(batch_.column_named(field));
      label.closes_group = codepage::trim(text).front() == '/';
      found = labels_.emplace(label.text, &label).first;
    }
    // Only a label that ends as PAI ends it cannot be the start of a longer one.
    if (codepage::ends_with(text, " = "))
      (previous->next == nullptr ? previous->next : previous->other_next) = found->second;
    return found->second;
  }

  // Joins the lines of a wrapped value, and moves `cursor` past them.
  std::string_view unwrapped(std::string_view line, std::size_t label_size, const char*& cursor) {
    joined_ = line.substr(label_size);
    while (true) {
      const std::string_view rest(cursor, static_cast<std::size_t>(end_ - cursor));
      if (joined_.empty() || !known_.wraps(line, first_line(rest))) break;
      line = first_line(rest);
      joined_.pop_back();
      joined_ += line;
      cursor = stops_.next() + 1;
    }
    const std::size_t size = joined_.size();
    joined_.append(read_ahead, '\0');
    return {joined_.data(), size};
  }

  const KnownNames& known_;
  Batch& batch_;
  bool trims_;
  const char* end_ = nullptr;
  StopList stops_;
  Label start_of_record_;
  std::deque<Label> all_labels_;
  std::unordered_map<std::string_view, Label*> labels_;
  std::string joined_;
};

class PaiFormat final : public Format {
 public:
  PaiFormat(std::string_view head, bool is_utf8, const ColumnMap& columns) : known_{columns, is_utf8, {}} {
    bool may_be_wrapped = false;
    for_each_line(head, head.size(), [&](std::string_view line) {
      if (!may_be_wrapped && !label_of(line).empty()) known_.at_start.emplace(name_in(label_of(line)));
      may_be_wrapped = line.size() >= least_wrap_column && line.back() == '-';
    });
  }

  // Up to the last separator that cannot be the rest of a wrapped value.
  [[nodiscard]] std::size_t whole_records(std::string_view bytes) const override {
    std::string_view lines = bytes.substr(0, bytes.rfind('\n') + 1);
    const auto last_line = [](std::string_view text) {
      return text.substr(text.size() < 2 ? 0 : text.rfind('\n', text.size() - 2) + 1);
    };
    while (!lines.empty()) {
      const std::string_view line = last_line(lines);
      const std::string_view before = lines.substr(0, lines.size() - line.size());
      if (is_separator(first_line(line)) && !known_.wraps(first_line(last_line(before)), first_line(line))) break;
      lines = before;
    }
    return lines.size();
  }

  [[nodiscard]] std::unique_ptr<ChunkParser> parser(Batch& batch) const override {
    batch.groups_are_explicit = true;
    return std::make_unique<PaiParser>(known_, batch);
  }

 private:
  KnownNames known_;
};

}  // namespace

bool looks_like_pai(std::string_view text) {
  std::size_t fields = 0;
  std::size_t others = 0;
  bool may_be_wrapped = false;
  for_each_line(text, 100, [&](std::string_view line) {
    const std::string_view label = label_of(line);
    const bool is_field =
        label.find(" =") != std::string_view::npos && label.find_first_of(",;|\t\"") == std::string_view::npos;
    if (is_field) ++fields;
    if (!is_field && !is_separator(line) && !may_be_wrapped) ++others;
    may_be_wrapped = !line.empty() && line.back() == '-';
  });
  return fields > others;
}

std::unique_ptr<Format> pai_format(std::string_view head, bool is_utf8, const ColumnMap& columns) {
  return std::make_unique<PaiFormat>(head, is_utf8, columns);
}

}  // namespace m204::data
