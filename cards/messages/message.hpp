// Messages as values: their kinds, their places, and the return code that they add up to.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "cards/base/prose.hpp"

namespace m204::cards {

enum class ReturnCode { done = 0, warnings = 4, errors = 8, failed = 12, usage = 16 };
enum class Severity { info, warning, error };

std::string_view name_of(Severity severity);

// A stretch of one card. Cards count from 1 across all decks of a run; card 0 is no place.
struct Place {
  std::size_t card = 0;
  std::size_t column = 1;
  std::size_t width = 1;

  explicit operator bool() const { return card != 0; }
};

// A value with the place where the deck gives it.
template <typename Value>
struct Located {
  Value value{};
  Place place;
};

struct Message {
  std::string_view id;
  ReturnCode return_code = ReturnCode::done;
  Place place;
  std::string text;
  std::string file{};                 // That it is about; empty if it is about none.
  std::vector<std::string> values{};  // Of advice: those in its text, by which like advice is recognized.
  std::string remedy{};               // The end of its text, if other messages may share that remedy.

  [[nodiscard]] Severity severity() const;
  void set_off_remedy();
};

// An entry of the catalogue. Its text says what is wrong and then what to do, with holes as in cards/base/prose.hpp.
// A line feed sets off a remedy that other messages share. The compiler checks the text, and each use, against the
// number of values that it takes.
template <std::size_t Values>
class Kind {
 public:
  constexpr Kind(std::string_view id, std::string_view text)
      : Kind(id, text,
             id.back() == 'E'   ? ReturnCode::errors
             : id.back() == 'W' ? ReturnCode::warnings
                                : ReturnCode::done) {}
  constexpr Kind(std::string_view id, std::string_view text, ReturnCode return_code)
      : id_(id), text_(text), return_code_(return_code) {
    std::size_t holes = 0;
    for (std::size_t at = text.find('{'); at != std::string_view::npos; at = text.find('{', at + 1)) {
      const bool is_numbered = text[at + 1] >= '0' && text[at + 1] <= '9';
      holes = is_numbered ? std::max(holes, static_cast<std::size_t>(text[at + 1] - '0') + 1) : holes + 1;
    }
    if (holes != Values) throw std::logic_error("the text has the wrong number of values");
  }

  [[nodiscard]] constexpr std::string_view id() const { return id_; }

  template <typename... Args>
  Message operator()(Place place, const Args&... values) const {
    static_assert(sizeof...(Args) == Values);
    Message message{id_, return_code_, place, prose(text_, values...)};
    if (text_.find('\n') != std::string_view::npos) message.set_off_remedy();
    if (return_code_ == ReturnCode::done) message.values = {fmt::format("{}", values)...};
    return message;
  }

 private:
  std::string_view id_;
  std::string_view text_;
  ReturnCode return_code_;
};

// Abandons one statement, file or output; the run goes on with the next.
class Refusal : public std::exception {
 public:
  explicit Refusal(Message message) : message_(std::move(message)) {}
  [[nodiscard]] const Message& message() const { return message_; }
  [[nodiscard]] const char* what() const noexcept override { return message_.text.c_str(); }

 private:
  Message message_;
};

// The messages of a run. Past a limit it keeps only one more, which says so.
class Messages {
 public:
  static constexpr std::size_t most_errors = 10000;

  void add(Message message);
  void add_all(Messages others);
  // Runs `action`. The messages that it adds are about `file`, unless they name another.
  template <typename Action>
  void about(std::string_view file, Action&& action) {
    const std::size_t first = messages_.size();
    action();
    assign_file(first, file);
  }
  // The same for those that were added from position `first` on.
  void assign_file(std::size_t first, std::string_view file);
  void prefix_texts(std::size_t first, const std::string& prefix);
  // Runs `action`; if it is refused, keeps the message and returns false.
  template <typename Action>
  bool attempt(Action&& action) {
    try {
      action();
      return true;
    } catch (const Refusal& refusal) {
      add(refusal.message());
      return false;
    }
  }

  [[nodiscard]] std::vector<Message> in_deck_order() const;
  [[nodiscard]] ReturnCode return_code() const { return return_code_; }
  [[nodiscard]] std::size_t count(Severity severity) const;
  [[nodiscard]] const std::vector<Message>& as_added() const { return messages_; }
  [[nodiscard]] std::size_t errors() const { return errors_; }
  [[nodiscard]] bool is_full() const { return errors_ > most_errors; }

 private:
  std::vector<Message> messages_;
  ReturnCode return_code_ = ReturnCode::done;
  std::size_t errors_ = 0;
};

}  // namespace m204::cards
