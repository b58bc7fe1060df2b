// A layout made ready for reading: which field each item feeds, and in which records it is present.
#pragma once

#include "codepage/encoding.hpp"
#include "utility/data/batch/columns.hpp"

namespace m204::data {

// Db2's mark of a null, beside its column.
struct NullIndicator {
  std::size_t size = 0;   // 0 if there is none.
  bool is_named = false;  // If not, it is only believed where the column is empty.
};

// One for each item of the layout, in the same order.
struct PlanStep {
  enum class Route {
    pass,    // Filler, or a group that only gathers its items.
    direct,  // One value, at its place.
    with_care
  };

  Route route = Route::with_care;
  std::size_t start = 0;
  std::size_t length = 0;
  std::size_t occurs = 1;
  std::size_t end = 0;  // The first step past its own items.
  design::ItemForm form;
  std::string name;   // Qualified, if it repeats.
  std::string field;  // Empty if it feeds none.
  std::vector<std::string> further_fields;
  bool is_in_mapped_group = false;
  std::optional<std::size_t> count_from;
  bool is_count = false;
  bool is_passed_over = false;       // Another description of its bytes is used.
  bool blanks_are_a_number = false;  // In a binary item.
  std::vector<std::size_t> only_if;  // Tests, of which one must hold,
  std::vector<std::size_t> unless;   // and of which none may.
  std::vector<std::size_t> settles;  // The tests of its own value that are made when it is reached.
  NullIndicator null_before;
  NullIndicator null_after;
};

// The WHEN and IS of a LAYOUT CASE card.
struct Test {
  const design::LayoutCase* card = nullptr;
  std::size_t step = 0;
  bool is_at_fixed_place = true;
  std::vector<std::string> texts{};    // In the data's code, without blanks at the end.
  std::vector<std::string> numbers{};  // As plain_number gives them.
  std::vector<std::string> bytes{};
};

// Descriptions of the same bytes, between which no card chooses.
struct OpenChoice {
  std::size_t used;
  std::size_t other;
};

struct RecordPlan {
  std::vector<PlanStep> steps;
  std::vector<Test> tests;
  std::vector<OpenChoice> open_choices;
  std::vector<std::vector<std::size_t>>
      needed_tests;  // Of each set, one should hold, or the record has no description.
  std::size_t length = 0;
  bool has_varying_items = false;

  [[nodiscard]] bool is_printable() const;
  // After the steps have been changed.
  void choose_routes();
};

// Refuses a LAYOUT CASE that names no item, or several.
RecordPlan plan_for(const design::LayoutItems& items, const ColumnMap& columns, const codepage::Encoding& encoding);

// Without leading zeros, or trailing ones after a point.
std::string_view plain_number(std::string_view text);

}  // namespace m204::data
