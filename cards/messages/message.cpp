#include "cards/messages/message.hpp"

#include <algorithm>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::cards {

std::string_view name_of(Severity severity) {
  if (severity == Severity::info) return "info";
  return severity == Severity::warning ? "warning" : "error";
}

Severity Message::severity() const {
  if (return_code == ReturnCode::done) return Severity::info;
  return return_code == ReturnCode::warnings ? Severity::warning : Severity::error;
}

void Message::set_off_remedy() {
  const std::size_t line_feed = text.rfind('\n');
  remedy = text.substr(line_feed + 1);
  text[line_feed] = ' ';
}

void Messages::add(Message message) {
  if (is_full() && message.return_code < ReturnCode::failed) return;
  if (message.severity() == Severity::error && ++errors_ == most_errors + 1) {
    message = msg::too_many_errors(message.place, most_errors);
  }
  message.text = codepage::printable(message.text);
  return_code_ = std::max(return_code_, message.return_code);
  messages_.push_back(std::move(message));
}

void Messages::prefix_texts(std::size_t first, const std::string& prefix) {
  for (std::size_t index = first; index < messages_.size(); ++index) messages_[index].text.insert(0, prefix);
}

void Messages::assign_file(std::size_t first, std::string_view file) {
  for (std::size_t index = first; index < messages_.size(); ++index) {
    if (messages_[index].file.empty()) messages_[index].file = file;
  }
}

void Messages::add_all(Messages others) {
  for (Message& message : others.messages_) add(std::move(message));
}

std::vector<Message> Messages::in_deck_order() const {
  std::vector<Message> sorted = messages_;
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const Message& a, const Message& b) { return a.place.card < b.place.card; });
  return sorted;
}

std::size_t Messages::count(Severity severity) const {
  return static_cast<std::size_t>(std::count_if(
      messages_.begin(), messages_.end(), [&](const Message& message) { return message.severity() == severity; }));
}

}  // namespace m204::cards
