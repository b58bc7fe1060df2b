// Warnings and errors on standard error. Each is one line, unless that is a terminal.
#pragma once

#include "cards/messages/message.hpp"
#include "reports/terminal.hpp"
#include "utility/io/environment.hpp"

namespace m204::output {

std::optional<reports::Terminal> terminal_of(const io::Environment& environment, io::Stream stream);
reports::Severity severity_of(const cards::Message& message);

std::string line_of(const cards::Message& message, const std::string& place);
void print_message(io::Environment& environment, const cards::Message& message, const std::string& place);

}  // namespace m204::output
