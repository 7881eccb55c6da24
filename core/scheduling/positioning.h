#pragma once

#include "core/scheduling/queue.h"
#include "core/scheduling/spot_index.h"

namespace sledscope {

/// The time to reach the start of `request`, by the quicker way if it has two.
inline double positioning_ms(const QueueSetup& setup, const ChoiceContext& context,
                             const Request& request) {
    const auto time_to = [&](Position to) {
        return setup.device->positioning_ms(context.position, to, context.now_ms);
    };
    const Start start = setup.device->start_of(request.extent());
    return start.backward ? std::min(time_to(start.usual), time_to(*start.backward))
                          : time_to(start.usual);
}

/// Holds each request at every spot where its reading can start.
class StartIndex {
public:
    explicit StartIndex(const QueueSetup& setup) : setup_(setup) {}

    [[nodiscard]] const SpotIndex& spots() const { return spots_; }
    void add(RequestId id) { update(id, &SpotIndex::add); }
    void remove(RequestId id) { update(id, &SpotIndex::remove); }
    /// Quicker, since its start is known.
    void remove(const Best& best) {
        if (setup_.scenario->layout.direction == TrackDirection::either) {
            remove(best.id);
        } else {
            spots_.remove(best.start, best.id);
        }
    }

private:
    void update(RequestId id, void (SpotIndex::*change)(Position, RequestId)) {
        const Start start = setup_.device->start_of(setup_.requests[id].extent());
        (spots_.*change)(start.usual, id);
        if (start.backward) {
            (spots_.*change)(*start.backward, id);
        }
    }

    QueueSetup setup_;
    SpotIndex spots_;
};

} // namespace sledscope
