#include "utility/profile/storage/chain.hpp"

#include <algorithm>

namespace m204::profile {

void Chain::start_block(std::size_t bytes) {
  const Room room = store_->reserve(sizeof(Header) + std::max(bytes, block_bytes_));
  if (start_ == nullptr) {
    first_ = room;
  } else {
    const Header header{last_block().size(), room};
    std::memcpy(start_ - sizeof header, &header, sizeof header);
    if (last_.memory == nullptr) store_->write(last_, buffer_.data());
    earlier_bytes_ += header.used;
    ++full_blocks_;
  }
  last_ = room;
  if (room.memory == nullptr && buffer_.size() != room.size) buffer_ = std::vector<char>(room.size);
  char* const block = room.memory != nullptr ? room.memory : buffer_.data();
  start_ = next_ = block + sizeof(Header);
  end_ = block + room.size;
}

void Chain::for_each_block(const std::function<void(std::string_view)>& visit) const {
  std::vector<char> buffer;
  Header header{0, first_};
  for (std::size_t count = 0; count < full_blocks_; ++count) {
    const char* block = header.next.memory;
    if (block == nullptr) {
      buffer.resize(header.next.size);
      store_->read(header.next, buffer.data());
      block = buffer.data();
    }
    std::memcpy(&header, block, sizeof header);
    visit({block + sizeof header, header.used});
  }
  if (start_ != nullptr) visit(last_block());
}

}  // namespace m204::profile
