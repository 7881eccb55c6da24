#pragma once

#include <bit>
#include <cstdint>
#include <numbers>

namespace sledscope {

/// The random numbers of one request. Each is a hash of the seed, the request and its purpose, so
/// no setting can shift the draws of another. Only exactly rounded arithmetic is used, because
/// the standard distributions and logarithm differ between platforms.
class RandomDraws {
public:
    enum class Purpose : std::uint8_t {
        gap,
        burst,
        size,
        read,
        sequential,
        hot,
        address,
        metadata
    };

    RandomDraws(std::int64_t seed, std::uint64_t request)
        : base_(mix(static_cast<std::uint64_t>(seed)) + request * purposes * golden) {}

    /// Above 0 and below 1.
    [[nodiscard]] double uniform(Purpose purpose) const {
        const std::uint64_t bits = mix(base_ + static_cast<std::uint64_t>(purpose) * golden);
        return (static_cast<double>(static_cast<std::int64_t>(bits >> 12)) + 0.5) * 0x1p-52;
    }
    [[nodiscard]] bool chance(Purpose purpose, double probability) const {
        return probability > 0 && uniform(purpose) < probability;
    }
    /// With a mean of 1.
    [[nodiscard]] double exponential(Purpose purpose) const { return -logarithm(uniform(purpose)); }

    /// For positive normal numbers; good to about 1e-11.
    static constexpr double logarithm(double value) {
        // Split into a power of two and a factor near 1, whose series converges quickly.
        constexpr auto root_half = std::bit_cast<std::int64_t>(std::numbers::sqrt2 / 2);
        const auto bits = std::bit_cast<std::int64_t>(value);
        const std::int64_t exponent = (bits - root_half) >> 52;
        const auto factor = std::bit_cast<double>(bits - exponent * (std::int64_t{1} << 52));
        const double s = (factor - 1) / (factor + 1);
        const double q = s * s;
        const double series =
            1 +
            q * (1.0 / 3 +
                 q * (1.0 / 5 + q * (1.0 / 7 + q * (1.0 / 9 + q * (1.0 / 11 + q * (1.0 / 13))))));
        return static_cast<double>(exponent) * std::numbers::ln2 + 2 * s * series;
    }

private:
    static constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    /// Room for new purposes, which must not change the draws of the old ones.
    static constexpr std::uint64_t purposes = 32;

    /// The SplitMix64 finaliser.
    static constexpr std::uint64_t mix(std::uint64_t z) {
        z = (z + golden) ^ ((z + golden) >> 30);
        z *= 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    std::uint64_t base_;
};

} // namespace sledscope
