// Warnings about one file that have the same remedy are one thing to do, and so are shown as one.
#pragma once

#include "cards/messages/message.hpp"

namespace m204::output {

// The first of each such set takes the causes of the others, each after its id if that differs, and then the remedy.
std::vector<cards::Message> merge_by_remedy(const std::vector<cards::Message>& messages);

}  // namespace m204::output
