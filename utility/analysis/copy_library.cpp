#include "utility/analysis/copy_library.hpp"

#include <filesystem>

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

}  // namespace m204
