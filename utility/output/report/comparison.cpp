// Designs side by side, and what differs between them.
#include <map>
#include <set>

#include "cards/base/prose.hpp"
#include "cards/design/tables.hpp"
#include "cards/statements/commands.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

Table side_by_side(const Designs& designs, std::vector<reports::Column> columns, reports::Align align) {
  for (const Results& each : designs) columns.push_back({each.name, align});
  return Table(std::move(columns));
}

template <typename Figure>
Count sum_over(const Results& each, Figure figure) {
  Count total = 0;
  for (const FileResult& file : each.files) total += figure(file);
  return total;
}

void add_totals(Section& section, const Designs& designs) {
  Table table = side_by_side(designs, {{"Pages"}}, reports::Align::right);
  const auto add = [&](std::string title, const auto& cell_for) {
    reports::Row row{std::move(title)};
    for (const Results& each : designs) row.push_back(each.has_errors() ? reports::Cell("-") : cell_for(each));
    table.add(std::move(row));
  };
  const auto add_part = [&](const std::string& title, const auto& pages_of) {
    const auto total = [&](const Results& each) { return sum_over(each, pages_of); };
    if (std::any_of(designs.begin(), designs.end(), [&](const Results& each) { return total(each) > 0; }))
      add(title, total);
  };
  add_part("Table A", [](const FileResult& file) { return file.sizes ? sizing::table_a_pages(file.sizes->final) : 0; });
  for (const design::TableRule& rule : design::table_rules)
    add_part(cards::prose("Table {}", rule.letter),
             [&](const FileResult& file) { return file.sizes ? file.sizes->final[rule.size] : 0; });
  add_part("Control, free and other", [](const FileResult& file) {
    return file.sizes ? design::control_table_pages + file.sizes->free_pages : file.pages;
  });
  add("Total", [](const Results& each) { return each.pages(); });
  add("Size", [](const Results& each) { return size_text(each.pages()); });
  const Results& first = designs.front();
  if (const devices::Device* device = first.plan ? first.plan->model.device : nullptr) {
    add(fmt::format("{} {}", device->name, device->unit_name()), [&](const Results& each) {
      return sum_over(each, [&](const FileResult& file) { return units_of(file, *device); });
    });
  }
  if (!first.has_errors() && first.pages() > 0)
    add("Of the first", [&](const Results& each) { return Share{each.pages(), first.pages()}; });
  add("Records", [](const Results& each) { return each.records(); });
  section.add(Gap{});
  section.add(std::move(table));
}

// By file and matter, in the order in which they first come: what each design has.
class Differences {
 public:
  explicit Differences(const Designs& designs) : designs_(designs) {
    const auto is_whole = [](const FileResult& file) { return !file.file->is_later_member; };
    // Designs of one file each are of the same file, whatever they call it.
    const bool is_one_file = std::all_of(designs.begin(), designs.end(), [&](const Results& each) {
      return std::count_if(each.files.begin(), each.files.end(), is_whole) <= 1;
    });
    for (const Results& each : designs) {
      if (each.has_errors()) continue;
      position_ = each.number - 1;
      name_.clear();
      note_options(each);
      for (const FileResult& result : each.files) {
        const design::File& file = *result.file;
        name_ = is_one_file ? "" : file.group_name.empty() ? file.name : file.group_name;
        if (is_whole(result)) note_file(result);
      }
    }
  }

  void add_to(Section& section) const {
    Table table = side_by_side(designs_, {{""}}, reports::Align::left);
    for (const Matter& matter : matters_) {
      // Of a file that a design lacks, only the pages say so.
      const std::vector<std::string>& pages = matters_[matter.file_pages].texts;
      std::set<std::string> different;
      for (const Results& each : designs_) {
        const std::size_t position = each.number - 1;
        if (!each.has_errors() && (&pages == &matter.texts || pages[position] != absent))
          different.insert(matter.texts[position]);
      }
      if (different.size() < 2) continue;
      reports::Row row{matter.title};
      row.insert(row.end(), matter.texts.begin(), matter.texts.end());
      table.add(std::move(row));
    }
    section.heading("WHAT DIFFERS");
    if (table.rows.empty()) section.paragraph("The designs do not differ.");
    section.add(std::move(table));
  }

 private:
  static constexpr std::string_view absent = "-";

  struct Matter {
    std::string title;
    std::vector<std::string> texts;
    std::size_t file_pages;  // The matter that says whether a design has the file.
  };

  void put(std::string_view matter, std::string text, bool is_first = false) {
    const std::string title = name_.empty() ? std::string(matter) : fmt::format("{}: {}", name_, matter);
    const auto [found, is_new] = positions_.emplace(title, matters_.size());
    if (is_first) first_ = found->second;
    if (is_new) matters_.push_back({title, std::vector<std::string>(designs_.size(), std::string(absent)), first_});
    matters_[found->second].texts[position_] = std::move(text);
  }

  void note_options(const Results& results) {
    const design::SizingOptions& options = results.design->options.sizing;
    put("METHOD", options.method == design::Method::fit ? "FIT" : "WORKSHEET", true);
    put("HEADROOM", options.headroom.decimal());
    put("FREE", options.free.decimal());
    if (results.plan) put("DEVICE", std::string(results.plan->model.device->name));
  }

  void note_field(const design::File& file, const design::Field& field, const design::FieldStatistics& statistics) {
    std::vector<std::string> attributes = design::attribute_texts(file, field);
    std::sort(attributes.begin(), attributes.end());
    const std::string title = "field " + field.name;
    put(title, attributes.empty() ? "plain" : cards::joined(attributes, " "));
    put(title + " LENGTH", statistics.length.decimal(1));
    put(title + " PERRECORD", statistics.per_record.decimal(2));
    if (const auto& values = field.estimate.values; values || field.estimate.unique)
      put(title + " VALUES", values ? cards::grouped(values->value) : "UNIQUE");
    if (const auto& spread = field.estimate.spread)
      put(title + " SPREAD", std::string(cards::keyword_for(design::spreads(), spread->value)));
  }

  void note_file(const FileResult& result) {
    const design::File& file = *result.file;
    const Count members = design::value_or(file.estimate.members, 1);
    put("pages", cards::grouped(result.pages * members), true);
    if (!result.sizes) return;
    put("members", cards::grouped(members));
    put("records", cards::grouped(design::final_records(file)));
    put("record length", cards::grouped(result.sizes->record.length));
    if (file.estimate.variation) put("VARIATION", file.estimate.variation->value.decimal());
    for (std::size_t index = 0; index < file.fields.size(); ++index)
      note_field(file, file.fields[index], result.statistics.fields[index]);
    for (const design::ParameterRule& rule : design::parameter_rules())
      put(rule.name, parameter_text(rule.parameter, result.sizes->final[rule.parameter]));
  }

  const Designs& designs_;
  std::map<std::string, std::size_t> positions_;
  std::vector<Matter> matters_;
  std::size_t position_ = 0;  // Of the design that is being noted,
  std::string name_;          // its file,
  std::size_t first_ = 0;     // and that file's first matter.
};

bool is_too_small(const Results& results) {
  return std::any_of(results.files.begin(), results.files.end(),
                     [](const FileResult& file) { return file.sizes && !file.sizes->shortfalls.empty(); });
}

}  // namespace

Section comparison_section(const Designs& designs) {
  Section section{"OVERVIEW: THE DESIGNS SIDE BY SIDE"};
  const Results* smallest = nullptr;
  for (const Results& each : designs) {
    if (!each.has_errors() && !is_too_small(each) && each.pages() > 0 &&
        (smallest == nullptr || each.pages() < smallest->pages()))
      smallest = &each;
  }
  if (smallest != nullptr) {
    const auto is_as_small = [&](const Results& each) {
      return !each.has_errors() && each.pages() == smallest->pages();
    };
    section.paragraph(cards::prose(
        "The smallest that can be used is {}, at {}{}.", smallest->name, size_text(smallest->pages()),
        std::count_if(designs.begin(), designs.end(), is_as_small) > 1 ? ", but another is as small" : ""));
  }
  for (const Results& each : designs) {
    if (each.has_errors()) section.paragraph(each.name + " has errors, and is left out.");
    if (is_too_small(each)) section.paragraph(each.name + " has a table that is TOO SMALL for its records.");
  }
  add_totals(section, designs);
  Differences(designs).add_to(section);
  return section;
}

}  // namespace m204::output
