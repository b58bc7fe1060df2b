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
  void operator()(const Paragraph& paragraph) { printer_.print(paragraph.text, printer_.is_terminal() ? 0 : 2); }
  void operator()(const Note& note) { printer_.print("  " + note.text); }
  void operator()(const Gap& /*gap*/) { printer_.skip(); }
  void operator()(const LineCharts& /*charts*/) {}
  void operator()(Table& table) { print_table(printer_, std::move(table)); }
  void operator()(const Formulas& formulas) { print_formulas(printer_, formulas); }

  void operator()(const Verbatim& verbatim) { print_cards(verbatim.lines, 6); }
  void operator()(const Reprint& reprint) { print_cards(*reprint.lines, 2); }

  void operator()(const Remark& remark) {
    const std::string lead = printer_.is_terminal()
                                 ? fmt::format("{} ", remark.id)
                                 : fmt::format("{:>7}  {} ", remark.is_serious() ? "*****" : "", remark.id);
    printer_.highlight(remark.id, ink_for(remark.severity));
    printer_.print(lead + remark.text, lead.size());
  }

  void operator()(const Listing& listing) {
    printer_.skip();
    printer_.print(listing.description);
    printer_.skip();
    printer_.print("   LINE  " + std::string(ruler.substr(0, piece_columns())));
    for (std::size_t index = 0; index < listing.size; ++index) print_line(listing.line_at(index));
  }

 private:
  static constexpr std::string_view ruler =
      "....+....1....+....2....+....3....+....4....+....5....+....6....+....7....+....8";
  static constexpr std::size_t line_margin = 9;

  [[nodiscard]] std::size_t piece_columns() const {
    return std::min<std::size_t>(108, printer_.columns() - line_margin);
  }

  // In a narrow window they lose their indent, so that they are not folded and can be copied.
  void print_cards(const std::vector<std::string>& cards, std::size_t indent) {
    for (const std::string& card : cards)
      indent = std::min(indent, printer_.columns() - std::min(printer_.columns(), codepage::trim_right(card).size()));
    for (const std::string& card : cards) printer_.print(std::string(indent, ' ') + card);
  }

  // A long line is listed in pieces; a caret stands under the piece that it points into.
  void print_line(const Listing::Line& line) {
    const std::size_t piece_columns = this->piece_columns();
    std::string_view rest = line.text;
    for (std::size_t start = 0; start == 0 || !rest.empty(); start += piece_columns) {
      const std::string_view piece = codepage::first_columns(rest, piece_columns);
      rest.remove_prefix(piece.size());
      if (!line.remarks.empty()) printer_.reserve(4);
      const std::string number = start == 0 ? std::to_string(line.number) : "";
      const std::string_view note = start == 0 ? line.note : "";
      const std::size_t note_column = std::min(ruler.size(), piece_columns - std::min(piece_columns, note.size() + 2));
      printer_.print(
          fmt::format("{:>7}  {}  {}", number, codepage::padded(piece, note.empty() ? 0 : note_column), note),
          line_margin);
      for (const Remark& remark : line.remarks) {
        const std::size_t column = remark.column - 1;
        if (column >= start && (column < start + piece_columns || rest.empty())) point_at(remark, column - start);
      }
    }
  }

  void point_at(const Remark& remark, std::size_t column) {
    const std::size_t offset = std::min(column, piece_columns() - 1);
    const std::size_t underline = std::min(remark.width - 1, piece_columns() - 1 - offset);
    if (remark.is_serious()) printer_.print(std::string(line_margin + offset, ' ') + '^' + std::string(underline, '~'));
    (*this)(remark);
  }

  Printer& printer_;
};

}  // namespace

std::string print_document(const Document& document, const ForEach& for_each, std::optional<Terminal> terminal) {
  // Each chapter starts a page, so they can all be laid out at once.
  std::vector<Printer> chapters(document.chapters.size(), Printer(document.program, terminal));
  for_each(chapters.size(), [&](std::size_t index) {
    for (Section& section : document.chapters[index]()) {
      if (!section.is_printed) continue;
      chapters[index].start_page(section.title);
      BlockPrinter(chapters[index]).print(std::move(section.blocks));
    }
    chapters[index].compact();
  });
  Printer printer(document.program, terminal);
  printer.append(std::move(chapters));
  BlockPrinter(printer).print(document.ending);
  return printer.take_text();
}

}  // namespace m204::reports
