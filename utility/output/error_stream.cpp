#include "utility/output/error_stream.hpp"

#include "codepage/text.hpp"
#include "reports/printer.hpp"

namespace m204::output {

std::optional<reports::Terminal> terminal_of(const io::Environment& environment, io::Stream stream) {
  const std::optional<io::Window> window = environment.window_of(stream);
  return window ? std::optional(reports::Terminal{window->columns, window->has_colour}) : std::nullopt;
}

reports::Severity severity_of(const cards::Message& message) {
  if (message.severity() == cards::Severity::info) return reports::Severity::advice;
  return message.severity() == cards::Severity::warning ? reports::Severity::warning : reports::Severity::error;
}

std::string line_of(const cards::Message& message, const std::string& place) {
  return codepage::printable(fmt::format("{}: {} {}", place, message.id, message.text));
}

void print_message(io::Environment& environment, const cards::Message& message, const std::string& place) {
  const std::optional<reports::Terminal> terminal = terminal_of(environment, io::Stream::errors);
  if (!terminal) return environment.print_error(line_of(message, place));
  reports::Printer printer("", terminal);
  printer.highlight(message.id, reports::ink_for(severity_of(message)));
  printer.print(line_of(message, place));
  std::string lines = printer.take_text();
  lines.pop_back();
  environment.print_error(lines);
}

}  // namespace m204::output
