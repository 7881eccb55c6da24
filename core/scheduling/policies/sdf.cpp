#include "core/scheduling/policies/policies.h"
#include "core/scheduling/spot_search.h"

#include <cmath>

namespace sledscope {
namespace {

double squared_distance(Position a, Position b) {
    const double dx = a.x - b.x;
    const double dy = a.y - b.y;
    return dx * dx + dy * dy;
}

struct SquaredDistance {
    Position from;

    [[nodiscard]] Costs costs(const Candidates& batch) const {
        Costs squares;
        for (std::size_t i = 0; i < Targets::capacity; ++i) {
            squares.total[i] = squared_distance(from, batch.starts[i]);
        }
        return squares;
    }
    [[nodiscard]] Reach reach(double square) const {
        const std::int32_t bits = Reach::whole(std::sqrt(square));
        const BitSpan y{from.y - bits, from.y + bits};
        return {{from.x - bits, from.x + bits}, y, y};
    }
};

class DistanceQueue final : public Queue {
public:
    explicit DistanceQueue(const QueueSetup& setup)
        : setup_(setup), index_(setup.device->field()) {}

    void add(RequestId id) override { index_.add({start_of(id), id}); }
    void remove(RequestId id) override { index_.remove({start_of(id), id}); }

    RequestId take(const ChoiceContext& context) override {
        const Best chosen =
            search_.cheapest(index_, context.position, SquaredDistance{context.position});
        index_.remove(chosen.spot, chosen.slot);
        return chosen.spot.id;
    }

private:
    [[nodiscard]] Position start_of(RequestId id) const {
        return setup_.device->start_of(setup_.requests[id].extent()).usual;
    }

    QueueSetup setup_;
    SpotIndex index_;
    SpotSearch search_;
};

double distance_bits(const QueueSetup& setup, const ChoiceContext& context,
                     const Request& request) {
    return std::sqrt(
        squared_distance(context.position, setup.device->start_of(request.extent()).usual));
}

} // namespace

Policy policy_of::sdf() {
    return {.choice = {"sdf", Text::tr("SDF: shortest distance")},
            .rule = Text::tr("The request that is nearest in a straight line goes first."),
            .cost = {Text::tr("Distance"), "bits", distance_bits},
            .make_queue = [](const QueueSetup& setup) -> std::unique_ptr<Queue> {
                return std::make_unique<DistanceQueue>(setup);
            }};
}

} // namespace sledscope
