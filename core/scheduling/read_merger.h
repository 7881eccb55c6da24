#pragma once

#include "core/scheduling/keyed_request.h"
#include "core/scheduling/sorted_list.h"

#include <optional>
#include <span>

namespace sledscope {

/// The waiting reads, found by either of their ends.
class ReadMerger {
public:
    ReadMerger(std::span<const Request> requests, std::uint64_t limit_bytes)
        : requests_(requests), limit_bytes_(limit_bytes) {}

    /// Writes are ignored.
    void add(RequestId id);
    void remove(RequestId id);

    /// Removes the oldest read that touches `extent`, and grows `extent` over it, unless that
    /// would pass the limit.
    std::optional<RequestId> absorb(Extent& extent);

private:
    std::span<const Request> requests_;
    std::uint64_t limit_bytes_;
    SortedList<KeyedRequest> by_start_;
    SortedList<KeyedRequest> by_end_;
};

} // namespace sledscope
