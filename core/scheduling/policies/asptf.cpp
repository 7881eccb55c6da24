#include "core/scheduling/arrival_queue.h"
#include "core/scheduling/policies/policies.h"
#include "core/scheduling/positioning.h"

namespace sledscope {
namespace {

double credit_ms(const QueueSetup& setup, const ChoiceContext& context, const Request& request) {
    return setup.scenario->scheduler.aging * ((context.now_ms - request.arrival_ms) / 1000);
}

double aged_cost_ms(const QueueSetup& setup, const ChoiceContext& context, const Request& request) {
    return positioning_ms(setup, context, request) - credit_ms(setup, context, request);
}

/// Requests that are too young to win, even with no seek at all, stay out of the index.
class AgedQueue final : public Queue {
public:
    explicit AgedQueue(const QueueSetup& setup) : setup_(setup), index_(setup) {}

    void add(RequestId id) override {
        all_.add(id);
        young_.add(id);
    }

    void remove(RequestId id) override {
        all_.remove(id);
        if (!young_.empty() && id >= young_.oldest()) {
            young_.remove(id);
        } else {
            index_.remove(id);
        }
    }

    RequestId take(const ChoiceContext& context) override {
        const auto credit_of = [&](RequestId id) {
            return credit_ms(setup_, context, setup_.requests[id]);
        };
        const double most_credit_ms = credit_of(all_.oldest());
        // Covers the rounding in adding a credit back to a cost.
        const double margin_ms = 1e-12 * (1 + most_credit_ms);
        Best best;
        std::int32_t reach = 0;
        index_.spots().search(context.position, [&](Position start, RequestId id) {
            const double credit = credit_of(id);
            const double cutoff_ms = best.cost + credit + margin_ms;
            if (best.offer(setup_.device->positioning_ms(context.position, start, context.now_ms,
                                                         cutoff_ms) -
                               credit,
                           id)) {
                reach = setup_.device->reach_x(best.cost + most_credit_ms + margin_ms);
            }
            return reach;
        });
        while (!young_.empty() && -credit_of(young_.oldest()) < best.cost) {
            const RequestId id = young_.take(context);
            index_.add(id);
            best.offer(aged_cost_ms(setup_, context, setup_.requests[id]), id);
        }
        remove(best.id);
        return best.id;
    }

private:
    QueueSetup setup_;
    ArrivalQueue all_;
    ArrivalQueue young_;
    StartIndex index_;
};

} // namespace

Policy policy_of::asptf() {
    return {.choice = {"asptf", Text::tr("ASPTF: aged SPTF")},
            .rule = Text::tr("The least positioning time goes first, after a credit for waiting."),
            .cost = {Text::tr("Positioning time less credit"), "ms", aged_cost_ms},
            .make_queue = [](const QueueSetup& setup) -> std::unique_ptr<Queue> {
                return std::make_unique<AgedQueue>(setup);
            }};
}

} // namespace sledscope
