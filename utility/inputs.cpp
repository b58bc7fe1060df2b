#include "utility/inputs.hpp"

#include <fnmatch.h>

#include <filesystem>

#include "cards/deck/wrong_file_type.hpp"
#include "cards/images/named_paths.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "cards/statements/read_design.hpp"
#include "utility/data/csv/sheet_rows.hpp"
#include "utility/paths.hpp"

namespace m204 {
namespace {

// Whether the output is one of those that a folder or a pattern has, or would be one once it is written.
bool is_among_listings(const std::string& output, const std::string& input, const io::Environment& environment) {
  namespace fs = std::filesystem;
  std::optional<std::vector<std::string>> entries;
  cards::Messages().attempt([&] { entries = environment.entries_of(input); });
  if (!entries || output == io::standard_stream) return false;
  const fs::path name = fs::path(output).filename();
  const bool matches = fnmatch(fs::path(input).filename().c_str(), name.c_str(), FNM_PERIOD) == 0;
  entries->push_back(((matches ? fs::path(input).parent_path() : fs::path(input)) / name).string());
  return std::any_of(entries->begin(), entries->end(),
                     [&](const std::string& entry) { return environment.would_replace(output, entry); });
}

}  // namespace

design::Sheet DeckReader::read_sheet(const design::FileReference& source, const cards::Deck& deck) {
  const std::string path = path_of(source, deck, options_);
  try {
    const io::Content content = io::content_of(path, {path, source.place()}, cards::most_input_bytes, environment_);
    const cards::RecordOptions reading{source.encoding,
                                       content.framing ? std::nullopt : std::optional(cards::RecordForm::lines),
                                       {},
                                       "CODEPAGE",
                                       source.place(),
                                       content.framing};
    return data::sheet_of(path, cards::read_records(path, content.bytes, reading).lines, source.place());
  } catch (const cards::Refusal& refusal) {
    cards::Message message = refusal.message();
    message.place = source.place();
    throw cards::Refusal(message);
  }
}

design::Design DeckReader::read_decks(Results& results) {
  std::size_t room = cards::most_input_bytes;
  for (const std::string& path : options_.decks) {
    const std::string name = path == io::standard_stream ? "<stdin>" : path;
    io::Content& deck = decks_.emplace_back();
    cards::Messages discarded;
    cards::Messages& messages = results.is_abandoned ? discarded : results.messages;
    const bool is_whole = messages.attempt([&] {
      deck = options_.made_deck ? io::Content{*options_.made_deck, std::nullopt}
                                : io::content_of(path, {name, {}}, room, environment_);
      if (deck.bytes.size() > room)
        throw cards::Refusal(
            cards::with_hint_for_data(msg::past_limit({}, "The deck", cards::most_input_bytes >> 20U, "MiB"), name));
    });
    has_unseen_cards_ |= !is_whole && (path == io::standard_stream || environment_.is_file(path));
    room -= std::min(room, deck.bytes.size());
    results.is_abandoned = results.is_abandoned || !is_whole || !messages.attempt([&] {
      results.deck.add_source(name, deck.bytes, deck.framing, options_.reading, messages);
    }) || messages.return_code() >= cards::ReturnCode::failed;
  }
  if (results.is_abandoned) return {};
  design::Design design = design::read_design(results.deck, results.messages, [&](const design::FileReference& source) {
    return read_sheet(source, results.deck);
  });
  results.is_abandoned = results.messages.return_code() >= cards::ReturnCode::failed;
  for (design::File& file : design.files) {
    if (options_.made_deck && file.profile) file.profile->stands_alone = true;
  }
  if (options_.system) design.options.system = {*options_.system, {}};
  if (options_.device) design.options.device = {*options_.device, {}};
  paths_ = design.paths;
  return design;
}

std::vector<std::string> raw_lines(const io::Content& deck, const cards::ReadOptions& options) {
  cards::RecordOptions reading{options.encoding, options.form};
  reading.framing = deck.framing;
  std::vector<std::string> lines;
  if (cards::Messages().attempt([&] { lines = cards::read_records("", deck.bytes, reading).lines; })) return lines;
  std::string text = codepage::detect(deck.bytes, std::nullopt).encoding.decode(deck.bytes);
  std::replace_if(
      text.begin(), text.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  return {" " + text};
}

void DeckReader::check_output(const std::string& path, const Results& results) const {
  const auto check = [&](const std::string& input) {
    if (environment_.would_replace(path, input)) throw cards::Refusal(msg::output_is_input({}, path));
    if (is_among_listings(path, input, environment_)) throw cards::Refusal(msg::output_among_listings({}, path, input));
  };
  for (const auto& [name, input] : options_.dd_paths) check(input);
  // A symbol may have had a part in these.
  for (const cards::Located<std::string>& input : paths_) check(resolved(input, results.deck, options_));
  if (!environment_.is_file(path)) return;
  if (has_unseen_cards_ && path != io::standard_stream)
    throw cards::Refusal(msg::cannot_write({}, path,
                                           "it exists, and part of the deck could not be read, so it may be an input. "
                                           "Correct the deck, or name another output"));
  for (std::size_t index = 0; index < decks_.size(); ++index) {
    const std::vector<std::string> lines = raw_lines(decks_[index], options_.reading);
    std::set<std::string> named;
    cards::add_named_paths(lines, named);
    if (results.has_errors()) cards::add_words_ending_in(lines, std::filesystem::path(path).filename().string(), named);
    for (const std::string& input : named) check(resolved(input, options_.decks[index]));
  }
}

void check_outputs_differ(const CommandLine& options, const io::Environment& environment) {
  const std::vector<std::string> outputs = options.outputs();
  std::vector<std::string> inputs = options.decks;
  for (const auto& [name, path] : options.dd_paths) inputs.push_back(path);
  inputs.insert(inputs.end(), options.data_files.begin(), options.data_files.end());
  const auto shown = [](const std::string& path) { return path == io::standard_stream ? "standard output" : path; };
  for (const std::string& output : outputs) {
    for (const std::string& input : inputs) {
      if (environment.would_replace(output, input))
        throw cards::Refusal(msg::bad_command_line({}, shown(output) + " is an input, so it cannot also be an output"));
    }
    for (const std::string& other : outputs) {
      if (&other != &output && other != io::standard_stream && environment.would_replace(output, other))
        throw cards::Refusal(msg::bad_command_line({}, other + " is named for two outputs"));
    }
  }
}

}  // namespace m204
