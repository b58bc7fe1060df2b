// The file description sheet, with each parameter of bits in words.
#include <utility>

#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

using P = design::Parameter;

struct Bit {
  Count value;
  std::string_view meaning;
};

std::string in_words(Count bits, std::vector<std::string> words, std::initializer_list<Bit> meanings,
                     std::string_view if_none = "") {
  for (const Bit& bit : meanings) {
    if ((bits & bit.value) != 0) words.emplace_back(bit.meaning);
  }
  return words.empty() ? std::string(if_none) : cards::joined(words, "; ");
}

std::string organization_words(design::Organization organization) {
  const char* kind = organization.sorted()      ? "sorted"
                     : organization.hashed()    ? "hash key"
                     : organization.unordered() ? "unordered"
                                                : "entry order";
  return in_words(organization.bits | (organization.length_bytes() ? design::Organization::length_bytes_bit : 0),
                  {kind},
                  {{0x02, "key required"},
                   {0x04, "reuses record numbers"},
                   {0x40, "skewed (obsolete)"},
                   {design::Organization::length_bytes_bit, "length byte on every field"},
                   {0x100, "enhanced data handling"},
                   {design::Organization::large_bit, "up to 50 million records"}});
}

std::string meaning_of(P parameter, Count bits) {
  switch (parameter) {
    case P::fileorg:
      return organization_words({bits});
    case P::fopt:
      return in_words(bits, {},
                      {{0x80, "no statement numbers"},
                       {0x40, "no statement labels"},
                       {0x10, "date and time stamps"},
                       {0x08, "an obsolete option"},
                       {0x02, "no locks on pending updates"},
                       {0x01, "only the file manager defines fields"}},
                      "no special options");
    case P::frcvopt:
      return in_words(bits, {},
                      {{0x80, "updates need roll-forward logging"},
                       {0x40, "updates need checkpoints"},
                       {0x20, "not checkpointed"},
                       {0x10, "no discontinuities"},
                       {0x08, "no transaction backout"},
                       {0x04, "no roll-forward logging"},
                       {0x02, "skipped by roll forward"},
                       {0x01, "every update rolled forward"}},
                      "full recovery: checkpoints, logging and transaction backout");
    case P::openctl:
      return in_words(bits,
                      {(bits & design::openctl::is_public) != 0       ? "public"
                       : (bits & design::openctl::is_semipublic) != 0 ? "semipublic"
                                                                      : "private"},
                      {{design::openctl::record_security, "record security"}, {0x0E, "remote access"}});
    case P::privdef:
      return in_words(bits, {},
                      {{0x8000, "file manager"},
                       {0x4000, "override record security"},
                       {0x2000, "ad hoc update"},
                       {0x1000, "change procedures"},
                       {0x0800, "update by internal procedures"},
                       {0x0400, "ad hoc read"},
                       {0x0200, "display procedures"},
                       {0x0100, "read by internal procedures"},
                       {0x0080, "update by external procedures"},
                       {0x0040, "read by external procedures"},
                       {0x0020, "include procedures"},
                       {0x0010, "define procedures"},
                       {0x0008, "delete procedures"},
                       {0x0006, "permanent group rights"},
                       {0x0001, "view file parameters"}},
                      "no privileges");
    default:
      return "";
  }
}

// An asterisk marks what cannot be reset, and a plus what only INCREASE and DECREASE change.
std::string_view mark_of(const design::ParameterRule& rule, const design::File& file, Count value) {
  if ((rule.traits & design::ParameterRule::resettable) != 0) return "";
  const P parameter = rule.parameter;
  const bool can_grow = (parameter == P::bsize && !file.organization().hashed()) || parameter == P::dsize ||
                        ((parameter == P::esize || parameter == P::xsize) && value > 0);
  return can_grow ? "+" : "*";
}

}  // namespace

void add_description_sheet(Section& section, const design::File& file, const design::Parameters& values) {
  constexpr std::size_t across = 4;
  const auto key_name = [&](design::KeyRole role) {
    return file.field_with(role) == nullptr ? "" : file.field_with(role)->name;
  };
  const auto or_none = [](const std::string& name) { return name.empty() ? "none" : name; };
  Table words({{""}, {""}, {""}});
  words.add({"File name", "", file.name});
  words.add({"Security field *", "", or_none(key_name(design::KeyRole::security))});
  words.add({"Sort or hash key *", "", or_none(key_name(design::KeyRole::sort) + key_name(design::KeyRole::hash))});

  std::vector<reports::Column> columns;
  for (std::size_t index = 0; index < across; ++index) columns.insert(columns.end(), {{""}, figures(""), {""}});
  Table numbers(columns);
  reports::Row row;
  const auto add_number = [&](std::string name, reports::Cell value) {
    row.insert(row.end(), {std::move(name), std::move(value), " "});
    if (row.size() == columns.size()) numbers.add(std::exchange(row, {}));
  };
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    const P parameter = rule.parameter;
    const std::string name = fmt::format("{} {}", rule.name, mark_of(rule, file, values[parameter]));
    const std::string meaning = meaning_of(parameter, values[parameter]);
    const bool has_no_known_default =
        parameter == P::verify || parameter == P::iverify ||
        ((parameter == P::bpgpmstr || parameter == P::bpgpovfl) && values[P::bpgpmstr] == 0);
    if (!meaning.empty()) {
      words.add({name, parameter_text(parameter, values[parameter]), meaning});
    } else {
      add_number(name,
                 has_no_known_default && !file.given[parameter] ? "-" : parameter_text(parameter, values[parameter]));
    }
  }
  const bool has_limit = file.wants_fixed_slots() && file.has_table_x();
  add_number("BRLIMSZ *",
             has_limit ? reports::Cell(file.organization().record_page_bytes() / values[P::brecppg] - 2) : "-");
  if (!row.empty()) numbers.add(row);

  section.heading("FILE DESCRIPTION SHEET");
  section.add(std::move(words));
  section.add(Gap{});
  section.add(std::move(numbers));
  section.add(Gap{});
  section.add(
      reports::Note{"A parameter marked * can be changed only by a reorganization. One marked + can be changed by "
                    "INCREASE or DECREASE."});
}

}  // namespace m204::output
