#pragma once

#include <random>
#include <span>
#include <vector>

namespace sledscope {

/// The same with every standard library, as its distributions are not.
class Chance {
public:
    explicit Chance(std::uint64_t seed) : engine_(seed) {}

    /// From 0 up to but not including 1.
    double share() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(engine_() % count); }

private:
    std::mt19937_64 engine_;
};

/// Extremely randomised regression trees: a cheap guess at what a design would give. They take
/// steps, plateaus and choices as they come, and where they disagree, little is known.
class Forest {
public:
    struct Sample {
        std::vector<std::size_t> inputs;
        /// All of about the same spread.
        std::vector<double> outputs;
    };

    struct Guess {
        std::vector<double> means;
        std::vector<double> doubts;
    };

    /// There must be a sample. An input that is not ordered is split by single values.
    Forest(std::span<const Sample> samples, std::vector<bool> is_ordered, Chance& chance);

    [[nodiscard]] Guess guess(std::span<const std::size_t> inputs) const;

private:
    struct Node {
        std::size_t input = 0;
        std::size_t bound = 0;
        /// The first of its two children, or 0 in a leaf.
        std::size_t children = 0;
        /// In a leaf.
        const Sample* sample = nullptr;
    };

    [[nodiscard]] bool goes_left(const Node& node, std::span<const std::size_t> inputs) const;
    [[nodiscard]] double gain_of(const Node& split, std::span<const Sample* const> samples) const;
    void grow(std::size_t node, std::span<const Sample*> samples, Chance& chance);

    std::vector<bool> is_ordered_;
    /// The first of them are the roots.
    std::vector<Node> nodes_;
    std::size_t outputs_;
};

} // namespace sledscope
