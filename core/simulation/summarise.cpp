#include "core/simulation/summarise.h"

#include "core/support/numbers.h"

namespace sledscope {
namespace {

std::size_t backlog_at_last_arrival(const Result& result) {
    const double last_arrival_ms = result.workload->requests.back().arrival_ms;
    const auto unstarted =
        std::ranges::upper_bound(result.services, last_arrival_ms, {}, &Service::start_ms);
    return static_cast<std::size_t>(result.services.end() - unstarted);
}

/// More work was offered than there was time for, and it shows in a backlog that chance alone
/// would not leave.
bool is_saturated(const Result& result, const Summary& summary) {
    constexpr std::size_t least_backlog = 32;
    const double busy_ms =
        summary.time_ms[PowerState::seek] + summary.time_ms[PowerState::access] +
        summary.latency_ms[Phase::overhead] * static_cast<double>(summary.requests);
    return busy_ms > result.workload->requests.back().arrival_ms &&
           backlog_at_last_arrival(result) > std::max(least_backlog, summary.requests / 50);
}

} // namespace

Summary summarise(const Result& result, const Ledger& ledger, const ByPhase& latency_ms) {
    Summary summary;
    summary.requests = result.services.size();
    const auto count = static_cast<double>(summary.requests);
    summary.duration_ms = result.finish_ms(result.services.back());
    summary.throughput_per_s = 1000 * count / summary.duration_ms;
    summary.latency_ms = latency_ms.scaled(1 / count);
    summary.time_ms = ledger.time_ms;
    summary.energy_mj = ledger.energy_uj.scaled(1e-3);
    summary.device = result.device->figures();

    std::vector<double> values = result.response_times_ms();
    summary.response_ms = distribution_of(values);
    const auto distribution = [&](auto value_of) {
        std::ranges::transform(result.services, values.begin(), value_of);
        return distribution_of(values);
    };
    summary.service_ms =
        distribution([&](const Service& service) { return result.service_ms(service); });
    summary.seek_ms = distribution([](const Service& service) { return service.seek_ms; });
    summary.transfer_ms = distribution([](const Service& service) { return service.transfer_ms; });

    summary.notices = result.workload->notices;
    summary.is_saturated = is_saturated(result, summary);
    if (summary.is_saturated) {
        summary.notices.push_back(
            Text::tr("The device is saturated: it serves %1 requests a second, and %2 were still "
                     "waiting at the last arrival. Response times grow with the length of the run.")
                .arg(format_rounded(summary.throughput_per_s, 3))
                .arg(backlog_at_last_arrival(result)));
    }
    return summary;
}

} // namespace sledscope
