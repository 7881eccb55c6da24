#include "core/workload/generator.h"

#include "core/support/error.h"
#include "core/support/large_vector.h"
#include "core/workload/random_draws.h"

#include <algorithm>

namespace sledscope {
namespace {

using Purpose = RandomDraws::Purpose;

constexpr std::uint64_t largest_request_bytes = std::uint64_t{1} << 31;

/// Gaps within a burst are short, and those between bursts make up the mean rate.
class Gaps {
public:
    explicit Gaps(const WorkloadSettings& settings)
        : within_chance_(1 - 1 / settings.burst_requests) {
        const double mean_ms = 1000 / settings.rate_per_s / settings.time_scale;
        within_ms_ = mean_ms / settings.burst_speedup;
        between_ms_ = (mean_ms - within_chance_ * within_ms_) * settings.burst_requests;
    }

    [[nodiscard]] double next_ms(const RandomDraws& draws) const {
        return draws.exponential(Purpose::gap) *
               (draws.chance(Purpose::burst, within_chance_) ? within_ms_ : between_ms_);
    }

private:
    double within_chance_;
    double within_ms_;
    double between_ms_;
};

std::uint64_t whole_part(double value) {
    return static_cast<std::uint64_t>(static_cast<std::int64_t>(value));
}

/// Where a jump lands, as a share of the device.
double address_share(const WorkloadSettings& settings, const RandomDraws& draws) {
    const double share = draws.uniform(Purpose::address);
    return draws.chance(Purpose::hot, settings.hot_fraction)
               ? 0.5 + (share - 0.5) * settings.hot_span
               : share;
}

} // namespace

Workload generate_workload(const WorkloadSettings& settings, std::uint64_t capacity_bytes,
                           const std::stop_token& stop) {
    const auto block_bytes = static_cast<std::uint64_t>(settings.block_bytes);
    const std::uint64_t device_blocks = capacity_bytes / block_bytes;
    if (device_blocks == 0) {
        throw InputError(Text::tr("The device holds %1 bytes, which is less than one block of the "
                                  "workload. Use smaller blocks.")
                             .arg(capacity_bytes),
                         {"workload.block_bytes"});
    }
    const std::uint64_t most_blocks = std::min(device_blocks, largest_request_bytes / block_bytes);
    const double mean_blocks = settings.size_kib * 1024 / static_cast<double>(block_bytes);
    const bool is_fixed = settings.size_distribution == SizeDistribution::fixed;
    const Gaps gaps(settings);
    const auto count = static_cast<std::uint64_t>(settings.requests);

    Workload workload;
    reserve_large(workload.requests, count);
    double now_ms = 0;
    std::uint64_t next_block = 0;
    bool is_read = true;
    for (std::uint64_t i = 0; i < count; ++i) {
        throw_if_cancelled(stop);
        const RandomDraws draws(settings.seed, i);
        now_ms += i == 0 ? 0 : gaps.next_ms(draws);
        const double scale = is_fixed ? 1 : draws.exponential(Purpose::size);
        const std::uint64_t blocks =
            std::clamp(whole_part(mean_blocks * scale + 0.5), std::uint64_t{1}, most_blocks);
        const std::uint64_t last_start = device_blocks - blocks;
        std::uint64_t start = next_block <= last_start ? next_block : 0;
        if (i == 0 || !draws.chance(Purpose::sequential, settings.sequential_fraction)) {
            const double share = address_share(settings, draws);
            start = std::min(whole_part(share * static_cast<double>(device_blocks)), last_start);
            is_read = draws.chance(Purpose::read, settings.read_fraction); // For the whole run.
        }
        next_block = start + blocks;

        Request request{now_ms, start * block_bytes,
                        static_cast<std::uint32_t>(blocks * block_bytes), 0, is_read};
        if (draws.chance(Purpose::metadata, settings.metadata_fraction) &&
            settings.metadata_bytes < request.size_bytes) {
            request.needed_bytes = static_cast<std::uint16_t>(settings.metadata_bytes);
        }
        workload.requests.push_back(request);
    }
    return workload;
}

} // namespace sledscope
