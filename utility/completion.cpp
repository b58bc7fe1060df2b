#include "utility/completion.hpp"

#include "cards/statements/read_design.hpp"
#include "codepage/text.hpp"
#include "utility/output/completed_deck.hpp"
#include "utility/paths.hpp"

namespace m204 {
namespace {

// Estimates must allow for the worst order of the records, so they may call for more than a trial load took.
// Reading the deck back finds by how much, which it then states, so that its sizes are not called too small.
std::map<std::string, std::string> savings_of(const output::Results& results, const cards::Lines& completed) {
  std::map<std::string, const sizing::Sizes*> loaded;
  for (const output::FileResult& result : results.files) {
    if (result.profile && result.sizes) loaded.emplace(result.file->name, &*result.sizes);
  }
  std::map<std::string, std::string> savings;
  if (loaded.empty()) return savings;

  cards::Messages unheard;
  cards::Deck deck;
  deck.add_source("the completed deck", cards::joined(completed, "\n") + "\n",
                  {codepage::Encoding(), cards::RecordForm::lines, std::nullopt}, unheard);
  const design::Design design = design::read_design(deck, unheard);
  for (const design::File& file : design.files) {
    const auto sizes = loaded.find(file.name);
    if (sizes == loaded.end() || file.is_faulty) continue;
    const design::Statistics statistics =
        design::estimated_statistics(file, design::final_records(file, design::estimated_records(file)));
    unheard.attempt([&] {
      for (const sizing::Shortfall& shortfall :
           sizing::size_file({file, statistics, design.options.sizing}, unheard).shortfalls) {
        const std::string_view name = design::name_of(shortfall.parameter);
        const design::Count saved =
            shortfall.need - sizes->second->needed[shortfall.parameter].value_or(shortfall.need);
        if (saved > 0 && codepage::ends_with(name, "SIZE"))
          savings[file.name] += fmt::format("{}SAVED={} ", name.front(), saved);
      }
    });
  }
  return savings;
}

}  // namespace

cards::Lines complete_deck(const output::Results& results, const Options& options, const std::string& path) {
  output::Completion completion{
      {}, [&](const cards::Located<std::string>& given) { return relocated_path(given, results.deck, options, path); }};
  if (options.system) completion.overrides.push_back(fmt::format("SYSTEM={}", design::name_of(*options.system)));
  if (const auto& model = options.device)
    completion.overrides.push_back("DEVICE=" + (model->named ? model->name() : std::string(model->device->name)));
  cards::Lines lines = output::completed_deck(results, completion);
  completion.savings = savings_of(results, lines);
  return completion.savings.empty() ? lines : output::completed_deck(results, completion);
}

}  // namespace m204
