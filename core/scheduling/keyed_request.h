#pragma once

#include "core/workload/workload.h"

namespace sledscope {

/// An entry of a sorted index. Among equal keys the oldest request comes first.
struct KeyedRequest {
    std::uint64_t key = 0;
    RequestId id = 0;

    /// Keys stay below 2⁶³, so the tie-break can be a carry instead of a branch.
    bool operator<(const KeyedRequest& other) const {
        return key < other.key + static_cast<std::uint64_t>(id < other.id);
    }
};

} // namespace sledscope
