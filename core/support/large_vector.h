#pragma once

#include <cstddef>
#include <thread>
#include <vector>

namespace sledscope {

/// Asks for large pages, where the system has them. Faulting in small ones costs a long run about
/// as much as its seeks do.
void prefer_large_pages(void* memory, std::size_t bytes);

/// Faults `memory` in from another thread, ahead of the one that fills it. The memory must outlast
/// the thread. None is started for little memory, or if the system refuses one.
[[nodiscard]] std::jthread fetch_pages(void* memory, std::size_t bytes);

/// Of the room for the first `count` elements.
template <typename T>
[[nodiscard]] std::jthread fetch_pages(std::vector<T>& vector, std::size_t count) {
    return fetch_pages(vector.data(), count * sizeof(T));
}

template <typename T>
void reserve_large(std::vector<T>& vector, std::size_t count) {
    vector.reserve(count);
    prefer_large_pages(vector.data(), vector.capacity() * sizeof(T));
}

} // namespace sledscope
