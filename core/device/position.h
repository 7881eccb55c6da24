#pragma once

#include <cstdint>

namespace sledscope {

// As wide as a coordinate, so that a Position has no padding and is copied in whole words.
// NOLINTNEXTLINE(performance-enum-size)
enum class Direction : std::int32_t { down = -1, up = 1 };

constexpr int sign(Direction direction) {
    return static_cast<int>(direction);
}

constexpr Direction opposite(Direction direction) {
    return direction == Direction::up ? Direction::down : Direction::up;
}

/// The sled's state: whole bits from its rest position, and its heading along y. A disk uses x
/// for the cylinder and y for the block within it.
struct Position {
    std::int32_t x = 0;
    std::int32_t y = 0;
    Direction direction = Direction::up;

    bool operator==(const Position&) const = default;
};

/// Whole bits, with both ends included.
struct BitSpan {
    std::int32_t low = 0;
    std::int32_t high = 0;

    [[nodiscard]] std::int32_t length() const { return high - low + 1; }
    [[nodiscard]] bool contains(std::int32_t bit) const { return bit >= low && bit <= high; }
    [[nodiscard]] bool meets(BitSpan other) const { return low <= other.high && other.low <= high; }
    bool operator==(const BitSpan&) const = default;
};

/// The positions that a device can take.
struct Field {
    std::int32_t left = 0;
    std::int32_t bottom = 0;
    std::int32_t width = 1;
    std::int32_t height = 1;

    bool operator==(const Field&) const = default;
};

/// A run of addresses.
struct Extent {
    std::uint64_t offset_bytes = 0;
    std::uint64_t size_bytes = 0;

    [[nodiscard]] constexpr std::uint64_t end_bytes() const { return offset_bytes + size_bytes; }
    bool operator==(const Extent&) const = default;
};

} // namespace sledscope
