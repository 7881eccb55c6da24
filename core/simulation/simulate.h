#pragma once

#include "core/simulation/result.h"
#include "core/support/job_control.h"

namespace sledscope {

class WorkloadCache;

// All of these throw InputError for a scenario that cannot run, and Cancelled when stopped.

Result simulate(const Scenario& scenario);

/// For repeated runs: `cache` saves reading or generating the workload again.
Result simulate(const Scenario& scenario, WorkloadCache& cache, const JobControl& control = {});

/// Runs the given requests in place of the scenario's workload.
Result simulate(const Scenario& scenario, Workload workload, const JobControl& control = {});

} // namespace sledscope
