#include "cards/statements/read_design.hpp"

#include <algorithm>

#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

using cards::Verb;
using cards::VerbKind;
using Block = Reader::Block;

// Returns false if the prefix names a group, which has no size of its own.
bool read_prefix(Reader& reader, Cursor& cursor) {
  reader.prefixed.reset();
  if (!cursor.accept("IN")) return true;
  const bool has_scope = cursor.accept("PERM") || cursor.accept("TEMP");
  const bool says_group = cursor.accept("GROUP") || has_scope;
  const bool says_file = !says_group && cursor.accept("FILE");
  const Located<std::string> name = cursor.word("a file name");
  if (cursor.accept("AT")) cursor.word("a location");
  if (says_group || (!says_file && reader.design.groups.count(name.value) != 0)) return false;
  reader.draft_named(name);
  reader.prefixed = reader.named;
  return true;
}

Bearing dispatch(Reader& reader, Cursor& cursor) {
  cursor.word("a statement");
  return statement_readers.at(reader_index(reader.statement->verb)).second(reader, cursor);
}

void close_unended_block(Reader& reader) {
  if (reader.block == Block::file || reader.block == Block::group) {
    reader.messages.add(msg::missing_end(reader.block_name.place, cards::excerpt(reader.block_name.value)));
    if (reader.block == Block::file) reader.drafts[reader.block_file].file.is_faulty = true;
  }
  reader.block = Block::none;
}

// Keeps one bad card from causing errors on the cards that depend on it.
void mute_knock_on_errors(Reader& reader) {
  std::string text = codepage::upper(reader.statement->text());
  std::replace_if(
      text.begin(), text.end(), [](char c) { return std::string_view("()=,'\"").find(c) != std::string_view::npos; },
      ' ');
  const cards::Words words = cards::words_of(text);
  for (const std::string_view word : words) reader.doubtful_words.emplace(word);
  reader.design.has_unread_statements = true;
  const Verb verb = reader.statement->verb;
  if (!verb.is_known() || (verb.kind == VerbKind::create && reader.block == Block::none)) {
    reader.block = Block::unknown;
    const bool may_name_file =
        verb.kind == VerbKind::create || (!words.empty() && cards::nearest(words.front(), {"CREATE"}));
    if (may_name_file || !reader.opened) {
      reader.draft_named({"", reader.statement->place()});
      reader.opened = reader.named;
    }
  }
}

// The file of the statement that has just been read; null if it has none.
File* file_of_statement(Reader& reader) {
  const Verb verb = reader.statement->verb;
  const std::optional<std::size_t> index = verb.has(Verb::ours) || reader.prefixed ? reader.named : reader.opened;
  return verb.has(Verb::of_a_file) && index ? &reader.drafts[*index].file : nullptr;
}

Bearing read_statement(Reader& reader) {
  const cards::Statement& statement = *reader.statement;
  const Verb verb = statement.verb;
  const bool stays_in_block = verb.has(Verb::in_create) || statement.has_own_prefix || verb.has(Verb::ours);
  if (!stays_in_block) close_unended_block(reader);
  if (verb.kind == VerbKind::procedure) {
    if (Draft* draft = reader.find_draft(cards::opening_of(statement.text()).file)) {
      ++draft->file.stored_procedures;
      draft->note_other_command({"PROCEDURE", statement.place()});
    }
    return Bearing::read;
  }

  if (verb.kind == VerbKind::file_load) {
    note_load(reader);
    return Bearing::read;
  }

  const std::size_t errors_before = reader.messages.errors();
  const std::size_t first_message = reader.messages.as_added().size();
  Bearing bearing = Bearing::read;
  const bool was_read = verb.is_known() && reader.messages.attempt([&] {
    const std::vector<cards::Token> tokens = cards::parse_tokens(statement);
    Cursor cursor(statement, tokens);
    bearing = read_prefix(reader, cursor) ? dispatch(reader, cursor) : Bearing::passed_over;
  });
  if (!was_read) mute_knock_on_errors(reader);
  if (File* file = file_of_statement(reader)) {
    file->is_faulty |= !was_read || reader.messages.errors() > errors_before;
    reader.messages.assign_file(first_message, file->name);
  }
  return bearing;
}

void note_update(Reader& reader, const cards::FileUpdate& update) {
  Draft* draft = reader.find_draft(update.file);
  if (draft == nullptr || !draft->file.is_created) return;
  draft->note_other_command({update.what, update.place});
  if (update.may_load) draft->possible_loads.push_back(update.place.card);
}

void pass_over(cards::Deck& deck, const cards::Statement& statement) {
  if (!statement.has_cards_to_itself) return;
  for (std::size_t number = statement.first_card(); number <= statement.last_card(); ++number) {
    deck.cards[number - 1].role = cards::Role::passed_over;
  }
}

void note_passed_over(const cards::Deck& deck, cards::Messages& messages) {
  const auto is_passed_over = [](const cards::Card& card) {
    return card.role == cards::Role::passed_over || card.role == cards::Role::program ||
           card.role == cards::Role::other_data;
  };
  const auto first = std::find_if(deck.cards.begin(), deck.cards.end(), is_passed_over);
  if (first != deck.cards.end())
    messages.add(msg::passed_over({first->number}, std::count_if(first, deck.cards.end(), is_passed_over)));
}

}  // namespace

Bearing read_end_of_job(Reader& /*reader*/, Cursor& /*cursor*/) { return Bearing::passed_over; }

Design read_design(cards::Deck& deck, cards::Messages& messages, SheetReader read_sheet) {
  Reader reader(deck, messages);
  reader.read_sheet = std::move(read_sheet);
  bool noted_own_statement = false;
  auto update = deck.updates.begin();
  for (const cards::Statement& statement : deck.statements) {
    if (messages.is_full()) break;
    for (; update != deck.updates.end() && is_before(update->place, statement.place()); ++update)
      note_update(reader, *update);
    reader.statement = &statement;
    if (read_statement(reader) == Bearing::passed_over) pass_over(deck, statement);
    // Past a limit, every later card might be refused for the same reason.
    if (messages.return_code() == cards::ReturnCode::failed) return std::move(reader.design);
    if (statement.in_job && statement.verb.has(Verb::ours) && !statement.has_own_prefix &&
        !std::exchange(noted_own_statement, true)) {
      messages.add(msg::own_statement_in_job(statement.place()));
    }
    if (statement.verb.kind == VerbKind::end_of_job) {
      // A deck that ends as a job does is one, even with its job control left off.
      for (auto draft = reader.drafts.rbegin(); draft != reader.drafts.rend() && !draft->file.is_in_job; ++draft)
        draft->file.is_in_job = true;
    }
  }
  for (; update != deck.updates.end(); ++update) note_update(reader, *update);
  close_unended_block(reader);
  note_passed_over(deck, messages);
  read_system_parameters(reader);
  finish_files(reader);
  return std::move(reader.design);
}

}  // namespace m204::design
