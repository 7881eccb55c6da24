#include "core/support/large_vector.h"

#include <memory>
#include <span>
#include <system_error>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace sledscope {

#if defined(MADV_HUGEPAGE) && defined(MADV_POPULATE_WRITE)
namespace {

constexpr std::size_t small_page_bytes = std::size_t{4} << 10;
constexpr std::size_t large_page_bytes = std::size_t{2} << 20;

/// The whole pages within `memory`. If there are none, an empty span at its end.
std::span<char> whole_pages(std::span<char> memory, std::size_t page_bytes) {
    void* first = memory.data();
    std::size_t bytes = memory.size();
    return std::align(page_bytes, page_bytes, first, bytes) != nullptr
               ? memory.last(bytes).first(bytes - bytes % page_bytes)
               : memory.last(0);
}

/// It is only advice, so a refusal does no harm.
void advise(std::span<char> pages, int advice) {
    if (!pages.empty()) {
        madvise(pages.data(), pages.size(), advice);
    }
}

} // namespace

void prefer_large_pages(void* memory, std::size_t bytes) {
    const std::span all(static_cast<char*>(memory), bytes);
    const std::span middle = whole_pages(all, large_page_bytes);
    advise(middle, MADV_HUGEPAGE);
    // The small pages at either end are fetched in one call, in place of a fault for each.
    advise(whole_pages({all.data(), middle.data()}, small_page_bytes), MADV_POPULATE_WRITE);
    advise(
        whole_pages({std::to_address(middle.end()), std::to_address(all.end())}, small_page_bytes),
        MADV_POPULATE_WRITE);
}

std::jthread fetch_pages(void* memory, std::size_t bytes) {
    const std::span pages = whole_pages({static_cast<char*>(memory), bytes}, large_page_bytes);
    if (pages.size() < 2 * large_page_bytes) {
        return {};
    }
    try {
        return std::jthread([pages](const std::stop_token& stop) {
            for (std::size_t done = 0; done < pages.size() && !stop.stop_requested();
                 done += large_page_bytes) {
                advise(pages.subspan(done, large_page_bytes), MADV_POPULATE_WRITE);
            }
        });
    } catch (const std::system_error&) {
        return {};
    }
}
#else
std::jthread fetch_pages(void* /*memory*/, std::size_t /*bytes*/) {
    return {};
}

void prefer_large_pages(void* /*memory*/, std::size_t /*bytes*/) {}
#endif

} // namespace sledscope
