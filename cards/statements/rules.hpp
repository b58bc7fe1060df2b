// What Model 204 documents that it refuses. A rule with no firm source gives a warning at most.
#pragma once

#include "cards/design/file.hpp"

namespace m204::design {

std::string_view command_for(KeyRole role);

// A field's attributes against each other. After a REDEFINE, `changed` is a place in it.
void check_attributes(const Field& field, cards::Messages& messages, Place changed = {});
// The fields against the file's parameters.
void check_fields(const File& file, cards::Messages& messages);
// The parameters against each other.
void check_parameters(const File& file, cards::Messages& messages);
// The estimates against each other and against what the formulas need. A field with measured data needs none.
void check_file_estimate(const File& file, cards::Messages& messages);
void check_field_estimate(const File& file, const Field& field, cards::Messages& messages);
// What was measured under another FILEORG, key or MINLOBE gives way to the estimates.
void drop_outdated_findings(File& file, cards::Messages& messages);

// For a file that neither estimates, data nor a listing describe.
void check_without_estimates(const File& file, cards::Messages& messages);

}  // namespace m204::design
