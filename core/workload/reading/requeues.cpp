#include "core/workload/reading/requeues.h"

#include <algorithm>
#include <map>

namespace sledscope::reading {

std::vector<std::size_t> find_reissues(std::span<const TraceRecord> issues,
                                       std::span<const TraceRecord> requeues) {
    struct History {
        std::vector<double> requeue_times;
        std::vector<std::size_t> issues;
    };
    std::map<std::pair<std::uint64_t, std::uint16_t>, History> by_place;
    for (const TraceRecord& requeue : requeues) {
        by_place[{requeue.offset_bytes, requeue.device}].requeue_times.push_back(requeue.time_ms);
    }
    for (std::size_t i = 0; i < issues.size() && !by_place.empty(); ++i) {
        const auto found = by_place.find({issues[i].offset_bytes, issues[i].device});
        if (found != by_place.end()) {
            found->second.issues.push_back(i);
        }
    }
    const auto time_at = [&](std::size_t index) { return issues[index].time_ms; };
    std::vector<std::size_t> reissues;
    for (auto& [place, history] : by_place) {
        std::ranges::sort(history.requeue_times);
        std::ranges::stable_sort(history.issues, {}, time_at);
        // A driver may put a request back before it was ever issued, which makes no repeat.
        auto requeue = history.requeue_times.begin();
        for (std::size_t i = 1; i < history.issues.size(); ++i) {
            requeue = std::lower_bound(requeue, history.requeue_times.end(),
                                       time_at(history.issues[i - 1]));
            if (requeue != history.requeue_times.end() && *requeue <= time_at(history.issues[i])) {
                reissues.push_back(history.issues[i]);
                ++requeue;
            }
        }
    }
    std::ranges::sort(reissues);
    return reissues;
}

} // namespace sledscope::reading
