// The state that the statement readers share while a deck is read. Not for use outside this folder.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "cards/deck/deck.hpp"
#include "cards/design/design.hpp"
#include "cards/design/sheet.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/statements/readers.hpp"

namespace m204::design {

using cards::Cursor;
using cards::Limits;
using cards::Operand;
using cards::Refusal;
using cards::TokenKind;

// A file whose cards are still coming.
struct Draft {
  File file;
  std::unordered_map<std::string, std::size_t> field_index;
  std::vector<std::size_t> users;                  // For each field, how many others name it.
  std::map<std::string, FieldEstimate> estimates;  // They may come before their fields.
  Place first_command;                             // Of Model 204's, if it comes with no CREATE.
  std::vector<const cards::Statement*> loads;      // Its FILELOAD and FLOD commands.
  std::vector<std::size_t> possible_loads;         // The cards of other commands that may store records.
  bool takes_keys = false;                         // Directly after INITIALIZE.

  [[nodiscard]] bool has_sure_load() const { return !loads.empty(); }
  void note_other_command(const Located<std::string>& command);
  [[nodiscard]] std::optional<std::size_t> find_field(const std::string& name) const {
    const auto found = field_index.find(name);
    return found == field_index.end() ? std::nullopt : std::optional(found->second);
  }
};

class Reader {
 public:
  Reader(const cards::Deck& deck_read, cards::Messages& messages_out) : deck(deck_read), messages(messages_out) {}

  Draft& draft_named(const Located<std::string>& name);
  // The file that a Model 204 command acts on: that of its IN prefix, or the one last opened or created.
  Draft& target(std::string_view command);
  // The file that one of our cards belongs to.
  Draft& last_named(std::string_view statement);
  // Null if the deck has not named that file. An empty name means the file that is open.
  Draft* find_draft(const std::string& name);
  // Notes that the statement changes its file in a way that the job does not repeat.
  void note_other_command(const std::string& what);
  [[nodiscard]] std::size_t field_named(const Draft& draft, const cards::Name& name) const;

  // Whether the name stood on a card that could not be read. Further errors about it would only follow from that one.
  [[nodiscard]] bool is_doubtful(std::string_view name) const;
  // Suggestions cost time in a large deck, so only the first few errors get one.
  [[nodiscard]] std::string suggest_field(const Draft& draft, std::string_view name) const;
  [[nodiscard]] std::string suggest_file(std::string_view name) const;
  [[nodiscard]] std::size_t line_of(Place where) const { return deck.card_at(where).line; }

  template <typename Value>
  void assign(Given<Value>& slot, Located<Value> value, std::string_view name) {
    if (slot && slot->value != value.value) messages.add(msg::value_replaced(value.place, name, line_of(slot->place)));
    slot = std::move(value);
  }
  Operand count_operand(std::string_view name, Given<Count>& slot, Limits limits);
  Operand ratio_operand(std::string_view name, Given<Ratio>& slot, Limits limits);

  const cards::Deck& deck;
  cards::Messages& messages;
  SheetReader read_sheet;
  Design design;
  std::vector<Draft> drafts;
  std::unordered_set<std::string> doubtful_words;
  std::map<std::string_view, Given<std::string>> options_seen;
  std::map<std::string, Place> thread_names;

  const cards::Statement* statement = nullptr;
  std::optional<std::size_t> prefixed;
  std::optional<std::size_t> opened;
  std::optional<std::size_t> named;
  bool group_is_open = false;
  const cards::Statement* last_load = nullptr;
  // The last statement made the last draft, and only opened it.
  const cards::Statement* bare_open = nullptr;
  void forget_last_draft();

  // Between CREATE and END. After a card that could not be read, it is unknown whether one is open.
  enum class Block { none, file, group, unknown };
  Block block = Block::none;
  Located<std::string> block_name;
  std::size_t block_file = 0;

 private:
  std::unordered_map<std::string, std::size_t> file_index_;
};

Operand plain_count(std::string_view name, Count& slot, Limits limits);
Operand flag(std::string_view name, bool& slot, bool value = true);
// Text in quotes, a bare word or number, or X'hex'.
Literal read_literal(Cursor& cursor);
Located<Count> read_day(Cursor& cursor);
Located<Ratio> read_ratio(Cursor& cursor, Limits limits);
// Words, between blanks or commas, to the end.
Names read_words(Cursor& cursor, std::string_view what);

// Parts of statements that several files read.
Bearing read_data_set(Reader& reader, Cursor& cursor);
void define_field(Reader& reader, Draft& draft, Cursor& cursor);
void estimate_field(Reader& reader, Cursor& cursor);
cards::Words field_operand_names();
void estimate_sheet(Reader& reader, Cursor& cursor);
// DD or PATH, CODEPAGE, and the further operands. Returns those that were given.
cards::Words read_reference(Reader& reader, Cursor& cursor, FileReference& source, std::vector<Operand> operands);
void read_thread(Reader& reader, Cursor& cursor);
void read_call(Reader& reader, Cursor& cursor);
void read_server(Reader& reader, Cursor& cursor);

// The attributes of a field, in either form, after its name. Returns whether the deck gave a list at all.
bool read_attributes(Reader& reader, const Draft& draft, Cursor& cursor, Attributes& attributes);
// Takes HASHSPIL from User 0's line or a step's PARM, unless OPTION gives it.
void read_system_parameters(Reader& reader);

// Checks that the PROFILE and LAYOUT cards of a file agree.
void finish_profile(File& file, cards::Messages& messages);

void check_maps(const Reader& reader, const Draft& draft, cards::Messages& messages);

// Notes a File Load command, and checks it against those before it in its step.
void note_load(Reader& reader);
void check_loads(const Draft& draft, cards::Messages& messages);

// Marks each RESET that follows the load, and gives the reserves the values that the file must be sized with.
void settle_resets(Draft& draft, const cards::Deck& deck);

// Turns the drafts into checked files.
void finish_files(Reader& reader);

}  // namespace m204::design
