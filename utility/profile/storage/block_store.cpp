#include "utility/profile/storage/block_store.hpp"

#include <algorithm>

#include "utility/base/big_memory.hpp"

namespace m204::profile {
namespace {

constexpr std::size_t rounded_up(std::size_t size, std::size_t multiple) {
  return (size + multiple - 1) / multiple * multiple;
}

}  // namespace

// Returns null once the budget is spent.
char* BlockStore::allocate(std::size_t size) {
  size = rounded_up(size, alignof(std::uint64_t));
  if (size > room_) {
    // What is not used of a slab takes no memory, and few large ones are soonest given back.
    const std::size_t slab_size = rounded_up(std::max(size, std::min(budget_ / 8, 16 * huge_page)), huge_page);
    if (slab_size > budget_) return nullptr;
    slabs_.emplace_back(static_cast<char*>(allocate_big(slab_size)), &std::free);
    budget_ -= slab_size;
    next_ = slabs_.back().get();
    room_ = slab_size;
  }
  room_ -= size;
  next_ += size;
  return next_ - size;
}

Room BlockStore::reserve(std::size_t size) {
  const std::lock_guard lock(mutex_);
  if (char* memory = allocate(size)) return {memory, 0, size};
  if (!scratch_) scratch_ = make_scratch_();
  scratch_size_ += size;
  return {nullptr, scratch_size_ - size, size};
}

StoredArray<char> BlockStore::put_bytes(std::string_view bytes) {
  const Room room = reserve(bytes.size());
  if (room.memory != nullptr) {
    bytes.copy(room.memory, bytes.size());
  } else {
    write(room, bytes.data());
  }
  return {room.memory, room.offset, bytes.size()};
}

}  // namespace m204::profile
