#include "tests/support/oracle.hpp"

#include <set>

namespace m204::test {
namespace {

class OracleLoader {
 public:
  OracleLoader(const Data& data, const Json& parameters, OracleLoad& load)
      : data_(data),
        load_(load),
        fileorg_(parameters.at("FILEORG")),
        brecppg_(parameters.at("BRECPPG")),
        breserve_(parameters.at("BRESERVE")),
        xrecppg_(parameters.at("XRECPPG")),
        xreserve_(parameters.at("XRESERVE")),
        has_x_(parameters.at("XSIZE") > 0),
        fixed_slots_(has_x_ && parameters.at("RECRDOPT") == 1) {
    for (const OracleField& field : data.fields) preallocated_ += field.preallocated;
  }

  // Returns the record's number.
  Count place(const Record& record) {
    const bool has_room = fixed_slots_ || (free_ - overhead() >= breserve_ && free_ - overhead() >= preallocated_);
    if (load_.b_pages == 0 || slots_ == brecppg_ || !has_room) new_page();
    const Count number = (load_.b_pages - 1) * brecppg_ + slots_++;
    Count base_room = (fixed_slots_ ? page() / brecppg_ : free_) - overhead() - preallocated_;
    free_ -= overhead() + preallocated_;
    bool in_base = true;
    for (const Count size : sizes_of(record)) {
      if (in_base ? size > base_room : size > (has_x_ ? x_free_ : free_)) {
        in_base = false;
        extend(size);
      }
      base_room -= size;
      (!in_base && has_x_ ? x_free_ : free_) -= size;
    }
    return number;
  }

 private:
  [[nodiscard]] bool enhanced() const { return (fileorg_ & 0x100) != 0; }
  [[nodiscard]] Count page() const { return (fileorg_ & 0x20) != 0 ? 6136 : 6140; }
  [[nodiscard]] Count overhead() const { return (has_x_ || (fileorg_ & 0x200) != 0 ? 6 : 5) + (enhanced() ? 4 : 0); }

  [[nodiscard]] std::vector<Count> sizes_of(const Record& record) const {
    std::vector<Count> sizes;
    for (std::size_t index = 0; index < record.size(); ++index) {
      const OracleField& field = data_.fields[index];
      if (field.invisible || field.preallocated > 0) continue;
      for (const std::string& value : record[index]) {
        sizes.push_back(field.coded ? (enhanced() ? 8 : 6) : static_cast<Count>(value.size()) + (enhanced() ? 4 : 3));
      }
    }
    return sizes;
  }

  void new_page() {
    ++load_.b_pages;
    free_ = page();
    slots_ = 0;
  }

  void extend(Count size) {
    ++load_.extensions;
    if (!has_x_) {
      new_page();
      slots_ = 1;
      free_ -= overhead();
      return;
    }
    if (load_.x_pages == 0 || x_slots_ == xrecppg_ || x_free_ - overhead() < xreserve_ || x_free_ - overhead() < size) {
      ++load_.x_pages;
      x_free_ = page();
      x_slots_ = 0;
    }
    ++x_slots_;
    x_free_ -= overhead();
  }

  const Data& data_;
  OracleLoad& load_;
  Count fileorg_, brecppg_, breserve_, xrecppg_, xreserve_;
  bool has_x_, fixed_slots_;
  Count preallocated_ = 0, free_ = 0, slots_ = 0, x_free_ = 0, x_slots_ = 0;
};

void count_field(const Data& data, std::size_t index, const std::vector<Count>& segments,
                 std::map<Count, Count>& list_bytes, OracleLoad& load) {
  const OracleField& field = data.fields[index];
  std::map<std::string, std::map<Count, Count>> holders;
  Count occurrences = 0;
  for (std::size_t record = 0; record < data.records.size(); ++record) {
    const Strings& values = data.records[record][index];
    occurrences += static_cast<Count>(values.size());
    if (!field.key && !field.ordered && !field.coded) continue;
    for (const std::string& value : std::set<std::string>(values.begin(), values.end()))
      ++holders[value][segments[record]];
  }
  load.occurrences.push_back(occurrences);
  load.distinct.push_back(static_cast<Count>(holders.size()));
  for (const auto& [value, by_segment] : holders) {
    if (field.key) load.cells += 1 + static_cast<Count>(by_segment.size());
    for (const auto& [segment, records] : by_segment) {
      const Count lists = (field.key && records > 1 ? 1 : 0) + (field.ordered && records > field.immed ? 1 : 0);
      if ((2 + 2 * records) * 10 > 6144 * 3) {
        load.bitmaps += lists;
      } else {
        list_bytes[segment] += lists * (2 + 2 * records);
      }
    }
  }
}

}  // namespace

std::string Data::definitions() const {
  std::string cards;
  for (const OracleField& field : fields) {
    cards += fmt::format("DEFINE FIELD {} ({}{}{}{}{})\n", field.name, field.key ? "KEY" : "NON-KEY",
                         field.ordered ? fmt::format(" ORD CHAR IMMED {}", field.immed) : "",
                         field.invisible ? " INV" : "", field.coded ? " CODED" : "",
                         field.preallocated > 0 ? fmt::format(" OCCURS 1 LEN {}", field.preallocated) : "");
  }
  return cards;
}

std::string Data::csv() const {
  std::vector<std::size_t> columns(fields.size(), 1);
  for (const Record& record : records) {
    for (std::size_t index = 0; index < fields.size(); ++index)
      columns[index] = std::max(columns[index], record[index].size());
  }
  std::string text;
  for (std::size_t index = 0; index < fields.size(); ++index) {
    for (std::size_t column = 0; column < columns[index]; ++column) text += fields[index].name + ",";
  }
  text.back() = '\n';
  for (const Record& record : records) {
    for (std::size_t index = 0; index < fields.size(); ++index) {
      for (std::size_t column = 0; column < columns[index]; ++column)
        text.append(column < record[index].size() ? record[index][column] : "").push_back(',');
    }
    text.back() = '\n';
  }
  return text;
}

std::string Data::pai() const {
  std::string text;
  for (const Record& record : records) {
    text += "*\n";
    for (std::size_t index = 0; index < fields.size(); ++index) {
      for (const std::string& value : record[index]) text += fields[index].name + " = " + value + "\n";
    }
  }
  return text;
}

OracleLoad oracle_load(const Data& data, const Json& parameters) {
  OracleLoad load;
  OracleLoader loader(data, parameters, load);
  std::vector<Count> segments;
  segments.reserve(data.records.size());
  for (const Record& record : data.records) segments.push_back(loader.place(record) / 49152);
  load.segments = segments.back() + 1;
  std::map<Count, Count> list_bytes;
  for (std::size_t index = 0; index < data.fields.size(); ++index) count_field(data, index, segments, list_bytes, load);
  for (const auto& [segment, bytes] : list_bytes) load.list_pages += up(bytes, 5222);
  return load;
}

}  // namespace m204::test
