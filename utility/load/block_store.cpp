#include "utility/load/block_store.hpp"

#include "utility/load/big_memory.hpp"

namespace m204::load {
namespace {

constexpr std::size_t rounded_up(std::size_t size, std::size_t multiple) {
  return (size + multiple - 1) / multiple * multiple;
}

}  // namespace

// Returns null once the budget is spent.
char* BlockStore::allocate(std::size_t size) {
  size = rounded_up(size, alignof(std::uint64_t));
  if (size > room_) {
    const std::size_t slab_size = rounded_up(size, huge_page);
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

Block<char> BlockStore::put_bytes(std::string_view bytes) {
  std::unique_lock lock(mutex_);
  if (char* memory = allocate(bytes.size())) {
    lock.unlock();
    std::memcpy(memory, bytes.data(), bytes.size());
    return {memory, 0, bytes.size()};
  }
  if (!scratch_) scratch_ = make_scratch_();
  const std::uint64_t offset = scratch_size_;
  scratch_size_ += bytes.size();
  lock.unlock();
  scratch_->write_at(offset, bytes);
  return {nullptr, offset, bytes.size()};
}

}  // namespace m204::load
