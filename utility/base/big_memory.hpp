// Large blocks of memory, in huge pages where the system has them.
#pragma once

#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace m204 {

inline constexpr std::size_t huge_page = std::size_t{2} << 20U;

// Memory to be given back with std::free. Small pages cost more to fault in than to fill, and a table that is
// probed at random misses the address cache on each of them; so a large block asks for huge ones.
inline void* allocate_big(std::size_t size) {
  void* memory = size < huge_page ? std::malloc(size) : nullptr;
  if (size >= huge_page && posix_memalign(&memory, huge_page, size) != 0) memory = nullptr;
  if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  if (size >= huge_page) madvise(memory, size, MADV_HUGEPAGE);
#endif
  return memory;
}

// What other threads have freed would otherwise stay with them, beside what this one goes on to take.
inline void give_back_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

template <typename Item>
using BigArray = std::unique_ptr<Item, decltype(&std::free)>;

// Its items are not initialized.
template <typename Item>
BigArray<Item> make_big_array(std::size_t count) {
  return {static_cast<Item*>(allocate_big(count * sizeof(Item))), &std::free};
}

}  // namespace m204
