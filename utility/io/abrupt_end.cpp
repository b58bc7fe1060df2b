#include "utility/io/abrupt_end.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <new>

#include "utility/io/output_files.hpp"

namespace m204::io {
namespace {

constexpr std::array ending_signals{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGABRT};

// A signal handler may read only lock-free atomics. A run stages at most one file for each output option.
std::array<std::atomic<const char*>, 16> temporary_files{};
std::string last_words;
int last_code = 0;

void remove_temporary_files() {
  for (const std::atomic<const char*>& slot : temporary_files) {
    if (const char* path = slot.load()) unlink(path);
  }
}

extern "C" void end_by_signal(int signal) {
  remove_temporary_files();
  static_cast<void>(raise(signal));  // SA_RESETHAND has restored the default action.
}

[[noreturn]] void end_for_lack_of_memory() {
  static std::atomic<bool> is_ending{false};
  while (is_ending.exchange(true)) pause();  // Another thread is about to exit.
  remove_temporary_files();
  write_to(STDERR_FILENO, last_words);
  _exit(last_code);
}

sigset_t ending_set() {
  sigset_t set;
  sigemptyset(&set);
  for (const int signal : ending_signals) sigaddset(&set, signal);
  return set;
}

void replace_one(const char* old_path, const char* new_path) {
  for (std::atomic<const char*>& slot : temporary_files) {
    const char* expected = old_path;
    if (slot.compare_exchange_strong(expected, new_path)) return;
  }
}

}  // namespace

void prepare_for_abrupt_end(const std::string& out_of_memory_line, int out_of_memory_code) {
  last_words = out_of_memory_line;
  last_code = out_of_memory_code;
  std::set_new_handler(end_for_lack_of_memory);
  struct sigaction action {};
  action.sa_handler = end_by_signal;
  action.sa_mask = ending_set();
  action.sa_flags = static_cast<int>(SA_RESETHAND);
  for (const int signal : ending_signals) {
    // A signal that the caller ignores, as nohup does, stays ignored.
    struct sigaction inherited {};
    if (sigaction(signal, nullptr, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
      sigaction(signal, &action, nullptr);
  }
}

SignalsHeld::SignalsHeld() {
  const sigset_t set = ending_set();
  pthread_sigmask(SIG_BLOCK, &set, &before_);
}

SignalsHeld::~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

void remove_at_abrupt_end(const char* path) { replace_one(nullptr, path); }
void forget_at_abrupt_end(const char* path) { replace_one(path, nullptr); }

}  // namespace m204::io
