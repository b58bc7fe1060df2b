#include "reports/printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "codepage/text.hpp"

namespace m204::reports {

std::size_t Printer::columns() const {
  constexpr std::size_t narrowest = 40;
  return terminal_ ? std::clamp(terminal_->columns, narrowest, print_columns) : print_columns;
}

void Printer::start_page(std::string_view title) {
  title_ = codepage::printable(title);
  lines_left_ = 0;
  if (!terminal_) return;
  skip();
  highlight(title_, Ink::bold);
  print(title_);
  put(std::string(std::min(codepage::width(title_), columns()), '='));
}

void Printer::heading(std::string_view text) {
  reserve(8);
  skip();
  highlight(text, Ink::bold);
  print(text);
  put(std::string(std::min(codepage::width(text), columns()), '-'));
}

void Printer::print(std::string_view text, std::size_t hanging) {
  text = codepage::trim_right(text);
  if (text.size() <= columns() && codepage::is_plain(text)) {
    put(text);
    return;
  }
  std::string indent;
  for (const std::string& line : codepage::wrap(codepage::printable(text), columns(), hanging)) {
    put(indent + line);
    indent.resize(hanging, ' ');
  }
}

bool Printer::reserve(std::size_t lines) {
  if (terminal_) return false;
  if (lines + (skip_ ? 1 : 0) > lines_left_) lines_left_ = 0;
  return lines_left_ == 0;
}

void Printer::put_page_heading() {
  constexpr std::size_t room_for_number = 14;
  const std::string left = codepage::padded(program_, 24) + title_;
  text_ += '1' + codepage::padded(codepage::first_columns(left, print_columns - room_for_number), print_columns);
  heading_ends_.push_back(text_.size());
  text_ += '\n';
  lines_left_ = lines_per_page - 1;
  skip_ = true;
}

void Printer::put(std::string_view line) {
  if (terminal_) {
    if (skip_) text_ += '\n';
    const std::string words = std::exchange(highlight_.first, {});
    text_ += with_ink(std::string(line), terminal_->has_colour ? words : "", highlight_.second);
  } else {
    if (reserve(1)) put_page_heading();
    lines_left_ -= skip_ ? 2 : 1;
    text_ += skip_ ? '0' : ' ';
    text_ += line;
  }
  text_ += '\n';
  skip_ = false;
}

void Printer::append(std::vector<Printer> others) {
  std::size_t size = text_.size();
  for (const Printer& other : others) size += other.text_.size();
  text_.reserve(size + size / 8);
  for (Printer& other : others) {
    for (const std::size_t end : other.heading_ends_) heading_ends_.push_back(text_.size() + end);
    text_ += std::exchange(other.text_, {});
    title_ = other.title_;
    lines_left_ = other.lines_left_;
  }
}

std::string Printer::take_text() {
  for (std::size_t page = 0; page < heading_ends_.size(); ++page) {
    const std::string number = fmt::format("PAGE {}", page + 1);
    text_.replace(heading_ends_[page] - number.size(), number.size(), number);
  }
  if (terminal_) text_.erase(0, text_.find_first_not_of('\n'));
  return std::move(text_);
}

}  // namespace m204::reports
