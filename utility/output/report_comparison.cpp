// Designs side by side, and what differs between them.
#include <map>

#include "cards/design/tables.hpp"
#include "cards/statements/commands.hpp"
#include "utility/output/sections.hpp"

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
  const auto add_part = [&](std::string title, const auto& pages_of) {
    const auto total = [&](const Results& each) { return sum_over(each, pages_of); };
    if (std::any_of(designs.begin(), designs.end(), [&](const Results& each) { return total(each) > 0; }))
      add(std::move(title), total);
  };
  add_part("Table A", [](const FileResult& file) { return file.sizes ? sizing::table_a_pages(file.sizes->final) : 0; });
  for (const design::TableRule& rule : design::table_rules)
    add_part(fmt::format("Table {}", rule.letter),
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
  add("Records", [](const Results& each) {
    return sum_over(each, [](const FileResult& file) { return file.statistics.records; });
  });
  section.add(Gap{});
  section.add(std::move(table));
}

// By file and matter, in the order in which they first come: what each design has.
class Differences {
 public:
  explicit Differences(const Designs& designs) : designs_(designs) {
    // Designs of one file each are of the same file, whatever they call it.
    const bool is_one_file =
        std::all_of(designs.begin(), designs.end(), [](const Results& each) { return each.files.size() <= 1; });
    for (const Results& each : designs) {
      for (const FileResult& file : each.files) note(each.number - 1, is_one_file ? "" : file.file->name, file);
    }
  }

  void add_to(Section& section) const {
    Table table = side_by_side(designs_, {{""}}, reports::Align::left);
    for (const auto& [title, texts] : rows_) {
      if (std::adjacent_find(texts.begin(), texts.end(), std::not_equal_to<>()) == texts.end()) continue;
      reports::Row row{title};
      row.insert(row.end(), texts.begin(), texts.end());
      table.add(std::move(row));
    }
    section.heading("WHAT DIFFERS");
    if (table.rows.empty()) section.paragraph("Nothing does.");
    section.add(std::move(table));
  }

 private:
  void note(std::size_t position, const std::string& name, const FileResult& result) {
    const auto put = [&](std::string_view matter, std::string text) {
      const std::string title = name.empty() ? std::string(matter) : fmt::format("{}: {}", name, matter);
      const auto [row, is_new] = positions_.emplace(title, rows_.size());
      if (is_new) rows_.emplace_back(title, std::vector<std::string>(designs_.size(), "-"));
      rows_[row->second].second[position] = std::move(text);
    };
    put("pages", std::to_string(result.pages));
    if (!result.sizes) return;
    put("records", std::to_string(result.statistics.records));
    put("record length", std::to_string(result.sizes->record.length));
    for (const design::Field& field : result.file->fields) {
      std::vector<std::string> attributes = design::attribute_texts(*result.file, field);
      std::sort(attributes.begin(), attributes.end());
      put("field " + field.name, attributes.empty() ? "plain" : cards::joined(attributes, " "));
    }
    for (const design::ParameterRule& rule : design::parameter_rules())
      put(rule.name, design::value_text(rule.parameter, result.sizes->final[rule.parameter]));
  }

  const Designs& designs_;
  std::map<std::string, std::size_t> positions_;
  std::vector<std::pair<std::string, std::vector<std::string>>> rows_;
};

}  // namespace

Section comparison_section(const Designs& designs) {
  Section section{"OVERVIEW: THE DESIGNS SIDE BY SIDE"};
  const Results* smallest = nullptr;
  for (const Results& each : designs) {
    if (!each.has_errors() && (smallest == nullptr || each.pages() < smallest->pages())) smallest = &each;
  }
  if (smallest != nullptr) {
    const auto is_as_small = [&](const Results& each) {
      return !each.has_errors() && each.pages() == smallest->pages();
    };
    section.paragraph(
        fmt::format("The smallest is {}, at {}{}.", smallest->name, size_text(smallest->pages()),
                    std::count_if(designs.begin(), designs.end(), is_as_small) > 1 ? ", but another is as small" : ""));
  }
  for (const Results& each : designs) {
    const auto is_short = [](const FileResult& file) { return file.sizes && !file.sizes->shortfalls.empty(); };
    if (each.has_errors()) section.paragraph(each.name + " has errors, and is left out.");
    if (std::any_of(each.files.begin(), each.files.end(), is_short))
      section.paragraph(each.name + " has a table that is TOO SMALL for its records.");
  }
  add_totals(section, designs);
  Differences(designs).add_to(section);
  return section;
}

}  // namespace m204::output
