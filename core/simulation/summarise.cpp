#include "core/simulation/summarise.h"

#include "core/support/numbers.h"

namespace sledscope {
namespace {

void add_distributions(const Result& result, Summary& summary) {
    const Service& typical = result.services[result.services.size() / 2];
    DistributionBuilder response(result.response_ms(typical));
    DistributionBuilder service(result.service_ms(typical));
    DistributionBuilder seek(typical.seek_ms);
    DistributionBuilder transfer(typical.transfer_ms);
    const auto pass = [&](auto take) {
        for (std::size_t i = 0; i < result.services.size(); ++i) {
            // Out of the order of arrival, the processor cannot foresee which request comes next.
            constexpr std::size_t lead = 32;
            __builtin_prefetch(&result.request_of(
                result.services[std::min(i + lead, result.services.size() - 1)]));
            const Service& served = result.services[i];
            take(response, result.response_ms(served));
            take(service, result.service_ms(served));
            take(seek, served.seek_ms);
            take(transfer, served.transfer_ms);
        }
    };
    pass([](DistributionBuilder& builder, double value) { builder.count(value); });
    for (DistributionBuilder* builder : {&response, &service, &seek, &transfer}) {
        builder->plan();
    }
    pass([](DistributionBuilder& builder, double value) { builder.gather(value); });
    summary.response_ms = response.finish();
    summary.service_ms = service.finish();
    summary.seek_ms = seek.finish();
    summary.transfer_ms = transfer.finish();
}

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

    add_distributions(result, summary);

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
