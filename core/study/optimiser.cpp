#include "core/study/optimiser.h"

#include "core/device/layout.h"
#include "core/scenario/parameters.h"
#include "core/support/error.h"

#include <cmath>
#include <limits>

namespace sledscope {
namespace {

using namespace design_grid;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr auto ranges = static_cast<std::size_t>(range_count);

double range_um(std::size_t index) {
    return least_range_um + static_cast<double>(index);
}

std::optional<Layout> layout_if_feasible(const Scenario& scenario) {
    if (static_cast<double>(scenario.device.tips) > parameter("device.tips").limits.max) {
        return std::nullopt;
    }
    try {
        return Layout(scenario.device, scenario.layout);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The seek does not depend on the tips, nor the transfer on x, so each is worked out once and a
/// design costs one addition.
class Search {
public:
    Search(const Scenario& scenario, AccessPattern pattern, double capacity_gb)
        : scenario_(scenario),
          device_(analytic_device(scenario)),
          request_bytes_(pattern.request_bytes),
          least_bytes_(std::max(capacity_gb * 1e9, 1.0)),
          most_bytes_(capacity_gb > 0 ? least_bytes_ * (1 + capacity_band) : infinity) {
        const double seek_share = estimate(device_, pattern).seek_share;
        for (std::size_t y = 0; y < ranges; ++y) {
            bits_across_.push_back(std::floor(range_um(y) * 1000 / device_.bit_nm + 1e-7));
            for (std::size_t x = 0; x < ranges; ++x) {
                device_.range_x_um = range_um(x);
                device_.range_y_um = range_um(y);
                seek_ms_.push_back(seek_share * estimate_seek(device_).total_ms);
            }
        }
        found_.service_map_ms.assign(seek_ms_.size(), infinity);
    }

    void try_tips(std::int64_t active_tips) {
        found_.designs_searched += seek_ms_.size();
        const auto largest =
            layout_if_feasible(with_design(scenario_, {most_range_um, most_range_um, active_tips}));
        if (!largest) {
            return;
        }
        const double row_bytes_per_cylinder = static_cast<double>(largest->tracks()) /
                                              largest->cylinders() *
                                              static_cast<double>(largest->row_data_bits()) / 8;
        const auto end_bits = static_cast<double>(scenario_.layout.end_bits);
        device_.active_tips = static_cast<double>(active_tips);
        for (std::size_t y = 0; y < ranges; ++y) {
            device_.range_y_um = range_um(y);
            const double rows = std::floor((bits_across_[y] - end_bits) / largest->row_bits());
            try_row(y, active_tips, rows * row_bytes_per_cylinder);
        }
    }

    [[nodiscard]] const Optimum& found() const { return found_; }
    [[nodiscard]] double largest_bytes() const { return largest_bytes_; }

private:
    void try_row(std::size_t y, std::int64_t active_tips, double cylinder_bytes) {
        const double transfer_ms = estimate_transfer(device_, request_bytes_).total_ms;
        largest_bytes_ = std::max(largest_bytes_, cylinder_bytes * bits_across_.back());
        for (std::size_t x = 0; x < ranges; ++x) {
            const double bytes = cylinder_bytes * bits_across_[x];
            if (bytes < least_bytes_ || bytes > most_bytes_) {
                continue;
            }
            ++found_.designs_allowed;
            const double service_ms = seek_ms_[y * ranges + x] + transfer_ms;
            double& cell = found_.service_map_ms[y * ranges + x];
            cell = std::min(cell, service_ms);
            if (service_ms < best_ms_) {
                best_ms_ = service_ms;
                found_.design = {range_um(x), range_um(y), active_tips};
            }
        }
    }

    const Scenario& scenario_;
    AnalyticDevice device_;
    double request_bytes_;
    double least_bytes_;
    double most_bytes_;
    std::vector<double> bits_across_;
    std::vector<double> seek_ms_;

    Optimum found_;
    double best_ms_ = infinity;
    double largest_bytes_ = 0;
};

InputError no_design(DesignLimits limits, double largest_bytes) {
    if (largest_bytes <= 0) {
        return InputError(Text::tr("No design of the grid can be built with this layout and these "
                                   "tips. Try another number of active tips."));
    }
    return InputError(Text::tr("No design of the grid holds from %1 to %2 GB; the largest holds %3 "
                               "GB. Ask for another capacity or number of tips.")
                          .arg(limits.capacity_gb)
                          .arg(limits.capacity_gb * (1 + capacity_band))
                          .arg(largest_bytes / 1e9));
}

} // namespace

Scenario with_design(Scenario scenario, const Design& design) {
    scenario.device.tips = scenario.device.tips / scenario.layout.active_tips * design.active_tips;
    scenario.layout.active_tips = design.active_tips;
    scenario.device.range_x_um = design.range_x_um;
    scenario.device.range_y_um = design.range_y_um;
    return scenario;
}

Optimum optimise(const Scenario& scenario, AccessPattern pattern, DesignLimits limits) {
    Search search(scenario, pattern, limits.capacity_gb);
    if (limits.active_tips > 0) {
        search.try_tips(limits.active_tips);
    } else {
        for (int tips = tips_step; tips <= most_tips; tips += tips_step) {
            search.try_tips(tips);
        }
    }
    Optimum optimum = search.found();
    if (optimum.designs_allowed == 0) {
        throw no_design(limits, search.largest_bytes());
    }
    const Scenario winner = with_design(scenario, optimum.design);
    optimum.estimate = estimate(analytic_device(winner), pattern);
    optimum.capacity_bytes = Layout(winner.device, winner.layout).capacity_bytes();
    std::ranges::replace(optimum.service_map_ms, infinity, std::nan(""));
    return optimum;
}

} // namespace sledscope
