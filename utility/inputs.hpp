// The decks of a run as they came, and the guard that keeps an output from replacing any file that they name.
#pragma once

#include "utility/analysis/results.hpp"
#include "utility/io/containers/containers.hpp"
#include "utility/options.hpp"

namespace m204 {

// Its lines, before anything is masked. A deck that cannot be divided into cards becomes one long line.
std::vector<std::string> raw_lines(const io::Content& deck, const cards::ReadOptions& options);

class DeckReader {
 public:
  DeckReader(const CommandLine& options, io::Environment& environment) : options_(options), environment_(environment) {}

  // Puts the cards in `results`, and returns what they say. Every deck is fetched, even after one that is refused.
  design::Design read_decks(Results& results);
  // Refuses an output that would replace a file that a deck names, or may name.
  void check_output(const std::string& path, const Results& results) const;

 private:
  design::Sheet read_sheet(const design::FileReference& source, const cards::Deck& deck);

  const CommandLine& options_;
  io::Environment& environment_;
  std::vector<io::Content> decks_;
  design::Names paths_;
  bool has_unseen_cards_ = false;
};

// Refuses a command line on which an output is also an input, or another output.
void check_outputs_differ(const CommandLine& options, const io::Environment& environment);

}  // namespace m204
