// The figures that a listing can give. Code names them by enumerator, so a misspelt one does not compile.
#pragma once

#include <optional>
#include <string_view>

#include "cards/design/parameters.hpp"

namespace m204::status {

enum class Counter {
  // As VIEW names them.
  asize,
  aretries,
  cretries,
  bhighpg,
  blowpg,
  bqlen,
  breused,
  mstradd,
  mstrdel,
  extnadd,
  extndel,
  ovfladd,
  ovfldel,
  eovfladd,
  eovfldel,
  spilladd,
  spilldel,
  dpgsused,
  dhighpg,
  dactive,
  ehighpg,
  epgsused,
  xhighpg,
  xqlen,
  xreused,
  freesize,
  oinodes,
  oileaves,
  oinbytes,
  oinentry,
  oilpact,
  oidepth,
  fistat,
  brlimsz,
  highsort,
  // From TABLEC, which prints no names.
  slots,
  slots_used,
  percent_used,
};

// A counter, or a file parameter as it now stands.
class Figure {
 public:
  Figure(Counter counter);              // NOLINT(google-explicit-constructor): either is a figure.
  Figure(design::Parameter parameter);  // NOLINT(google-explicit-constructor)

  // By the name that VIEW prints.
  static std::optional<Figure> named(std::string_view name);
  static const cards::Words& names();

  [[nodiscard]] std::string_view name() const { return name_; }
  // A page number is -1 in an empty table.
  [[nodiscard]] bool may_be_negative() const { return may_be_negative_; }

  friend bool operator<(const Figure& a, const Figure& b) { return a.name_ < b.name_; }
  friend bool operator==(const Figure& a, const Figure& b) { return a.name_ == b.name_; }

 private:
  std::string_view name_;
  bool may_be_negative_ = false;
};

}  // namespace m204::status
