// What a thread and its calls take in each work table.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cards/design/design.hpp"

namespace m204::workarea {

using design::Count;
using design::Setting;
using design::WorkTable;

class Settings {
 public:
  explicit Settings(const design::ServerEstimate& server);

  Count operator[](Setting setting) const { return values_[setting]; }
  void raise(Setting setting, Count value);
  // Neither a source nor the deck vouches for it.
  [[nodiscard]] bool is_assumed(Setting setting) const { return assumed_[setting]; }

 private:
  design::BySetting<Count> values_;
  design::BySetting<bool> assumed_;
};

struct Charge {
  Count held = 0;      // Until the compilation is flushed.
  Count released = 0;  // Given back when the call ends.
  bool assumed = false;
};

template <typename Value>
using ByTable = design::ByEnum<WorkTable, design::work_table_count, Value>;

struct CostLine {
  std::string label;
  Count count = 0;
  ByTable<Charge> each{};
  cards::Place place{};  // Of a call's card.
};

struct OpenGroup {
  std::string name;
  Count files = 0;
};

// Refuses a group whose size neither CREATE GROUP nor FILES gives.
std::vector<OpenGroup> open_groups(const design::Thread& thread, const design::Design& design);
std::vector<CostLine> costs_of(const design::Thread& thread, const std::vector<OpenGroup>& groups,
                               const Settings& settings);

}  // namespace m204::workarea
