// The fit check: the one place where a final value departs from the worksheet's, each with its reason.
#pragma once

#include "utility/sizing/fit/sizes.hpp"
#include "utility/sizing/life/life.hpp"

namespace m204::sizing {

// Turns the worksheet's values into final ones that hold what the file would really take.
class Fit {
 public:
  Fit(const Inputs& inputs, Sizes& sizes, cards::Messages& messages)
      : inputs_(inputs), sizes_(sizes), messages_(messages) {}

  void table_a();
  void records();
  void indexes_and_objects();
  // Applies INCREASE and DECREASE, and reports what is too small or too large.
  void finish();

 private:
  [[nodiscard]] bool is_given(Parameter parameter) const { return inputs_.file.given[parameter].has_value(); }
  [[nodiscard]] bool keeps_worksheet() const { return inputs_.keeps_worksheet(); }
  [[nodiscard]] bool may_choose(Parameter parameter) const { return !is_given(parameter) && !keeps_worksheet(); }
  [[nodiscard]] Count with_headroom(Count need) const { return (inputs_.headroom() * need).ceil(); }
  [[nodiscard]] Count with_room_for_chance(Count need) const;
  [[nodiscard]] std::string reason_with_chance(Count need, std::string_view what) const;
  [[nodiscard]] std::string need_reason(Count need, std::string_view what) const;

  // Sets a value that the deck does not give.
  void change(Parameter parameter, Count value, std::string reason);
  // Sets a size to `wanted`, whether that is more or less than the worksheet's.
  void settle(Parameter parameter, Count need, Count wanted, std::string reason);

  void fit_names(const DictionarySection& names);
  void choose_placement();
  void search_placement();
  void choose_overflow_areas(const Usage& usage);
  // Starts the file's life afresh under the values so far, and returns the most that its records take.
  Usage live();
  void note_outdated_load();
  [[nodiscard]] Count needed_table_b(const Usage& usage) const;
  [[nodiscard]] Count wanted_table_b(const Usage& usage) const;
  Usage usage_within_record_numbers();
  void trim_to_record_numbers(const Usage& usage);
  void check_size(const design::ParameterRule& rule);

  const Inputs& inputs_;
  Sizes& sizes_;
  cards::Messages& messages_;
  design::ByParameter<Count> wanted_;
  design::ByParameter<std::string> advice_;  // The reasons for sizes that METHOD=WORKSHEET does not apply.
  std::optional<Life> life_;
  bool lowered_for_limit_ = false;
};

}  // namespace m204::sizing
