#include "core/study/forest.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace sledscope {
namespace {

constexpr std::size_t trees = 24;

} // namespace

Forest::Forest(std::span<const Sample> samples, std::vector<bool> is_ordered, Chance& chance)
    : is_ordered_(std::move(is_ordered)), nodes_(trees), outputs_(samples.front().outputs.size()) {
    std::vector<const Sample*> all;
    std::ranges::transform(samples, std::back_inserter(all),
                           [](const Sample& sample) { return &sample; });
    for (std::size_t tree = 0; tree < trees; ++tree) {
        grow(tree, all, chance);
    }
}

Forest::Guess Forest::guess(std::span<const std::size_t> inputs) const {
    Guess guess{std::vector<double>(outputs_), std::vector<double>(outputs_)};
    for (std::size_t tree = 0; tree < trees; ++tree) {
        const Node* node = &nodes_[tree];
        while (node->children != 0) {
            node = &nodes_[node->children + (goes_left(*node, inputs) ? 0 : 1)];
        }
        for (std::size_t i = 0; i < outputs_; ++i) {
            const double value = node->sample->outputs[i];
            guess.means[i] += value / trees;
            guess.doubts[i] += value * value / trees;
        }
    }
    for (std::size_t i = 0; i < outputs_; ++i) {
        guess.doubts[i] =
            std::sqrt(std::max(guess.doubts[i] - guess.means[i] * guess.means[i], 0.0));
    }
    return guess;
}

bool Forest::goes_left(const Node& node, std::span<const std::size_t> inputs) const {
    return is_ordered_[node.input] ? inputs[node.input] <= node.bound
                                   : inputs[node.input] == node.bound;
}

/// How much of the outputs' variance the split explains, but for a constant.
double Forest::gain_of(const Node& split, std::span<const Sample* const> samples) const {
    double gain = 0;
    for (std::size_t i = 0; i < outputs_; ++i) {
        std::array<double, 2> sums{};
        std::array<double, 2> counts{};
        for (const Sample* sample : samples) {
            const std::size_t side = goes_left(split, sample->inputs) ? 0 : 1;
            sums[side] += sample->outputs[i];
            ++counts[side];
        }
        gain += sums[0] * sums[0] / counts[0] + sums[1] * sums[1] / counts[1];
    }
    return gain;
}

void Forest::grow(std::size_t node, std::span<const Sample*> samples, Chance& chance) {
    Node best{.sample = samples.front()};
    double best_gain = -1;
    for (std::size_t input = 0; input < is_ordered_.size() && samples.size() > 1; ++input) {
        const auto value = [input](const Sample* sample) { return sample->inputs[input]; };
        const auto [least, most] = std::ranges::minmax(samples, {}, value);
        if (value(least) == value(most)) {
            continue;
        }
        const Node split{input, is_ordered_[input]
                                    ? value(least) + chance.below(value(most) - value(least))
                                    : value(samples[chance.below(samples.size())])};
        // Equal gains, as between two samples, must not always favour the first input.
        if (const double gain = gain_of(split, samples) * (1 + 1e-9 * chance.share());
            gain > best_gain) {
            best_gain = gain;
            best = split;
        }
    }
    nodes_[node] = best;
    if (best.sample == nullptr) {
        const std::size_t children = nodes_.size();
        nodes_[node].children = children;
        nodes_.resize(children + 2);
        const auto right = std::ranges::stable_partition(
            samples, [&](const Sample* sample) { return goes_left(best, sample->inputs); });
        grow(children, {samples.begin(), right.begin()}, chance);
        grow(children + 1, right, chance);
    }
}

} // namespace sledscope
