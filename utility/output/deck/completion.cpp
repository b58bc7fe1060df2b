#include "utility/output/deck/completion.hpp"

#include "codepage/text.hpp"
#include "utility/output/deck/completed_deck.hpp"
#include "utility/paths.hpp"

namespace m204 {

cards::Lines complete_deck(const Results& results, const CommandLine& options, const std::string& path) {
  output::Completion completion{
      {}, [&](const cards::Located<std::string>& given) { return relocated_path(given, results.deck, options, path); }};
  if (options.system) completion.overrides.push_back(fmt::format("SYSTEM={}", design::name_of(*options.system)));
  if (const auto& model = options.device)
    completion.overrides.push_back("DEVICE=" + (model->named ? model->name() : std::string(model->device->name)));
  return output::completed_deck(results, completion);
}

}  // namespace m204
