// What the readers of every format need while they open a file's data.
#pragma once

#include "cards/base/words.hpp"
#include "utility/data/batch/columns.hpp"
#include "utility/data/source/copybook_text.hpp"

namespace m204::data {

// It must outlive the data that is opened with it.
struct OpenRequest {
  std::string name;
  std::optional<CopybookText> copybook;
  const design::ProfileCard& card;
  ColumnMap& columns;
  cards::Messages& messages;
  std::size_t longest_record;

  [[noreturn]] void refuse(std::string_view reason) const;
  // The data is read on, but perhaps wrongly.
  void doubt(std::string_view reason, std::string_view operands) const;
  // Of those of these operands that the card has.
  void warn_of_unused(const cards::Words& operands, std::string_view reason) const;
};

}  // namespace m204::data
