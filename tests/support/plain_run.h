#pragma once

#include "core/scenario/scenario.h"
#include "core/workload/workload.h"

namespace sledscope::test {

struct PlainService {
    RequestId request = 0;
    double start_ms = 0;
    double finish_ms = 0;
};

/// An open-loop run that scans the whole queue at every choice, written apart from the core's
/// indexed queues so that each can check the other. It shares only the device.
std::vector<PlainService> plain_run(const Scenario& scenario, const std::vector<Request>& requests);

} // namespace sledscope::test
