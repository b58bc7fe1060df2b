// A report before it has a form: what it says, and nothing of pages, widths or markup. Each renderer takes one.
// All text is UTF-8 and may hold anything, so a renderer must make it safe for its own form.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace m204::reports {

// Shown as a percentage.
struct Share {
  std::int64_t part = 0;
  std::int64_t whole = 0;
};

// Drawn as a bar. A chart is a table with a column of these.
struct Bar {
  std::int64_t part = 0;
  std::int64_t whole = 0;
  std::size_t length = 40;  // Of the whole, in characters.
  bool is_alarming = false;
};

// To the section that has this anchor, where a form can link.
struct Link {
  std::string text;
  std::string anchor;
};

// Words that say that something is wrong. A form that has colour adds that.
struct Alarm {
  std::string text;
};

struct Cell {
  std::variant<std::string, std::int64_t, Share, Bar, Link, Alarm> content;

  Cell() = default;
  // NOLINTBEGIN(google-explicit-constructor): a row is written as a list of what its cells hold.
  Cell(std::string text) : content(std::move(text)) {}
  Cell(std::string_view text) : content(std::string(text)) {}
  Cell(const char* text) : content(std::string(text)) {}
  Cell(std::int64_t figure) : content(figure) {}
  Cell(std::optional<std::int64_t> figure) : Cell(figure ? Cell(*figure) : Cell()) {}
  Cell(Share share) : content(share) {}
  Cell(Bar bar) : content(bar) {}
  Cell(Link link) : content(std::move(link)) {}
  Cell(Alarm alarm) : content(std::move(alarm)) {}
  // NOLINTEND(google-explicit-constructor)
};

using Row = std::vector<Cell>;

enum class Align { left, right };

struct Column {
  std::string title;
  Align align = Align::left;
};

inline Column figures(std::string title) { return {std::move(title), Align::right}; }

struct Table {
  std::vector<Column> columns;
  std::vector<Row> rows{};  // A row may end early.
  bool ends_in_total = false;

  explicit Table(std::vector<Column> titles) : columns(std::move(titles)) {}
  void add(Row row) { rows.push_back(std::move(row)); }
};

struct Heading {
  std::string text;
  std::size_t rows_to_keep = 0;  // Of the table below it, if that should not be divided.
};

struct Paragraph {
  std::string text;
};

// Small print, on what stands next to it.
struct Note {
  std::string text;
};

// Lines to be typed as they stand, which a sentence introduces.
struct Verbatim {
  std::vector<std::string> lines;
};

// Another output, such as a job. It may be long, so it only points at the lines, which must outlive the document.
struct Reprint {
  const std::vector<std::string>* lines = nullptr;
};

// Sets what follows apart from what came before.
struct Gap {};

// symbol = symbols = numbers = result
struct Formula {
  std::string subject;
  std::string_view symbol;
  std::string symbols;
  std::string numbers;
  std::string result;
};

struct Formulas {
  std::vector<Formula> steps;
};

enum class Severity { advice, warning, error };

// A message, on its own or about a stretch of a listed line.
struct Remark {
  std::string_view id;
  std::string text;
  Severity severity = Severity::advice;
  std::size_t column = 1;
  std::size_t width = 1;

  [[nodiscard]] bool is_serious() const { return severity != Severity::advice; }
};

// Numbered lines of an input. It may be long, so each line is made when it is asked for.
struct Listing {
  struct Line {
    std::size_t number = 0;
    std::string_view text;
    std::string_view note;
    std::vector<Remark> remarks{};
  };

  std::string description;
  std::size_t size = 0;
  std::function<Line(std::size_t index)> line_at;
};

// A quantity over time, where it is heading, and its limit. Only a form that can draw shows it, so the figures that
// matter stand in a table too.
struct LineChart {
  struct Point {
    double x = 0;
    double y = 0;
    std::string label{};  // Of its x, if it has one.
  };

  std::string title;
  std::vector<Point> history{};
  std::vector<Point> forecast{};
  double limit = 0;
  std::string limit_label{};
  std::vector<Point> bound{};  // The upper edge of a band above the forecast.
};

struct LineCharts {
  std::vector<LineChart> charts;
};

using Block =
    std::variant<Heading, Paragraph, Note, Verbatim, Reprint, Gap, Table, Formulas, Remark, Listing, LineCharts>;

struct Section {
  std::string title;
  std::vector<Block> blocks{};
  std::string anchor{};    // Letters, digits and hyphens.
  bool is_detail = false;  // A form may fold it away.
  bool is_printed = true;  // Or else it is only for a form that can.

  void add(Block block) { blocks.push_back(std::move(block)); }
  void heading(std::string text) { add(Heading{std::move(text)}); }
  void paragraph(std::string text) { add(Paragraph{std::move(text)}); }
};

using Sections = std::vector<Section>;

struct Document {
  std::string program;
  std::string title{};
  // Each is made only when it is rendered, and then dropped, so a long document is never held whole.
  // Several may be made at once.
  std::vector<std::function<Sections()>> chapters{};
  std::vector<Block> ending{};  // It follows the last section.
};

// Calls `job(index)` for each index below `count`, in any order, and perhaps on several threads.
using ForEach = std::function<void(std::size_t count, const std::function<void(std::size_t)>& job)>;

}  // namespace m204::reports
