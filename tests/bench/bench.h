#pragma once

#include "core/scenario/scenario.h"

#include <QElapsedTimer>
#include <QStringList>

#include <vector>

namespace sledscope::bench {

/// Whole processes on the same trace: ours against DiskSim, or else against the plain full scan.
void race_processes(const QString& disksim_path);
/// The rival when there is no DiskSim. Prints the mean response time.
void run_plain(const QString& trace_path, const QString& policy);
void time_core();
/// Searches against exhaustive sweeps, and against random samples of them.
void race_searches();
void time_window();
/// Opens the window as the program does, and returns once it has drawn a result.
void launch_once();

/// Writes the scenario's generated workload as a DiskSim ASCII trace.
void write_trace(const Scenario& scenario, const QString& path);
void print_row(const QStringList& cells);
QString number(double value);
double percentile(std::vector<double> values, double share);

template <typename Work>
double time_ms(Work work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

template <typename Work>
double median_ms(int rounds, Work work) {
    std::vector<double> times(static_cast<std::size_t>(rounds));
    for (double& time : times) {
        time = time_ms(work);
    }
    return percentile(times, 0.5);
}

} // namespace sledscope::bench
