#include "utility/paths.hpp"

#include <filesystem>

#include "cards/messages/catalogue/profile.hpp"
#include "utility/io/environment.hpp"
#include "utility/io/zos.hpp"

namespace m204 {
namespace {

namespace fs = std::filesystem;

fs::path folder_of(const std::string& file) {
  return io::names_data_set(file) ? fs::path() : fs::path(file).parent_path();
}

}  // namespace

std::string resolved(const std::string& path, const std::string& deck_file) {
  if (io::names_data_set(path) || path == io::standard_stream) return path;
  return (folder_of(deck_file) / path).string();
}

std::string resolved(const cards::Located<std::string>& path, const cards::Deck& deck, const CommandLine& options) {
  return resolved(path.value, options.decks[deck.card_at(path.place).source]);
}

std::string path_of(const design::FileReference& reference, const cards::Deck& deck, const CommandLine& options) {
  if (reference.path) return resolved(*reference.path, deck, options);
  const auto [ddname, place] = reference.ddname.value_or(cards::Located<std::string>());
  const auto bound = options.dd_paths.find(ddname);
  std::string path = bound != options.dd_paths.end() ? bound->second : io::unbound_dd_path(ddname);
  if (path.empty()) throw cards::Refusal(msg::unbound_dd(place, cards::excerpt(ddname)));
  return path;
}

std::string relocated_path(const cards::Located<std::string>& path, const cards::Deck& deck, const CommandLine& options,
                           const std::string& output) {
  if (fs::path(path.value).is_absolute() || path.value == io::standard_stream) return path.value;
  std::error_code error;
  const fs::path folder = folder_of(output);
  const fs::path relative = fs::relative(fs::absolute(resolved(path, deck, options), error),
                                         fs::absolute(folder.empty() ? "." : folder, error), error);
  return error || relative.empty() ? path.value : relative.string();
}

}  // namespace m204
