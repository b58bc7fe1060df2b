// The worksheet's terms for stored procedures and their dictionary.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

struct Procedures {
  Term count;
  Term aliases;

  explicit Procedures(const design::FileEstimate& estimate)
      : count("procedures", design::value_or(estimate.procedures, 0)),
        aliases("aliases", design::value_or(estimate.aliases, 0)),
        estimate_(estimate) {}

  [[nodiscard]] Term entries() const { return aliases.value() == 0 ? count : count + aliases; }
  [[nodiscard]] Term text_pages() const {
    if (design::value_or(estimate_.long_procedures, 0) == 0) return count;
    return count +
           Term("long ones", estimate_.long_procedures->value) * (Term("their pages", estimate_.long_pages->value) - 1);
  }
  // The vendor's S.
  [[nodiscard]] Term entry_bytes() const {
    Term procedure = Term("name", design::value_or(estimate_.procedure_name, 0)) + 34;
    if (aliases.value() == 0) return procedure;
    return (count * procedure + aliases * (Term("alias", estimate_.alias_name->value) + 7)) / entries();
  }

 private:
  const design::FileEstimate& estimate_;
};

}  // namespace m204::sizing
