#include "cards/design/thread.hpp"

namespace m204::design {

const cards::Choices<Call>& calls() {
  static const cards::Choices<Call> table{
      {"IFFIND", Call::iffind}, {"IFFAC", Call::iffac},   {"IFFDV", Call::iffdv},   {"IFCOUNT", Call::ifcount},
      {"IFCTO", Call::ifcto},   {"IFGET", Call::ifget},   {"IFGETV", Call::ifgetv}, {"IFFTCH", Call::ifftch},
      {"IFUPDT", Call::ifupdt}, {"IFPUT", Call::ifput},   {"IFSTOR", Call::ifstor}, {"IFSORT", Call::ifsort},
      {"IFSRTV", Call::ifsrtv}, {"IFOCUR", Call::ifocur}, {"IFFRN", Call::iffrn},   {"IFDVAL", Call::ifdval},
      {"IFFILE", Call::iffile}};
  return table;
}

const cards::Choices<Interface>& interfaces() {
  static const cards::Choices<Interface> table{
      {"1", Interface::ifam1}, {"2", Interface::ifam2}, {"4", Interface::ifam4}};
  return table;
}

const std::array<SettingRule, setting_count>& setting_rules() {
  using S = Setting;
  constexpr cards::Limits half{0, 32767};
  constexpr cards::Limits word{0, largest_fullword};
  // clang-format off
  static constexpr std::array<SettingRule, setting_count> rules{{
      {S::find_qtbl,      "FINDQTBL",  64,    false, half, "QTBL bytes of a find, beyond the call's own"},
      {S::condition_qtbl, "CONDQTBL",  36,    false, half, "QTBL bytes of each condition of a find"},
      {S::find_vtbl,      "FINDVTBL",  0,     false, half, "further VTBL bytes while a find runs"},
      {S::pair_vtbl,      "PAIRVTBL",  4,     false, half, "VTBL bytes of a pair for each segment past the first"},
      {S::find_ttbl,      "FINDTTBL",  2,     false, half, "TTBL entries of a find, beyond one for each condition"},
      {S::count_qtbl,     "COUNTQTBL", 0,     false, half, "QTBL bytes of IFCOUNT, which the vendor does not give"},
      {S::control_qtbl,   "CALLQTBL",  12,    false, half, "QTBL control bytes of IFFTCH, IFUPDT and IFPUT"},
      {S::field_qtbl,     "FIELDQTBL", 16,    false, half, "QTBL bytes of each field of those calls, beyond its list entry"},
      {S::variable_base,  "VARBASE",   96,    false, word, "bytes that start the variable part of a server"},
      {S::header_extra,   "HDRBYTES",  5,     false, half, "bytes added to each header or trailer line"},
      {S::pushdown_extra, "PDLBYTES",  32,    false, half, "bytes added to the pushdown list"},
      {S::track_bytes,    "TRACKBYTES", 0,    false, word, "bytes of a server on one track; 0 is the device's largest block"},
      {S::libuff,         "LIBUFF",    255,   false, half, "input buffer"},
      {S::lobuff,         "LOBUFF",    256,   false, half, "output buffer"},
      {S::loutpb,         "LOUTPB",    0,     false, word, "output page buffer"},
      {S::laudproc,       "LAUDPROC",  21,    false, half, "length of audited procedure names"},
      {S::ngroup,         "NGROUP",    5,     false, half, "groups that one user may have open"},
      {S::nfiles,         "NFILES",    2,     false, half, "files that may be open"},
      {S::nrmtfile,       "NRMTFILE",  0,     true,  half, "remote files that may be open"},
      {S::norqs,          "NORQS",     5,     false, half, "old requests kept"},
      {S::errmsgl,        "ERRMSGL",   80,    false, half, "length of a saved error message"},
      {S::maxincl,        "MAXINCL",   5,     true,  {5, 40}, "depth of INCLUDE"},
      {S::sysopt,         "SYSOPT",    0,     true,  {0, 255}, "bits X'01' and X'02' each open one more file"},
      {S::sql,            "SQL",       0,     true,  {0, 1}, "1 if the run has any SQL thread"},
      {S::lgtbl,          "LGTBL",     288,   false, word, "global variable table"},
      {S::lxtbl,          "LXTBL",     1000,  false, word, "procedure security table"},
      {S::litbl,          "LITBL",     0,     false, word, "dummy string table"},
      {S::lfscb,          "LFSCB",     0,     false, {0, most_screen_buffer}, "full-screen buffer"},
      {S::lheap,          "LHEAP",     0,     false, word, "heap"},
      {S::lpdlst,         "LPDLST",    10000, true,  {0, 65536}, "pushdown list"},
      {S::htlen,          "HTLEN",     132,   true,  half, "length of a header or trailer"},
      {S::maxhdr,         "MAXHDR",    5,     false, half, "header lines"},
      {S::maxtrl,         "MAXTRL",    5,     false, half, "trailer lines"},
  }};
  // clang-format on
  static_assert(has_a_row_for_each(rules, &SettingRule::setting));
  return rules;
}

const SettingRule& rule_of(Setting setting) { return setting_rules()[static_cast<std::size_t>(setting)]; }

const std::array<WorkTableRule, work_table_count>& work_table_rules() {
  using T = WorkTable;
  // clang-format off
  static constexpr std::array<WorkTableRule, work_table_count> rules{{
      {T::ftbl, "FTBL", "LFTBL", 1,  1000, 65528,    30473403},
      {T::ntbl, "NTBL", "LNTBL", 12, 50,   5460,     5460},
      {T::qtbl, "QTBL", "LQTBL", 16, 400,  262143,   262143},
      {T::stbl, "STBL", "LSTBL", 1,  600,  16777216, 16777216},
      {T::ttbl, "TTBL", "LTTBL", 4,  50,   8190,     8190},
      {T::vtbl, "VTBL", "LVTBL", 32, 50,   524287,   524287},
  }};
  // clang-format on
  return rules;
}

Count default_table_size(std::string_view parameter) {
  for (const WorkTableRule& rule : work_table_rules()) {
    if (rule.parameter == parameter) return rule.preset;
  }
  for (const SettingRule& rule : setting_rules()) {
    if (rule.name == parameter) return rule.preset;
  }
  return 0;
}

}  // namespace m204::design
