#include "core/device/layout.h"

#include "core/support/error.h"

#include <cmath>

namespace sledscope {
namespace {

constexpr std::int64_t least_bits_per_tip = 8;
/// Keeps a quotient that is whole on paper from being rounded to its neighbour.
constexpr double rounding_guard = 1e-7;

std::int32_t bits_across(double range_um, double bit_nm, const char* range_key) {
    const auto bits =
        static_cast<std::int32_t>(std::floor(range_um * 1000 / bit_nm + rounding_guard));
    if (bits < 1) {
        throw InputError(Text::tr("A travel of %1 µm is less than one bit of %2 nm. Lengthen the "
                                  "travel or shrink the bits.")
                             .arg(range_um)
                             .arg(bit_nm),
                         {range_key, "device.bit_nm"});
    }
    return bits;
}

InputError row_too_long(std::int64_t row_bits, std::int64_t track_bits) {
    return InputError(Text::tr("A row of %1 bits does not fit in a track of %2. Spread a sector "
                               "over more tips, use smaller sectors, or lengthen the travel in y.")
                          .arg(row_bits)
                          .arg(std::max<std::int64_t>(track_bits, 0)),
                      {"layout.sector_bytes", "layout.active_tips", "layout.sector_parallelism",
                       "layout.ecc_ratio", "layout.overhead_bits", "layout.end_bits",
                       "device.range_y_um", "device.bit_nm"});
}

} // namespace

Layout::Layout(const DeviceSettings& device, const LayoutSettings& settings)
    : settings_(settings),
      cylinders_(bits_across(device.range_x_um, device.bit_nm, "device.range_x_um")),
      y_bits_(bits_across(device.range_y_um, device.bit_nm, "device.range_y_um")),
      tips_per_sector_(settings.active_tips),
      row_data_bits_(static_cast<std::uint64_t>(settings.active_tips)) {
    if (settings.active_tips > device.tips) {
        throw InputError(Text::tr("%1 tips cannot be active when there are only %2. Add tips, or "
                                  "make fewer active.")
                             .arg(settings.active_tips)
                             .arg(device.tips),
                         {"layout.active_tips", "device.tips"});
    }
    if (!is_packed()) {
        lay_out_rows();
    }
    const auto end_bits = static_cast<std::int32_t>(settings.end_bits);
    rows_per_track_ = (y_bits_ - end_bits) / row_bits_;
    if (rows_per_track_ < 1) {
        throw row_too_long(row_bits_, y_bits_ - end_bits);
    }
    const std::int32_t used_bits = rows_per_track_ * row_bits_ + end_bits;
    bottom_ = -used_bits / 2;
    top_ = bottom_ + used_bits;

    const auto tip_sets = static_cast<std::uint64_t>(device.tips / settings.active_tips);
    const auto wanted = static_cast<std::uint64_t>(settings.tracks_per_column);
    tracks_per_column_ = wanted == 0 ? tip_sets : std::min(wanted, tip_sets);
    rows_per_column_ = tracks_per_column_ * static_cast<std::uint64_t>(rows_per_track_);
    tracks_ = static_cast<std::uint64_t>(cylinders_) * (tip_sets - tip_sets % tracks_per_column_);

    const auto sector_bytes = static_cast<std::uint64_t>(settings.sector_bytes);
    const std::uint64_t bytes =
        tracks_ * static_cast<std::uint64_t>(rows_per_track_) * row_data_bits_ / 8;
    capacity_bytes_ = bytes - bytes % sector_bytes;
    if (capacity_bytes_ == 0) {
        throw InputError(Text::tr("The device holds %1 bytes, which is less than one sector. Add "
                                  "tips, or use smaller sectors.")
                             .arg(bytes),
                         {"layout.sector_bytes", "device.tips"});
    }
}

void Layout::lay_out_rows() {
    tips_per_sector_ = settings_.active_tips / settings_.sector_parallelism;
    if (tips_per_sector_ < 1) {
        throw InputError(Text::tr("%1 active tips cannot read %2 sectors at once. Make more tips "
                                  "active, or lower the sector parallelism.")
                             .arg(settings_.active_tips)
                             .arg(settings_.sector_parallelism),
                         {"layout.sector_parallelism", "layout.active_tips"});
    }
    const auto coded_bits = static_cast<std::int64_t>(
        std::ceil(8 * static_cast<double>(settings_.sector_bytes) * (1 + settings_.ecc_ratio) -
                  rounding_guard));
    const std::int64_t bits_per_tip = (coded_bits + tips_per_sector_ - 1) / tips_per_sector_;
    if (bits_per_tip < least_bits_per_tip) {
        throw InputError(Text::tr("A sector spread over %1 tips leaves each only %2 bits, and it "
                                  "needs %3. Raise the sector parallelism or the sector size, or "
                                  "make fewer tips active.")
                             .arg(tips_per_sector_)
                             .arg(bits_per_tip)
                             .arg(least_bits_per_tip),
                         {"layout.sector_parallelism", "layout.active_tips", "layout.sector_bytes",
                          "layout.ecc_ratio"});
    }
    row_bits_ = static_cast<std::int32_t>(bits_per_tip + settings_.overhead_bits);
    row_data_bits_ =
        static_cast<std::uint64_t>(8 * settings_.sector_parallelism * settings_.sector_bytes);
}

Place Layout::place_of(std::uint64_t offset_bytes) const {
    const RowSpan row = rows_of({offset_bytes, 1});
    const Pass pass = first_pass({row.first, row.first + 1});
    const std::uint64_t bytes_into_row = offset_bytes * 8 % row_data_bits_ / 8;
    const std::int64_t slot =
        is_packed() ? 0 : static_cast<std::int64_t>(bytes_into_row) / settings_.sector_bytes;
    const std::int64_t first_tip = first_tip_of(pass.track) + slot * tips_per_sector_;
    const Pass upward = pass.start.direction == Direction::up ? pass : reversed(pass);
    return {.track = pass.track,
            .cylinder = cylinder_of(row.first),
            .physical_row = (upward.start.y - bottom_) / row_bits_,
            .slot = slot,
            .first_tip = first_tip,
            .last_tip = first_tip + tips_per_sector_ - 1,
            .start = pass.start};
}

std::int64_t Layout::first_tip_of(std::uint64_t track) const {
    const std::uint64_t sweep =
        track / (tracks_per_column_ * static_cast<std::uint64_t>(cylinders_));
    const std::uint64_t tip_set = sweep * tracks_per_column_ + track % tracks_per_column_;
    return static_cast<std::int64_t>(tip_set) * settings_.active_tips;
}

} // namespace sledscope
