#include "utility/status/listing/counters.hpp"

#include <array>

namespace m204::status {
namespace {

struct CounterRule {
  enum class Kind { count, page_number, unnamed };

  Counter counter;
  std::string_view name;
  Kind kind = Kind::count;
};

constexpr auto page_number = CounterRule::Kind::page_number;
constexpr auto unnamed = CounterRule::Kind::unnamed;

constexpr std::array<CounterRule, 38> counter_rules{{
    {Counter::asize, "ASIZE"},
    {Counter::aretries, "ARETRIES"},
    {Counter::cretries, "CRETRIES"},
    {Counter::bhighpg, "BHIGHPG", page_number},
    {Counter::blowpg, "BLOWPG", page_number},
    {Counter::bqlen, "BQLEN"},
    {Counter::breused, "BREUSED"},
    {Counter::mstradd, "MSTRADD"},
    {Counter::mstrdel, "MSTRDEL"},
    {Counter::extnadd, "EXTNADD"},
    {Counter::extndel, "EXTNDEL"},
    {Counter::ovfladd, "OVFLADD"},
    {Counter::ovfldel, "OVFLDEL"},
    {Counter::eovfladd, "EOVFLADD"},
    {Counter::eovfldel, "EOVFLDEL"},
    {Counter::spilladd, "SPILLADD"},
    {Counter::spilldel, "SPILLDEL"},
    {Counter::dpgsused, "DPGSUSED"},
    {Counter::dhighpg, "DHIGHPG", page_number},
    {Counter::dactive, "DACTIVE", page_number},
    {Counter::ehighpg, "EHIGHPG", page_number},
    {Counter::epgsused, "EPGSUSED"},
    {Counter::xhighpg, "XHIGHPG", page_number},
    {Counter::xqlen, "XQLEN"},
    {Counter::xreused, "XREUSED"},
    {Counter::freesize, "FREESIZE"},
    {Counter::oinodes, "OINODES"},
    {Counter::oileaves, "OILEAVES"},
    {Counter::oinbytes, "OINBYTES"},
    {Counter::oinentry, "OINENTRY"},
    {Counter::oilpact, "OILPACT", page_number},
    {Counter::oidepth, "OIDEPTH"},
    {Counter::fistat, "FISTAT"},
    {Counter::brlimsz, "BRLIMSZ"},
    {Counter::highsort, "HIGHSORT", page_number},
    {Counter::slots, "TABLEC SLOTS", unnamed},
    {Counter::slots_used, "TABLEC SLOTS USED", unnamed},
    {Counter::percent_used, "TABLEC PERCENT", unnamed},
}};
static_assert(design::has_a_row_for_each(counter_rules, &CounterRule::counter));

const CounterRule& rule_of(Counter counter) { return counter_rules.at(static_cast<std::size_t>(counter)); }

}  // namespace

Figure::Figure(Counter counter)
    : name_(rule_of(counter).name), may_be_negative_(rule_of(counter).kind == page_number) {}

Figure::Figure(design::Parameter parameter) : name_(design::name_of(parameter)) {}

std::optional<Figure> Figure::named(std::string_view name) {
  for (const CounterRule& rule : counter_rules) {
    if (rule.name == name) return rule.counter;
  }
  const design::ParameterRule* rule = design::find_parameter(name);
  return rule == nullptr ? std::nullopt : std::optional<Figure>(rule->parameter);
}

const cards::Words& Figure::names() {
  static const cards::Words all = [] {
    cards::Words words;
    for (const CounterRule& rule : counter_rules) {
      if (rule.kind != unnamed) words.push_back(rule.name);
    }
    for (const design::ParameterRule& rule : design::parameter_rules()) words.push_back(rule.name);
    return words;
  }();
  return all;
}

}  // namespace m204::status
