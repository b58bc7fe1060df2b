#include "utility/output/report/deduplicated_advice.hpp"

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "cards/messages/catalogue/sizing.hpp"
#include "codepage/text.hpp"

namespace m204::output {
namespace {

constexpr std::size_t least_shared = 3;
constexpr std::size_t most_named = 5;

struct Shared {
  std::size_t count = 0;
  std::vector<std::string> files{};
  bool is_told = false;
};

// Each file's own summary has the figures of these.
bool is_repeated_in_summary(const cards::Message& message) {
  return message.id == msg::size_raised.id() || message.id == msg::left_open.id();
}

}  // namespace

std::vector<cards::Message> deduplicate_advice(const Results& results) {
  std::unordered_set<std::string_view> names;
  for (const design::File& file : results.design.files) names.insert(file.name);
  for (const LiveResult& live : results.live_files) names.insert(live.file.name);
  std::vector<cards::Message> all = results.messages.in_deck_order();
  if (names.size() < least_shared) return all;

  std::unordered_map<std::string, Shared> kinds;
  std::vector<Shared*> kind_of;
  for (const cards::Message& message : all) {
    kind_of.push_back(nullptr);
    if (message.severity() != cards::Severity::info) continue;
    const std::string_view first = std::string_view(message.text).substr(0, message.text.find_first_of(": "));
    const bool names_file = names.count(first) != 0;
    std::string key = std::string(message.id) + message.text.substr(names_file ? first.size() : 0);
    if (is_repeated_in_summary(message))
      key.resize(std::min(key.size(), key.find_first_of("0123456789", message.id.size())));
    Shared& kind = *(kind_of.back() = &kinds[key]);
    if (kind.count++ > 0 && names_file && kind.files.size() < most_named) kind.files.emplace_back(first);
  }
  std::vector<cards::Message> shown;
  for (std::size_t index = 0; index < all.size(); ++index) {
    Shared* const kind = kind_of[index];
    const bool is_shared = kind != nullptr && kind->count >= least_shared;
    if (is_shared && std::exchange(kind->is_told, true)) continue;
    cards::Message& message = shown.emplace_back(std::move(all[index]));
    if (!is_shared) continue;
    const std::size_t more = kind->count - 1;
    message.text +=
        kind->files.empty()
            ? fmt::format(" (and {} more times)", more)
            : fmt::format(" (likewise {}{})", cards::joined(kind->files, ", "),
                          more > kind->files.size() ? fmt::format(" and {} more", more - kind->files.size()) : "");
  }
  return shown;
}

}  // namespace m204::output
