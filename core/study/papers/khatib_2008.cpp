#include "core/study/papers/papers.h"

#include <cmath>

namespace sledscope {
namespace {

constexpr std::string_view response = "response_mean_ms";
constexpr std::string_view energy = "energy_total_mj";
constexpr std::string_view capacity = "capacity_bytes";
constexpr double gb_per_gib = 1.073741824;

struct Format {
    std::int64_t probes;
    std::int64_t sectors;
    std::int64_t sector_kib;
    /// The paper calls these GB.
    double published_gib;

    [[nodiscard]] Text label() const {
        return Text::tr("%1, %2, %3 KiB").arg(probes).arg(sectors).arg(sector_kib);
    }
    [[nodiscard]] Scenario applied_to(Scenario scenario) const {
        scenario.layout.active_tips = probes;
        scenario.layout.sector_parallelism = sectors;
        scenario.layout.sector_bytes = 1024 * sector_kib;
        return scenario;
    }
};

/// Those that the paper sets against flash: its most frugal and its quickest, at two rates.
constexpr std::array<Format, 4> finalists = {
    {{4096, 16, 4, 2.60}, {4096, 1, 4, 1.99}, {2048, 16, 2, 2.60}, {2048, 1, 4, 2.27}}};
constexpr Format roomiest{64, 4, 8, 2.65};

Scenario device(Bench& bench, std::string_view preset = "ibm-millipede") {
    return with_settings(bench.under(on_device(preset), "pda"), "workload.requests=5000");
}

/// Time and energy against the first layout, and capacity against that of the bare medium.
Findings one_parameter(Bench& bench, std::string_view settings, const Variation& variation) {
    const Scenario scenario = varied(with_settings(device(bench), settings), {variation}, response);
    const SweepResult& swept = bench.sweep(scenario);
    const DeviceSettings& d = scenario.device;
    const double raw_gb =
        static_cast<double>(d.tips) * d.range_x_um * d.range_y_um / (d.bit_nm * d.bit_nm) / 8e3;
    CurveChart chart{{curves_of(swept, response).x.label, true}, {Text::tr("Relative value (%)")}};
    for (const std::string_view result : {response, energy, capacity}) {
        Curve curve = curves_of(swept, result).curves.front();
        const double whole = result == capacity ? raw_gb : curve.y.front();
        for (double& value : curve.y) {
            value *= 100 / whole;
        }
        curve.name = result == response ? Text::tr("Response time") : measure(result).label;
        curve.pattern = static_cast<int>(chart.curves.size());
        chart.curves.push_back(curve);
    }
    return {scenario, chart};
}

Findings probes(Bench& bench) {
    Findings findings = one_parameter(bench, "layout.sector_bytes=512 layout.active_tips=512",
                                      {"layout.active_tips", "64:512:x2"});
    const double kept_percent = std::get<CurveChart>(findings.chart).curves.back().y.back();
    findings.checks = {number_check(Text::tr("Capacity lost with 512 probes to a sector"), 35,
                                    100 - kept_percent, "%")};
    return findings;
}

Findings parallelism(Bench& bench) {
    Findings findings = one_parameter(bench, "layout.sector_bytes=512 layout.active_tips=256",
                                      {"layout.sector_parallelism", "1:16:x2"});
    const Curve& times = std::get<CurveChart>(findings.chart).curves.front();
    findings.checks = {range_check(Text::tr("Quickest parallelism with 256 probes"), {8, 8},
                                   times.x[place_of_least(times.y)], {})
                           .on(findings.scenario)};
    return findings;
}

Findings trade_offs(Bench& bench, std::string_view across, std::string_view up) {
    Scenario scenario = device(bench);
    Study study;
    study.vary = {{"layout.active_tips", "64:4096:x2"},
                  {"layout.sector_parallelism", "1:16:x2"},
                  {"layout.sector_bytes", "512:8192:x2"}};
    study.reference = "compactflash";
    study.view = StudyView::tradeoffs;
    attach_study(scenario, study);
    const SweepResult& swept = bench.sweep(scenario);
    const Ranking ranking = rank(swept.outcomes, study.objectives);
    Curve others{.name = Text::tr("Layout"), .look = Curve::Look::hollow_points};
    Curve front{.name = Text::tr("Pareto-optimal"), .look = Curve::Look::points, .pattern = 1};
    for (std::size_t point = 0; point < swept.sweep.size(); ++point) {
        if (swept.outcomes[point].is_feasible()) {
            (ranking.standings[point] == Standing::pareto ? front : others)
                .add(value_at(swept, point, across), value_at(swept, point, up));
        }
    }
    Curve flash{.name = Text::tr("Flash card"), .look = Curve::Look::points, .pattern = 2};
    if (swept.reference.is_feasible()) {
        flash.add(swept.reference.mean(measure(across)) / measure(across).unit_size,
                  swept.reference.mean(measure(up)) / measure(up).unit_size);
    }
    const auto axis = [&](std::string_view result) {
        return ChartAxis{curves_of(swept, result).y.label, result == response};
    };
    return {scenario, CurveChart{axis(across), axis(up), {others, front, flash}}};
}

Findings time_and_energy(Bench& bench) {
    Findings findings = trade_offs(bench, response, energy);
    const auto feasible =
        std::ranges::count_if(bench.sweep(findings.scenario).outcomes, &Outcome::is_feasible);
    findings.checks = {range_check(Text::tr("Feasible layouts, of 175"), {155, 155},
                                   static_cast<double>(feasible), {})};
    return findings;
}

Findings time_and_capacity(Bench& bench) {
    Findings findings = trade_offs(bench, response, capacity);
    const SweepResult& swept = bench.sweep(findings.scenario);
    const auto capacity_gib = [&](const Format& format) {
        const auto point = swept.sweep.find(format.applied_to(findings.scenario));
        return value_at(swept, point.value(), capacity) / gb_per_gib;
    };
    const Text what = Text::tr("Capacity of (%1)");
    for (const Format& format : finalists) {
        findings.checks.push_back(number_check(what.arg(format.label()), format.published_gib,
                                               capacity_gib(format), "GiB"));
    }
    Check largest = number_check(what.arg(roomiest.label()), roomiest.published_gib,
                                 capacity_gib(roomiest), "GiB");
    if (!largest.our_value) {
        largest.ours = Text::tr("infeasible");
        largest.verdict = Verdict::differs;
        largest.reason = Text::tr("Each probe would hold 4,611 bits of a sector, and the paper "
                                  "itself allows 2,500. So its 116 ms has no match either.");
    }
    findings.checks.push_back(largest);
    bench.note(Text::tr("The paper's GB are GiB."));
    return findings;
}

/// The finalists, and then the card.
std::vector<Summary> contest(Bench& bench, StackChart& chart) {
    std::vector<Summary> runs;
    for (const Format& format : finalists) {
        runs.push_back(bench.run(format.applied_to(device(bench))));
        chart.bars.push_back(format.label());
    }
    runs.push_back(bench.run(device(bench, "compactflash")));
    chart.bars.push_back(Text::tr("Flash card"));
    bench.note(
        Text::tr("A bar is named by its probes, its sector parallelism and its sector size."));
    return runs;
}

/// Stacks the parts that any run has, and returns how far the totals lie above the card's.
template <typename Part, std::size_t count>
std::vector<double> stack(StackChart& chart, const std::vector<Summary>& runs,
                          Breakdown<Part, count> Summary::* breakdown, double scale) {
    for (std::size_t i = 0; i < count; ++i) {
        const auto kind = static_cast<Part>(i);
        StackChart::Part part{label_of(kind), kind};
        for (const Summary& run : runs) {
            part.values.push_back(scale * (run.*breakdown)[kind]);
        }
        if (std::ranges::max(part.values) > 0) {
            chart.parts.push_back(part);
        }
    }
    std::vector<double> excess;
    for (const Summary& run : runs) {
        chart.notes.push_back(amount(scale * (run.*breakdown).total()));
        excess.push_back(percent_above((run.*breakdown).total(), (runs.back().*breakdown).total()));
    }
    excess.pop_back();
    return excess;
}

/// `winner` is the place of the finalist that the paper found best.
std::vector<Check> against_flash(const Scenario& scenario, std::size_t winner, Range published,
                                 const std::vector<double>& excess) {
    const Range ours{std::ranges::min(excess), std::ranges::max(excess)};
    const std::size_t best = place_of_least(excess);
    const Text why =
        Text::tr("The paper measured a real card. Ours has an assumed latency and power.");
    return {
        claim_check(Text::tr("The best of the four layouts"), finalists.at(winner).label(),
                    finalists.at(best).label(), best == winner)
            .on(scenario),
        number_check(Text::tr("The best layout's excess over flash"), published.min, ours.min, "%")
            .because(why)
            .on(scenario),
        number_check(Text::tr("The worst layout's excess over flash"), published.max, ours.max, "%")
            .because(why)
            .on(scenario)};
}

Findings flash_energy(Bench& bench) {
    StackChart chart{Text::tr("Energy (J)")};
    const std::vector<double> excess =
        stack(chart, contest(bench, chart), &Summary::energy_mj, 1e-3);
    return {finalists[0].applied_to(device(bench)), chart,
            against_flash(device(bench), 0, {1, 11}, excess)};
}

Findings flash_response(Bench& bench) {
    StackChart chart{Text::tr("Mean response time (ms)")};
    const std::vector<double> excess = stack(chart, contest(bench, chart), &Summary::latency_ms, 1);
    Findings findings{device(bench), chart, against_flash(device(bench), 1, {13, 173}, excess)};
    const Summary random = bench.run(on_device("ibm-millipede", "workload.rate_per_s=2"));
    findings.checks.push_back(range_check(Text::tr("Mean seek, on random requests"), {1, 1.5},
                                          random.seek_ms.mean, "ms"));
    bench.note(Text::tr("The paper gives no acceleration. Ours is set from a seek that IBM "
                        "measured."));
    return findings;
}

} // namespace

Paper khatib_2008() {
    return {"khatib-2008",
            Text::tr("Khatib, Miller and Hartel 2008"),
            Text::tr("The layout of a Millipede for a mobile device, against flash"),
            {{"khatib-probes", Text::tr("Active probes"), probes},
             {"khatib-parallelism", Text::tr("Sector parallelism"), parallelism},
             {"khatib-time-energy", Text::tr("Layouts by time and energy"), time_and_energy},
             {"khatib-time-capacity", Text::tr("Layouts by time and capacity"), time_and_capacity},
             {"khatib-energy-capacity", Text::tr("Layouts by energy and capacity"),
              [](Bench& b) { return trade_offs(b, energy, capacity); }},
             {"khatib-flash-energy", Text::tr("Energy against flash"), flash_energy},
             {"khatib-flash-response", Text::tr("Response time against flash"), flash_response}}};
}

} // namespace sledscope
