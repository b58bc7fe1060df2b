// Which values are in force when a file is loaded.
#include "cards/statements/reader.hpp"

namespace m204::design {
namespace {

using P = Parameter;

// If the step that defines the file ends and the deck goes on, another program may load the file in between.
std::optional<std::size_t> end_of_defining_step(const File& file, const cards::Deck& deck) {
  if (file.resets.empty()) return std::nullopt;
  Place last = later(file.end, file.initialize);
  for (const Field& field : file.fields) last = later(last, field.place);
  for (std::size_t card = last.card + 1; card < file.resets.back().place.card; ++card) {
    if (deck.card_at({card}).role == cards::Role::job_control) return card;
  }
  return std::nullopt;
}

std::vector<std::size_t> cards_that_load(const Draft& draft, const cards::Deck& deck) {
  std::vector<std::size_t> cards = draft.possible_loads;
  for (const cards::Statement* load : draft.loads) cards.push_back(load->first_card());
  const std::optional<std::size_t> step_end = cards.empty() ? end_of_defining_step(draft.file, deck) : std::nullopt;
  if (step_end) cards.push_back(*step_end);
  std::sort(cards.begin(), cards.end());
  return cards;
}

// The largest value that the reserve has on any of those cards. Empty if the deck gives it none on any of them.
Given<Count> largest_in_force(const File& file, Parameter reserve, const std::vector<std::size_t>& cards) {
  const std::optional<Count> at_create = file.first_reset(reserve)->earlier;
  Given<Count> in_force = at_create ? Given<Count>({*at_create, file.place}) : std::nullopt;
  Given<Count> largest;
  bool takes_default = false;
  auto reset = file.resets.begin();
  for (const std::size_t card : cards) {
    for (; reset != file.resets.end() && reset->place.card <= card; ++reset) {
      if (reset->parameter == reserve) in_force = {reset->value, reset->place};
    }
    takes_default |= !in_force;
    if (in_force && (!largest || in_force->value > largest->value)) largest = in_force;
  }
  if (largest && takes_default) largest->value = std::max(largest->value, rule_of(reserve).preset);
  return largest;
}

}  // namespace

void settle_resets(Draft& draft, const cards::Deck& deck) {
  File& file = draft.file;
  const std::vector<std::size_t> loads = cards_that_load(draft, deck);
  file.is_loaded = !loads.empty();
  if (loads.empty()) return;
  for (Reset& reset : file.resets) reset.follows_load = reset.place.card > loads.front();
  for (const Parameter reserve : {P::breserve, P::xreserve, P::dreserve, P::dpgsres}) {
    if (file.first_reset(reserve) == nullptr) continue;
    // The last value counts too if records are stored under it. DPGSRES is held back at all times.
    std::vector<std::size_t> cards = loads;
    if (!draft.has_sure_load() || file.estimate.years || reserve == P::dpgsres) cards.push_back(deck.cards.size());
    file.given[reserve] = largest_in_force(file, reserve, cards);
  }
}

}  // namespace m204::design
