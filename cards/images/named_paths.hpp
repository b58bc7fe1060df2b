// The files that cards name, found before any is masked or parsed, so that no typing error can hide one.
#pragma once

#include <string>
#include <vector>

#include "cards/images/card.hpp"

namespace m204::cards {

// What follows PATH or COPYBOOK, whether the cards turn out to have free or fixed columns.
std::vector<std::string> paths_named_on(const Cards& cards);

}  // namespace m204::cards
