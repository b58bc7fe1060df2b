#pragma once

#include <string>
#include <string_view>

#include "cards/messages/wording.hpp"

namespace m204::cards {

enum class Verb {
  // Model 204's, and read here.
  create,
  parameter,
  end,
  open,
  initialize,
  key_field,
  define,
  redefine,
  rename,
  erase,
  reset,
  increase,
  decrease,
  allocate,
  utable,
  end_of_job,
  // Ours.
  option,
  estimate,
  profile,
  layout,
  status,
  volume,
  place,
  // Model 204's, and passed over.
  logon,
  request,
  procedure,
  file_load,
  include,
  other,
  unknown,
};

// How a statement starts.
struct Opening {
  Verb verb = Verb::unknown;
  std::string word;       // In upper case.
  std::string_view rest;  // What follows the word.
  bool has_in_prefix = false;
};

// Looks past an IN prefix. A line of the form NAME=value has no verb.
Opening opening_of(std::string_view text);

constexpr bool is_read(Verb verb) { return verb <= Verb::place; }
constexpr bool is_ours(Verb verb) { return verb >= Verb::option && verb <= Verb::place; }

// The verbs that are read, for suggestions.
const Words& read_verbs();

}  // namespace m204::cards
