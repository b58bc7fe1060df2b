// ESTIMATE SHEET. Each row is turned into the text of cards, which the usual readers then read.
#include <cmath>
#include "cards/base/prose.hpp"

#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/statements/field_names.hpp"
#include "cards/statements/reader.hpp"
#include "cards/statements/sheet_cells.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

using Cells = std::vector<std::string>;

// On one line, with single blanks.
std::string plain_text(std::string cell) {
  std::replace_if(
      cell.begin(), cell.end(), [](char c) { return c == '\r' || c == '\n'; }, ' ');
  const std::string typed = cards::plain_typing(cell);
  const cards::Words words = cards::words_of(typed);
  return codepage::printable(cards::joined({words.begin(), words.end()}, " "));
}

// Per record and Per_Record are PERRECORD.
std::string keyword_of(const std::string& heading) {
  std::string keyword = codepage::upper(plain_text(heading));
  keyword.erase(std::remove_if(keyword.begin(), keyword.end(), [](char c) { return c == ' ' || c == '_' || c == '-'; }),
                keyword.end());
  return keyword == "FIELDNAME" ? "FIELD" : keyword;
}

// As a spreadsheet names it: A to Z, and then AA.
std::string letter_of_column(std::size_t column) {
  return (column < 26 ? "" : letter_of_column(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

bool is_flag(std::string_view operand) {
  return cards::contains({"UNIQUE", "FIXED", "ASCENDING", "DESCENDING", "RANDOM"}, operand);
}

bool is_figure(const std::string& cell) { return cell.find_first_not_of("0123456789.,% ") == std::string::npos; }

bool starts_with_attribute(const std::string& cell) {
  return cards::contains(attribute_words(), std::string_view(cell).substr(0, cell.find_first_of(" ,")));
}

bool numbers_the_rows(const Cells& cells) {
  std::size_t number = 0;
  return cells.size() > 1 && std::all_of(cells.begin(), cells.end(),
                                         [&](const std::string& cell) { return cell == std::to_string(++number); });
}

class SheetRows {
 public:
  SheetRows(Reader& reader, Draft& draft, const Sheet& sheet, Place card)
      : reader_(reader), draft_(draft), sheet_(sheet), card_(card) {}

  std::vector<SheetRow> read() {
    read_header();
    std::vector<SheetRow> rows;
    for (++row_; row_ < sheet_.rows.size() && !reader_.messages.is_full(); ++row_) {
      reader_.messages.attempt([&] {
        if (std::optional<SheetRow> row = read_row()) rows.push_back(std::move(*row));
      });
    }
    if (rows.empty() && reader_.messages.errors() == errors_before_)
      throw Refusal(
          msg::unusable_data(card_, sheet_.name, "no row below its headings names a field. Add a row for each field"));
    return rows;
  }

 private:
  void read_header() {
    const auto names_fields = [](const std::string& cell) { return keyword_of(cell) == "FIELD"; };
    const auto header = std::find_if(sheet_.rows.begin(), sheet_.rows.end(), [&](const Cells& cells) {
      return std::any_of(cells.begin(), cells.end(), names_fields);
    });
    if (header == sheet_.rows.end()) throw Refusal(msg::sheet_lacks_header(card_, sheet_.name));
    row_ = static_cast<std::size_t>(header - sheet_.rows.begin());
    cards::Words known = field_operand_names();
    known.insert(known.end(), {"FIELD", "ATTRIBUTES"});
    std::vector<std::string> notes;
    for (const std::string& heading : *header) {
      const std::string keyword = keyword_of(heading);
      const bool is_known = cards::contains(known, keyword);
      if (is_known && std::count(keywords_.begin(), keywords_.end(), keyword) > 0)
        throw fault(keywords_.size(), "The sheet has this column twice. Remove one.");
      keywords_.push_back(is_known ? keyword : "");
      if (is_known || keyword.empty()) continue;
      if (const std::string meant = likely_meaning(keywords_.size() - 1, known); !meant.empty()) {
        reader_.messages.add(
            msg::sheet_column_misspelt(card_, sheet_.name, cards::excerpt(plain_text(heading)), meant));
      } else {
        notes.push_back(cards::excerpt(plain_text(heading)));
      }
    }
    if (!notes.empty()) reader_.messages.add(msg::sheet_notes(card_, sheet_.name, cards::joined(notes, ", ")));
  }

  // The column that the sheet lacks, and that this one seems to be by its heading or its cells; empty if there is none.
  [[nodiscard]] std::string likely_meaning(std::size_t column, const cards::Words& known) const {
    const Cells& header = sheet_.rows[row_];
    const std::string keyword = keyword_of(header[column]);
    cards::Words lacking;
    std::copy_if(known.begin(), known.end(), std::back_inserter(lacking), [&](std::string_view word) {
      return std::none_of(header.begin(), header.end(),
                          [&](const std::string& cell) { return keyword_of(cell) == word; });
    });
    if (codepage::starts_with(keyword, "NOTE")) return "";
    cards::Words figures;
    for (const std::string_view word : {"LENGTH", "PERRECORD", "VALUES"}) {
      if (cards::contains(lacking, word) && keyword.find(word) != std::string::npos) return std::string(word);
      if (cards::contains(lacking, word)) figures.push_back(word);
    }
    if (const std::optional<std::string_view> near = cards::nearest(keyword, lacking)) return std::string(*near);
    Cells cells;
    for (std::size_t row = row_ + 1; row < sheet_.rows.size(); ++row) {
      const std::string text =
          column < sheet_.rows[row].size() ? codepage::upper(plain_text(sheet_.rows[row][column])) : "";
      if (!text.empty() && text != "-") cells.push_back(text);
    }
    if (cells.empty() || numbers_the_rows(cells)) return "";
    // A column for one attribute, such as KEY, is part of ATTRIBUTES.
    const bool has_figures = std::all_of(cells.begin(), cells.end(), is_figure);
    if (starts_with_attribute(keyword) && (!has_figures || figures.empty() || keyword != "OCCURS"))
      return "part of ATTRIBUTES";
    if (has_figures) return cards::listed(figures);
    return cards::contains(lacking, "ATTRIBUTES") && std::all_of(cells.begin(), cells.end(), starts_with_attribute)
               ? "ATTRIBUTES"
               : "";
  }

  // Its LENGTH is the sum of those above it, or of the bytes that they take in a record, and no row follows. With few
  // rows that can be chance, so its name must then say so too.
  [[nodiscard]] bool sums_the_rows_above(const std::string& name) const {
    const auto is_in_name = [&](const char* word) { return name.find(word) != std::string::npos; };
    const std::size_t least_rows = is_in_name("TOTAL") || is_in_name("SUM") || is_in_name("LENGTH") ? 2 : 3;
    const auto is_empty = [](const Cells& cells) { return plain_text(cards::joined(cells, "")).empty(); };
    const double length = figure_in("LENGTH").value_or(-1);
    return rows_by_field_.size() > least_rows &&
           std::min(std::abs(length - sum_of_lengths_), std::abs(length - sum_of_bytes_)) < 0.01 &&
           std::all_of(sheet_.rows.begin() + static_cast<std::ptrdiff_t>(row_) + 1, sheet_.rows.end(), is_empty);
  }

  [[nodiscard]] std::optional<double> figure_in(std::string_view keyword) const {
    const std::string text = cell(column_of(keyword));
    if (text.empty()) return std::nullopt;
    return std::strtod(plain_number_of(text, false, sheet_.delimiter != ',').value_or("").c_str(), nullptr);
  }

  [[nodiscard]] std::string where(std::size_t column) const {
    const bool is_named = column < keywords_.size() && !keywords_[column].empty();
    return cards::prose("{} row {:=}, column {}{}", sheet_.name, row_ + 1, letter_of_column(column),
                        is_named ? " (" + keywords_[column] + ")" : "");
  }
  [[nodiscard]] Refusal fault(std::size_t column, std::string_view text) const {
    return Refusal(msg::bad_cell(card_, where(column), text));
  }

  [[nodiscard]] std::size_t column_of(std::string_view keyword) const {
    return static_cast<std::size_t>(std::find(keywords_.begin(), keywords_.end(), keyword) - keywords_.begin());
  }
  // A dash is how people write that there is nothing.
  [[nodiscard]] std::string cell(std::size_t column) const {
    const Cells& cells = sheet_.rows[row_];
    std::string text = column < std::min(cells.size(), keywords_.size()) && !keywords_[column].empty()
                           ? plain_text(cells[column])
                           : "";
    return text == "-" ? "" : text;
  }

  // Whatever the reader says of the text is said of the cell, and stands under the sheet's card.
  template <typename Read>
  void read_as_card(const std::string& text, std::size_t column, Read read) {
    cards::Statement statement;
    for (const char c : text) statement.append({&c, 1}, card_.card, card_.column);
    const std::size_t first = reader_.messages.as_added().size();
    const auto name_the_cell = [&] { reader_.messages.prefix_texts(first, where(column) + ": "); };
    try {
      const std::vector<cards::Token> tokens = cards::parse_tokens(statement);
      Cursor cursor(statement, tokens);
      read(cursor);
      name_the_cell();
    } catch (const Refusal& refusal) {
      name_the_cell();
      cards::Message message = refusal.message();
      message.text.insert(0, where(column) + ": ");
      throw Refusal(message);
    }
  }

  // Empty if the cell says nothing.
  [[nodiscard]] std::string operand_in(std::size_t column) const {
    const std::string& keyword = keywords_[column];
    const std::string text = cell(column);
    if (text.empty() || keyword == "FIELD" || keyword == "ATTRIBUTES") return "";
    if (is_flag(keyword)) {
      const std::optional<bool> is_set = codepage::upper(text) == keyword ? true : yes_or_no(text);
      if (!is_set)
        throw fault(column, cards::prose("{} is neither yes nor no. Write Y or N, or leave the cell empty.",
                                         cards::excerpt(text)));
      return *is_set ? keyword : "";
    }
    const bool is_whole = cards::contains({"VALUES", "DIGITS", "CODES", "RESERVE"}, keyword);
    const std::optional<std::string> number = plain_number_of(text, is_whole, sheet_.delimiter != ',');
    if (!number)
      throw fault(
          column,
          cards::prose(
              "{} could have thousands or decimals. Write it with no thousands separator, and not with three decimals.",
              text));
    if (number->find_first_of(" ,=()") != std::string::npos)
      throw fault(column, cards::prose("{} is not one value. Write one number or word.", cards::excerpt(text)));
    return keyword + "=" + *number;
  }

  std::optional<SheetRow> read_row() {
    const std::size_t name_column = column_of("FIELD");
    const std::string name = codepage::upper(cell(name_column));
    if (keyword_of(name) == "FIELD") return std::nullopt;  // The header, again.
    for (std::size_t column = 0; name.empty() && column < keywords_.size(); ++column) {
      if (!cell(column).empty())
        throw fault(name_column, "The row has figures but no field. Name its field, or remove the row.");
    }
    if (name.empty()) return std::nullopt;
    const Cells& cells = sheet_.rows[row_];
    for (std::size_t column = keywords_.size(); column < cells.size(); ++column) {
      if (!plain_text(cells[column]).empty())
        throw fault(column,
                    "The row has more cells than the header. Put quotes round a cell that has the delimiter in it.");
    }
    SheetRow row{name, "", ""};
    const std::string written = field_name_text(name);
    const std::size_t attributes_column = column_of("ATTRIBUTES");
    const std::string attributes = cell(attributes_column);
    if (const auto [earlier, is_new] = rows_by_field_.emplace(name, row_ + 1); !is_new)
      throw fault(name_column,
                  cards::prose("{} is in row {:=} too. Remove one of the two.", cards::excerpt(name), earlier->second));
    if (cards::contains({"FIELDGROUP", "FIELD GROUP", "GROUP"}, codepage::upper(attributes)))
      throw fault(attributes_column,
                  "A sheet cannot define a field group. Put DEFINE FIELDGROUP in the deck, before ESTIMATE SHEET, and "
                  "empty this cell.");
    if (attributes.empty() && !draft_.find_field(name) &&
        (cards::contains({"TOTAL", "TOTALS", "SUM", "GRAND TOTAL"}, name) || sums_the_rows_above(name)))
      throw fault(
          name_column,
          "This seems to be a row of totals. Remove it. If it is really a field, give it ATTRIBUTES, such as NON-KEY.");
    sum_of_lengths_ += figure_in("LENGTH").value_or(0);
    sum_of_bytes_ += figure_in("LENGTH").value_or(0) * figure_in("PERRECORD").value_or(1);
    if (!attributes.empty() || !draft_.find_field(name)) {
      row.definition = attributes.empty() ? written
                                          : fmt::format(fmt::runtime(attributes.front() == '(' ? "{} {}" : "{} ({})"),
                                                        written, attributes);
      read_as_card(row.definition, attributes.empty() ? name_column : attributes_column,
                   [&](Cursor& cursor) { define_field(reader_, draft_, cursor); });
    }
    std::vector<std::string> operands;
    for (std::size_t column = 0; column < keywords_.size(); ++column) {
      const std::string operand = operand_in(column);
      if (operand.empty()) continue;
      read_as_card(fmt::format("{} ({})", written, operands.emplace_back(operand)), column,
                   [&](Cursor& cursor) { estimate_field(reader_, cursor); });
    }
    if (!operands.empty()) row.estimate = fmt::format("{} ({})", written, cards::joined(operands, " "));
    return row;
  }

  Reader& reader_;
  Draft& draft_;
  const Sheet& sheet_;
  Place card_;
  std::size_t errors_before_ = reader_.messages.errors();
  std::vector<std::string> keywords_;  // By column; empty for one of notes.
  std::map<std::string, std::size_t> rows_by_field_;
  double sum_of_lengths_ = 0;  // Over the rows so far.
  double sum_of_bytes_ = 0;
  std::size_t row_ = 0;
};

}  // namespace

void estimate_sheet(Reader& reader, Cursor& cursor) {
  Draft& draft = reader.last_named("ESTIMATE SHEET");
  FileReference source;
  read_reference(reader, cursor, source, {});
  const Place card = source.place();
  if (reader.block == Reader::Block::file) throw Refusal(msg::sheet_before_end(card));
  if (!reader.read_sheet) return;
  const Sheet sheet = reader.read_sheet(source);
  std::vector<SheetRow> rows = SheetRows(reader, draft, sheet, card).read();
  draft.file.sheets.push_back({card, std::move(rows)});
}

}  // namespace m204::design
