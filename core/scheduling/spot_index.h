#pragma once

#include "core/device/targets.h"
#include "core/scheduling/keyed_request.h"
#include "core/scheduling/sorted_list.h"

#include <limits>

namespace sledscope {

/// The best request that a search has met.
struct Best {
    double cost = std::numeric_limits<double>::infinity();
    RequestId id = 0;
    Position start;
};

/// Some waiting requests, and where each starts.
struct Candidates {
    Targets starts;
    std::array<RequestId, Targets::capacity> ids{};

    /// Improves `best`, given what each costs. Ties go to the oldest.
    void offer(const Targets::Times& costs, Best& best) const {
        // The least cost is found first, and then the least id that has it: neither step branches.
        double least = costs[0];
        for (std::size_t i = 1; i < Targets::capacity; ++i) {
            least = std::min(least, costs[i]);
        }
        std::uint64_t oldest = ~std::uint64_t{0};
        for (std::size_t i = 0; i < Targets::capacity; ++i) {
            const std::uint64_t unless_dearer =
                std::uint64_t{0} - static_cast<std::uint64_t>(costs[i] > least);
            oldest =
                std::min(oldest, (std::uint64_t{ids[i]} * Targets::capacity + i) | unless_dearer);
        }
        const std::size_t winner = oldest % Targets::capacity;
        if (least < best.cost || (least == best.cost && ids[winner] < best.id)) {
            best = {least, ids[winner], starts[winner]};
        }
    }
};

/// Waiting requests in the order of the x at which they start, so that a search can work outward
/// from the sled and stop where x alone rules out the rest.
class SpotIndex {
public:
    [[nodiscard]] bool empty() const { return list_.empty(); }
    void add(Position start, RequestId id) { list_.insert({key_of(start), id}); }
    void remove(Position start, RequestId id) { list_.erase(KeyedRequest{key_of(start), id}); }

    /// Calls visit(candidates) with at least the oldest request at each start, nearest in x first,
    /// while any is within the reach in x that it last returned. Every slot of a batch is a real
    /// candidate, since a short batch repeats one.
    template <typename Visit>
    void search(Position from, Visit visit,
                std::int32_t reach = std::numeric_limits<std::int32_t>::max()) const {
        Cursor right = list_.lower_bound({key_of(from), 0});
        Cursor left = right;
        Candidates batch;
        while (true) {
            std::span<const KeyedRequest> ahead = list_.run_from(right);
            std::span<const KeyedRequest> behind = list_.run_before(left);
            ahead = !ahead.empty() && position_of(ahead.front().key).x - from.x <= reach
                        ? ahead
                        : ahead.first(0);
            behind = !behind.empty() && from.x - position_of(behind.back().key).x <= reach
                         ? behind
                         : behind.first(0);
            if (ahead.empty() && behind.empty()) {
                return;
            }
            constexpr std::size_t slots = Targets::capacity;
            ahead = ahead.first(std::min(ahead.size(), slots - std::min(behind.size(), slots / 2)));
            behind = behind.last(std::min(behind.size(), slots - ahead.size()));
            for (std::size_t slot = 0; slot < slots; ++slot) {
                const std::size_t i = std::min(slot, ahead.size() + behind.size() - 1);
                const KeyedRequest& entry =
                    *(i < ahead.size() ? ahead.data() + i : behind.data() + (i - ahead.size()));
                batch.starts.set(slot, position_of(entry.key));
                batch.ids[slot] = entry.id;
            }
            reach = visit(batch);
            right = ahead.empty()
                        ? right
                        : past_spot(list_.advanced(right, ahead.size()), ahead.back().key);
            left = behind.empty()
                       ? left
                       : down_to_oldest(list_.retreated(left, behind.size()), behind.front().key);
        }
    }

private:
    using Cursor = SortedList<KeyedRequest>::Cursor;

    /// Larger than any coordinate, to make them all positive.
    static constexpr std::int32_t bias = 1 << 24;

    static std::uint64_t key_of(Position at) {
        return static_cast<std::uint64_t>(at.x + bias) << 32 |
               static_cast<std::uint64_t>(at.y + bias) << 1 |
               static_cast<std::uint64_t>(at.direction == Direction::up);
    }
    static Position position_of(std::uint64_t key) {
        return {static_cast<std::int32_t>(key >> 32) - bias,
                static_cast<std::int32_t>((key & 0xffffffff) >> 1) - bias,
                static_cast<Direction>(static_cast<int>(key & 1) * 2 - 1)};
    }

    // Requests that pile up on one spot are jumped over, since only the oldest can win.
    [[nodiscard]] Cursor past_spot(Cursor right, std::uint64_t key) const {
        return right != list_.end() && list_[right].key == key ? list_.lower_bound({key + 1, 0})
                                                               : right;
    }
    [[nodiscard]] Cursor down_to_oldest(Cursor left, std::uint64_t key) const {
        const bool is_shared = left != list_.begin() && list_[list_.retreated(left, 1)].key == key;
        return is_shared ? list_.advanced(list_.lower_bound({key, 0}), 1) : left;
    }

    SortedList<KeyedRequest> list_;
};

} // namespace sledscope
