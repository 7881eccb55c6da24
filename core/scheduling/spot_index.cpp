#include "core/scheduling/spot_index.h"

namespace sledscope {
namespace {

using Node = SpotIndex::Node;

/// Far apart, so that a queue of steady length is not cut and joined again and again.
constexpr std::size_t cut_above = SpotBlock::capacity * 3 / 4;
constexpr std::size_t join_below = SpotBlock::capacity / 2;
constexpr std::size_t twin_interval = 32;

/// The same for two spots only if their starts are.
KeyedRequest keyed(const Spot& spot) {
    constexpr std::int32_t bias = 1 << 24; // Makes every coordinate positive.
    return {static_cast<std::uint64_t>(spot.start.x + bias) << 32 |
                static_cast<std::uint64_t>(spot.start.y + bias) << 1 |
                static_cast<std::uint64_t>(spot.start.direction == Direction::up),
            spot.id};
}

void cut(Node& node) {
    node.halves = std::make_unique<std::array<Node, 2>>(
        std::array{Node{node.x, node.y}, Node{node.x, node.y}});
    const auto side = node.is_cut_in_x() ? &Node::x : &Node::y;
    const std::int32_t middle = (node.*side).low + (node.*side).length() / 2;
    (node.halves->front().*side).high = middle - 1;
    (node.halves->back().*side).low = middle;
    for (const Spot& spot : node.block.release()) {
        Node& half = (*node.halves)[node.half_of(spot.start)];
        half.block.add(spot);
        ++half.count;
    }
    for (Node& half : *node.halves) {
        if (half.count > cut_above) {
            cut(half);
        }
    }
}

void gather(const Node& node, SpotBlock& into) {
    if (node.halves) {
        gather(node.halves->front(), into);
        gather(node.halves->back(), into);
    } else {
        for (const Spot& spot : node.block.spots()) {
            into.add(spot);
        }
    }
}

/// After a change in one of its halves.
void recount(Node& node) {
    node.count = node.halves->front().count + node.halves->back().count;
    if (node.count < join_below) {
        gather(node, node.block);
        node.halves.reset();
    }
}

} // namespace

SpotIndex::SpotIndex(Field field)
    : root_{{field.left, field.left + field.width}, {field.bottom, field.bottom + field.height}} {}

void SpotIndex::add(Node& node, Spot spot) {
    if (node.halves) {
        add((*node.halves)[node.half_of(spot.start)], spot);
        recount(node);
        return;
    }
    // Piles are rare in most workloads, so until there is one only some arrivals look for a twin.
    const bool should_look = !covered_.empty() || node.count % twin_interval == twin_interval - 1;
    if (should_look && cover(node.block, spot)) {
        return;
    }
    node.block.add(spot);
    if (++node.count == SpotBlock::capacity) {
        make_room(node);
    }
}

void SpotIndex::remove(Node& node, Spot spot, std::size_t likely_slot) {
    if (node.halves) {
        remove((*node.halves)[node.half_of(spot.start)], spot, likely_slot);
        recount(node);
        return;
    }
    const auto slot = node.block.slot_of(spot, likely_slot);
    if (!slot) {
        covered_.erase(keyed(spot));
        return;
    }
    node.block.remove(*slot);
    if (covered_.empty() || !uncover(node.block, spot.start)) {
        --node.count;
    }
}

bool SpotIndex::cover(const SpotBlock& block, Spot spot) {
    if (!block.find(spot.start, [&](RequestId id) { return id < spot.id; })) {
        return false;
    }
    covered_.insert(keyed(spot));
    return true;
}

bool SpotIndex::uncover(SpotBlock& block, Position start) {
    const KeyedRequest first = keyed({start, 0});
    const auto next = covered_.lower_bound(first);
    if (next == covered_.end() || covered_[next].key != first.key) {
        return false;
    }
    block.add({start, covered_[next].id});
    covered_.erase(next);
    return true;
}

void SpotIndex::make_room(Node& node) {
    std::vector<Spot> spots = node.block.release();
    std::ranges::sort(spots, std::less(), keyed);
    for (std::size_t i = 0; i < spots.size(); ++i) {
        if (i > 0 && spots[i].start == spots[i - 1].start) {
            covered_.insert(keyed(spots[i]));
        } else {
            node.block.add(spots[i]);
        }
    }
    node.count = node.block.spots().size();
    if (node.count > cut_above) {
        cut(node);
    }
}

} // namespace sledscope
