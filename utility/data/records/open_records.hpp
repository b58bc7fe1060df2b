// Opens data that LAYOUT cards or a copybook describe.
#pragma once

#include "utility/data/source/format.hpp"

namespace m204::data {

OpenData open_records(std::unique_ptr<io::PeekedSource> source, const OpenRequest& opening);

}  // namespace m204::data
