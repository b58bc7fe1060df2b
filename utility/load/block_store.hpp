// Storage that spills to a scratch file, which is how a profile keeps within --memory.
#pragma once

#include <cstdlib>
#include <cstring>
#include <functional>
#include <memory>
#include <mutex>
#include <type_traits>
#include <vector>

#include "utility/data/span.hpp"
#include "utility/io/environment.hpp"

namespace m204::load {

using data::Span;

template <typename Item>
struct Block {
  const Item* in_memory = nullptr;
  std::uint64_t offset = 0;  // In the scratch file, if it is not in memory.
  std::size_t count = 0;
};

// Keeps arrays that are written once and read later: in memory up to a budget, then in a scratch file.
class BlockStore {
 public:
  BlockStore(std::size_t budget, std::function<std::unique_ptr<io::ScratchFile>()> make_scratch)
      : budget_(budget), make_scratch_(std::move(make_scratch)) {}

  template <typename Item>
  Block<Item> put(Span<Item> items) {
    static_assert(std::is_trivially_copyable_v<Item>);
    if (items.count == 0) return {};
    const Block<char> bytes = put_bytes({reinterpret_cast<const char*>(items.first), items.count * sizeof(Item)});
    return {reinterpret_cast<const Item*>(bytes.in_memory), bytes.offset, items.count};
  }

  // The result lasts until `buffer` is next used.
  template <typename Item>
  Span<Item> get(const Block<Item>& block, std::vector<Item>& buffer) const {
    if (block.in_memory != nullptr || block.count == 0) return {block.in_memory, block.count};
    buffer.resize(block.count);
    scratch_->read_at(block.offset, reinterpret_cast<char*>(buffer.data()), block.count * sizeof(Item));
    return {buffer.data(), block.count};
  }

 private:
  Block<char> put_bytes(std::string_view bytes);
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

// Items gathered in a small buffer, and handed to the store a buffer at a time.
template <typename Item>
class BlockStream {
 public:
  BlockStream(BlockStore& store, std::size_t block_items) : store_(&store), pending_(block_items) {}

  void push(const Item& item) {
    pending_[filled_] = item;
    if (++filled_ == pending_.size()) flush();
  }

  [[nodiscard]] std::size_t size() const { return blocks_.size() * pending_.size() + filled_; }

  template <typename Visit>
  void for_each_block(Visit visit) const {
    std::vector<Item> buffer;
    for (const Block<Item>& block : blocks_) visit(store_->get(block, buffer));
    visit(Span<Item>{pending_.data(), filled_});
  }

 private:
  [[gnu::noinline]] void flush() {
    blocks_.push_back(store_->put<Item>({pending_.data(), filled_}));
    filled_ = 0;
  }

  BlockStore* store_;
  std::vector<Item> pending_;
  std::size_t filled_ = 0;
  std::vector<Block<Item>> blocks_;
};

}  // namespace m204::load
