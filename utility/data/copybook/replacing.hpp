// The REPLACING phrase of a COPY statement.
#pragma once

#include "utility/data/copybook/entries.hpp"

namespace m204::data {

// Text is matched by whole words, however they are spaced. A tag such as :PFX: or (PFX) also matches within a word, as
// do LEADING and TRAILING. The first replacement that matches is used, and its result is not looked at again.
Code with_replacements(const Code& code, const std::vector<Inclusion::Replacement>& replacements);

}  // namespace m204::data
