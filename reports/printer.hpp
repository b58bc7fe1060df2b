// The pages of a line printer, or the window of a terminal. No line is too wide for it, and no control character in
// the text that is given reaches it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "reports/terminal.hpp"

namespace m204::reports {

inline constexpr std::size_t record_columns = 133;
inline constexpr std::size_t print_columns = record_columns - 1;
inline constexpr std::size_t lines_per_page = 60;

// Lays text out on numbered pages. Column 1 of each line is its ASA carriage control. For a terminal
// there are no pages and no carriage control.
class Printer {
 public:
  explicit Printer(std::string program, std::optional<Terminal> terminal = std::nullopt)
      : program_(std::move(program)), terminal_(terminal) {}

  [[nodiscard]] bool is_terminal() const { return terminal_.has_value(); }
  [[nodiscard]] std::size_t columns() const;

  // What is printed next goes on a new page with this title.
  void start_page(std::string_view title);
  void heading(std::string_view text);
  // Text too long for a line is folded, with the later lines indented by `hanging`.
  void print(std::string_view text, std::size_t hanging = 2);
  // These words of the next line are in colour, where there is any.
  void highlight(std::string_view words, Ink ink) { highlight_ = {std::string(words), ink}; }
  void skip() { skip_ = true; }
  // Starts a new page unless this many lines are left; says whether the next line is the page's first.
  bool reserve(std::size_t lines);

  // Gives back the room that the text grew into, for pages that must wait for others.
  void compact() { text_.shrink_to_fit(); }
  // Adds pages that other printers have laid out, and goes on from the last.
  void append(std::vector<Printer> others);
  // Numbers the pages.
  [[nodiscard]] std::string take_text();

 private:
  void put(std::string_view line);
  void put_page_heading();

  std::string program_;
  std::optional<Terminal> terminal_;
  std::pair<std::string, Ink> highlight_{"", Ink::bold};
  std::string title_;
  std::string text_;
  std::vector<std::size_t> heading_ends_;  // In the text; each page's number goes there.
  std::size_t lines_left_ = 0;
  bool skip_ = false;
};

}  // namespace m204::reports
