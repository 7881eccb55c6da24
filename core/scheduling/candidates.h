#pragma once

#include "core/device/targets.h"
#include "core/workload/workload.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace sledscope {

/// A waiting request, at a place where its reading can start.
struct Spot {
    Position start;
    RequestId id = 0;

    bool operator==(const Spot&) const = default;
};

/// The best request that a search has met.
struct Best {
    double cost = std::numeric_limits<double>::infinity();
    Spot spot;
    /// Its place in its block.
    std::size_t slot = 0;
    Travel travel{};
};

/// Rises with `value`, and is the same for equal values.
inline std::int64_t rank_of(double value) {
    const auto bits = std::bit_cast<std::int64_t>(value);
    const std::int64_t size = bits & std::numeric_limits<std::int64_t>::max();
    return bits < 0 ? -size : size;
}

/// A few waiting requests, whose costs are worked out together.
struct Candidates {
    Targets starts;
    std::array<const Spot*, Targets::capacity> spots{};
    std::array<std::uint16_t, Targets::capacity> block_slots{};

    [[nodiscard]] bool is_full() const { return starts.count == Targets::capacity; }

    void add(const Spot& spot, std::size_t slot) {
        spots[starts.count] = &spot;
        block_slots[starts.count] = static_cast<std::uint16_t>(slot);
        starts.add(spot.start);
    }

    /// Improves `best`, given what each costs, and empties the batch. Ties go to the oldest.
    void offer(const Costs& costs, Best& best) {
        // Which is cheaper cannot be predicted, so whole numbers are compared, without a branch.
        std::size_t winner = 0;
        std::int64_t least = rank_of(costs.total[0]);
        RequestId oldest = spots[0]->id;
        for (std::size_t i = 1; i < starts.count; ++i) {
            const std::int64_t rank = rank_of(costs.total[i]);
            const RequestId id = spots[i]->id;
            const std::size_t if_better =
                std::size_t{0} - static_cast<std::size_t>(rank - (id < oldest ? 1 : 0) < least);
            winner ^= (winner ^ i) & if_better;
            oldest ^= (oldest ^ id) & static_cast<RequestId>(if_better);
            least = std::min(least, rank);
        }
        const double cost = costs.total[winner];
        if (cost < best.cost || (cost == best.cost && oldest < best.spot.id)) {
            best = {cost,
                    *spots[winner],
                    block_slots[winner],
                    {costs.x_travel_ms[winner], costs.y_travel_ms[winner]}};
        }
        starts.count = 0;
    }
};

} // namespace sledscope
