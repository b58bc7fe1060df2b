// The way in to this folder: demands for space to a work order, ready for a writer.
#pragma once

#include "cards/deck/deck.hpp"
#include "cards/design/design.hpp"
#include "codepage/encoding.hpp"
#include "jobs/plan/demand.hpp"
#include "jobs/work_order.hpp"

namespace m204::jobs {

struct Plan {
  WorkOrder order;
  devices::Model model;
  std::vector<std::optional<std::size_t>> orders;  // For each demand, its place among the order's files.
  bool checked_vse_job = false;

  [[nodiscard]] const FileOrder* order_for(std::size_t demand) const {
    return orders[demand] ? &order.files[*orders[demand]] : nullptr;
  }
};

// Turns demands into named data sets on volumes, and checks the deck's own job against them.
Plan plan_allocation(const cards::Deck& deck, const design::Design& design, std::vector<Demand> demands,
                     const codepage::Encoding& output, cards::Messages& messages);

}  // namespace m204::jobs
