// DEFINE, REDEFINE, RENAME, DELETE, and the key fields that follow INITIALIZE.
#include "cards/base/prose.hpp"
#include "cards/statements/field_names.hpp"
#include "cards/statements/reader.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

using A = Attribute;

constexpr std::size_t deepest_groups = 64;

std::size_t depth_of(const File& file, const Field& field) {
  std::size_t depth = 0;
  for (auto group = field.group(); group; group = file.fields[*group].group()) ++depth;
  return depth;
}

void count_uses(Draft& draft, const Field& field, bool adds) {
  for (const Written& written : field.attributes.written()) {
    for (const std::size_t used : written.fields)
      draft.users[used] = adds ? draft.users[used] + 1 : draft.users[used] - 1;
  }
}

void check_nesting(Reader& reader, const Draft& draft, const Field& group) {
  constexpr std::size_t usual_depth = 16;
  const std::size_t depth = depth_of(draft.file, group) + 1;
  if (depth > deepest_groups)
    throw Refusal(msg::past_limit(group.place, "This nesting", deepest_groups, "field groups"));
  if (depth == usual_depth + 1)
    reader.messages.add(
        msg::doubtful_combination(group.place, "field groups more than 16 deep", "nest them less deeply"));
}

void define(Reader& reader, Draft& draft, Cursor& cursor, Field field) {
  const cards::Name name = cursor.name("a field name", {"WITH"});
  field.name = name.text;
  field.place = name.place;
  const bool has_list = read_attributes(reader, draft, cursor, field.attributes);
  const auto stray = has_list || field.is_group ? std::nullopt : attribute_within(name.unquoted);
  if (stray) reader.messages.add(msg::attributes_in_name(name.place, *stray, cards::quoted(cards::excerpt(name.text))));
  check_field_name(name, reader.messages);
  if (field.is_group) check_nesting(reader, draft, field);
  check_attributes(field, reader.messages);

  if (const auto index = draft.find_field(name.text)) {
    const Field& first = draft.file.fields[*index];
    if (first.is_group != field.is_group || field.key_role != KeyRole::none) {
      throw Refusal(msg::created_twice(name.place, cards::excerpt(name.text), reader.line_of(first.place)));
    }
    if (!first.attributes.same_as(field.attributes))
      reader.messages.add(msg::defined_again(name.place, name.text, reader.line_of(first.place)));
    return;
  }
  if (static_cast<Count>(draft.field_index.size()) == most_fields)
    throw Refusal(msg::past_limit(name.place, "File " + draft.file.name, most_fields, "fields"));
  count_uses(draft, field, true);
  draft.field_index.emplace(name.text, draft.file.fields.size());
  draft.users.push_back(0);
  draft.file.fields.push_back(std::move(field));
}

// Removes attributes, such as LRESERVE, that only tuned one which REDEFINE has taken away.
void drop_orphans(Field& field, const Attributes& changes) {
  const auto drop = [&](std::initializer_list<Attribute> orphans) {
    for (const Attribute orphan : orphans) {
      if (!changes.has(orphan)) field.attributes.remove(orphan);
    }
  };
  if (!field.is_ordered()) drop({A::lreserve, A::nreserve, A::splitpct, A::immed});
  if (!field.has_values_in_table_a()) drop({A::few_valued, A::many_valued});
  if (!field.is_indexed() || changes.has(A::unique)) drop({A::deferrable});
  if (changes.has(A::non_blob)) drop({A::blob});
  if (changes.has(A::non_clob)) drop({A::clob});
}

void warn_if_loaded(Reader& reader, const Draft& draft, std::string_view command) {
  if (draft.has_sure_load()) reader.messages.add(msg::field_changed_after_load(reader.statement->place(), command));
}

// An index that is built after the load takes the room that the load would have given it.
bool only_adds_indexes(const Field& field, const Attributes& changes) {
  return std::all_of(changes.written().begin(), changes.written().end(), [&](const Written& change) {
    const auto is_among = [&](std::initializer_list<A> some) {
      return std::count(some.begin(), some.end(), change.attribute) > 0;
    };
    return is_among({A::key, A::numeric_range, A::frv, A::unique, A::level, A::splitpct}) ||
           (!field.is_ordered() &&
            is_among({A::ordered, A::ordered_character, A::ordered_numeric, A::lreserve, A::nreserve, A::immed}));
  });
}

void redefine(Reader& reader, Draft& draft, Cursor& cursor) {
  Field& field = draft.file.fields[reader.field_named(draft, cursor.name("a field name", {"WITH"}))];
  Attributes changes;
  if (!read_attributes(reader, draft, cursor, changes)) cursor.refuse("WITH, or attributes in parentheses");
  if (!only_adds_indexes(field, changes)) warn_if_loaded(reader, draft, "REDEFINE");
  for (const Written& change : changes.written()) {
    const AttributeRule& rule = rule_of(change.attribute);
    const Written* present = field.attributes.find(change.attribute);
    const bool is_default =
        field.attributes.find_in_family(change.attribute) == nullptr &&
        (change.attribute == A::visible || change.attribute == A::string || change.attribute == A::non_coded);
    const bool is_unchanged = is_default || (present != nullptr && present->number == change.number &&
                                             present->text == change.text && present->fields == change.fields);
    if (is_unchanged) continue;
    if (rule.takes == Takes::names)
      throw Refusal(
          msg::field_is_fixed(change.place, name_of(change.attribute), "redefined", "give it on the DEFINE card"));
    if ((rule.traits & AttributeRule::redefinable) == 0) {
      reader.messages.add(msg::doubtful_combination(change.place,
                                                    cards::prose("{} on REDEFINE", name_of(change.attribute)),
                                                    "it is sized as written. Give it on the DEFINE card"));
    }
    field.attributes.set(change);
  }
  drop_orphans(field, changes);
  check_attributes(field, reader.messages, cursor.last_place());
}

void refuse_if_chunked(const Draft& draft, std::size_t index, Place place, std::string_view action) {
  const auto is_its_chunk = [&](const Field& other) {
    const Written* chunk = other.attributes.find(A::chunk);
    return !other.name.empty() && chunk != nullptr && chunk->fields.front() == index;
  };
  const std::vector<Field>& fields = draft.file.fields;
  if (fields[index].has(A::chunk) ||
      (draft.users[index] > 0 && std::any_of(fields.begin(), fields.end(), is_its_chunk))) {
    throw Refusal(
        msg::field_is_fixed(place, fields[index].name, action, "it is a chunk field, or has one. Remove this card"));
  }
}

// Whether the command is about a field. Its other objects do not bear on size, but a slip for FIELD must not pass.
bool accept_field(Cursor& cursor) {
  if (cursor.accept("FIELD") || cursor.accept("FIELDGROUP")) return true;
  if (cursor.peek() != "FILE" && cards::nearest(cursor.peek(), {"FIELD", "FIELDGROUP"}))
    cursor.refuse("FIELD", {"FIELD", "FIELDGROUP"});
  return false;
}

Bearing pass_over_other_object(Reader& reader, const Cursor& cursor, const std::string& verb) {
  if (codepage::starts_with(cursor.peek(), "PROC")) reader.note_other_command(verb + " PROCEDURE");
  return Bearing::passed_over;
}

Bearing read_key_field(Reader& reader, Cursor& cursor, KeyRole role) {
  const std::string_view command = command_for(role);
  // The card has no IN prefix of its own, but follows an INITIALIZE that may.
  Draft& draft =
      reader.named && reader.drafts[*reader.named].takes_keys ? reader.drafts[*reader.named] : reader.target(command);
  const bool has_other = role == KeyRole::security ? draft.file.field_with(role) != nullptr
                                                   : draft.file.field_with(KeyRole::sort) != nullptr ||
                                                         draft.file.field_with(KeyRole::hash) != nullptr;
  if (!draft.takes_keys || has_other) throw Refusal(msg::misplaced_key(reader.statement->place(), command));
  Field field;
  field.key_role = role;
  define(reader, draft, cursor, field);
  cursor.expect_end();
  return Bearing::read;
}

}  // namespace

Bearing read_sort(Reader& reader, Cursor& cursor) { return read_key_field(reader, cursor, KeyRole::sort); }
Bearing read_hash(Reader& reader, Cursor& cursor) { return read_key_field(reader, cursor, KeyRole::hash); }
Bearing read_security(Reader& reader, Cursor& cursor) { return read_key_field(reader, cursor, KeyRole::security); }

void define_field(Reader& reader, Draft& draft, Cursor& cursor) {
  draft.takes_keys = false;
  define(reader, draft, cursor, Field());
  cursor.expect_end();
}

Bearing read_define(Reader& reader, Cursor& cursor) {
  if (cursor.accept("DATASET")) return read_data_set(reader, cursor);
  const bool has_name_after = cursor.at(TokenKind::word, 1) && cursor.peek(1) != "WITH";
  if (has_name_after && cards::contains({"FILE", "LINK", "PRINTER", "PROCESS", "PROCESSGROUP", "PUNCH", "REMOTE",
                                         "SESSIONGROUP", "STREAM"},
                                        cursor.peek())) {
    return Bearing::passed_over;
  }
  Field field;
  field.is_group = cursor.peek() == "FIELDGROUP";
  const bool is_single = cursor.accept("FIELD") || (has_name_after && accept_field(cursor));
  Draft& draft = reader.target("DEFINE");
  draft.takes_keys = false;
  do {
    define(reader, draft, cursor, field);
    cursor.skip_commas();
  } while (!is_single && !cursor.at_end());
  cursor.expect_end();
  return Bearing::read;
}

Bearing read_redefine(Reader& reader, Cursor& cursor) {
  const bool is_single = cursor.accept("FIELD");
  Draft& draft = reader.target("REDEFINE");
  if (!draft.file.is_created) return Bearing::passed_over;
  do {
    redefine(reader, draft, cursor);
    cursor.skip_commas();
  } while (!is_single && !cursor.at_end());
  cursor.expect_end();
  return Bearing::read;
}

Bearing read_rename(Reader& reader, Cursor& cursor) {
  if (!accept_field(cursor)) return pass_over_other_object(reader, cursor, "RENAME");
  Draft& draft = reader.target("RENAME FIELD");
  if (!draft.file.is_created) return Bearing::passed_over;
  const cards::Name old_name = cursor.name("a field name");
  if (!cursor.accept(TokenKind::comma)) cursor.refuse("a comma between the old name and the new");
  const cards::Name new_name = cursor.name("the new name");
  cursor.expect_end();
  const std::size_t index = reader.field_named(draft, old_name);
  refuse_if_chunked(draft, index, old_name.place, "renamed");
  if (const auto other = draft.find_field(new_name.text)) {
    throw Refusal(msg::created_twice(new_name.place, new_name.text, reader.line_of(draft.file.fields[*other].place)));
  }
  check_field_name(new_name, reader.messages);
  warn_if_loaded(reader, draft, "RENAME FIELD");
  draft.field_index.erase(old_name.text);
  draft.field_index.emplace(new_name.text, index);
  draft.file.fields[index].name = new_name.text;
  if (auto estimate = draft.estimates.extract(old_name.text)) {
    estimate.key() = new_name.text;
    draft.estimates.insert(std::move(estimate));
  }
  return Bearing::read;
}

Bearing read_delete(Reader& reader, Cursor& cursor) {
  if (!accept_field(cursor)) return pass_over_other_object(reader, cursor, "DELETE");
  Draft& draft = reader.target("DELETE FIELD");
  if (!draft.file.is_created) return Bearing::passed_over;
  const cards::Name name = cursor.name("a field name");
  cursor.expect_end();
  const std::size_t index = reader.field_named(draft, name);
  Field& field = draft.file.fields[index];
  refuse_if_chunked(draft, index, name.place, "deleted");
  if (field.key_role != KeyRole::none)
    throw Refusal(msg::field_is_fixed(name.place, name.text, "deleted", "it is the file's key. Remove this card"));
  if (draft.users[index] > 0)
    throw Refusal(msg::field_is_fixed(name.place, name.text, "deleted", "delete the fields that name it first"));
  warn_if_loaded(reader, draft, "DELETE FIELD");
  count_uses(draft, field, false);
  field.name.clear();  // Its slot goes when the file is finished, so that other fields keep their numbers.
  draft.field_index.erase(name.text);
  draft.estimates.erase(name.text);
  return Bearing::read;
}

}  // namespace m204::design
