// Lines of UTF-8 to the bytes of an output file.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cards/images/punch.hpp"
#include "utility/io/output_form.hpp"

namespace m204::output {

using io::OutputForm;

// The first character of `text` that the encoding lacks.
std::optional<char32_t> first_lacking(std::string_view text, const codepage::Encoding& encoding);

// Refuses a character that the encoding lacks, or a card too wide for a fixed record. `what` is for the message.
std::string encode_cards(const cards::Lines& lines, const OutputForm& form, std::string_view what);
// Shows a question mark for a character that the encoding lacks, which the caller must have reported.
std::string encode_report(std::string report, const OutputForm& form);

}  // namespace m204::output
