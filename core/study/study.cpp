#include "core/study/study.h"

#include "core/scenario/keys.h"
#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/study/sweep_axis.h"
#include "core/support/error.h"
#include "core/support/strings.h"

#include <algorithm>

namespace sledscope {

template <>
struct KeyCodec<const Measure*> {
    static constexpr ValueType type = ValueType::text;
    static Value encode(const Measure* result, std::span<const Choice> /*choices*/) {
        return result->key;
    }
    static const Measure* decode(const Value& key, std::span<const Choice> /*choices*/) {
        return &measure(to_string(key));
    }
};

template <>
struct KeyCodec<Constraint> {
    static constexpr ValueType type = ValueType::text;
    static Value encode(const Constraint& limit, std::span<const Choice> /*choices*/) {
        return to_string(limit);
    }
    static Constraint decode(const Value& text, std::span<const Choice> /*choices*/) {
        return parse_constraint(to_string(text));
    }
};

template <>
struct KeyCodec<Variation> {
    static constexpr ValueType type = ValueType::text;
    static Value encode(const Variation& varied, std::span<const Choice> /*choices*/) {
        return varied.key + "=" + varied.values;
    }
    static Variation decode(const Value& value, std::span<const Choice> /*choices*/) {
        const std::string_view text = std::get<std::string>(value);
        const std::size_t equals = text.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(Text::tr("\"%1\" has no equals sign. Write KEY=VALUES.").arg(text));
        }
        return {std::string(sweepable_parameter(stripped(text.substr(0, equals))).key),
                std::string(stripped(text.substr(equals + 1)))};
    }
};

namespace {

template <auto... path>
auto field() {
    return key_field<Study, path...>();
}

const Keys<Study>& study_keys() {
    using S = Study;
    static const Keys<Study> all = {
        {"vary", field<&S::vary>()},
        {"seeds", field<&S::seeds>(), {}, {1, most_seeds}},
        {"keep", field<&S::keep>()},
        {"reference", field<&S::reference>()},
        {"objectives", field<&S::objectives>()},
        {"require", field<&S::require>()},
        {"response_ms", field<&S::response_ms>(), {}, {0, 1e9}},
        {"view",
         field<&S::view>(),
         {},
         {},
         {{"curves", {}}, {"heatmap", {}}, {"tradeoffs", {}}, {"table", {}}}},
        {"results", field<&S::results>()},
        {"combine",
         field<&S::loads, &SweepLoads::combine>(),
         {},
         {},
         {{"worst", {}}, {"mean", {}}, {"sum", {}}}},
        {"shift_traces", field<&S::loads, &SweepLoads::shifts_traces>()},
        {"budget", field<&S::budget>(), {}, {0, largest_budget}},
        {"search_seed", field<&S::search_seed>(), {}, {0, 1e15}},
        {"optimize.least_range_um",
         field<&S::optimize, &DesignLimits::least_range_um>(),
         {},
         {1, 1000}},
        {"optimize.most_range_um",
         field<&S::optimize, &DesignLimits::most_range_um>(),
         {},
         {1, 1000}},
        {"optimize.least_tips", field<&S::optimize, &DesignLimits::least_tips>(), {}, {1, 1e6}},
        {"optimize.most_tips", field<&S::optimize, &DesignLimits::most_tips>(), {}, {1, 1e6}},
        {"optimize.active_tips", field<&S::optimize, &DesignLimits::active_tips>(), {}, {0, 1e6}},
        {"optimize.capacity_gb", field<&S::optimize, &DesignLimits::capacity_gb>(), {}, {0, 1e6}},
        {"sensitivity.result", field<&S::sensitivity, &S::Sensitivity::result>()},
        {"sensitivity.step_percent",
         field<&S::sensitivity, &S::Sensitivity::step_percent>(),
         {},
         {1, 90}},
    };
    return all;
}

} // namespace

Study study_of(const Scenario& scenario) {
    Study study;
    read_keys(study_keys(), scenario.attachments, "study.", study);
    if (study.objectives.empty() || study.results.empty()) {
        throw InputError(Text::tr("%1: %2")
                             .arg(study.results.empty() ? "study.results" : "study.objectives")
                             .arg(Text::tr("Name at least one result, such as response_mean_ms.")));
    }
    // These two throw for a name that is unknown.
    std::ranges::for_each(study.keep, parameter);
    if (!study.reference.empty()) {
        preset(PresetKind::device, study.reference);
    }
    return study;
}

void attach_study(Scenario& scenario, const Study& study) {
    write_keys(study_keys(), study, "study.", scenario.attachments);
}

} // namespace sledscope
