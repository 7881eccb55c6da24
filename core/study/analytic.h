#pragma once

#include "core/scenario/scenario.h"
#include "core/support/text.h"

#include <stop_token>

// Dramaliev and Madhyastha's closed form for the mean service time.
namespace sledscope {

class WorkloadCache;
struct Result;

/// All that the formula knows of a workload: r and r_l.
struct AccessPattern {
    double request_bytes = 0;
    double run_bytes = 0;
};

/// All that it knows of a device.
struct AnalyticDevice {
    double range_x_um = 0;
    double range_y_um = 0;
    double active_tips = 0;
    /// Their tips in y per cluster.
    double tracks_per_column = 0;
    double bit_nm = 0;
    double access_speed_mm_s = 0;
    double accel_x_m_s2 = 0;
    double accel_y_m_s2 = 0;
    double settle_ms = 0;
    double turnaround_ms = 0;
    double column_switch_ms = 0;
};

/// Equations 9, 17 and 18: the mean seek between two random places.
struct SeekEstimate {
    double x_ms = 0;
    double y_ms = 0;
    double total_ms = 0;
};

/// Equations 3 to 8, for the mean request.
struct TransferEstimate {
    double bits_per_tip = 0;
    double turnarounds = 0;
    double column_switches = 0;
    double media_ms = 0;
    double total_ms = 0;
};

struct Estimate {
    SeekEstimate seek;
    TransferEstimate transfer;
    /// r / r_l: only the first request of a run seeks.
    double seek_share = 0;
    double service_ms = 0;
};

/// Throws InputError for a device that has no sled or cannot be built.
AnalyticDevice analytic_device(const Scenario& scenario);

/// Measured from the scenario's requests. Throws InputError or Cancelled.
AccessPattern access_pattern(const Scenario& scenario, WorkloadCache& cache,
                             const std::stop_token& stop = {});

SeekEstimate estimate_seek(const AnalyticDevice& device);
TransferEstimate estimate_transfer(const AnalyticDevice& device, double request_bytes);

/// Equation 2. Throws InputError if runs are shorter than requests.
Estimate estimate(const AnalyticDevice& device, AccessPattern pattern);

/// The formula beside a run, for the run's own device and requests.
struct FormulaCheck {
    AnalyticDevice device;
    AccessPattern pattern;
    Estimate formula;
    // Means over all requests, those that need no seek included.
    double simulated_seek_ms = 0;
    double simulated_transfer_ms = 0;
    double simulated_service_ms = 0;

    [[nodiscard]] double relative_error() const {
        return formula.service_ms / simulated_service_ms - 1;
    }
};

/// Throws as analytic_device() does.
FormulaCheck check_formula(const Result& run);

/// The formula's assumptions that `scenario` does not meet.
std::vector<Text> analytic_caveats(const Scenario& scenario);

} // namespace sledscope
