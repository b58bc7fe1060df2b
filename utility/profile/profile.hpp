// Reads a file's data, counts it, and runs the trial load.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "cards/design/design.hpp"
#include "utility/data/source/open_request.hpp"
#include "utility/io/environment.hpp"
#include "utility/profile/measurements.hpp"

namespace m204::profile {

struct DataFiles {
  std::string path;
  std::optional<data::CopybookText> copybook;
};

struct ProfiledFile {
  design::File file;
  std::optional<Profile> profile;  // Empty if the data cannot be read at all.
};

// The file with what was measured among its estimates, so that it is sized as any other, and with a field for each
// column that has no definition. It is faulty if it cannot be loaded.
ProfiledFile profile_file(design::File file, const design::SizingOptions& options, const DataFiles& files,
                          const Resources& resources, io::Environment& environment, cards::Messages& messages);

}  // namespace m204::profile
