// The file parameters: one table of their names, defaults and limits, and arrays with a value for each.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "cards/base/by_enum.hpp"
#include "cards/design/given.hpp"

namespace m204::design {

enum class Parameter {
  fileorg,
  fopt,
  frcvopt,
  filemodl,
  openctl,
  privdef,
  prcldef,
  sellvl,
  readlvl,
  updtlvl,
  addlvl,
  verify,
  iverify,
  astrppg,
  atrpg,
  fvfpg,
  mvfpg,
  brecppg,
  breserve,
  breuse,
  bpgpmstr,
  bpgpovfl,
  bextovfl,
  recrdopt,
  bsize,
  bautoinc,
  xrecppg,
  xreserve,
  xreuse,
  xsize,
  xautoinc,
  csize,
  dreserve,
  dpgsres,
  pdstrppg,
  pdsize,
  dsize,
  dautoinc,
  esize,
};
inline constexpr std::size_t parameter_count = static_cast<std::size_t>(Parameter::esize) + 1;

struct ParameterRule {
  enum Traits : unsigned { resettable = 1, bits = 2 };

  Parameter parameter;
  std::string_view name;
  Count preset;          // Model 204's default.
  cards::Limits limits;  // Past these is an error.
  Count usual_most;      // Past this, which no firm source gives, is a warning.
  unsigned traits;
};

// In the order in which they are printed.
const std::array<ParameterRule, parameter_count>& parameter_rules();
const ParameterRule& rule_of(Parameter parameter);
std::string_view name_of(Parameter parameter);
const ParameterRule* find_parameter(std::string_view name);
const cards::Words& parameter_names();
// Decimal, or X'hex' for a parameter made of bits.
std::string value_text(Parameter parameter, Count value);

// The nearest value under which a batch step with no password, journal or checkpoints can create a file and load it.
// It differs from `value` only for an OPENCTL, PRIVDEF or FRCVOPT that locks the file, and for FOPT's time stamps.
Count value_for_load(Parameter parameter, Count value);
// Those four, in the order in which they are reset. FRCVOPT comes last, as it may forbid any further change.
inline constexpr std::array<Parameter, 4> parameters_reset_after_load{Parameter::fopt, Parameter::openctl,
                                                                      Parameter::privdef, Parameter::frcvopt};

template <typename Value>
using ByParameter = ByEnum<Parameter, parameter_count, Value>;

using Parameters = ByParameter<Count>;
using GivenParameters = ByParameter<Given<Count>>;

// Each that `more` has takes the place of that in `given`.
void give_all(GivenParameters& given, const GivenParameters& more);
// The given values, and Model 204's defaults for the rest.
Parameters with_defaults(const GivenParameters& given);

}  // namespace m204::design
