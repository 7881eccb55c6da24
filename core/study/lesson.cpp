#include "core/study/lesson.h"

#include "core/device/seek_map.h"
#include "core/study/measures.h"

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

/// The height over the width of the equal-seek region, around the centre, that is a tenth of the
/// travel wide.
double region_ratio(const Result& result) {
    if (!result.scenario.has_sled()) {
        return 1;
    }
    const Field field = result.device->field();
    const SeekMap map(Mechanics(result.scenario.device, result.scenario.mechanics), field, {},
                      Direction::up);
    const SeekRegion region = map.region_within(map.x_ms(field.width / 20));
    return 1.0 * region.height_bits() / region.width_bits();
}

/// What lessons need beyond the results of a sweep.
struct Extra {
    std::string_view key;
    std::string_view unit;
    double (*of)(const Result&);
    Text label;
};

const Extra* find_extra(std::string_view key) {
    static const std::array<Extra, 5> extras = {{
        {"region_ratio", "", region_ratio, Text::tr("Height over width of a region")},
        {"settle_ms", "ms", [](const Result& r) { return r.summary.device.settle_ms; },
         Text::tr("Settle")},
        {"tips_per_sector", "",
         [](const Result& r) { return static_cast<double>(r.summary.device.tips_per_sector); },
         Text::tr("Tips per sector")},
        {"row_bits", "",
         [](const Result& r) { return static_cast<double>(r.summary.device.row_bits); },
         Text::tr("Bits in a row")},
        {"idle_energy_percent", "%",
         [](const Result& r) {
             return 100 * r.summary.energy_mj[PowerState::idle] / r.summary.energy_mj.total();
         },
         Text::tr("Share of energy spent idle")},
    }};
    const auto* found = std::ranges::find(extras, key, &Extra::key);
    return found == extras.end() ? nullptr : found;
}

} // namespace

std::size_t Question::best_guess(const Result& before, const Result& after) const {
    const double ratio =
        lesson_quantity(measure, after).value / lesson_quantity(measure, before).value;
    const auto miss = [&](const Guess& guess) {
        return std::abs(std::log(std::clamp(ratio, 1e-9, 1e9) / guess.ratio));
    };
    return static_cast<std::size_t>(std::ranges::min_element(guesses, {}, miss) - guesses.begin());
}

Quantity lesson_quantity(std::string_view key, const Result& result) {
    if (const Extra* extra = find_extra(key)) {
        return {extra->of(result), extra->unit};
    }
    const Measure& found = measure(key);
    // A ratio has no unit, though its axis is labelled with its formula.
    return {found.of(result.summary) / found.unit_size, key.ends_with("_cv2") ? "" : found.unit};
}

Text lesson_label(std::string_view key) {
    const Extra* extra = find_extra(key);
    return extra ? extra->label : measure(key).label;
}

void check_lesson_key(std::string_view key) {
    lesson_label(key);
}

std::string fill_in(std::string_view text,
                    const std::function<std::string(std::string_view key)>& value_of) {
    std::string filled;
    while (true) {
        const std::size_t open = text.find('{');
        const std::size_t close = text.find('}', open);
        if (close == std::string_view::npos) {
            return filled.append(text);
        }
        filled.append(text.substr(0, open))
            .append(value_of(text.substr(open + 1, close - open - 1)));
        text.remove_prefix(close + 1);
    }
}

} // namespace sledscope
