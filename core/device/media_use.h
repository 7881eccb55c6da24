#pragma once

#include "core/device/layout.h"

namespace sledscope {

/// What bits of the media are spent on.
struct MediaUse {
    double data_bits = 0;
    double ecc_bits = 0;
    /// Servo bits before each row and at the end of each track.
    double overhead_bits = 0;
    /// Rounding: spare tips, the end of a track that no row fits, and padding.
    double waste_bits = 0;

    [[nodiscard]] double total_bits() const {
        return data_bits + ecc_bits + overhead_bits + waste_bits;
    }
};

/// Of the bits that hold one sector.
MediaUse sector_use(const Layout& layout);
/// Of every bit under `tips` tips.
MediaUse device_use(const Layout& layout, std::int64_t tips);

} // namespace sledscope
