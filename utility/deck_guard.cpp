#include "utility/deck_guard.hpp"

#include "cards/deck/wrong_file_type.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/statements/read_design.hpp"
#include "jobs/work_order.hpp"
#include "utility/inputs.hpp"
#include "utility/output/deck/completed_deck.hpp"
#include "utility/status/listing/listing.hpp"

namespace m204 {
namespace {

// These quote cards, but are no decks. The report is known by a page heading, which a log may have after other lines.
bool is_report_or_results(const std::string& path, io::Environment& environment) {
  constexpr std::size_t head_bytes = 65536;
  const std::string head = io::content_of(path, {path, {}}, head_bytes, environment).bytes;
  const codepage::Detection detection = codepage::detect(head, std::nullopt);
  const std::string text = "\n" + detection.encoding.decode(std::string_view(head).substr(detection.mark_bytes));
  return text.find("\n1M204SIZE ") != std::string::npos || codepage::starts_with(text, "\n<!DOCTYPE html>") ||
         codepage::starts_with(text, "\n{");
}

// The completed deck has no errors and no password line. It gives every size of every file, unless it says that it has
// drafted that file's fields.
bool could_be_completed_deck(const std::string& path, const io::Content& content,
                             const std::vector<std::string>& lines) {
  const auto is_too_wide = [](const std::string& line) { return codepage::width(line) > cards::card_columns; };
  if (std::any_of(lines.begin(), lines.end(), is_too_wide)) return false;
  const bool has_draft = std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
    return codepage::starts_with(line, output::drafted_fields_comment);
  });
  cards::Deck deck;
  cards::Messages discarded;
  deck.add_source(path, content.bytes, content.framing, {}, discarded);
  const design::Design design = design::read_design(deck, discarded);
  const auto shows_password = [&](const cards::Card& card) {
    return card.role == cards::Role::password && !codepage::starts_with(lines.at(card.line - 1), "*");
  };
  const bool has_work =
      !design.files.empty() || !design.threads.empty() || !design.status_cards.empty() || deck.jobs.is_vse;
  if (discarded.errors() > 0 || !has_work || std::any_of(deck.cards.begin(), deck.cards.end(), shows_password))
    return false;
  return std::all_of(design.files.begin(), design.files.end(), [&](const design::File& file) {
    using P = design::Parameter;
    if (file.profile) return has_draft;
    return !file.is_created || (file.given[P::brecppg] && file.given[P::bsize] && file.given[P::csize] &&
                                file.given[P::dpgsres] && file.given[P::dsize]);
  });
}

bool holds_listing(const std::string& path, const std::vector<std::string>& lines) {
  cards::Messages discarded;
  const std::vector<status::ListingBlock> blocks = status::read_listing(lines, path, {}, discarded).blocks;
  return std::any_of(blocks.begin(), blocks.end(), [](const status::ListingBlock& block) {
    return block.counters[status::Counter::bhighpg] || block.counters[status::Counter::dpgsused];
  });
}

bool holds_copybook(const std::vector<std::string>& lines) {
  return std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
    const std::string text = " " + codepage::upper(line);
    return !codepage::starts_with(line, "*") &&
           (text.find(" PIC ") != std::string::npos || text.find(" PICTURE ") != std::string::npos);
  });
}

// What the file holds, if that is an input of the user's that this output could not have written.
std::optional<std::string_view> input_held(std::string_view option, const std::string& path,
                                           io::Environment& environment) {
  std::optional<std::string_view> held;
  // What cannot be read as text is none.
  cards::Messages().attempt([&] {
    if (is_report_or_results(path, environment)) return;
    const io::Content content = io::content_of(path, {path, {}}, cards::most_input_bytes, environment);
    const std::vector<std::string> lines = raw_lines(content, {});
    if (option == "--punch" && jobs::could_have_written(lines)) return;
    if (holds_listing(path, lines)) {
      held = "a listing";
    } else if (cards::looks_like_a_deck(lines)) {
      if (option != "--cards" || !could_be_completed_deck(path, content, lines)) held = "a deck";
    } else if (holds_copybook(lines)) {
      held = "a copybook";
    }
  });
  return held;
}

}  // namespace

void check_holds_no_input(std::string_view option, const std::string& path, io::Environment& environment) {
  if (!environment.is_overwritten(path)) return;
  if (const std::optional<std::string_view> held = input_held(option, path, environment))
    throw cards::Refusal(msg::output_holds_input({}, path, *held, option, option));
}

}  // namespace m204
