#include "core/scheduling/keyed_request.h"
#include "core/scheduling/policies/policies.h"
#include "core/scheduling/sorted_list.h"

namespace sledscope {
namespace {

using Index = SortedList<KeyedRequest>;

Index::Cursor nearest(const Index& index, Extent last) {
    const std::uint64_t from = last.end_bytes();
    const Index::Cursor above = index.lower_bound({from, 0});
    if (above == index.begin()) {
        return above;
    }
    const Index::Cursor below = index.lower_bound({index[index.retreated(above, 1)].key, 0});
    if (above == index.end()) {
        return below;
    }
    const KeyedRequest up{index[above].key - from, index[above].id};
    const KeyedRequest down{from - index[below].key, index[below].id};
    return up < down ? above : below;
}

Index::Cursor next_in_circle(const Index& index, Extent last) {
    const Index::Cursor ahead = index.lower_bound({last.offset_bytes, 0});
    return ahead == index.end() ? index.begin() : ahead;
}

template <Index::Cursor (*choose)(const Index&, Extent last)>
class AddressQueue final : public Queue {
public:
    explicit AddressQueue(const QueueSetup& setup) : requests_(setup.requests) {}

    static std::unique_ptr<Queue> make(const QueueSetup& setup) {
        return std::make_unique<AddressQueue>(setup);
    }

    void add(RequestId id) override { index_.insert({requests_[id].offset_bytes, id}); }
    void remove(RequestId id) override {
        index_.erase(KeyedRequest{requests_[id].offset_bytes, id});
    }

    RequestId take(const ChoiceContext& context) override {
        const Index::Cursor chosen = choose(index_, context.last);
        const RequestId id = index_[chosen].id;
        index_.erase(chosen);
        return id;
    }

private:
    std::span<const Request> requests_;
    Index index_;
};

double megabytes(std::uint64_t bytes) {
    return static_cast<double>(bytes) / 1e6;
}

double distance_mb(const QueueSetup& /*setup*/, const ChoiceContext& context,
                   const Request& request) {
    const std::uint64_t from = context.last.end_bytes();
    return megabytes(std::max(from, request.offset_bytes) - std::min(from, request.offset_bytes));
}

double ahead_mb(const QueueSetup& setup, const ChoiceContext& context, const Request& request) {
    const std::uint64_t capacity = setup.device->figures().capacity_bytes;
    return megabytes((request.offset_bytes + capacity - context.last.offset_bytes) % capacity);
}

} // namespace

Policy policy_of::sstf() {
    return {.choice = {"sstf", Text::tr("SSTF: nearest address")},
            .rule = Text::tr("The address nearest to the end of the last request goes first."),
            .cost = {Text::tr("Address distance"), "MB", distance_mb},
            .make_queue = AddressQueue<nearest>::make};
}

Policy policy_of::clook() {
    return {.choice = {"clook", Text::tr("C-LOOK: ascending addresses"), "cscan"},
            .rule = Text::tr("Addresses are served in rising order, then from the lowest again."),
            .cost = {Text::tr("Addresses ahead"), "MB", ahead_mb},
            .make_queue = AddressQueue<next_in_circle>::make};
}

} // namespace sledscope
