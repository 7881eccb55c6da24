#pragma once

#include <cstddef>
#include <vector>

namespace sledscope {

/// Asks for large pages, where the system has them. Faulting in small ones costs a long run about
/// as much as its seeks do.
void prefer_large_pages(void* memory, std::size_t bytes);

template <typename T>
void reserve_large(std::vector<T>& vector, std::size_t count) {
    vector.reserve(count);
    prefer_large_pages(vector.data(), vector.capacity() * sizeof(T));
}

} // namespace sledscope
