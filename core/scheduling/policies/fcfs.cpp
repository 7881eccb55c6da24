#include "core/scheduling/arrival_queue.h"
#include "core/scheduling/policies/policies.h"

namespace sledscope {

Policy policy_of::fcfs() {
    return {.choice = {"fcfs", Text::tr("FCFS: first come, first served")},
            .rule = Text::tr("The oldest request goes first."),
            .cost = {Text::tr("Wait"), "ms",
                     [](const QueueSetup&, const ChoiceContext& context, const Request& request) {
                         return request.arrival_ms - context.now_ms;
                     },
                     true},
            .make_queue = [](const QueueSetup&) -> std::unique_ptr<Queue> {
                return std::make_unique<ArrivalQueue>();
            }};
}

} // namespace sledscope
