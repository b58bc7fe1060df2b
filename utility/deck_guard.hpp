// Keeps an output from replacing a deck that is no input of the run, as in "m204size --html my.deck".
#pragma once

#include "utility/io/environment.hpp"

namespace m204 {

// Refuses the path if it holds a deck, unless `option`, such as "--cards", could have written that deck.
void check_holds_no_input(std::string_view option, const std::string& path, io::Environment& environment);

}  // namespace m204
