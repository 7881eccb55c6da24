#include "core/scheduling/spot_search.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

/// The greater of the two distances, in coarse steps, so that ties abound as they do in seeks. A
/// downward heading counts double in y.
struct Steps {
    Position from;
    std::int32_t step_bits = 1;
    std::size_t* weighed = nullptr;

    [[nodiscard]] double to(Position at) const {
        const std::int32_t y_bits =
            std::abs(at.y - from.y) * (at.direction == Direction::up ? 1 : 2);
        return std::floor(1.0 * std::max(std::abs(at.x - from.x), y_bits) / step_bits);
    }
    [[nodiscard]] Costs costs(const Candidates& batch) const {
        Costs all;
        for (std::size_t i = 0; i < batch.starts.count; ++i) {
            all.total[i] = to(batch.starts[i]);
        }
        *weighed += batch.starts.count;
        return all;
    }
    [[nodiscard]] Reach reach(double steps) const {
        const std::int32_t bits = Reach::whole((std::floor(steps) + 1) * step_bits - 1);
        return {{from.x - bits, from.x + bits},
                {from.y - bits, from.y + bits},
                {from.y - bits / 2, from.y + bits / 2}};
    }
};

Field square(std::int32_t bits) {
    return {-bits / 2, -bits / 2, bits, bits};
}

/// The mean number of requests that are weighed for each choice, while a queue is emptied.
double weighed_for_each(const std::vector<Position>& starts, Field field) {
    SpotIndex index(field);
    for (RequestId id = 0; id < starts.size(); ++id) {
        index.add({starts[id], id});
    }
    SpotSearch search;
    std::size_t weighed = 0;
    for (Position at; !index.empty();) {
        const Best best = search.cheapest(index, at, Steps{at, 1, &weighed});
        index.remove(best.spot, best.slot);
        at = best.spot.start;
    }
    return static_cast<double>(weighed) / static_cast<double>(starts.size());
}

} // namespace

class SpotSearchTest : public QObject {
    Q_OBJECT
private slots:
    // From a field where all pile up to one whose coordinates pass sixteen bits. The queue grows
    // until blocks are cut, and shrinks until they are joined.
    void it_finds_what_a_full_scan_finds() {
        Dice dice(11);
        for (const std::int32_t bits : {1, 6, 40, 2500, 1'000'000}) {
            const Field field = square(bits);
            SpotIndex index(field);
            SpotSearch search;
            std::vector<Spot> waiting;
            std::size_t weighed = 0;
            for (RequestId id = 0; id < 2000 || !waiting.empty();) {
                for (int i = 0; i < 6 && id < 2000; ++i) {
                    // Ids come out of order, as they do in a widened zone.
                    waiting.push_back({dice.position_near({}, field), id++ ^ 0x55U});
                    index.add(waiting.back());
                }
                const Steps measure{dice.position_near({}, field), 1 + bits / 200, &weighed};
                auto leaving =
                    waiting.begin() + dice.whole(0, static_cast<int>(waiting.size()) - 1);
                if (dice.coin()) {
                    index.remove(*leaving);
                } else {
                    leaving = std::ranges::min_element(waiting, {}, [&](const Spot& spot) {
                        return std::pair(measure.to(spot.start), spot.id);
                    });
                    const Best best = search.cheapest(index, measure.from, measure);
                    QVERIFY(best.spot == *leaving);
                    index.remove(best.spot, best.slot);
                }
                waiting.erase(leaving);
                QCOMPARE(index.empty(), waiting.empty());
            }
        }
    }

    void a_long_queue_is_not_scanned() {
        const Field field = square(2500);
        Dice dice(12);
        std::vector<Position> scattered;
        std::vector<Position> in_order;
        for (int i = 0; i < 10'000; ++i) {
            scattered.push_back(dice.position(field));
            in_order.push_back({field.left + i / 25, field.bottom + i % 25 * 90});
        }
        QVERIFY(weighed_for_each(scattered, field) < 20);
        QVERIFY(weighed_for_each(in_order, field) < 20);
        QVERIFY(weighed_for_each(std::vector<Position>(10'000), field) < 40);
    }
};

SLEDSCOPE_TEST(SpotSearchTest);
#include "spot_search_test.moc"
