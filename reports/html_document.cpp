#include "reports/html_document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "codepage/text.hpp"
#include "reports/cell_text.hpp"
#include "reports/html_style.hpp"
#include "reports/markup.hpp"
#include "reports/svg.hpp"

namespace m204::reports {
namespace {

std::string cell_markup(const Cell& cell, Align align) {
  constexpr std::size_t longest_unbroken = 22;
  if (const auto* bar = std::get_if<Bar>(&cell.content)) return R"(<td class="b">)" + svg_of(*bar);
  if (const auto* link = std::get_if<Link>(&cell.content))
    return fmt::format(R"(<td class="t"><a href="#{}">{}</a>)", escaped(link->anchor), escaped(link->text));
  if (const auto* alarm = std::get_if<Alarm>(&cell.content))
    return fmt::format(R"(<td class="t"><b class="risk">{}</b>)", escaped(alarm->text));
  const std::string text = text_of(cell);
  return (align == Align::right             ? R"(<td class="n">)"
          : text.size() <= longest_unbroken ? R"(<td class="t">)"
                                            : "<td>") +
         escaped(text);
}

std::string remark_markup(const Remark& remark) {
  return fmt::format(R"(<p class="remark{}"><b>{}</b> {}</p>)", remark.is_serious() ? " serious" : "",
                     escaped(remark.id), escaped(remark.text));
}

// With the stretch that its first serious remark is about.
std::string marked(const Listing::Line& line) {
  const auto remark =
      std::find_if(line.remarks.begin(), line.remarks.end(), [](const Remark& each) { return each.is_serious(); });
  if (remark == line.remarks.end()) return escaped(line.text);
  const std::string_view rest = codepage::after_columns(line.text, remark->column - 1);
  return fmt::format("{}<mark>{}</mark>{}", escaped(codepage::first_columns(line.text, remark->column - 1)),
                     escaped(codepage::first_columns(rest, remark->width)),
                     escaped(codepage::after_columns(rest, remark->width)));
}

class BlockWriter {
 public:
  explicit BlockWriter(std::string& page) : page_(page) {}

  void write(const std::vector<Block>& blocks) {
    for (const Block& block : blocks) std::visit(*this, block);
  }

  void operator()(const Heading& heading) { put("<h3>" + escaped(heading.text) + "</h3>"); }
  void operator()(const Paragraph& paragraph) { put("<p>" + escaped(paragraph.text) + "</p>"); }
  void operator()(const Note& note) { put(R"(<p class="note">)" + escaped(note.text) + "</p>"); }
  void operator()(const Gap& /*gap*/) {}
  void operator()(const Verbatim& verbatim) { put_lines(verbatim.lines); }
  void operator()(const Reprint& reprint) { put_lines(*reprint.lines); }
  void operator()(const Remark& remark) { put(remark_markup(remark)); }

  void operator()(const Table& table) {
    const auto has_bar = [](const Row& row) {
      return std::any_of(row.begin(), row.end(),
                         [](const Cell& cell) { return std::holds_alternative<Bar>(cell.content); });
    };
    if (table.rows.empty()) return;
    page_ += fmt::format(R"(<div class="wide"><table{}>)",
                         std::any_of(table.rows.begin(), table.rows.end(), has_bar) ? R"( class="charted")" : "");
    if (std::any_of(table.columns.begin(), table.columns.end(),
                    [](const Column& column) { return !column.title.empty(); })) {
      page_ += "<thead><tr>";
      for (const Column& column : table.columns)
        page_ += (column.align == Align::right ? R"(<th class="n">)" : "<th>") + escaped(column.title);
      put("</thead>");
    }
    for (const Row& row : table.rows) {
      page_ += table.ends_in_total && &row == &table.rows.back() ? R"(<tr class="total">)" : "<tr>";
      for (std::size_t index = 0; index < table.columns.size(); ++index)
        page_ += cell_markup(index < row.size() ? row[index] : Cell(), table.columns[index].align);
      put("");
    }
    put("</table></div>");
  }

  void operator()(const Formulas& formulas) {
    put(R"(<table class="code">)");
    for (const Formula& step : formulas.steps) {
      const bool numbers_add_nothing = step.numbers == step.result || step.numbers == step.symbols;
      put(fmt::format(R"(<tr><td class="t">{}<td class="t">{}<td>= {}{} = <b>{}</b>)", escaped(step.subject),
                      escaped(step.symbol), escaped(step.symbols),
                      numbers_add_nothing ? "" : " = " + escaped(step.numbers), escaped(step.result)));
    }
    put("</table>");
  }

  void operator()(const Listing& listing) {
    (*this)(Note{listing.description});
    put(R"(<table class="code">)");
    for (std::size_t index = 0; index < listing.size; ++index) {
      const Listing::Line line = listing.line_at(index);
      page_ += fmt::format(R"(<tr><td class="n">{}<td>{})", line.number, marked(line));
      for (const Remark& remark : line.remarks) page_ += remark_markup(remark);
      put(R"(<td class="t">)" + escaped(line.note));
    }
    put("</table>");
  }

  void operator()(const LineCharts& all) {
    put(R"(<div class="charts">)");
    for (const LineChart& chart : all.charts)
      put(fmt::format("<figure><figcaption>{}</figcaption>{}</figure>", escaped(chart.title), svg_of(chart)));
    put("</div>");
  }

 private:
  void put(std::string_view line) { page_.append(line).push_back('\n'); }
  void put_lines(const std::vector<std::string>& lines) {
    if (lines.empty()) return;
    put("<pre>");
    for (const std::string& line : lines) put(escaped(line));
    put("</pre>");
  }

  std::string& page_;
};

void write_section(const Section& section, std::string& page) {
  const std::string id = section.anchor.empty() ? "" : fmt::format(R"( id="{}")", escaped(section.anchor));
  page +=
      fmt::format(fmt::runtime(section.is_detail ? "<details{}><summary>{}</summary>\n" : "<section{}><h2>{}</h2>\n"),
                  id, escaped(section.title));
  BlockWriter(page).write(section.blocks);
  page += section.is_detail ? "</details>\n" : "</section>\n";
}

}  // namespace

std::string html_document(const Document& document, const ForEach& for_each) {
  std::vector<std::string> chapters(document.chapters.size());
  for_each(chapters.size(), [&](std::size_t index) {
    for (const Section& section : document.chapters[index]()) write_section(section, chapters[index]);
  });
  std::string page = fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title><style>{1}</style></head>
<body><header><h1>{0}</h1><p>{2}</p></header><main>
)",
                                 escaped(document.title), html_style, escaped(document.program));
  for (std::string& chapter : chapters) page += std::exchange(chapter, {});
  page += "</main><footer>\n";
  BlockWriter(page).write(document.ending);
  return page + "</footer></body></html>\n";
}

}  // namespace m204::reports
