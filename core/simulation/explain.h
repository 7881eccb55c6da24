#pragma once

#include "core/scheduling/policy.h"
#include "core/simulation/timeline.h"

namespace sledscope {

struct Candidate {
    RequestId request = 0;
    /// In the unit of the policy's cost.
    double cost = 0;
    /// False for one outside the current zone or group, or too late for this visit.
    bool is_eligible = true;
};

/// Why the scheduler chose as it did.
struct Explanation {
    const Policy* policy = nullptr;
    Scope scope;
    /// The chosen request, and then those that it was preferred to: the eligible ones first, each
    /// kind by rising cost.
    std::vector<Candidate> candidates;
};

/// Weighs the chosen request and the oldest `limit` of the others.
Explanation explain_choice(const Timeline& timeline, const Episode& episode, std::size_t limit);

} // namespace sledscope
