#include "widgets/export/page.h"

#include <array>

namespace sledscope {

std::span<const PagePreset> page_presets() {
    static const std::array<PagePreset, 3> all = {
        {{"column", Text::tr("Single column"), {}},
         {"double", Text::tr("Double column"), {178, 90}},
         // 1920 × 1080 pixels.
         {"slide", Text::tr("Slide"), {320, 180, 16, 152.4}}}};
    return all;
}

Page page_of(const FigureSettings& settings, const Page& usual) {
    return {settings.width_mm.value_or(usual.width_mm),
            settings.height_mm.value_or(usual.height_mm),
            settings.font_pt.value_or(usual.font_pt),
            settings.dpi.value_or(usual.dpi),
            settings.font.value_or(usual.font),
            settings.greyscale.value_or(usual.is_greyscale)};
}

void set_page(FigureSettings& settings, const Page& page) {
    set_page_size(settings, page);
    settings.font = page.font;
    settings.greyscale = page.is_greyscale;
}

void set_page_size(FigureSettings& settings, const Page& page) {
    settings.width_mm = page.width_mm;
    settings.height_mm = page.height_mm;
    settings.font_pt = page.font_pt;
    settings.dpi = page.dpi;
}

} // namespace sledscope
