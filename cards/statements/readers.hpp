// The function that reads each statement which bears on size.
#pragma once

#include <array>

#include "cards/syntax/cursor.hpp"
#include "cards/syntax/verb_table.hpp"

namespace m204::design {

class Reader;

// Whether a statement bears on size.
enum class Bearing { read, passed_over };

// Called with the cursor after the verb.
using StatementReader = Bearing(Reader&, cards::Cursor&);

StatementReader read_create, read_parameter, read_end, read_open, read_initialize, read_sort, read_hash, read_security,
    read_define, read_redefine, read_rename, read_delete, read_reset, read_increase, read_decrease, read_allocate,
    read_utable, read_end_of_job, read_option, read_estimate, read_profile, read_layout, read_map, read_status,
    read_volume, read_place;

inline constexpr std::array<std::pair<std::string_view, StatementReader*>, 26> statement_readers{{
    {"CREATE", read_create},
    {"PARAMETER", read_parameter},
    {"END", read_end},
    {"OPEN", read_open},
    {"INITIALIZE", read_initialize},
    {"SORT", read_sort},
    {"HASH", read_hash},
    {"RECSCTY", read_security},
    {"DEFINE", read_define},
    {"REDEFINE", read_redefine},
    {"RENAME", read_rename},
    {"DELETE", read_delete},
    {"RESET", read_reset},
    {"INCREASE", read_increase},
    {"DECREASE", read_decrease},
    {"ALLOCATE", read_allocate},
    {"UTABLE", read_utable},
    {"EOJ", read_end_of_job},
    {"OPTION", read_option},
    {"ESTIMATE", read_estimate},
    {"PROFILE", read_profile},
    {"LAYOUT", read_layout},
    {"STATUS", read_status},
    {"VOLUME", read_volume},
    {"PLACE", read_place},
    {"MAP", read_map},
}};

// Past the end of the table if the verb has no reader.
constexpr std::size_t reader_index(const cards::Verb& verb) {
  std::size_t index = 0;
  while (index < statement_readers.size() && statement_readers[index].first != verb.name()) ++index;
  return index;
}

constexpr std::size_t verbs_without_readers() {
  std::size_t count = 0;
  for (const cards::Verb& verb : cards::verb_table())
    count += verb.is_read() && reader_index(verb) == statement_readers.size() ? 1U : 0U;
  return count;
}
static_assert(verbs_without_readers() == 0);

}  // namespace m204::design
