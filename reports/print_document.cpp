#include "reports/print_document.hpp"

#include <fmt/core.h>

#include "codepage/text.hpp"
#include "reports/print_table.hpp"

namespace m204::reports {
namespace {

class BlockPrinter {
 public:
  explicit BlockPrinter(Printer& printer) : printer_(printer) {}

  void print(std::vector<Block> blocks) {
    for (Block& block : blocks) std::visit(*this, block);
  }

  void operator()(const Heading& heading) {
    constexpr std::size_t lines_round_a_table = 9;
    if (heading.rows_to_keep > 0) printer_.reserve(heading.rows_to_keep + lines_round_a_table);
    printer_.heading(heading.text);
  }
  void operator()(const Paragraph& paragraph) { printer_.print(paragraph.text); }
  void operator()(const Note& note) { printer_.print("  " + note.text); }
  void operator()(const Gap& /*gap*/) { printer_.skip(); }
  void operator()(const LineCharts& /*charts*/) {}
  void operator()(Table& table) { print_table(printer_, std::move(table)); }
  void operator()(const Formulas& formulas) { print_formulas(printer_, formulas); }

  void operator()(const Verbatim& verbatim) {
    for (const std::string& line : verbatim.lines) printer_.print("      " + line);
  }
  void operator()(const Reprint& reprint) {
    for (const std::string& line : *reprint.lines) printer_.print("  " + line);
  }

  void operator()(const Remark& remark) {
    const std::string lead = fmt::format("{:>7}  {} ", remark.is_serious ? "*****" : "", remark.id);
    printer_.print(lead + remark.text, lead.size());
  }

  void operator()(const Listing& listing) {
    printer_.skip();
    printer_.print(listing.description);
    printer_.skip();
    printer_.print("   LINE  " + std::string(ruler));
    for (std::size_t index = 0; index < listing.size; ++index) print_line(listing.line_at(index));
  }

 private:
  static constexpr std::string_view ruler =
      "....+....1....+....2....+....3....+....4....+....5....+....6....+....7....+....8";
  static constexpr std::size_t line_margin = 9;
  static constexpr std::size_t piece_columns = 108;

  // A long line is listed in pieces; a caret stands under the piece that it points into.
  void print_line(const Listing::Line& line) {
    std::string_view rest = line.text;
    for (std::size_t start = 0; start == 0 || !rest.empty(); start += piece_columns) {
      const std::string_view piece = codepage::first_columns(rest, piece_columns);
      rest.remove_prefix(piece.size());
      if (!line.remarks.empty()) printer_.reserve(4);
      const std::string number = start == 0 ? std::to_string(line.number) : "";
      const std::string_view note = start == 0 ? line.note : "";
      printer_.print(
          fmt::format("{:>7}  {}  {}", number, codepage::padded(piece, note.empty() ? 0 : ruler.size()), note));
      for (const Remark& remark : line.remarks) {
        const std::size_t column = remark.column - 1;
        if (column >= start && (column < start + piece_columns || rest.empty())) point_at(remark, column - start);
      }
    }
  }

  void point_at(const Remark& remark, std::size_t column) {
    const std::size_t offset = std::min(column, piece_columns);
    const std::size_t underline = std::min(remark.width - 1, piece_columns - offset);
    if (remark.is_serious) printer_.print(std::string(line_margin + offset, ' ') + '^' + std::string(underline, '~'));
    (*this)(remark);
  }

  Printer& printer_;
};

}  // namespace

std::string print_document(const Document& document, const ForEach& for_each) {
  // Each chapter starts a page, so they can all be laid out at once.
  std::vector<Printer> chapters(document.chapters.size(), Printer(document.program));
  for_each(chapters.size(), [&](std::size_t index) {
    for (Section& section : document.chapters[index]()) {
      if (!section.is_printed) continue;
      chapters[index].start_page(section.title);
      BlockPrinter(chapters[index]).print(std::move(section.blocks));
    }
    chapters[index].compact();
  });
  Printer printer(document.program);
  printer.append(std::move(chapters));
  BlockPrinter(printer).print(document.ending);
  return printer.take_text();
}

}  // namespace m204::reports
