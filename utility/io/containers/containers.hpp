// Files that hold another: gzip, TSO TRANSMIT and AWS tape images. Each is recognized by its first bytes, and read as a
// stream.
#pragma once

#include <vector>

#include "cards/messages/message.hpp"
#include "utility/io/streams.hpp"

namespace m204::io {

// The file, as messages name it.
struct Origin {
  std::string name;
  cards::Place card;
  std::optional<std::size_t> tape_file{};  // Which data set of a tape, from 1.

  [[noreturn]] void refuse(std::string_view reason) const;
};

struct Unwrapped {
  std::unique_ptr<ByteSource> source;
  std::string containers;  // Such as "an AWS tape image in gzip"; empty if there were none.
  bool is_tape = false;
};

// Refuses a container of any other kind that it knows, with what to do.
Unwrapped unwrap(std::unique_ptr<ByteSource> source, const Origin& origin);

struct Content {
  std::string bytes;
  std::optional<codepage::Framing> framing;
};

// Out of any container. Stops one byte past `limit`.
Content content_of(const std::string& path, const Origin& origin, std::size_t limit, Environment& environment);

std::unique_ptr<ByteSource> gzip_content(std::unique_ptr<ByteSource> source, const Origin& origin);
// A block that Hercules has compressed.
std::optional<std::string> inflated(std::string_view bytes, std::size_t most);

bool is_transmit(std::string_view head);
std::unique_ptr<ByteSource> transmit_content(std::unique_ptr<ByteSource> source, const Origin& origin);

bool is_tape(std::string_view head);
std::unique_ptr<ByteSource> tape_content(std::unique_ptr<ByteSource> source, const Origin& origin);

}  // namespace m204::io
