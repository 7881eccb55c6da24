#include "core/workload/reading/guesses.h"

#include <cmath>

namespace sledscope::reading {

TimeUnit epoch_unit(double time) {
    // From 1995 to 2065.
    const auto is_recent = [](double unix_s) { return unix_s > 0.8e9 && unix_s < 3e9; };
    constexpr double from_1601_to_1970_s = 11'644'473'600;
    for (const auto& [unit, per_s] : {std::pair(TimeUnit::s, 1.0), std::pair(TimeUnit::ms, 1e3),
                                      std::pair(TimeUnit::us, 1e6), std::pair(TimeUnit::ns, 1e9)}) {
        if (is_recent(time / per_s)) {
            return unit;
        }
    }
    return is_recent(time / 1e7 - from_1601_to_1970_s) ? TimeUnit::ticks : TimeUnit::automatic;
}

ClockSigns clock_signs(const Sample& sample, const Layout& layout) {
    const std::vector<Stamp> times = sampled(sample, layout, Role::time);
    if (times.empty()) {
        return {};
    }
    const auto any_time = [&](auto test) {
        return sample.share_of([&](const Row& row) { return test(row[*layout[Role::time]]); }) > 0;
    };
    ClockSigns signs{.epoch_unit = epoch_unit(times.front().value()),
                     .has_dates = any_time([](const Cell& cell) { return cell.is_date(); }),
                     .has_decimals = any_time([](const Cell& cell) { return cell.decimals > 0; }),
                     .has_fractions = std::ranges::any_of(
                         times, [](Stamp time) { return time.rest != std::floor(time.rest); })};
    std::vector<double> steps;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double step = std::abs(times[i].since(times[i - 1].whole) - times[i - 1].rest);
        if (step > 0) {
            steps.push_back(step);
        }
    }
    std::ranges::sort(steps);
    signs.median_step = steps.empty() ? 0 : steps[(steps.size() - 1) / 2];
    return signs;
}

bool is_whole_sectors(Stamp bytes) {
    return std::fmod(bytes.value(), 512) == 0;
}

bool counts_whole_sectors(const Sample& sample, const Layout& layout, Role role) {
    const std::vector<Stamp> values = sampled(sample, layout, role);
    return std::ranges::all_of(values, is_whole_sectors) &&
           std::ranges::any_of(values, [](Stamp n) { return n.value() > 0; });
}

} // namespace sledscope::reading
