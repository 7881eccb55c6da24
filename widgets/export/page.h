#pragma once

#include "core/project/view_settings.h"

namespace sledscope {

/// The paper and the type, with nothing left open.
struct Page {
    double width_mm = 85;
    double height_mm = 60;
    double font_pt = 8;
    double dpi = 600;
    std::string font = "DejaVu Sans";
    bool is_greyscale = false;
};

struct PagePreset {
    std::string_view name;
    Text label;
    Page page;
};

/// Single column, double column and slide.
std::span<const PagePreset> page_presets();

Page page_of(const FigureSettings& settings, const Page& usual = {});
void set_page(FigureSettings& settings, const Page& page);
/// Leaves the font family and the colours as they are.
void set_page_size(FigureSettings& settings, const Page& page);

} // namespace sledscope
