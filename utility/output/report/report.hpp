// The results of a run as a document, for any renderer.
#pragma once

#include "utility/output/report/sections.hpp"

namespace m204::output {

// `designs` must outlive the document.
reports::Document report_of(const Designs& designs, const std::string& program, Detail detail);

}  // namespace m204::output
