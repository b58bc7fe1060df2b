// Values that a deck may leave out, each with the place where it stands if it does not.
#pragma once

#include <optional>

#include "cards/base/ratio.hpp"
#include "cards/base/words.hpp"
#include "cards/messages/message.hpp"

namespace m204::design {

using cards::Located;
using cards::Place;

// A value that the deck may or may not give.
template <typename Value>
using Given = std::optional<Located<Value>>;

template <typename Value, typename Fallback>
Value value_or(const Given<Value>& given, const Fallback& fallback) {
  return given ? given->value : Value(fallback);
}

inline bool is_before(Place a, Place b) { return std::pair(a.card, a.column) < std::pair(b.card, b.column); }
// The later of two places: where two things that clash first stand together.
inline Place later(Place a, Place b) { return is_before(a, b) ? b : a; }

}  // namespace m204::design
