#pragma once

#include "core/scheduling/spot_index.h"

namespace sledscope {

/// What a search minimises, from one position at one moment.
template <typename T>
concept Measure = requires(const T& measure, const Candidates& batch, double cost) {
    { measure.costs(batch) } -> std::same_as<Costs>;
    { measure.reach(cost) } -> std::same_as<Reach>;
};

/// One sweep over an index, nearest cells first, whose reach shrinks as the best improves.
template <Measure M>
class SpotSweep {
public:
    /// Looks only for what costs `limit` or less.
    SpotSweep(const M& measure, Position from, double limit, Best& best)
        : measure_(measure), from_(from), limit_(limit), best_(best) {}

    /// Returns how many batches it took.
    std::size_t run(const SpotIndex& index) {
        const SpotIndex::Node& root = index.root();
        if (root.count <= Targets::capacity) {
            for (std::size_t slot = 0; slot < root.count; ++slot) {
                batch_.add(root.block.spots()[slot], slot);
            }
        } else {
            reach_ = measure_.reach(limit_);
            visit(root);
        }
        if (batch_.starts.count > 0) {
            weigh();
        }
        return batches_;
    }

private:
    void visit(const SpotIndex::Node& node) {
        if (!node.halves) {
            visit(node.block);
            return;
        }
        const std::size_t nearer = node.half_of(from_);
        for (const std::size_t side : {nearer, 1 - nearer}) {
            const SpotIndex::Node& half = (*node.halves)[side];
            if (half.count > 0 && half.x.meets(reach_.x) &&
                (half.y.meets(reach_.y_up) || half.y.meets(reach_.y_down))) {
                visit(half);
            }
        }
    }

    void visit(const SpotBlock& block) {
        SlotSet found = block.within(reach_);
        while (!found.empty()) {
            if (batch_.is_full()) {
                weigh();
                if (best_.cost < limit_) {
                    limit_ = best_.cost;
                    reach_ = measure_.reach(limit_);
                    found.keep(block.within(reach_));
                    continue;
                }
            }
            const std::size_t slot = found.take();
            batch_.add(block.spots()[slot], slot);
        }
    }

    void weigh() {
        batch_.offer(measure_.costs(batch_), best_);
        ++batches_;
    }

    const M& measure_;
    Position from_;
    double limit_;
    Best& best_;
    Reach reach_;
    Candidates batch_;
    std::size_t batches_ = 0;
};

/// Finds the request of least cost, as a full scan would. It first looks only as far as recent
/// choices had to, which mostly leaves a single batch to weigh. A wrong guess costs only time.
class SpotSearch {
public:
    /// `index` must not be empty. The cost of a lone request is not worked out.
    template <Measure M>
    Best cheapest(const SpotIndex& index, Position from, const M& measure) {
        const SpotIndex::Node& root = index.root();
        if (root.count == 1) {
            return {.spot = root.block.spots().front()};
        }
        Best best;
        if (root.count <= Targets::capacity) {
            SpotSweep(measure, from, best.cost, best).run(index);
            return best;
        }
        const std::size_t batches = SpotSweep(measure, from, guess_, best).run(index);
        double limit = guess_;
        if (batches == 0) {
            limit *= widening;
            SpotSweep(measure, from, limit, best).run(index);
        }
        if (best.cost > limit) {
            SpotSweep(measure, from, best.cost, best).run(index);
        }
        if (best.cost > guess_) {
            guess_ += rise * (best.cost - guess_);
        } else if (batches > 1) {
            guess_ -= fall * (guess_ - best.cost);
        }
        return best;
    }

private:
    static constexpr double widening = 1.25;
    static constexpr double rise = 0.4;
    static constexpr double fall = 0.125;

    double guess_ = 0;
};

} // namespace sledscope
