#include "core/device/media_use.h"

namespace sledscope {

MediaUse sector_use(const Layout& layout) {
    const LayoutSettings& settings = layout.settings();
    MediaUse use{.data_bits = 8 * static_cast<double>(settings.sector_bytes)};
    if (!layout.is_packed()) {
        const auto tips = static_cast<double>(layout.tips_per_sector());
        use.ecc_bits = use.data_bits * settings.ecc_ratio;
        use.overhead_bits = tips * static_cast<double>(settings.overhead_bits);
        use.waste_bits = std::max(0.0, tips * layout.row_bits() - use.total_bits());
    }
    return use;
}

MediaUse device_use(const Layout& layout, std::int64_t tips) {
    const LayoutSettings& settings = layout.settings();
    const MediaUse sector = sector_use(layout);
    const double sectors =
        static_cast<double>(layout.capacity_bytes()) / static_cast<double>(settings.sector_bytes);
    const double track_ends = static_cast<double>(layout.tracks()) *
                              static_cast<double>(settings.active_tips * settings.end_bits);
    MediaUse use{sectors * sector.data_bits, sectors * sector.ecc_bits,
                 sectors * sector.overhead_bits + track_ends, 0};
    use.waste_bits =
        static_cast<double>(tips) * layout.field().width * layout.field().height - use.total_bits();
    return use;
}

} // namespace sledscope
