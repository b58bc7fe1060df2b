// Made-up records, held compactly, and written out as definitions, CSV or a PAI dump.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace m204::test {

using Count = std::int64_t;

inline Count pages_for(Count items, Count each) { return (items + each - 1) / each; }

// Its text is its number in the field's digits, and then X's. So values sort as their numbers do.
struct Value {
  std::uint32_t number;
  std::uint8_t length;
};

enum class Role { plain, sort_key, hash_key, group_member };

struct Column {
  std::string name;
  Role role = Role::plain;
  bool key = false;
  bool ordered = false;
  Count immed = 1;
  Count splitpct = 50;
  bool invisible = false;
  bool coded = false;
  Count preallocated = 0;  // OCCURS 1 LENGTH n
  std::size_t digits = 1;

  std::vector<Value> values{};
  std::vector<std::uint32_t> starts{0};  // Of each record's values, and then their end.

  void add(Count number, Count length) {
    values.push_back({static_cast<std::uint32_t>(number), static_cast<std::uint8_t>(length)});
  }
  void end_record() { starts.push_back(static_cast<std::uint32_t>(values.size())); }
  [[nodiscard]] std::size_t count_in(std::size_t record) const { return starts[record + 1] - starts[record]; }
  [[nodiscard]] const Value& at(std::size_t record, std::size_t occurrence = 0) const {
    return values[starts[record] + occurrence];
  }
  [[nodiscard]] bool is_counted() const { return key || ordered || coded || role == Role::hash_key; }
  [[nodiscard]] Count distinct() const;
};

using Rows = std::vector<std::uint32_t>;

// A key comes first, and the members of the one field group last; each of those occurs once in each of its occurrences.
struct Data {
  std::vector<Column> columns;
  std::vector<Count> objects{};  // The length of each record's large object, if there is such a field.
  Count minlobe = 0;

  [[nodiscard]] std::size_t records() const { return columns.front().starts.size() - 1; }
  [[nodiscard]] bool has_group() const { return columns.back().role == Role::group_member; }
  [[nodiscard]] static Rows first_rows(std::size_t count);

  [[nodiscard]] std::string definitions() const;
  [[nodiscard]] std::string csv(const Rows& rows) const;  // Not for a field group.
  [[nodiscard]] std::string pai(const Rows& rows) const;
  [[nodiscard]] std::string csv() const { return csv(first_rows(records())); }
  [[nodiscard]] std::string pai() const { return pai(first_rows(records())); }
};

}  // namespace m204::test
