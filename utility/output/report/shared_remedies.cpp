#include "utility/output/report/shared_remedies.hpp"

#include <map>

#include "codepage/text.hpp"

namespace m204::output {
namespace {

// Without the name of its file, which the first message has given.
std::string further_cause(const cards::Message& message, std::string_view earlier_id) {
  std::string cause = message.text.substr(0, message.text.size() - message.remedy.size());
  if (codepage::starts_with(cause, message.file + ": ")) cause.erase(0, message.file.size() + 2);
  return message.id == earlier_id ? cause : fmt::format("Also {}: {}", message.id, cause);
}

}  // namespace

std::vector<cards::Message> merge_by_remedy(const std::vector<cards::Message>& messages) {
  struct Item {
    std::size_t position;
    std::string_view last_id;
  };
  std::map<std::pair<std::string, std::string>, Item> items;
  std::vector<cards::Message> merged;
  for (const cards::Message& message : messages) {
    const auto [item, is_new] = items.try_emplace({message.file, message.remedy}, Item{merged.size(), message.id});
    if (is_new || message.remedy.empty()) {
      merged.push_back(message);
      continue;
    }
    std::string& text = merged[item->second.position].text;
    text.insert(text.size() - message.remedy.size(), further_cause(message, item->second.last_id));
    item->second.last_id = message.id;
  }
  return merged;
}

}  // namespace m204::output
