// The results of a run as a document, for any renderer.
#pragma once

#include "reports/document.hpp"
#include "utility/output/results.hpp"

namespace m204::output {

// `results` must outlive the document.
reports::Document report_of(const Results& results, const std::string& program);

}  // namespace m204::output
