// What is done when a signal, or a lack of memory, ends the run at once: no temporary file may be left behind.
#pragma once

#include <csignal>
#include <string>

namespace m204::io {

// Signals still end the process, so that a shell can tell. A failed allocation prints `out_of_memory_line` and exits
// with `out_of_memory_code`. It does not throw, because the JSON library allocates in its destructors.
void prepare_for_abrupt_end(const std::string& out_of_memory_line, int out_of_memory_code);

// Holds back those signals while it lives, so that a file can be made and noted as one step.
class SignalsHeld {
 public:
  SignalsHeld();
  SignalsHeld(const SignalsHeld&) = delete;
  SignalsHeld& operator=(const SignalsHeld&) = delete;
  ~SignalsHeld();

 private:
  sigset_t before_{};
};

// `path` is removed at an abrupt end. It must stay valid until it is forgotten.
void remove_at_abrupt_end(const char* path);
void forget_at_abrupt_end(const char* path);

}  // namespace m204::io
