// CREATE, END, OPEN and INITIALIZE.
#include "cards/statements/reader.hpp"
#include "codepage/text.hpp"
#include "devices/volume_pool.hpp"

namespace m204::design {
namespace {

using Block = Reader::Block;

constexpr std::size_t most_group_members = 255;

void check_group_name(const Located<std::string>& name) {
  const std::string& text = name.value;
  const auto starts = [&](std::string_view prefix) { return codepage::starts_with(text, prefix); };
  if (text.empty() || codepage::width(text) > 8 || text == "FILE" || text == "GROUP" ||
      text.find_first_of("*=()-+;'/ ") != std::string::npos || starts("CCA") || starts("SYS") || starts("OUT") ||
      starts("TAPE") || starts("$") || starts("%")) {
    throw Refusal(msg::bad_name(
        name.place, cards::excerpt(text), "group name",
        "use 1 to 8 characters without * = ( ) - + ; ' or /, not starting with CCA, SYS, OUT, TAPE, $ or %"));
  }
}

void create_group(Reader& reader, Cursor& cursor, bool is_permanent) {
  Group group{cursor.word("a group name"), {}};
  reader.block = Block::group;
  reader.block_name = group.name;
  check_group_name(group.name);
  cursor.expect({"FROM"});
  do {
    group.files.push_back(cursor.word("a file name"));
    if (cursor.accept("AT") && !cursor.accept(TokenKind::equals)) cursor.word("a location");
    if (cursor.at(TokenKind::group)) cursor.list("").expect({"OPTIONAL", "OPT", "MANDATORY", "MAND"});
    cursor.skip_commas();
  } while (!cursor.at_end());
  if (group.files.size() > most_group_members)
    throw Refusal(msg::too_many_members(group.name.place, group.name.value, most_group_members));
  const auto is_created = [&](const Located<std::string>& name) {
    const Draft* draft = reader.find_draft(name.value);
    return draft != nullptr && draft->file.is_created;
  };
  const auto member = std::find_if(group.files.begin(), group.files.end(), is_created);
  if (is_permanent && member != group.files.end())
    reader.find_draft(member->value)->note_other_command({"CREATE PERM GROUP " + group.name.value, group.name.place});
  reader.design.groups.insert_or_assign(reader.block_name.value, std::move(group));
}

void create_file(Reader& reader, Cursor& cursor) {
  const bool no_format = cursor.at(TokenKind::group) && cursor.list("").expect({"FORMAT", "NOFORMAT"}) == "NOFORMAT";
  if (cursor.at(TokenKind::word, 1) && cursor.peek(1) != "FROM" && cards::nearest(cursor.peek(), {"FILE", "GROUP"})) {
    cursor.refuse("FILE, GROUP or a file name", {"FILE", "GROUP"});
  }
  const Located<std::string> name = cursor.word("a file name");
  File& file = reader.draft_named(name).file;
  if (file.is_created)
    throw Refusal(msg::created_twice(name.place, "file " + cards::excerpt(name.value), reader.line_of(file.place)));
  file.is_created = true;
  file.place = name.place;
  file.no_format = no_format;
  file.is_in_job = reader.statement->in_job;
  reader.opened = reader.named;
  reader.group_is_open = false;
  reader.block = Block::file;
  reader.block_name = name;
  reader.block_file = *reader.named;
  if (cursor.at_end()) return;

  cursor.expect({"FROM"});
  file.ddnames = read_words(cursor, "a DD name");
  if (file.ddnames.front().value != name.value)
    throw Refusal(msg::first_ddname(file.ddnames.front().place, cards::excerpt(name.value)));
  if (file.ddnames.size() > devices::most_data_sets_per_file) {
    throw Refusal(msg::out_of_range(file.ddnames.back().place, "the number of data sets", 1,
                                    devices::most_data_sets_per_file, file.ddnames.size()));
  }
}

}  // namespace

Bearing read_create(Reader& reader, Cursor& cursor) {
  const bool is_permanent = cursor.peek() == "PERM";
  const bool has_scope = cursor.peek(1) == "GROUP" && (cursor.accept("PERM") || cursor.accept("TEMP"));
  if (cursor.accept("GROUP") || has_scope) {
    create_group(reader, cursor, is_permanent);
  } else {
    cursor.accept("FILE");
    create_file(reader, cursor);
  }
  return Bearing::read;
}

Bearing read_end(Reader& reader, Cursor& cursor) {
  const Block ended = std::exchange(reader.block, Block::none);
  if (ended == Block::none) {
    if (reader.statement->in_job) return Bearing::passed_over;
    throw Refusal(msg::outside_create(reader.statement->place(), "END"));
  }
  if (ended == Block::file) reader.drafts[reader.block_file].file.end = reader.statement->place();
  if (!cursor.accept("CREATE")) cursor.accept("GROUP");
  cursor.expect_end();
  return Bearing::read;
}

Bearing read_open(Reader& reader, Cursor& cursor) {
  const bool says_group = cursor.at(TokenKind::word, 1) && cards::contains({"PERM", "TEMP", "GROUP"}, cursor.peek());
  const bool says_file = cursor.at(TokenKind::word, 1) && cursor.accept("FILE");
  const Located<std::string> name = cursor.word("a file name");
  reader.group_is_open = says_group || (!says_file && reader.design.groups.count(name.value) != 0);
  if (reader.group_is_open) {
    reader.opened.reset();
    return Bearing::passed_over;
  }
  // What follows the name, such as the DD names for deferred updates, does not bear on size.
  if (reader.bare_open != nullptr && reader.bare_open + 1 == reader.statement && !reader.prefixed)
    reader.forget_last_draft();
  const std::size_t drafts_before = reader.drafts.size();
  reader.draft_named(name);
  reader.opened = reader.named;
  reader.bare_open = reader.drafts.size() > drafts_before ? reader.statement : nullptr;
  return Bearing::read;
}

Bearing read_initialize(Reader& reader, Cursor& cursor) {
  Draft& draft = reader.target("INITIALIZE");
  const bool keeps_definitions = !cursor.at_end();
  if (keeps_definitions) cursor.expect({"KEEPDEFS", "KEEPDEF"});
  cursor.expect_end();
  draft.takes_keys = !keeps_definitions;
  if (reader.prefixed) reader.opened = reader.opened.value_or(*reader.prefixed);
  if (keeps_definitions) return Bearing::read;
  draft.file.initialize = reader.statement->place();
  if (!draft.field_index.empty())
    reader.messages.add(msg::initialize_wipes(draft.file.initialize, draft.field_index.size()));
  draft.file.fields.clear();
  draft.field_index.clear();
  draft.users.clear();
  draft.file.stored_procedures = 0;
  draft.possible_loads.clear();
  return Bearing::read;
}

}  // namespace m204::design
