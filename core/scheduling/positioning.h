#pragma once

#include "core/scheduling/queue.h"
#include "core/scheduling/spot_search.h"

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

/// Positioning time, as the measure of a search.
struct Positioning {
    const Device& device;
    const ChoiceContext& context;

    [[nodiscard]] Costs costs(const Candidates& batch) const {
        return device.batch_positioning_ms(context.position, batch.starts, context.now_ms);
    }
    [[nodiscard]] Reach reach(double time_ms) const {
        return device.reach(context.position, time_ms);
    }
};

/// Holds each request at every spot where its reading can start.
class StartIndex {
public:
    explicit StartIndex(const QueueSetup& setup) : setup_(setup), spots_(setup.device->field()) {}

    [[nodiscard]] const SpotIndex& spots() const { return spots_; }
    void add(RequestId id) {
        for_each_spot(id, [this](const Spot& spot) { spots_.add(spot); });
    }
    void remove(RequestId id) {
        for_each_spot(id, [this](const Spot& spot) { spots_.remove(spot); });
    }
    /// Quicker, since its place is known.
    void remove(const Best& best) {
        if (setup_.scenario->layout.direction == TrackDirection::either) {
            remove(best.spot.id);
        } else {
            spots_.remove(best.spot, best.slot);
        }
    }

private:
    void for_each_spot(RequestId id, auto action) {
        const Start start = setup_.device->start_of(setup_.requests[id].extent());
        action({start.usual, id});
        if (start.backward) {
            action({*start.backward, id});
        }
    }

    QueueSetup setup_;
    SpotIndex spots_;
};

} // namespace sledscope
