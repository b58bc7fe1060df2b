// The tables of a file that one parameter sizes. Table A, with its three sections, is not among them.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "cards/design/parameters.hpp"

namespace m204::design {

enum class Table { b, c, d, e, x };

struct TableRule {
  Table table;
  std::string_view letter;
  Parameter size;
  std::optional<Parameter> auto_increase;
};

inline constexpr std::array<TableRule, 5> table_rules{{
    {Table::b, "B", Parameter::bsize, Parameter::bautoinc},
    {Table::c, "C", Parameter::csize, std::nullopt},
    {Table::d, "D", Parameter::dsize, Parameter::dautoinc},
    {Table::e, "E", Parameter::esize, std::nullopt},
    {Table::x, "X", Parameter::xsize, Parameter::xautoinc},
}};
static_assert(has_a_row_for_each(table_rules, &TableRule::table));

constexpr const TableRule& rule_of(Table table) { return table_rules[static_cast<std::size_t>(table)]; }
constexpr std::string_view letter_of(Table table) { return rule_of(table).letter; }

// The letter of the table that a size is for.
constexpr std::string_view letter_of(Parameter size) {
  for (const TableRule& rule : table_rules) {
    if (rule.size == size) return rule.letter;
  }
  return "A";
}

}  // namespace m204::design
