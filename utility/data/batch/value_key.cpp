#include "utility/data/batch/value_key.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace m204::data {

Bytes128 long_value_hash(const char* text, std::size_t size) {
  const XXH128_hash_t hash = XXH3_128bits(text, size);
  return {hash.low64, hash.high64};
}

}  // namespace m204::data
