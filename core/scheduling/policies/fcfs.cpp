
#include "core/scheduling/policies/policies.h"

#include <algorithm>

namespace sledscope {
namespace {

class ArrivalQueue final : public Queue {
public:
    void add(RequestId id) override { entries_.push_back({id, true}); }

    RequestId take(const ChoiceContext& /*context*/) override {
        const RequestId id = entries_[head_].id;
        entries_[head_].is_waiting = false;
        drop_served();
        return id;
    }

    void remove(RequestId id) override {
        const std::span live = std::span(entries_).subspan(head_);
        std::ranges::lower_bound(live, id, {}, &Entry::id)->is_waiting = false;
        drop_served();
    }

private:
    struct Entry {
        RequestId id;
        bool is_waiting;
    };

    void drop_served() {
        while (head_ < entries_.size() && !entries_[head_].is_waiting) {
            ++head_;
        }
        constexpr std::size_t worth_moving = 256;
        if (head_ >= worth_moving && 2 * head_ >= entries_.size()) {
            entries_.erase(entries_.begin(), entries_.begin() + static_cast<std::ptrdiff_t>(head_));
            head_ = 0;
        }
    }

    std::vector<Entry> entries_;
    std::size_t head_ = 0;
};

} // namespace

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
