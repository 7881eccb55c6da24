#include "app/window/memory_policy.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace sledscope {

void reuse_freed_memory() {
#if defined(M_MMAP_THRESHOLD) && defined(M_TRIM_THRESHOLD)
    // The arrays of a long run are larger, and still go back at once.
    constexpr int largest_kept_bytes = 32 << 20;
    mallopt(M_MMAP_THRESHOLD, largest_kept_bytes);
    mallopt(M_TRIM_THRESHOLD, 2 * largest_kept_bytes);
#endif
}

} // namespace sledscope
