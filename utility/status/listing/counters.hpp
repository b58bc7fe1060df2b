// The figures that a listing can give. Code names them by enumerator, so a misspelt one does not compile.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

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

  [[nodiscard]] std::string_view name() const;
  // A page number is -1 in an empty table.
  [[nodiscard]] bool may_be_negative() const;

  friend bool operator==(const Figure& a, const Figure& b) { return a.index_ == b.index_; }

 private:
  std::uint8_t index_;  // The counters come first.
};

struct Listed {
  design::Count value = 0;
  std::uint32_t line = 0;
  Figure figure;
};

// The figures of one file in one listing. A site's history has many thousands of these, so they are kept small.
class Counters {
 public:
  [[nodiscard]] std::optional<design::Count> operator[](Figure figure) const {
    for (const Listed& each : listed_) {
      if (each.figure == figure) return each.value;
    }
    return std::nullopt;
  }
  // In place of any earlier value.
  void set(const Listed& listed);
  [[nodiscard]] const std::vector<Listed>& all() const { return listed_; }

 private:
  std::vector<Listed> listed_;
};

}  // namespace m204::status
