#include "cards/design/parameters.hpp"

#include <algorithm>

#include "cards/design/organization.hpp"

namespace m204::design {
namespace {

using P = Parameter;

}  // namespace

const std::array<ParameterRule, parameter_count>& parameter_rules() {
  constexpr unsigned reset = ParameterRule::resettable;
  constexpr unsigned bits = ParameterRule::bits;
  constexpr Count word = largest_fullword;
  constexpr Count pages = most_plain_record_numbers;
  constexpr Count numbers = most_record_numbers;
  constexpr Count x_slots = 536870912;
  // clang-format off
  static constexpr std::array<ParameterRule, parameter_count> rules{{
      {P::fileorg,  "FILEORG",  0,      {0, 0xFFFF},      0x3FF,   bits},
      {P::fopt,     "FOPT",     0,      {0, word},        0xFF,    bits | reset},
      {P::frcvopt,  "FRCVOPT",  0,      {0, 0xFF},        0xFF,    bits | reset},
      {P::filemodl, "FILEMODL", 0,      {0, word},        0xFF,    bits | reset},
      {P::openctl,  "OPENCTL",  0x80,   {0, word},        0xFF,    bits | reset},
      {P::privdef,  "PRIVDEF",  0xBFFF, {0, 0xFFFF},      0xFFFF,  bits | reset},
      {P::prcldef,  "PRCLDEF",  0,      {0, word},        255,     reset},
      {P::sellvl,   "SELLVL",   0,      {0, word},        255,     reset},
      {P::readlvl,  "READLVL",  0,      {0, word},        255,     reset},
      {P::updtlvl,  "UPDTLVL",  0,      {0, word},        255,     reset},
      {P::addlvl,   "ADDLVL",   0,      {0, word},        255,     reset},
      {P::verify,   "VERIFY",   0,      {0, word},        word,    bits | reset},
      {P::iverify,  "IVERIFY",  0,      {0, word},        word,    bits},
      {P::astrppg,  "ASTRPPG",  400,    {1, 3070},        3070,    0},
      {P::atrpg,    "ATRPG",    1,      {1, most_fields}, most_fields, 0},
      {P::fvfpg,    "FVFPG",    1,      {1, 65535},       65535,   0},
      {P::mvfpg,    "MVFPG",    1,      {1, 65535},       65535,   0},
      {P::brecppg,  "BRECPPG",  256,    {1, numbers},     3070,    0},
      {P::breserve, "BRESERVE", 17,     {0, word},        word,    reset},
      {P::breuse,   "BREUSE",   20,     {0, word},        100,     reset},
      {P::bpgpmstr, "BPGPMSTR", 0,      {1, pages},       pages,   0},
      {P::bpgpovfl, "BPGPOVFL", 0,      {0, pages},       pages,   0},
      {P::bextovfl, "BEXTOVFL", 0,      {0, pages},       pages,   0},
      {P::recrdopt, "RECRDOPT", 0,      {0, 1},           1,       bits},
      {P::bsize,    "BSIZE",    5,      {1, pages},       pages,   0},
      {P::bautoinc, "BAUTOINC", 0,      {0, pages},       pages,   reset},
      {P::xrecppg,  "XRECPPG",  256,    {1, x_slots},     x_slots, 0},
      {P::xreserve, "XRESERVE", 17,     {0, 6140},        6140,    reset},
      {P::xreuse,   "XREUSE",   20,     {1, 100},         100,     reset},
      {P::xsize,    "XSIZE",    0,      {0, x_slots},     x_slots, 0},
      {P::xautoinc, "XAUTOINC", 0,      {0, x_slots - 1}, x_slots, reset},
      {P::csize,    "CSIZE",    1,      {1, pages},       pages,   0},
      {P::dreserve, "DRESERVE", 15,     {0, 100},         99,      reset},
      {P::dpgsres,  "DPGSRES",  3,      {0, 32767},       32767,   reset},
      {P::pdstrppg, "PDSTRPPG", 128,    {1, 256},         256,     0},
      {P::pdsize,   "PDSIZE",   3,      {1, pages},       pages,   0},
      {P::dsize,    "DSIZE",    15,     {1, pages},       pages,   0},
      {P::dautoinc, "DAUTOINC", 0,      {0, pages},       pages,   reset},
      {P::esize,    "ESIZE",    0,      {0, 1073741823},  word,    0},
  }};
  // clang-format on
  static_assert(has_a_row_for_each(rules, &ParameterRule::parameter));
  return rules;
}

const ParameterRule& rule_of(Parameter parameter) { return parameter_rules()[static_cast<std::size_t>(parameter)]; }

std::string_view name_of(Parameter parameter) { return rule_of(parameter).name; }

const ParameterRule* find_parameter(std::string_view name) {
  const auto& rules = parameter_rules();
  const auto* found =
      std::find_if(rules.begin(), rules.end(), [&](const ParameterRule& rule) { return rule.name == name; });
  return found == rules.end() ? nullptr : found;
}

const cards::Words& parameter_names() {
  static const cards::Words names = [] {
    cards::Words words;
    for (const ParameterRule& rule : parameter_rules()) words.push_back(rule.name);
    words.emplace_back("LANGFILE");
    return words;
  }();
  return names;
}

std::string value_text(Parameter parameter, Count value) {
  return (rule_of(parameter).traits & ParameterRule::bits) != 0 ? cards::hexadecimal(value) : std::to_string(value);
}

Count value_for_load(Parameter parameter, Count value) {
  switch (parameter) {
    case P::openctl:
      return (value & openctl::is_public) != 0 ? value : openctl::is_public | (value & openctl::record_security);
    case P::privdef:
      return (value & privdef_file_manager) != 0 ? value : rule_of(parameter).preset;
    case P::frcvopt:
      return value & ~frcvopt_needs_recovery;
    case P::fopt:
      return value & ~fopt_time_stamps;
    default:
      return value;
  }
}

Parameters with_defaults(const GivenParameters& given) {
  Parameters values;
  for (const ParameterRule& rule : parameter_rules())
    values[rule.parameter] = value_or(given[rule.parameter], rule.preset);
  return values;
}

void give_all(GivenParameters& given, const GivenParameters& more) {
  for (const ParameterRule& rule : parameter_rules()) {
    if (more[rule.parameter]) given[rule.parameter] = more[rule.parameter];
  }
}

}  // namespace m204::design
