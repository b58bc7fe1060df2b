// Bytes that are written once, and read later in the same order. Each block says where the next is, so however much is
// in the scratch file, no more than one block is held for it.
#pragma once

#include <string_view>

#include "utility/profile/storage/block_store.hpp"

namespace m204::profile {

class Chain {
 public:
  Chain(BlockStore& store, std::size_t block_bytes) : store_(&store), block_bytes_(block_bytes) {}

  // Room for bytes that will be read back in one piece. A multiple of four keeps what follows aligned.
  char* append(std::size_t bytes) {
    if (static_cast<std::size_t>(end_ - next_) < bytes) start_block(bytes);
    next_ += bytes;
    return next_ - bytes;
  }

  [[nodiscard]] std::size_t bytes() const { return earlier_bytes_ + last_block().size(); }
  void for_each_block(const std::function<void(std::string_view)>& visit) const;

 private:
  struct Header {
    std::size_t used;
    Room next;
  };

  void start_block(std::size_t bytes);
  [[nodiscard]] std::string_view last_block() const { return {start_, static_cast<std::size_t>(next_ - start_)}; }

  BlockStore* store_;
  std::size_t block_bytes_;
  Room first_;
  Room last_;
  std::size_t full_blocks_ = 0;
  std::size_t earlier_bytes_ = 0;
  std::vector<char> buffer_;  // The last block, if its room is in the scratch file.
  char* start_ = nullptr;
  char* next_ = nullptr;
  char* end_ = nullptr;
};

}  // namespace m204::profile
