#pragma once

#include "core/scheduling/keyed_request.h"
#include "core/scheduling/sorted_list.h"

#include <limits>

namespace sledscope {

/// The best request that a search has met.
struct Best {
    double cost = std::numeric_limits<double>::infinity();
    RequestId id = 0;

    /// Returns whether the offer was better.
    bool offer(double other_cost, RequestId other_id) {
        const bool is_better = other_cost < cost || (other_cost == cost && other_id < id);
        if (is_better) {
            *this = {other_cost, other_id};
        }
        return is_better;
    }
};

/// Waiting requests in the order of the x at which they start, so that a search can work outward
/// from the sled and stop where x alone rules out the rest.
class SpotIndex {
public:
    void add(Position start, RequestId id) { list_.insert({key_of(start), id}); }
    void remove(Position start, RequestId id) { list_.erase(KeyedRequest{key_of(start), id}); }

    /// Calls visit(start, id) for the oldest request at each start, nearest in x first, while
    /// they are within the reach in x that it last returned.
    template <typename Visit>
    void search(Position from, Visit visit) const {
        constexpr std::int32_t unreachable = std::numeric_limits<std::int32_t>::max();
        const Cursor end = list_.end();
        Cursor right = list_.lower_bound({key_of(from), 0});
        Cursor left = right;
        const auto gap_right = [&] {
            return right == end ? unreachable : position_of(list_[right].key).x - from.x;
        };
        const auto gap_left = [&] {
            return left == list_.begin() ? unreachable
                                         : from.x - position_of(list_[list_.previous(left)].key).x;
        };
        std::int32_t reach = unreachable - 1;
        std::int32_t to_right = gap_right();
        std::int32_t to_left = gap_left();
        while (std::min(to_left, to_right) <= reach) {
            KeyedRequest entry;
            if (to_right <= to_left) {
                entry = list_[right];
                right = after_spot(right, end);
                to_right = gap_right();
            } else {
                left = start_of_spot(list_.previous(left));
                entry = list_[left];
                to_left = gap_left();
            }
            reach = visit(position_of(entry.key), entry.id);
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
    [[nodiscard]] Cursor after_spot(Cursor at, Cursor end) const {
        const Cursor next = list_.next(at);
        return next != end && list_[next].key == list_[at].key
                   ? list_.lower_bound({list_[at].key + 1, 0})
                   : next;
    }
    [[nodiscard]] Cursor start_of_spot(Cursor at) const {
        const bool is_shared =
            at != list_.begin() && list_[list_.previous(at)].key == list_[at].key;
        return is_shared ? list_.lower_bound({list_[at].key, 0}) : at;
    }

    SortedList<KeyedRequest> list_;
};

} // namespace sledscope
