// Passwords that reach their place through job control: as the value of a symbol, or in a program's PARM.
//
// No list of keywords can find them all, so the report shows such text only where it is known to be harmless. A
// symbol's value is shown if the deck uses the symbol, and only in text that is shown itself. Of a PARM, only Model
// 204's numeric settings are shown. The completed deck keeps all of it, except a symbol that stands where a password is
// masked.
#pragma once

#include <set>

#include "cards/jcl/job_control.hpp"

namespace m204::cards {

class SymbolSecrets {
 public:
  // Before anything is masked or substituted.
  explicit SymbolSecrets(const Cards& cards);

  // Once the passwords are masked, and every card knows whether it is listed.
  void hide(const std::vector<JobStatement>& statements, Cards& cards, Messages& messages) const;

 private:
  struct Use {
    std::size_t card;  // Its index.
    std::set<std::string> symbols;
  };

  std::vector<Use> uses_;
};

}  // namespace m204::cards
