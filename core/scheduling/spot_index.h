#pragma once

#include "core/scheduling/keyed_request.h"
#include "core/scheduling/sorted_list.h"
#include "core/scheduling/spot_block.h"

#include <memory>

namespace sledscope {

/// Waiting requests by where they start. A short queue is a single block. A block that fills up is
/// cut in two at the middle of its cell, so the depth has a bound whatever the order of arrival.
class SpotIndex {
public:
    /// A cell of the field, which has either a block or two halves.
    struct Node {
        BitSpan x;
        BitSpan y;
        /// Of the spots in the blocks below.
        std::size_t count = 0;
        SpotBlock block{};
        std::unique_ptr<std::array<Node, 2>> halves{};

        /// Seeks reach further in y than in x, so tall cells leave fewer of them to visit.
        [[nodiscard]] bool is_cut_in_x() const {
            return x.length() > 1 && 4 * x.length() > y.length();
        }
        [[nodiscard]] std::size_t half_of(Position at) const {
            const Node& low = halves->front();
            const bool is_high = is_cut_in_x() ? at.x > low.x.high : at.y > low.y.high;
            return is_high ? 1 : 0;
        }
    };

    explicit SpotIndex(Field field);

    [[nodiscard]] const Node& root() const { return root_; }
    [[nodiscard]] bool empty() const { return root_.count == 0; }
    void add(const Spot& spot) { add(root_, spot); }
    /// `spot` must have been added. A right guess at its slot saves looking for it.
    void remove(const Spot& spot, std::size_t likely_slot = 0) { remove(root_, spot, likely_slot); }

private:
    void add(Node& node, Spot spot);
    void remove(Node& node, Spot spot, std::size_t likely_slot);
    // These are rare, and would slow the common case if they were inlined into it.
    /// Sets `spot` aside, if an older request starts there.
    [[gnu::noinline]] bool cover(const SpotBlock& block, Spot spot);
    /// Brings back the oldest that was set aside at `start`, if there is one.
    [[gnu::noinline]] bool uncover(SpotBlock& block, Position start);
    [[gnu::noinline]] void make_room(Node& node);

    Node root_;
    /// Of requests that pile up on one start only the oldest can win. The others wait here, out of
    /// the way of a search, and each has an older one in a block.
    SortedList<KeyedRequest> covered_;
};

} // namespace sledscope
