// The layout that the data has. Programs unload records with more or less than their copybook describes.
#pragma once

#include "utility/data/records/choice.hpp"

namespace m204::data {

// Refuses a copybook that has faults.
Layouts layouts_for(const io::PeekedSource& source, const OpenRequest& opening);

}  // namespace m204::data
