#pragma once

#include "core/device/reach.h"
#include "core/scheduling/candidates.h"
#include "core/scheduling/slot_set.h"

#include <optional>
#include <span>
#include <vector>

namespace sledscope {

/// Some spots in no order. Testing all of them against a reach, a row at a time, is quicker than
/// keeping so few sorted.
class SpotBlock {
public:
    static constexpr std::size_t lanes = SlotSet::lanes;
    static constexpr std::size_t capacity = lanes * SlotSet::rows;
    static constexpr std::uint16_t top_bit = 0x8000;

    /// The low bits of the coordinates of `lanes` spots. A downward heading flips y's top bit.
    struct alignas(64) Row {
        std::array<std::uint16_t, lanes> x;
        std::array<std::uint16_t, lanes> y;
        /// The row's own bit, or 0 in a lane that is not in use.
        std::array<std::uint16_t, lanes> bit;
    };

    [[nodiscard]] std::span<const Spot> spots() const { return spots_; }

    /// The block must not be full.
    void add(Spot spot) {
        if (spots_.size() == rows_.size() * lanes) {
            rows_.emplace_back();
        }
        spots_.emplace_back();
        put(spots_.size() - 1, spot);
    }
    /// Moves the last spot into the gap.
    void remove(std::size_t slot) {
        put(slot, spots_.back());
        spots_.pop_back();
        rows_[spots_.size() / lanes].bit[spots_.size() % lanes] = 0;
    }
    /// Empties the block.
    std::vector<Spot> release();

    /// The slots of the spots within `reach`. In a field of over 2¹⁴ bits, there may be others too.
    [[nodiscard]] SlotSet within(const Reach& reach) const;

    /// The slot of a spot at `start` whose id passes `test`.
    [[nodiscard]] std::optional<std::size_t> find(Position start, auto test) const {
        const BitSpan y{start.y, start.y};
        for (SlotSet found = within({{start.x, start.x}, y, y}); !found.empty();) {
            const std::size_t slot = found.take();
            if (spots_[slot].start == start && test(spots_[slot].id)) {
                return slot;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<std::size_t> slot_of(Spot spot, std::size_t likely_slot) const {
        return likely_slot < spots_.size() && spots_[likely_slot] == spot
                   ? likely_slot
                   : find(spot.start, [&](RequestId id) { return id == spot.id; });
    }

private:
    void put(std::size_t slot, Spot spot) {
        spots_[slot] = spot;
        Row& row = rows_[slot / lanes];
        row.bit[slot % lanes] = static_cast<std::uint16_t>(1U << (slot / lanes));
        row.x[slot % lanes] = static_cast<std::uint16_t>(spot.start.x);
        row.y[slot % lanes] = static_cast<std::uint16_t>(
            spot.start.y + (spot.start.direction == Direction::up ? 0 : top_bit));
    }

    std::vector<Spot> spots_;
    std::vector<Row> rows_;
};

} // namespace sledscope
