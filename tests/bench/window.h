#pragma once

#include "app/window/main_window.h"
#include "tests/bench/bench.h"

#include <QCoreApplication>

// What the benchmarks of the window share.
namespace sledscope::bench {

/// Opens a trace of ten million requests, and works with it as a user would.
void time_long_trace(Document& document, MainWindow& window);

/// Draws whatever is waiting to be drawn.
inline void flush() {
    for (int round = 0; round < 2; ++round) {
        QCoreApplication::sendPostedEvents();
    }
}

/// Until `worker` has finished, and its outcome has been drawn.
void finish_run(const auto& worker) {
    while (worker.is_busy()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    flush();
}

inline void print_times(const QString& what, const std::vector<double>& times_ms) {
    print_row({what, number(percentile(times_ms, 0.5)), number(percentile(times_ms, 0.95)),
               number(percentile(times_ms, 1))});
}

} // namespace sledscope::bench
