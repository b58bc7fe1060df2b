// An array that grows, and is refilled, without initializing what it holds.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "utility/base/span.hpp"

namespace m204 {

template <typename Item>
class AppendBuffer {
 public:
  // A copy's pointers would lead into the original, so a buffer can only be moved.
  AppendBuffer() = default;
  AppendBuffer(const AppendBuffer&) = delete;
  AppendBuffer& operator=(const AppendBuffer&) = delete;
  AppendBuffer(AppendBuffer&& other) noexcept { *this = std::move(other); }
  AppendBuffer& operator=(AppendBuffer&& other) noexcept {
    items_ = std::exchange(other.items_, {});
    next_ = std::exchange(other.next_, nullptr);
    end_ = std::exchange(other.end_, nullptr);
    return *this;
  }
  ~AppendBuffer() = default;

  void push(const Item& item) {
    *room_for(1) = item;
    ++next_;
  }
  // Room to write so many items; `keep` then says how many were written.
  Item* room_for(std::size_t count) {
    if (static_cast<std::size_t>(end_ - next_) < count) grow(count);
    return next_;
  }
  void keep(std::size_t count) { next_ += count; }

  // It gives back memory that the last filling was far from needing.
  void clear() {
    if (items_.size() > 4 * size() + 64) *this = AppendBuffer();
    next_ = items_.data();
  }
  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(next_ - items_.data()); }
  [[nodiscard]] Span<Item> span() const { return {items_.data(), size()}; }

 private:
  [[gnu::noinline]] void grow(std::size_t more) {
    const std::size_t count = size();
    std::vector<Item> larger(std::max(count + more, count * 3 / 2));
    std::copy_n(items_.begin(), count, larger.begin());
    items_ = std::move(larger);
    next_ = items_.data() + count;
    end_ = items_.data() + items_.size();
  }

  std::vector<Item> items_;
  Item* next_ = nullptr;
  Item* end_ = nullptr;
};

}  // namespace m204
