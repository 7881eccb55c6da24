#include "core/scheduling/policies/policies.h"
#include "core/scheduling/positioning.h"

namespace sledscope {
namespace {

class PositioningQueue final : public Queue {
public:
    explicit PositioningQueue(const QueueSetup& setup) : device_(setup.device), index_(setup) {}

    void add(RequestId id) override { index_.add(id); }
    void remove(RequestId id) override { index_.remove(id); }

    RequestId take(const ChoiceContext& context) override {
        Best best;
        index_.spots().search(context.position, [&](const Candidates& batch) {
            batch.offer(
                device_->batch_positioning_ms(context.position, batch.starts, context.now_ms),
                best);
            return device_->reach_x(best.cost);
        });
        index_.remove(best);
        return best.id;
    }

private:
    const Device* device_;
    StartIndex index_;
};

} // namespace

Policy policy_of::sptf() {
    return {.choice = {"sptf", Text::tr("SPTF: shortest positioning time")},
            .rule = Text::tr("The request that can be reached soonest goes first."),
            .cost = {Text::tr("Positioning time"), "ms", positioning_ms},
            .make_queue = [](const QueueSetup& setup) -> std::unique_ptr<Queue> {
                return std::make_unique<PositioningQueue>(setup);
            }};
}

} // namespace sledscope
