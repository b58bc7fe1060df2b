// Large blocks of memory, in huge pages where the system has them.
#pragma once

#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace m204::load {

inline constexpr std::size_t huge_page = std::size_t{2} << 20U;

// Memory to be given back with std::free. Small pages cost more to fault in than to fill, and a table that is
// probed at random misses the address cache on each of them; so a large block asks for huge ones.
inline void* allocate_big(std::size_t size) {
  const bool is_huge = size >= huge_page / 2;
  if (is_huge) size = (size + huge_page - 1) / huge_page * huge_page;
  void* memory = nullptr;
  if (posix_memalign(&memory, is_huge ? huge_page : 64, size) != 0) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  if (is_huge) madvise(memory, size, MADV_HUGEPAGE);
#endif
  return memory;
}

}  // namespace m204::load
