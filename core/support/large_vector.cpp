#include "core/support/large_vector.h"

#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace sledscope {

void prefer_large_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page_bytes = std::size_t{2} << 20;
    if (std::align(page_bytes, page_bytes, memory, bytes) != nullptr) {
        madvise(memory, bytes - bytes % page_bytes, MADV_HUGEPAGE);
    }
#endif
}

} // namespace sledscope
