// The control cards of a run: read from bytes, with passwords masked, and split into statements and job control.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/deck/margins.hpp"
#include "cards/deck/passwords.hpp"
#include "cards/images/records.hpp"
#include "cards/jcl/job_model.hpp"
#include "cards/syntax/splitter.hpp"

namespace m204::cards {

struct ReadOptions {
  std::optional<codepage::Encoding> encoding;
  std::optional<RecordForm> form;
  std::optional<Columns> columns;
};

// One input file, and how it was read.
struct Source {
  std::string name;
  codepage::Detection detection;
  RecordForm form = RecordForm::lines;
  Columns columns = Columns::free;
};

// The control cards of a run, from any number of files.
struct Deck {
  std::vector<Source> sources;
  Cards cards;
  std::vector<Statement> statements;
  std::vector<Statement> parameter_lines;  // User 0's, and those of other users.
  std::vector<FileUpdate> updates;
  Jobs jobs;
  Prompt prompt = Prompt::none;

  // Refuses a file that is not text or is past a limit.
  void add_source(const std::string& name, std::string_view bytes, const std::optional<codepage::Framing>& framing,
                  const ReadOptions& options, Messages& messages);

  [[nodiscard]] const Card& card_at(Place place) const { return cards[place.card - 1]; }
  [[nodiscard]] const Source& source_at(Place place) const { return sources[card_at(place).source]; }
  // Whether an EOJ stands before that card, with no job control between them.
  [[nodiscard]] bool ends_job_before(std::size_t card) const;
};

}  // namespace m204::cards
