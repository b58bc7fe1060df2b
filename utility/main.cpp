#include <csignal>

#include "utility/io/abrupt_end.hpp"
#include "utility/io/zos.hpp"
#include "utility/run.hpp"

int main(int argc, char** argv) {
  // A file that cannot grow should end in a message and a return code, with no temporary file left behind.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  // A reader that leaves early must not stop the other outputs from being written.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  m204::io::prepare_for_abrupt_end(m204::io::in_system_codepage(m204::out_of_memory_line() + '\n'),
                                   static_cast<int>(m204::cards::ReturnCode::failed));
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  return static_cast<int>(m204::run(arguments, *m204::io::system_environment()));
}
