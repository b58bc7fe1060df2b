// The way in to this folder: finds the form that a file of data has.
#pragma once

#include "utility/data/source/format.hpp"

namespace m204::data {

// Settles whatever the PROFILE card leaves open, from the start of the data.
OpenData open_data(std::unique_ptr<io::ByteSource> source, const OpenRequest& opening);

}  // namespace m204::data
