#include "core/study/sweep_axis.h"

#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/support/comma_list.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/strings.h"

#include <algorithm>
#include <cmath>

namespace sledscope {
namespace {

template <PresetKind kind>
Parameter preset_parameter(std::string_view key, const Text& label) {
    const auto get = [](const Scenario& scenario, const Parameter&) -> Value {
        return kind == PresetKind::device ? scenario.device.preset : scenario.workload.preset;
    };
    const auto set = [](Scenario& scenario, const Parameter&, const Value& name) {
        apply_preset(scenario, kind, std::get<std::string>(name));
        if (kind == PresetKind::workload) {
            scenario.trace.path.clear();
        }
    };
    Parameter result{.key = key, .field = {ValueType::choice, get, set}, .label = label};
    for (const Preset& entry : presets(kind)) {
        result.choices.push_back({entry.name, entry.title});
    }
    return result;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        parts.push_back(stripped(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

/// Drops the noise of binary fractions, so that three steps of 0.1 make 0.3.
double tidy(double value, int digits = 12) {
    return parse_real(format_rounded(value, digits)).value_or(value);
}

void add_range(SweepAxis& axis, std::string_view range) {
    const Parameter& varied = *axis.parameter;
    const auto refusal = [&](const Text& pattern) {
        return InputError(pattern.arg(varied.key).arg(range), {std::string(varied.key)});
    };
    const std::vector<std::string_view> parts = split(range, ':');
    const bool multiplies = parts.back().starts_with('x');
    const auto step = parse_real(parts.back().substr(multiplies ? 1 : 0));
    if (parts.size() != 3 || !step) {
        throw refusal(Text::tr("%1: \"%2\" is not a range. Write FROM:TO:STEP, as in 10:50:5, or "
                               "FROM:TO:xFACTOR, as in 64:4096:x2."));
    }
    const double from = to_number(varied.parse(parts[0]));
    const double to = to_number(varied.parse(parts[1]));
    const double steps = multiplies ? std::log(to / from) / std::log(*step) : (to - from) / *step;
    if (!std::isfinite(steps) || steps < 0 || *step == 0) {
        throw refusal(Text::tr("%1: the steps of %2 never get from its start to its end. Change "
                               "the step, or swap the ends."));
    }
    if (steps + static_cast<double>(axis.values.size()) > most_sweep_points) {
        throw refusal(Text::tr("%1: %2 makes more than a million values. Take longer steps."));
    }
    for (int i = 0; i <= static_cast<int>(steps + 1e-9); ++i) {
        const double value = multiplies ? from * std::pow(*step, i) : from + i * *step;
        const bool is_last = std::abs(i - steps) < 1e-9;
        axis.values.push_back(varied.checked(is_last ? to : tidy(value)));
    }
}

} // namespace

std::span<const Parameter* const> sweepable_parameters() {
    static const Parameter device =
        preset_parameter<PresetKind::device>("device.preset", Text::tr("Device"));
    static const Parameter workload =
        preset_parameter<PresetKind::workload>("workload.preset", Text::tr("Workload"));
    static const std::vector<const Parameter*> all = [] {
        std::vector<const Parameter*> list = {&device, &workload};
        for (const Parameter& entry : parameters()) {
            list.push_back(&entry);
        }
        return list;
    }();
    return all;
}

const Parameter& sweepable_parameter(std::string_view key) {
    const auto found = std::ranges::find(sweepable_parameters(), key, &Parameter::key);
    return found != sweepable_parameters().end() ? **found : parameter(key);
}

bool SweepAxis::is_load() const {
    return is_load_key(parameter->key);
}

Text SweepAxis::label_of(std::size_t place) const {
    const Value& value = values[place];
    if (parameter->type() == ValueType::flag) {
        return std::get<bool>(value) ? Text::tr("On") : Text::tr("Off");
    }
    const std::string name = to_string(value);
    const auto choice = std::ranges::find(parameter->choices, name, &Choice::name);
    return choice != parameter->choices.end() ? choice->label : Text::verbatim(name);
}

namespace {

void add_continuous_range(SweepAxis& axis, std::string_view range) {
    constexpr int steps = 2000;
    const Parameter& varied = *axis.parameter;
    const std::vector<std::string_view> ends = split(range, ':');
    const double from = to_number(varied.parse(ends[0]));
    const double to = to_number(varied.parse(ends[1]));
    const bool is_whole = varied.type() == ValueType::integer;
    // A range that is worth a logarithmic slider is as likely to hide its best near the low end.
    const double offset = std::min(from, to) > 0 ? 0 : std::max(from, to) / 1000;
    const bool is_log =
        varied.scale == Scale::log && from != to && (!is_whole || std::abs(to - from) > steps);
    // Near 0, finer values than this would only be noise to read.
    const double grain = is_log && offset > 0 ? std::pow(10, std::floor(std::log10(offset))) : 0;
    for (int i = 0; i <= steps; ++i) {
        const double share = 1.0 * i / steps;
        const double value =
            is_log ? (from + offset) * std::pow((to + offset) / (from + offset), share) - offset
                   : std::lerp(from, to, share);
        const Value checked = varied.checked(
            std::clamp(is_whole ? std::round(value)
                                : tidy(value - (grain > 0 ? std::remainder(value, grain) : 0), 6),
                       std::min(from, to), std::max(from, to)));
        if (axis.values.empty() || axis.values.back() != checked) {
            axis.values.push_back(checked);
        }
    }
}

SweepAxis axis_of(std::string_view key, std::string_view values, bool may_be_continuous) {
    const Parameter& varied = sweepable_parameter(key);
    SweepAxis axis{&varied, {}};
    if (stripped(values).empty()) {
        throw InputError(Text::tr("%1 needs values to take, as in %1=%2.")
                             .arg(key)
                             .arg(suggested_values(varied)),
                         {std::string(key)});
    }
    for (const std::string& item : split_list(values)) {
        if (varied.is_numeric() && may_be_continuous && std::ranges::count(item, ':') == 1) {
            add_continuous_range(axis, item);
        } else if (varied.is_numeric() && item.find(':') != std::string_view::npos) {
            add_range(axis, item);
        } else if (item == "all" && varied.type() == ValueType::flag) {
            axis.values.insert(axis.values.end(), {false, true});
        } else if (item == "all" && varied.type() == ValueType::choice) {
            for (const Choice& choice : varied.choices) {
                axis.values.emplace_back(std::string(choice.name));
            }
        } else {
            axis.values.push_back(varied.parse(item));
        }
    }
    return axis;
}

} // namespace

SweepAxis parse_axis(std::string_view key, std::string_view values) {
    return axis_of(key, values, false);
}

SweepAxis parse_search_axis(std::string_view key, std::string_view values) {
    return axis_of(key, values, true);
}

std::string suggested_values(const Parameter& parameter) {
    if (!parameter.is_numeric()) {
        return parameter.type() == ValueType::text ? "A,B" : "all";
    }
    const auto [low, high] = parameter.slider;
    const std::string ends = format_exact(low) + ":" + format_exact(high) + ":";
    if (parameter.scale == Scale::log && low > 0 && high / low > 30) {
        return ends + "x2";
    }
    const double step = tidy((high - low) / 10, 1);
    return ends + format_exact(parameter.type() == ValueType::integer ? std::ceil(step) : step);
}

bool is_load_key(std::string_view key) {
    return key == "workload.rate_per_s" || key == "workload.time_scale";
}

} // namespace sledscope
