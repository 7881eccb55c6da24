#include "widgets/export/figure_settings.h"

#include "core/support/error.h"
#include "core/support/suggest.h"

#include <algorithm>
#include <array>

namespace sledscope {
namespace {

using S = FigureSettings;
using Use = FigureKey::Use;

/// Follows a path of members.
template <auto... path>
auto& field(S& settings) {
    return (settings.*....*path);
}

constexpr Range side_limits{10, 1000};
constexpr Range time_limits{0, 1e15};

std::vector<FigureKey> look_keys() {
    const auto axis = [](std::string_view name, auto member, const Text& help) {
        return FigureKey{name, member, Use::figure, help.arg(name.substr(0, 1))};
    };
    const Text label = Text::tr("The label of the %1 axis.");
    const Text least = Text::tr("Where the %1 axis starts.");
    const Text most = Text::tr("Where the %1 axis ends.");
    const Text log = Text::tr("A logarithmic %1 axis.");
    return {
        {"width_mm", field<&S::width_mm>, Use::page, Text::tr("The width of the page."),
         side_limits},
        {"height_mm", field<&S::height_mm>, Use::page, Text::tr("The height of the page."),
         side_limits},
        {"font", field<&S::font>, Use::page, Text::tr("The font family.")},
        {"font_pt",
         field<&S::font_pt>,
         Use::page,
         Text::tr("The size of the type, as printed."),
         {3, 96}},
        {"dpi", field<&S::dpi>, Use::page, Text::tr("The pixels to an inch of a PNG."), {20, 4800}},
        {"greyscale", field<&S::greyscale>, Use::page,
         Text::tr("Greys, hatching and dashes in place of colours.")},
        {"title", field<&S::title>, Use::figure,
         Text::tr("The title. An empty one leaves it out.")},
        {"legend",
         field<&S::legend>,
         Use::figure,
         Text::tr("The legend's place: top, bottom, right or none."),
         {},
         legend_choices()},
        axis("x_label", field<&S::x, &AxisSettings::label>, label),
        axis("x_min", field<&S::x, &AxisSettings::min>, least),
        axis("x_max", field<&S::x, &AxisSettings::max>, most),
        axis("x_log", field<&S::x, &AxisSettings::is_log>, log),
        axis("y_label", field<&S::y, &AxisSettings::label>, label),
        axis("y_min", field<&S::y, &AxisSettings::min>, least),
        axis("y_max", field<&S::y, &AxisSettings::max>, most),
        axis("y_log", field<&S::y, &AxisSettings::is_log>, log),
    };
}

std::vector<FigureKey> view_keys() {
    constexpr Use figure = Use::figure;
    return {
        {"time_ms", field<&S::time_ms>, figure, Text::tr("The instant to show."), time_limits},
        {"begin_ms", field<&S::begin_ms>, Use::both, Text::tr("The start of the stretch."),
         time_limits},
        {"end_ms", field<&S::end_ms>, Use::both, Text::tr("The end of the stretch."), time_limits},
        {"request", field<&S::request>, figure, Text::tr("The request to show, from 0."), {0, 4e9}},
        {"offset_bytes",
         field<&S::offset_bytes>,
         figure,
         Text::tr("The address to show."),
         {0, 1e15}},
        {"from_x_bits", field<&S::from, &PositionSettings::x_bits>, figure,
         Text::tr("Where a seek starts, in x.")},
        {"from_y_bits", field<&S::from, &PositionSettings::y_bits>, figure,
         Text::tr("Where a seek starts, in y.")},
        {"from_down", field<&S::from, &PositionSettings::is_down>, figure,
         Text::tr("The seek starts heading down.")},
        {"to_x_bits", field<&S::to, &PositionSettings::x_bits>, figure,
         Text::tr("Where a seek ends, in x.")},
        {"to_y_bits", field<&S::to, &PositionSettings::y_bits>, figure,
         Text::tr("Where a seek ends, in y.")},
        {"to_down", field<&S::to, &PositionSettings::is_down>, figure,
         Text::tr("The seek ends heading down.")},
        {"zones", field<&S::zones>, figure, Text::tr("Draw the zones on the seek map.")},
        {"limiting_axis", field<&S::limiting_axis>, figure,
         Text::tr("Hatch the seek map where y is the slower axis.")},
        {"fixed_scale", field<&S::fixed_scale>, figure,
         Text::tr("Give the seek map one colour scale for every origin.")},
        {"zoom",
         field<&S::zoom>,
         Use::both,
         Text::tr("How far to enlarge the tip region."),
         {1, 1e6}},
        {"centre_x_bits", field<&S::centre_x_bits>, Use::both,
         Text::tr("The centre of that, in x.")},
        {"centre_y_bits", field<&S::centre_y_bits>, Use::both,
         Text::tr("The centre of that, in y.")},
        {"workloads", field<&S::workloads>, figure,
         Text::tr("The workloads to compare, with commas. Write \"own\" for the scenario's.")},
        {"devices", field<&S::devices>, figure, Text::tr("The devices to compare, likewise.")},
        {"policies", field<&S::policies>, figure, Text::tr("The schedulers to compare, likewise.")},
        {"scale",
         field<&S::scale>,
         figure,
         Text::tr("A comparison's scale: absolute, relative or shares."),
         {},
         {{"absolute", {}}, {"relative", {}}, {"shares", {}}}},
        {"queue", field<&S::queue>, figure, Text::tr("Count queueing in a comparison.")},
        {"rows",
         field<&S::rows>,
         figure,
         Text::tr("The most parameters in a tornado chart."),
         {1, 100}},
        {"seconds", field<&S::seconds>, Use::animation, Text::tr("How long it plays."), {0.1, 120}},
        {"fps", field<&S::fps>, Use::animation, Text::tr("Its frames to a second."), {1, 60}},
    };
}

/// Lends the key the checks and the messages of a scenario's parameter.
Parameter as_parameter(const FigureKey& key, std::string_view spelling) {
    return {.key = spelling,
            .field = {key.type()},
            .label = key.help,
            .limits = key.limits,
            .choices = key.choices};
}

std::string prefix_of(std::string_view figure) {
    return std::string("figure.").append(figure).append(".");
}

} // namespace

ValueType FigureKey::type() const {
    constexpr std::array types = {ValueType::real, ValueType::integer, ValueType::flag,
                                  ValueType::text};
    return choices.empty() ? types.at(field.index()) : ValueType::choice;
}

std::optional<Value> FigureKey::get(FigureSettings settings) const {
    return std::visit([&](auto member) { return std::optional<Value>(member(settings)); }, field);
}

void FigureKey::set(FigureSettings& settings, const Value& value, std::string_view spelling) const {
    const Value checked = as_parameter(*this, spelling).checked(value);
    std::visit([&]<typename T>(Field<T> member) { member(settings) = std::get<T>(checked); },
               field);
}

void FigureKey::parse(FigureSettings& settings, std::string_view text,
                      std::string_view spelling) const {
    set(settings, as_parameter(*this, spelling).parse(text), spelling);
}

std::span<const FigureKey> figure_keys() {
    static const std::vector<FigureKey> all = [] {
        std::vector<FigureKey> keys = look_keys();
        std::ranges::move(view_keys(), std::back_inserter(keys));
        return keys;
    }();
    return all;
}

const FigureKey& figure_key(std::string_view name) {
    const auto key = std::ranges::find(figure_keys(), name, &FigureKey::name);
    if (key == figure_keys().end()) {
        std::vector<std::string_view> names;
        std::ranges::transform(figure_keys(), std::back_inserter(names), &FigureKey::name);
        throw InputError(Text::tr("A [figure.NAME] table has no key \"%1\". Did you mean %2?")
                             .arg(name)
                             .arg(nearest_name(name, names)));
    }
    return *key;
}

std::vector<Choice> legend_choices() {
    return {{"top", Text::tr("Above")},
            {"bottom", Text::tr("Below")},
            {"right", Text::tr("On the right")},
            {"none", Text::tr("None")}};
}

FigureSettings figure_settings_of(const Scenario& scenario, std::string_view figure) {
    const std::string prefix = prefix_of(figure);
    FigureSettings settings;
    for (const auto& [spelling, entry] : scenario.attachments) {
        if (!spelling.starts_with(prefix)) {
            continue;
        }
        const FigureKey& key = figure_key(std::string_view(spelling).substr(prefix.size()));
        if (!std::holds_alternative<Value>(entry)) {
            throw InputError(Text::tr("%1 takes one value, not a list.").arg(spelling));
        }
        key.set(settings, std::get<Value>(entry), spelling);
    }
    return settings;
}

void attach_figure_settings(Scenario& scenario, std::string_view figure,
                            const FigureSettings& settings) {
    const std::string prefix = prefix_of(figure);
    std::erase_if(scenario.attachments,
                  [&](const auto& entry) { return entry.first.starts_with(prefix); });
    for (const FigureKey& key : figure_keys()) {
        if (const std::optional<Value> value = key.get(settings)) {
            scenario.attachments.emplace(prefix + std::string(key.name), *value);
        }
    }
}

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
