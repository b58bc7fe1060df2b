// What the vendor's pages say that a File Load step must have.
#include <set>

#include "cards/base/prose.hpp"
#include "cards/design/statistics.hpp"
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {

void note_load(Reader& reader) {
  const cards::Statement& statement = *reader.statement;
  const cards::Opening opening = cards::opening_of(statement.text());
  if (reader.last_load != nullptr && statement.in_job) {
    const auto first = reader.deck.cards.begin() + static_cast<std::ptrdiff_t>(reader.last_load->last_card());
    const auto last = reader.deck.cards.begin() + static_cast<std::ptrdiff_t>(statement.first_card() - 1);
    if (first < last &&
        std::none_of(first, last, [](const cards::Card& card) { return card.role == cards::Role::job_control; }))
      reader.messages.add(
          msg::faulty_load(statement.place(), "a step may have only one load. Move this one to a step of its own"));
  }
  reader.last_load = &statement;
  if (reader.deck.jobs.is_vse && codepage::starts_with(opening.word, "FILELOAD"))
    reader.messages.add(msg::faulty_load(statement.place(), "z/VSE has no one-step load. Use FLOD"));
  const cards::Words words = cards::words_of(statement.text());
  if (opening.has_in_prefix)
    reader.draft_named({codepage::upper(words.at(codepage::upper(words.at(1)) == "FILE" ? 2 : 1)), statement.place()});
  if (const std::optional<std::size_t> file = opening.has_in_prefix ? reader.named : reader.opened)
    reader.drafts[*file].loads.push_back(&statement);
}

void check_loads(const Draft& draft, cards::Messages& messages) {
  const File& file = draft.file;
  for (const cards::Statement* load : draft.loads) {
    const auto warn = [&](const std::string& text) { messages.add(msg::faulty_load(load->place(), text)); };
    const cards::Opening opening = cards::opening_of(load->text());
    const cards::Operands operands{cards::split_operands(opening.rest)};
    const std::set<std::string> words(load->program_words.begin(), load->program_words.end());
    const bool loads_all = words.count("LAI") != 0;
    if (file.organization().enhanced() && (!loads_all || opening.word.back() == 'X'))
      warn(cards::prose(
          "{} has FILEORG X'100', which loads only by a Fast/Reload LAI program. Use one, or another FILEORG",
          file.name));
    const auto is_updated = [&](const Field& field) {
      return field.is_ordered() && (loads_all || words.count(field.name) != 0);
    };
    const auto ordered = std::find_if(file.fields.begin(), file.fields.end(), is_updated);
    if (codepage::starts_with(opening.word, "FILELOAD") && ordered != file.fields.end() &&
        codepage::trim(operands.positional(7)).empty())
      warn(cards::prose("{} is ORDERED, so FILELOAD needs its eighth operand, the longest record of the sort. Add it",
                        ordered->name));
    const std::string most(codepage::trim(operands.positional(0)));
    if (codepage::all_digits(most) && most.size() < 12 && std::stoll(most) < estimated_records(file))
      warn(cards::prose("it stops after {} records, and {} is to have {}. Raise its first operand, or give -1", most,
                        file.name, estimated_records(file)));
  }
}

}  // namespace m204::design
