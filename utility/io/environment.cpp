#include "utility/io/environment.hpp"

#include <algorithm>

namespace m204::io {

std::string read_all(ByteSource& source, std::size_t limit) {
  std::string bytes;
  for (std::size_t wanted = source.size().value_or(65535) + 1; bytes.size() <= limit; wanted = bytes.size()) {
    const std::size_t before = bytes.size();
    wanted = std::min(wanted, limit + 1 - before);
    bytes.resize(before + wanted);
    const std::size_t got = source.read(bytes.data() + before, wanted);
    bytes.resize(before + got);
    if (got < wanted) break;
  }
  return bytes;
}

}  // namespace m204::io
