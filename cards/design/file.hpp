// A file as the deck leaves it: its parameters, fields, estimates and source of data.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "cards/design/data_source.hpp"
#include "cards/design/field.hpp"
#include "cards/design/organization.hpp"
#include "cards/design/parameters.hpp"
#include "cards/design/sheet.hpp"

namespace m204::design {

using Names = std::vector<Located<std::string>>;

struct Reset {
  Parameter parameter;
  Count value;
  Place place;
  std::optional<Count> earlier;  // The value before it, if the deck gave one.
  bool follows_load = false;
};

struct File {
  std::string name;
  Place place;  // Of its name on CREATE, or else where it is first named.
  bool is_created = false;
  bool is_in_job = false;  // Its CREATE is in a job that could be run as it stands.
  bool is_faulty = false;  // One of its cards has an error, so it is not sized.
  bool no_format = false;
  Place end;         // Of its END.
  Place initialize;  // Of its last INITIALIZE.

  Names ddnames;              // After FROM.
  Names added_ddnames;        // By INCREASE DATASETS.
  Given<Count> memory_pages;  // Of an in-memory file.
  // As the deck leaves them, except that a reserve has the value under which the records are loaded.
  GivenParameters given;
  std::vector<Reset> resets;
  ByParameter<Given<Count>> resized;  // The sum of INCREASE and DECREASE,
  Parameters resized_after_load;      // and the part of it that comes too late for the load.
  bool is_loaded = false;             // The deck has a place where records are, or may be, loaded.
  Names other_commands;               // They change the file, but do not bear on its size. One of each kind.
  Given<std::string> language;

  // If it is one of the files that MEMBERS made.
  std::string group_name;
  std::vector<std::string> group_files;  // The members' names; set only in the last member.
  bool is_later_member = false;
  bool is_of_live_group = false;  // It, its group or another member has a listing.

  std::vector<Field> fields;
  Count stored_procedures = 0;
  FileEstimate estimate;
  std::optional<ProfileCard> profile;
  LayoutItems layout;
  std::vector<LayoutCase> layout_cases;
  SourceMap sources;
  std::vector<SheetCard> sheets;

  [[nodiscard]] Organization organization() const { return {value_or(given[Parameter::fileorg], 0)}; }
  // The files that share the records. It is 1 until MEMBERS=AUTO has been settled.
  [[nodiscard]] Count members() const { return std::max<Count>(1, value_or(estimate.members, 1)); }
  [[nodiscard]] bool has_tables() const { return !estimate.pages; }
  [[nodiscard]] bool has_estimates() const {
    const auto is_estimated = [](const Field& field) { return !field.estimate.cards.empty(); };
    return estimate.place || profile || estimate.totals || std::any_of(fields.begin(), fields.end(), is_estimated);
  }
  [[nodiscard]] bool is_updated_online() const {
    return value_or(estimate.updates, Updates::deferred) == Updates::online;
  }
  [[nodiscard]] bool grows_after_loading() const { return value_or(estimate.loaded, 100) < 100; }
  [[nodiscard]] bool uses_table_e() const {
    return (estimate.totals && estimate.totals->object_pages.at_end > 0) ||
           std::any_of(fields.begin(), fields.end(), [](const Field& field) { return field.uses_table_e(); });
  }
  // From a listing of the old file, and not from the deck.
  [[nodiscard]] bool is_from_listing(Parameter parameter) const {
    return estimate.totals && given[parameter] && given[parameter]->place.card == estimate.totals->listing.card;
  }
  // It is the reorganization of a live file, whose data sets must not be touched.
  [[nodiscard]] bool replaces_live_file() const { return estimate.totals || estimate.listed || is_of_live_group; }
  [[nodiscard]] const Reset* first_reset(Parameter parameter) const {
    const auto found =
        std::find_if(resets.begin(), resets.end(), [&](const Reset& reset) { return reset.parameter == parameter; });
    return found == resets.end() ? nullptr : &*found;
  }
  [[nodiscard]] Count value_at_create(Parameter parameter) const {
    const Reset* reset = first_reset(parameter);
    const Count preset = rule_of(parameter).preset;
    return reset != nullptr ? reset->earlier.value_or(preset) : value_or(given[parameter], preset);
  }
  // A size as the deck gives it, after any INCREASE and DECREASE.
  [[nodiscard]] std::optional<Count> given_size(Parameter size) const {
    return given[size] ? std::optional(given[size]->value + value_or(resized[size], 0)) : std::nullopt;
  }
  [[nodiscard]] bool wants_fixed_slots() const { return value_or(given[Parameter::recrdopt], 0) == 1; }
  // Where the deck asks for a Table X, if it does.
  [[nodiscard]] Place table_x_place() const {
    if (const auto& size = given[Parameter::xsize]) return size->value > 0 ? size->place : Place();
    if (value_or(estimate.variation, 0) > 0) return estimate.variation->place;
    if (value_or(estimate.extensions, 0) > 0) return estimate.extensions->place;
    return wants_fixed_slots() && has_estimates() ? given[Parameter::recrdopt]->place : Place();
  }
  [[nodiscard]] bool has_table_x() const { return static_cast<bool>(table_x_place()); }
  [[nodiscard]] const Field* field_with(KeyRole role) const {
    const auto found =
        std::find_if(fields.begin(), fields.end(), [&](const Field& field) { return field.key_role == role; });
    return found == fields.end() ? nullptr : &*found;
  }
};

}  // namespace m204::design
