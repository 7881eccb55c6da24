#include "core/simulation/explain.h"

#include "core/scheduling/regions.h"

#include <tuple>

namespace sledscope {

Explanation explain_choice(const Timeline& timeline, const Episode& episode, std::size_t limit) {
    const Result& result = timeline.result();
    const Service& chosen = result.services[episode.first_service];
    const Policy& rule = policy(result.scenario.scheduler.policy);
    const QueueSetup setup{&result.scenario, result.device.get(), result.workload->requests};
    const Regions regions(setup, rule.division);

    std::size_t entry = episode.first_service;
    while (rule.is_gated && !result.services[entry].is_entered) {
        --entry;
    }
    const auto weigh = [&](RequestId id) {
        const Request& request = setup.requests[id];
        const bool is_eligible = rule.division == Division::none ||
                                 (regions.is_within(regions.region_of(request), chosen.scope()) &&
                                  request.arrival_ms <= result.services[entry].start_ms);
        return Candidate{id, rule.cost.of(setup, episode.context, request), is_eligible};
    };

    Explanation explanation{&rule, chosen.scope(), {weigh(chosen.request)}};
    for (const RequestId id : timeline.waiting(chosen.start_ms, limit)) {
        explanation.candidates.push_back(weigh(id));
    }
    std::ranges::sort(
        explanation.candidates.begin() + 1, explanation.candidates.end(), {},
        [](const Candidate& c) { return std::tuple(!c.is_eligible, c.cost, c.request); });
    return explanation;
}

} // namespace sledscope
