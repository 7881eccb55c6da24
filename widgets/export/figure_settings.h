#pragma once

#include "core/scenario/parameter.h"

#include <optional>

namespace sledscope {

struct AxisSettings {
    std::optional<std::string> label{};
    std::optional<double> min{};
    std::optional<double> max{};
    std::optional<bool> is_log{};

    bool operator==(const AxisSettings&) const = default;
};

struct PositionSettings {
    std::optional<std::int64_t> x_bits{};
    std::optional<std::int64_t> y_bits{};
    std::optional<bool> is_down{};

    bool operator==(const PositionSettings&) const = default;
};

/// A scenario's [figure.NAME] table. What is left out stays as the figure has it.
struct FigureSettings {
    std::optional<double> width_mm{};
    std::optional<double> height_mm{};
    std::optional<double> font_pt{};
    std::optional<double> dpi{};
    std::optional<std::string> font{};
    std::optional<bool> greyscale{};

    std::optional<std::string> title{};
    std::optional<std::string> legend{};
    AxisSettings x{};
    AxisSettings y{};

    // What the view was showing.
    std::optional<double> time_ms{};
    std::optional<double> begin_ms{};
    std::optional<double> end_ms{};
    std::optional<std::int64_t> request{};
    std::optional<std::int64_t> offset_bytes{};
    PositionSettings from{};
    PositionSettings to{};
    std::optional<bool> zones{};
    std::optional<bool> limiting_axis{};
    std::optional<bool> fixed_scale{};
    std::optional<double> zoom{};
    std::optional<double> centre_x_bits{};
    std::optional<double> centre_y_bits{};
    // Names with commas.
    std::optional<std::string> workloads{};
    std::optional<std::string> devices{};
    std::optional<std::string> policies{};
    std::optional<std::string> scale{};
    std::optional<bool> queue{};
    std::optional<std::int64_t> rows{};

    std::optional<double> seconds{};
    std::optional<std::int64_t> fps{};

    bool operator==(const FigureSettings&) const = default;
};

/// The one declaration of a setting, from which its key in files and its flag both come.
struct FigureKey {
    enum class Use : std::uint8_t { page, figure, animation, both };
    template <typename T>
    using Field = std::optional<T>& (*)(FigureSettings&);

    std::string_view name;
    std::variant<Field<double>, Field<std::int64_t>, Field<bool>, Field<std::string>> field;
    Use use = Use::figure;
    Text help;
    Range limits{-1e15, 1e15};
    std::vector<Choice> choices{};

    [[nodiscard]] ValueType type() const;
    [[nodiscard]] std::optional<Value> get(FigureSettings settings) const;
    // These throw InputError, which calls the setting `spelling`.
    void set(FigureSettings& settings, const Value& value, std::string_view spelling) const;
    void parse(FigureSettings& settings, std::string_view text, std::string_view spelling) const;
};

std::span<const FigureKey> figure_keys();
/// Throws InputError, naming the nearest key, if there is none.
const FigureKey& figure_key(std::string_view name);
/// In the order of LegendPlace.
std::vector<Choice> legend_choices();

/// Throws InputError for a key or a value that is wrong.
FigureSettings figure_settings_of(const Scenario& scenario, std::string_view figure);
void attach_figure_settings(Scenario& scenario, std::string_view figure,
                            const FigureSettings& settings);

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
