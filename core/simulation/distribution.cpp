#include "core/simulation/distribution.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace sledscope {
namespace {

/// Finds exact ranks without sorting. The bits of a positive double rise with its value, so its
/// leading bits make a fine log-scale bucket, and only the buckets with a wanted rank are searched.
class RankFinder {
public:
    RankFinder(std::span<const double> values, double max)
        : values_(values),
          lowest_(leading_bits(max) - static_cast<std::int64_t>(buckets) + 1),
          counts_(buckets) {
        for (const double value : values) {
            ++counts_[bucket_of(value)];
        }
    }

    /// The 50th, 95th and 99th percentiles.
    [[nodiscard]] std::array<double, 3> percentiles() const {
        std::array<Wanted, 3> wanted = {locate(50), locate(95), locate(99)};
        for (const double value : values_) {
            const std::size_t bucket = bucket_of(value);
            for (Wanted& one : wanted) {
                // Always writing, and keeping only on a match, avoids an unpredictable branch.
                one.members[one.found] = value;
                one.found += static_cast<std::size_t>(bucket == one.bucket);
            }
        }
        return {wanted[0].value(), wanted[1].value(), wanted[2].value()};
    }

private:
    static constexpr std::size_t buckets = 4096;

    struct Wanted {
        std::size_t bucket;
        std::size_t rank;
        std::vector<double> members;
        std::size_t found = 0;

        double value() {
            members.pop_back();
            std::ranges::nth_element(members, members.begin() + static_cast<std::ptrdiff_t>(rank));
            return members[rank];
        }
    };

    static std::int64_t leading_bits(double value) {
        return std::bit_cast<std::int64_t>(value) >> 44;
    }

    [[nodiscard]] std::size_t bucket_of(double value) const {
        return static_cast<std::size_t>(std::max<std::int64_t>(leading_bits(value) - lowest_, 0));
    }

    [[nodiscard]] Wanted locate(std::size_t percent) const {
        std::size_t rank = (values_.size() * percent + 99) / 100 - 1;
        std::size_t bucket = 0;
        for (; rank >= counts_[bucket]; ++bucket) {
            rank -= counts_[bucket];
        }
        return {bucket, rank, std::vector<double>(counts_[bucket] + 1)};
    }

    std::span<const double> values_;
    std::int64_t lowest_;
    std::vector<std::uint32_t> counts_;
};

} // namespace

Distribution distribution_of(std::span<const double> values) {
    // Sums are taken about one of the values, which keeps the variance from cancelling away.
    const double pivot = values[values.size() / 2];
    double sum = 0;
    double squares = 0;
    double max = 0;
    for (const double value : values) {
        sum += value - pivot;
        squares += (value - pivot) * (value - pivot);
        max = std::max(max, value);
    }
    const auto count = static_cast<double>(values.size());
    const double mean = pivot + sum / count;
    const double variance = std::max(0.0, (squares - sum * sum / count) / count);
    const auto [p50, p95, p99] = RankFinder(values, max).percentiles();
    return {mean, std::sqrt(variance), mean > 0 ? variance / (mean * mean) : 0, p50, p95, p99, max};
}

Histogram log_histogram(std::span<const double> values, int bins) {
    const auto [least, most] = std::ranges::minmax(values);
    // The margin gives equal values a bin to fall in.
    const double low = std::log(least / 1.05);
    const double step = (std::log(most * 1.05) - low) / bins;
    Histogram histogram;
    histogram.counts.resize(static_cast<std::size_t>(bins));
    for (int edge = 0; edge <= bins; ++edge) {
        histogram.edges.push_back(std::exp(low + step * edge));
    }
    for (const double value : values) {
        ++histogram.counts[static_cast<std::size_t>((std::log(value) - low) / step)];
    }
    return histogram;
}

} // namespace sledscope
