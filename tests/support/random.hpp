// Seeded numbers and decks for the property tests.
#pragma once

#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>

namespace m204::test {

// The same numbers from the same seed with every standard library, which its distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::int64_t between(std::int64_t least, std::int64_t most) {
    return least + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
  }
  bool one_in(std::int64_t times) { return between(1, times) == 1; }
  // From 0 up to 1.
  double real() { return static_cast<double>(engine_() >> 11U) * 0x1p-53; }
  double normal() { return std::sqrt(-2 * std::log(1 - real())) * std::cos(2 * M_PI * real()); }
  // Each doubling is as likely as any other.
  std::int64_t on_log_scale(std::int64_t least, std::int64_t most) {
    return std::llround(static_cast<double>(least) *
                        std::pow(static_cast<double>(most) / static_cast<double>(least), real()));
  }
  std::int64_t among(std::initializer_list<std::int64_t> choices) {
    return choices.begin()[between(0, static_cast<std::int64_t>(choices.size()) - 1)];
  }
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[between(0, static_cast<std::int64_t>(choices.size()) - 1)];
  }
  std::string text(std::int64_t length, const std::string& alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ") {
    std::string result;
    while (length-- > 0) result += alphabet[engine_() % alphabet.size()];
    return result;
  }

 private:
  std::mt19937_64 engine_;
};

// A valid deck of a few files, with awkward names, for z/OS or MVS. No line passes column 71 unless `wide`.
std::string random_deck(std::uint64_t seed, bool wide);

}  // namespace m204::test
