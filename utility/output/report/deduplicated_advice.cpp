#include "utility/output/report/deduplicated_advice.hpp"

#include <map>
#include <unordered_set>
#include <utility>

#include "cards/base/prose.hpp"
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

bool starts_with_its_file(const cards::Message& message) {
  return !message.values.empty() && message.values.front() == message.file;
}

// Advice is alike if it has the same id and values, apart from its file's name. Where each file's own summary has the
// figures, those may differ too.
std::vector<std::string> likeness_of(const cards::Message& message) {
  std::vector<std::string> values = message.values;
  if (message.id == msg::size_raised.id()) values.resize(2);  // The file and the parameter.
  if (message.id == msg::left_open.id()) values.resize(1);
  if (starts_with_its_file(message)) values.front().clear();
  values.emplace_back(message.id);
  return values;
}

}  // namespace

std::vector<cards::Message> deduplicate_advice(const Results& results) {
  std::unordered_set<std::string_view> names;
  for (const design::File& file : results.design->files) names.insert(file.name);
  for (const LiveResult& live : results.live_files) names.insert(live.file.name);
  std::vector<cards::Message> all = results.messages.in_deck_order();
  if (names.size() < least_shared) return all;

  std::map<std::vector<std::string>, Shared> kinds;
  std::vector<Shared*> kind_of;
  for (const cards::Message& message : all) {
    kind_of.push_back(nullptr);
    if (message.severity() != cards::Severity::info) continue;
    Shared& kind = *(kind_of.back() = &kinds[likeness_of(message)]);
    if (kind.count++ > 0 && starts_with_its_file(message) && kind.files.size() < most_named)
      kind.files.push_back(message.file);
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
            ? cards::prose(" The same applies {} more times.", more)
            : cards::prose(" The same applies to {}{}.", cards::joined(kind->files, ", "),
                           more > kind->files.size() ? cards::prose(" and {} more", more - kind->files.size()) : "");
  }
  return shown;
}

}  // namespace m204::output
