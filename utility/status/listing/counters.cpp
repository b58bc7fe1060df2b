#include "utility/status/listing/counters.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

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

}  // namespace

Figure::Figure(Counter counter) : index_(static_cast<std::uint8_t>(counter)) {}

Figure::Figure(design::Parameter parameter)
    : index_(static_cast<std::uint8_t>(counter_rules.size() + static_cast<std::size_t>(parameter))) {}

std::string_view Figure::name() const {
  return index_ < counter_rules.size() ? counter_rules.at(index_).name
                                       : design::name_of(static_cast<design::Parameter>(index_ - counter_rules.size()));
}

bool Figure::may_be_negative() const {
  return index_ < counter_rules.size() && counter_rules.at(index_).kind == page_number;
}

std::optional<Figure> Figure::named(std::string_view name) {
  static const std::unordered_map<std::string_view, Figure> figures = [] {
    std::unordered_map<std::string_view, Figure> all;
    for (const CounterRule& rule : counter_rules) all.emplace(rule.name, rule.counter);
    for (const design::ParameterRule& rule : design::parameter_rules()) all.emplace(rule.name, rule.parameter);
    return all;
  }();
  const auto found = figures.find(name);
  return found == figures.end() ? std::nullopt : std::optional(found->second);
}

void Counters::set(const Listed& listed) {
  const auto known =
      std::find_if(listed_.begin(), listed_.end(), [&](const Listed& each) { return each.figure == listed.figure; });
  if (known == listed_.end()) {
    listed_.push_back(listed);
  } else {
    *known = listed;
  }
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
