#pragma once

#include "core/support/strings.h"
#include "core/workload/formats/block_events.h"

namespace sledscope::reading {

/// What an event says about a request.
struct EventKind {
    /// Automatic for an event that is never the request: a merge, a plug, a message.
    TraceEvent stage = TraceEvent::automatic;
    /// It undoes the issue.
    bool is_requeue = false;

    [[nodiscard]] bool is_needed_by(const BlockEvents& events) const {
        return stage != TraceEvent::automatic && events.may_need(stage);
    }
    void add_to(BlockEvents& events, const Entry& entry) const {
        is_requeue ? events.requeue(entry) : events.add(stage, entry);
    }
};

/// blktrace's Q, D, R and C.
constexpr EventKind event_by_letter(char letter) {
    switch (to_lower(letter)) {
    case 'q': return {TraceEvent::queued};
    case 'd': return {TraceEvent::issued};
    case 'r': return {TraceEvent::issued, true};
    case 'c': return {TraceEvent::completed};
    default: return {};
    }
}

} // namespace sledscope::reading
