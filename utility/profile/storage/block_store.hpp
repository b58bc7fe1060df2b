// Storage that spills to a scratch file, which is how a profile keeps within --memory.
#pragma once

#include <cstdlib>
#include <cstring>
#include <functional>
#include <memory>
#include <mutex>
#include <type_traits>
#include <vector>

#include "utility/base/span.hpp"
#include "utility/io/environment.hpp"

namespace m204::profile {

template <typename Item>
struct StoredArray {
  const Item* in_memory = nullptr;
  std::uint64_t offset = 0;  // In the scratch file, if it is not in memory.
  std::size_t count = 0;
};

// Bytes of the store, in memory or else in the scratch file.
struct Room {
  char* memory = nullptr;
  std::uint64_t offset = 0;
  std::size_t size = 0;
};

// Keeps arrays that are written once and read later: in memory up to a budget, then in a scratch file.
class BlockStore {
 public:
  BlockStore(std::size_t budget, std::function<std::unique_ptr<io::ScratchFile>()> make_scratch)
      : budget_(budget), make_scratch_(std::move(make_scratch)) {}

  template <typename Item>
  StoredArray<Item> put(Span<Item> items) {
    static_assert(std::is_trivially_copyable_v<Item>);
    if (items.count == 0) return {};
    const StoredArray<char> bytes = put_bytes({reinterpret_cast<const char*>(items.first), items.count * sizeof(Item)});
    return {reinterpret_cast<const Item*>(bytes.in_memory), bytes.offset, items.count};
  }

  // The result lasts until `buffer` is next used.
  template <typename Item>
  Span<Item> get(const StoredArray<Item>& block, std::vector<Item>& buffer) const {
    if (block.in_memory != nullptr || block.count == 0) return {block.in_memory, block.count};
    buffer.resize(block.count);
    scratch_->read_at(block.offset, reinterpret_cast<char*>(buffer.data()), block.count * sizeof(Item));
    return {buffer.data(), block.count};
  }

  Room reserve(std::size_t size);
  // For a room in the scratch file.
  void write(const Room& room, const char* bytes) { scratch_->write_at(room.offset, {bytes, room.size}); }
  void read(const Room& room, char* buffer) const { scratch_->read_at(room.offset, buffer, room.size); }

 private:
  StoredArray<char> put_bytes(std::string_view bytes);
  char* allocate(std::size_t size);

  std::size_t budget_;
  std::function<std::unique_ptr<io::ScratchFile>()> make_scratch_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<char, decltype(&std::free)>> slabs_;
  char* next_ = nullptr;
  std::size_t room_ = 0;
  std::unique_ptr<io::ScratchFile> scratch_;
  std::uint64_t scratch_size_ = 0;
};

}  // namespace m204::profile
