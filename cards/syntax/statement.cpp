#include "cards/syntax/statement.hpp"

#include <algorithm>

#include "codepage/text.hpp"

namespace m204::cards {

void Statement::append(std::string_view text, std::size_t card, std::size_t column) {
  pieces_.push_back({text_.size(), card, column});
  text_ += text;
}

void Statement::append(const Statement& other) {
  for (const Piece& piece : other.pieces_) pieces_.push_back({text_.size() + piece.offset, piece.card, piece.column});
  text_ += other.text_;
  has_cards_to_itself = has_cards_to_itself && other.has_cards_to_itself;
}

void Statement::truncate(std::size_t size) {
  text_.resize(size);
  for (auto piece = pieces_.rbegin(); piece != pieces_.rend() && piece->offset > size; ++piece) piece->offset = size;
}

void Statement::blank_out(std::size_t start, std::size_t end) {
  const std::size_t columns = codepage::width(std::string_view(text_).substr(start, end - start));
  text_.replace(start, end - start, columns, ' ');
  const std::size_t lost = end - start - columns;
  for (auto piece = pieces_.rbegin(); lost > 0 && piece != pieces_.rend() && piece->offset > start; ++piece) {
    piece->offset = std::max(start, piece->offset - std::min(lost, piece->offset));
  }
  has_cards_to_itself = false;
}

std::vector<Statement::Piece>::const_iterator Statement::piece_at(std::size_t offset) const {
  return std::prev(std::upper_bound(pieces_.begin() + 1, pieces_.end(), offset,
                                    [](std::size_t wanted, const Piece& piece) { return wanted < piece.offset; }));
}

Statement Statement::slice(std::size_t start, std::size_t end) const {
  Statement part;
  part.has_own_prefix = has_own_prefix;
  part.in_job = in_job;
  part.has_cards_to_itself = false;
  const Place first = place_of(start, 0);
  part.append(std::string_view(text_).substr(start, end - start), first.card, first.column);
  for (auto piece = piece_at(start) + 1; piece != pieces_.end() && piece->offset < end; ++piece) {
    part.pieces_.push_back({piece->offset - start, piece->card, piece->column});
  }
  return part;
}

Place Statement::place_of(std::size_t offset, std::size_t bytes) const {
  const auto piece = piece_at(offset);
  const std::size_t piece_end = piece + 1 == pieces_.end() ? text_.size() : (piece + 1)->offset;
  const std::string_view text = text_;
  return {piece->card, piece->column + codepage::width(text.substr(piece->offset, offset - piece->offset)),
          std::max<std::size_t>(1, codepage::width(text.substr(offset, std::min(bytes, piece_end - offset))))};
}

Place Statement::place() const {
  const std::size_t start = std::min(text_.find_first_not_of(' '), text_.size());
  return place_of(start, std::min(text_.find_first_of(" (", start), text_.size()) - start);
}

}  // namespace m204::cards
