#include "utility/data/copybook/record_entries.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <functional>
#include <utility>

#include "cards/base/prose.hpp"
#include "cards/base/words.hpp"

namespace m204::data {
namespace {

using Replacements = std::vector<Inclusion::Replacement>;

constexpr std::size_t most_faults = 20;

class Includer {
 public:
  explicit Includer(const CopybookText& copybook) : copybook_(copybook), open_{copybook.name} {}

  Statements all() {
    for (auto& statement : read_statements(copybook_.lines)) add(std::move(statement), std::nullopt, {});
    return std::move(all_);
  }

 private:
  // What a member has is reported at the line of the copybook that includes it.
  struct Origin {
    std::size_t line;
    std::string member;
  };

  static std::string prefix_of(const std::optional<Origin>& origin, std::size_t line) {
    return origin ? cards::prose("in {} line {:=}, ", origin->member, line) : "";
  }

  void add(Statements::value_type statement, const std::optional<Origin>& origin, const Replacements& outer) {
    if (const auto* inclusion = std::get_if<Inclusion>(&statement)) return include(*inclusion, origin, outer);
    if (auto* entry = std::get_if<CopybookEntry>(&statement); entry != nullptr && origin)
      entry->origin = prefix_of(origin, std::exchange(entry->line, origin->line));
    if (auto* fault = std::get_if<CopybookFault>(&statement); fault != nullptr && origin)
      *fault = {origin->line, prefix_of(origin, fault->line) + fault->text};
    all_.push_back(std::move(statement));
  }

  void include(const Inclusion& inclusion, const std::optional<Origin>& origin, const Replacements& outer) {
    constexpr std::size_t most_members = 2000;
    constexpr std::size_t most_depth = 20;
    constexpr std::size_t most_statements = 200000;
    const std::string name = cards::excerpt(codepage::printable(inclusion.member));
    const auto refuse = [&](const std::string& text) { add(CopybookFault{inclusion.line, text}, origin, outer); };
    if (++members_ > most_members || open_.size() > most_depth || all_.size() > most_statements)
      return refuse("the includes are too many or too deep. Give the copybook of the record alone");
    const std::optional<CopybookText> member =
        copybook_.find_member ? copybook_.find_member(inclusion.member) : std::nullopt;
    if (!member)
      return refuse(cards::prose(
          "the member {} is not in the copybook's folder. Put it there, or give its folder with COPYLIB or --copylib",
          name));
    if (std::count(open_.begin(), open_.end(), member->name) > 0)
      return refuse(cards::prose("the member {} includes itself. Take out one of its COPY statements", name));

    Replacements replacements = inclusion.replacements;
    replacements.insert(replacements.end(), outer.begin(), outer.end());
    Statements statements = read_statements(member->lines, replacements);
    const auto* first = statements.empty() ? nullptr : std::get_if<CopybookEntry>(&statements.front());
    if (inclusion.names_its_record && first != nullptr && first->level == 1) statements.erase(statements.begin());
    open_.push_back(member->name);
    for (auto& statement : statements)
      add(std::move(statement), Origin{origin ? origin->line : inclusion.line, member->name}, replacements);
    open_.pop_back();
  }

  const CopybookText& copybook_;
  std::vector<std::string> open_;
  std::size_t members_ = 0;
  Statements all_;
};

// An 01 level with its items; or a file with all of its 01 levels.
struct Description {
  std::string name;
  Entries content{};
  bool is_file = false;
  bool is_in_file = false;  // It is a file, or an 01 level of one.

  [[nodiscard]] bool has_items() const { return content.entries.size() > 1; }
  // Its record is one PIC X, or mostly FILLER, so the program probably reads it into some other record.
  [[nodiscard]] bool is_opaque_file() const {
    design::Count named_less_filler = 0;
    for (const CopybookEntry& entry : content.entries) {
      if (entry.picture) named_less_filler += (entry.name.empty() ? -1 : 1) * entry.picture->positions;
    }
    return is_file && (!has_items() || named_less_filler < 0);
  }
};

struct Descriptions {
  std::vector<Description> all;
  Entries whole{};
  bool is_program = false;
};

Descriptions descriptions_in(Statements statements) {
  Descriptions found{{{"", {}}}};
  std::optional<std::size_t> file;
  std::size_t record = 0;
  std::optional<DeclaredTable> table;
  for (auto& statement : statements) {
    if (const auto* heading = std::get_if<Heading>(&statement)) {
      found.is_program = true;
      record = found.all.size();
      file = heading->file.empty() ? std::nullopt : std::optional(record);
      found.all.push_back(
          {heading->file, {{}, {}, std::nullopt, heading->fixed_length}, file.has_value(), file.has_value()});
      continue;
    }
    if (auto* declared = std::get_if<DeclaredTable>(&statement)) table = std::move(*declared);
    const auto* entry = std::get_if<CopybookEntry>(&statement);
    if (entry != nullptr && (entry->level == 1 || entry->level == 77)) {
      record = found.all.size();
      found.all.push_back(
          {entry->name,
           {{}, {}, std::exchange(table, std::nullopt), file ? found.all[*file].content.fixed_length : 0},
           false,
           file.has_value()});
    }
    std::vector<Entries*> holders{&found.whole, &found.all[record].content};
    if (file && *file != record) holders.push_back(&found.all[*file].content);
    for (Entries* holder : holders) {
      if (entry != nullptr) holder->entries.push_back(*entry);
      if (const auto* fault = std::get_if<CopybookFault>(&statement);
          fault != nullptr && holder->faults.size() < most_faults)
        holder->faults.push_back(*fault);
    }
  }
  return found;
}

// The files; or else the records that are declared as tables; or else all records that have items. If a file is
// opaque, any of these may be the one.
std::vector<const Description*> candidates_among(const std::vector<Description>& all) {
  const bool has_opaque_file = std::any_of(all.begin(), all.end(), std::mem_fn(&Description::is_opaque_file));
  std::vector<const Description*> candidates;
  const auto gather = [&](auto is_candidate) {
    if (!candidates.empty() && !has_opaque_file) return;
    for (const Description& each : all) {
      if (!each.name.empty() && is_candidate(each)) candidates.push_back(&each);
    }
  };
  gather([](const Description& each) { return each.is_file; });
  gather([](const Description& each) { return each.content.table.has_value(); });
  gather([](const Description& each) { return !each.is_in_file && !each.content.table && each.has_items(); });
  return candidates;
}

std::string names_of(const std::vector<const Description*>& candidates) {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> names;
  for (std::size_t index = 0; index < std::min(most_named, candidates.size()); ++index)
    names.push_back(cards::excerpt(candidates[index]->name));
  return cards::joined(names, ", ") + (candidates.size() > most_named ? " and more" : "");
}

}  // namespace

Entries entries_of_record(const CopybookText& copybook, const std::string& wanted) {
  const Descriptions found = descriptions_in(Includer(copybook).all());
  const std::vector<const Description*> candidates = candidates_among(found.all);
  const auto has_table = [](const Description& each) { return each.content.table.has_value(); };
  // In a plain copybook, each 01 level describes the same bytes.
  if (wanted.empty() &&
      ((!found.is_program && std::none_of(found.all.begin(), found.all.end(), has_table)) || candidates.empty()))
    return found.whole;
  if (wanted.empty() && candidates.size() == 1) return candidates.front()->content;
  if (wanted.empty())
    return {
        {},
        {{1, cards::prose(
                 "it describes several records. Say which the data has, with RECORD=name on PROFILE or --record: {}",
                 names_of(candidates))}}};
  const auto named = std::find_if(found.all.begin(), found.all.end(), [&](const Description& each) {
    return design::alike(each.name) == design::alike(wanted);
  });
  if (named != found.all.end()) return named->content;
  return {{},
          {{1, cards::prose("it has no FD or 01 level named {}. Give one of these: {}", cards::excerpt(wanted),
                            names_of(candidates))}}};
}

std::optional<Entries> with_null_indicators(const Entries& record, bool come_first) {
  if (!record.table || record.entries.size() < 2) return std::nullopt;
  const std::vector<bool>& may_be_null = record.table->may_be_null;
  const unsigned level = record.entries[1].level;
  CopybookEntry indicator{record.entries.front().line, level};
  indicator.picture = parse_picture("X");
  Entries unloaded{{}, record.faults};
  std::size_t columns = 0;
  const auto mark = [&] {
    if (columns > 0 && columns <= may_be_null.size() && may_be_null[columns - 1]) unloaded.entries.push_back(indicator);
  };
  for (const CopybookEntry& entry : record.entries) {
    if (entry.level == level && !come_first) mark();
    columns += entry.level == level ? 1 : 0;
    if (entry.level == level && come_first) mark();
    unloaded.entries.push_back(entry);
  }
  if (!come_first) mark();
  return columns == may_be_null.size() && unloaded.entries.size() > record.entries.size() ? std::optional(unloaded)
                                                                                          : std::nullopt;
}

}  // namespace m204::data
