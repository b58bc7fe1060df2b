// Runs work on several threads, and brings any exception back to the caller.
#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace m204 {

// Runs `work` on `count` threads, this one among them. If one throws, `failed` tells the others to stop,
// and the exception comes out here.
inline void run_workers(unsigned count, std::atomic<bool>& failed, const std::function<void()>& work) {
  std::mutex mutex;
  std::exception_ptr failure;
  const auto guarded = [&] {
    try {
      work();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
      failed = true;
    }
  };
  std::vector<std::thread> threads;
  try {
    while (threads.size() + 1 < count) threads.emplace_back(guarded);
  } catch (const std::system_error&) {
    // The results do not depend on the number of threads, so fewer will do.
  }
  guarded();
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

// Calls `job(index)` for each index below `count`, in no certain order.
inline void for_each_index(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job) {
  std::atomic<std::size_t> next{0};
  std::atomic<bool> failed{false};
  run_workers(static_cast<unsigned>(std::min<std::size_t>(threads, count)), failed, [&] {
    for (std::size_t index = next++; index < count && !failed; index = next++) job(index);
  });
}

}  // namespace m204
