#pragma once

#include "core/study/optimiser.h"
#include "core/study/ranking.h"
#include "core/study/sweep.h"

namespace sledscope {

inline constexpr std::int64_t most_seeds = 1000;
inline constexpr std::int64_t usual_budget = 300;
inline constexpr std::int64_t largest_budget = 100'000;

/// A parameter to sweep, with its values as they were typed; see parse_axis(). For the arrival
/// rate or the time scale they may be `auto`; see plan_sweep().
struct Variation {
    std::string key;
    std::string values;

    bool operator==(const Variation&) const = default;
};

enum class StudyView : std::uint8_t { curves, heatmap, tradeoffs, table };

/// The questions that are asked of a scenario. Each field is a key of its file's [study] table.
struct Study {
    std::vector<Variation> vary;
    std::int64_t seeds = 1;
    /// Parameters that keep their value when a preset is varied, even if it is the preset's own.
    std::vector<std::string> keep;
    /// A device preset to run beside the sweep, if any.
    std::string reference;

    std::vector<const Measure*> objectives = {
        &measure("response_mean_ms"), &measure("energy_total_mj"), &measure("capacity_bytes")};
    std::vector<Constraint> require;
    /// The mean response time at which to read off the throughput. 0 means none.
    double response_ms = 0;

    StudyView view = StudyView::curves;
    /// The results to draw.
    std::vector<const Measure*> results = {&measure("response_mean_ms")};

    DesignLimits optimize;

    struct Sensitivity {
        const Measure* result = &measure("response_mean_ms");
        double step_percent = 10;

        bool operator==(const Sensitivity&) const = default;
    } sensitivity;

    /// Its `combine` and `shifts_traces` are keys. The workloads come from a project.
    SweepLoads loads{};
    /// A search simulates at most this many designs. 0 sweeps them all.
    std::int64_t budget = 0;
    std::int64_t search_seed = 1;

    bool operator==(const Study&) const = default;
};

/// The study that is saved with `scenario`, or an empty one. Throws InputError.
Study study_of(const Scenario& scenario);

/// Replaces the saved study. Only what differs from an empty study is written.
void attach_study(Scenario& scenario, const Study& study);

} // namespace sledscope
