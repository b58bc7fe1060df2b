#include "utility/analysis/copy_library.hpp"

#include <filesystem>

#include "cards/base/words.hpp"
#include "codepage/text.hpp"

namespace m204 {

std::optional<std::string> path_of_member(const std::string& member, const std::vector<std::string>& folders,
                                          const std::string& includer, const io::Environment& environment) {
  namespace fs = std::filesystem;
  const std::string name = codepage::upper(fs::path(member).filename().string());
  std::optional<std::string> itself;
  for (const std::string& folder : folders) {
    const std::vector<std::string> entries = environment.entries_of(folder).value_or(std::vector<std::string>());
    for (const char* extension : {".CPY", ".COPY", ".CPB", ".INC", ".DCL", ".CBL", ".COB", ".TXT", ""}) {
      for (const std::string& entry : entries) {
        if (codepage::upper(fs::path(entry).filename().string()) != name + extension || !environment.is_file(entry))
          continue;
        if (!environment.would_replace(entry, includer)) return entry;
        itself = includer;
      }
    }
  }
  return itself;
}

std::set<std::string> members_named_in(const std::vector<std::string>& lines) {
  std::set<std::string> members;
  for (const std::string& line : lines) {
    std::string text = codepage::upper(line);
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c == '\'' || c == '"' || c == '\t'; }, ' ');
    const cards::Words words = cards::words_of(text);
    for (std::size_t index = 1; index < words.size(); ++index) {
      if (codepage::ends_with(words[index - 1], "COPY") || codepage::ends_with(words[index - 1], "INCLUDE"))
        members.emplace(words[index].substr(0, words[index].find_last_not_of('.') + 1));
    }
  }
  return members;
}

}  // namespace m204
