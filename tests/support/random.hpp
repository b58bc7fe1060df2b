// Seeded numbers and decks for the property tests.
#pragma once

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
