#pragma once

#include "core/project/project.h"
#include "widgets/export/sheet.h"

#include <filesystem>

namespace sledscope {

/// A figure, with all that it takes to export it.
struct FigureExport {
    /// As in `sledscope figure NAME`.
    std::string name;
    Figure figure;
    /// The one that made the figure, and that its file will carry.
    Project project;
    FigureSettings settings{};
};

enum class FigureFormat : std::uint8_t { pdf, svg, png, csv };
/// Their files' endings, in the same order.
inline constexpr std::array figure_endings = {"pdf", "svg", "png", "csv"};

/// In lower case, without its dot.
QString ending_of(const std::filesystem::path& path);
/// Throws InputError for an ending that is none of those.
FigureFormat format_of(const QString& ending);

LegendPlace legend_place_of(const FigureSettings& settings, LegendPlace usual);
/// Null if the figure has no such axis.
const AxisSpec* axis_of(const Figure& figure, Qt::Orientation orientation);
/// Bars, heatmaps and named values have no logarithmic form.
bool can_change_scale(const Figure& figure, Qt::Orientation orientation);

/// A figure on its page, and what its maker should know of that.
struct Proof {
    Sheet sheet;
    std::vector<Text> notices;
};

// All of these throw InputError for settings that cannot be met. Those that write do so atomically,
// throw Error if they cannot, and return the notices.

Proof proof_of(const FigureExport& item);

/// The project and the settings, for a file that will lie at `path`.
QByteArray metadata_of(const FigureExport& item, const std::filesystem::path& path);

/// In the format that the path's ending names.
std::vector<Text> write_figure(const FigureExport& item, const std::filesystem::path& path);
/// As NAME.ENDING in `folder`, which is made if need be.
std::vector<Text> write_figures(std::span<const FigureExport> items,
                                const std::filesystem::path& folder,
                                std::span<const FigureFormat> formats);
std::filesystem::path path_in(const std::filesystem::path& folder, const FigureExport& item,
                              FigureFormat format);
void make_folder(const std::filesystem::path& folder);

/// As PDF, SVG and PNG at once, for the other program to choose from; or as CSV text.
void copy_figure(const FigureExport& item, FigureFormat format = FigureFormat::pdf);

} // namespace sledscope
