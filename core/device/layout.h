#pragma once

#include "core/device/position.h"
#include "core/scenario/scenario.h"

#include <algorithm>

namespace sledscope {

/// Rows in the order of their addresses, counted through all tracks.
struct RowSpan {
    std::uint64_t first = 0;
    std::uint64_t end = 0;
};

/// One sweep along a track, at the access speed.
struct Pass {
    std::uint64_t track = 0;
    std::int32_t rows = 0;
    Position start;
    Position end;
};

/// Where one byte lies.
struct Place {
    std::uint64_t track = 0;
    std::int64_t cylinder = 0;
    /// Counted from the bottom of the tip region.
    std::int64_t physical_row = 0;
    /// Which of the row's sectors.
    std::int64_t slot = 0;
    std::int64_t first_tip = 0;
    std::int64_t last_tip = 0;
    /// Where the pass over that row begins.
    Position start;
};

/// How addresses lie on the media.
class Layout {
public:
    /// Throws InputError, with the keys to blame, if the layout is infeasible.
    Layout(const DeviceSettings& device, const LayoutSettings& settings);

    [[nodiscard]] const LayoutSettings& settings() const { return settings_; }
    [[nodiscard]] bool is_packed() const { return settings_.packing == Packing::packed; }
    [[nodiscard]] Field field() const {
        return {-cylinders_ / 2, -y_bits_ / 2, cylinders_, y_bits_};
    }
    [[nodiscard]] std::int32_t cylinders() const { return cylinders_; }
    [[nodiscard]] std::int32_t rows_per_track() const { return rows_per_track_; }
    [[nodiscard]] std::int32_t row_bits() const { return row_bits_; }
    /// The y at which the lowest row starts.
    [[nodiscard]] std::int32_t bottom() const { return bottom_; }
    [[nodiscard]] std::int64_t tips_per_sector() const { return tips_per_sector_; }
    [[nodiscard]] std::uint64_t tracks_per_column() const { return tracks_per_column_; }
    [[nodiscard]] std::uint64_t tracks() const { return tracks_; }
    /// The users' data in one row, over all active tips.
    [[nodiscard]] std::uint64_t row_data_bits() const { return row_data_bits_; }
    [[nodiscard]] std::uint64_t capacity_bytes() const { return capacity_bytes_; }

    [[nodiscard]] RowSpan rows_of(Extent extent) const {
        const std::uint64_t first = extent.offset_bytes * 8 / row_data_bits_;
        const std::uint64_t rounding = is_packed() ? 0 : row_data_bits_ - 1;
        return {first, std::max(first + 1, (extent.end_bytes() * 8 + rounding) / row_data_bits_)};
    }

    /// The pass over those of `rows` that lie in the first of their tracks.
    [[nodiscard]] Pass first_pass(RowSpan rows) const {
        const auto per_track = static_cast<std::uint64_t>(rows_per_track_);
        const std::uint64_t track = rows.first / per_track;
        const std::uint64_t skipped = rows.first % per_track;
        const auto count =
            static_cast<std::int32_t>(std::min(rows.end - rows.first, per_track - skipped));
        const std::int32_t x = cylinder_of(rows.first) - cylinders_ / 2;
        const std::int32_t skipped_bits = static_cast<std::int32_t>(skipped) * row_bits_;
        // Arithmetic, not a branch: whether a track is odd cannot be predicted.
        const std::int32_t is_downward =
            static_cast<std::int32_t>(track % 2) &
            static_cast<std::int32_t>(settings_.direction != TrackDirection::up);
        const std::int32_t heading = 1 - 2 * is_downward;
        const auto direction = static_cast<Direction>(heading);
        const std::int32_t y = bottom_ + is_downward * (top_ - bottom_) + heading * skipped_bits;
        return {track, count, {x, y, direction}, {x, y + heading * count * row_bits_, direction}};
    }

    /// The same rows, swept the other way.
    [[nodiscard]] Pass reversed(const Pass& pass) const {
        // A row's servo bits precede its data either way, which shifts a downward pass by end_bits.
        const std::int32_t shift =
            sign(pass.start.direction) * static_cast<std::int32_t>(settings_.end_bits);
        const Direction direction = opposite(pass.start.direction);
        return {pass.track,
                pass.rows,
                {pass.end.x, pass.end.y + shift, direction},
                {pass.start.x, pass.start.y + shift, direction}};
    }

    [[nodiscard]] Place place_of(std::uint64_t offset_bytes) const;
    /// The first of the active tips that serve `track`.
    [[nodiscard]] std::int64_t first_tip_of(std::uint64_t track) const;

private:
    [[nodiscard]] std::int32_t cylinder_of(std::uint64_t row) const {
        const std::uint64_t column = row / rows_per_column_;
        const auto cylinders = static_cast<std::uint64_t>(cylinders_);
        // Most layouts cross the device only once, and are spared a slow division.
        return static_cast<std::int32_t>(column < cylinders ? column : column % cylinders);
    }
    void lay_out_rows();

    LayoutSettings settings_;
    std::int32_t cylinders_;
    std::int32_t y_bits_;
    std::int32_t row_bits_ = 1;
    std::int32_t rows_per_track_ = 0;
    std::int32_t bottom_ = 0;
    std::int32_t top_ = 0;
    std::int64_t tips_per_sector_;
    std::uint64_t row_data_bits_;
    std::uint64_t tracks_per_column_ = 0;
    std::uint64_t rows_per_column_ = 0;
    std::uint64_t tracks_ = 0;
    std::uint64_t capacity_bytes_ = 0;
};

} // namespace sledscope
