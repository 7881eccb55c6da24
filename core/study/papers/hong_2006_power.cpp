#include "core/study/papers/papers.h"

#include <limits>

namespace sledscope {
namespace {

constexpr std::string_view energy = "energy_total_mj";
constexpr std::string_view response = "response_mean_ms";
constexpr double no_value = std::numeric_limits<double>::quiet_NaN();
constexpr const char* more_tips = "layout.active_tips=3200 layout.sector_parallelism=50";

/// The paper replays it ten times faster than it was recorded.
Scenario snake(Bench& bench) {
    return with_settings(bench.under(on_device("cmu-g2"), "snake"), "workload.time_scale=10");
}

struct NamedScenario {
    Text name;
    Scenario scenario;
};

/// Snake, and then the Seagate trace if the user has it.
std::vector<NamedScenario> power_workloads(Bench& bench) {
    std::vector<NamedScenario> all = {
        {bench.has_trace("snake") ? Text::tr("Snake") : Text::tr("Snake (stand-in)"),
         snake(bench)}};
    if (bench.has_trace("seagate")) {
        all.push_back({Text::tr("Seagate"), bench.under(on_device("cmu-g2"), "seagate")});
    }
    return all;
}

Check on_seagate(const std::vector<NamedScenario>& workloads, Check check) {
    if (workloads.size() > 1) {
        return std::move(check).on(workloads.back().scenario);
    }
    check.reason = Text::tr("Supply the trace seagate: it is valid/st41601n.trace in DiskSim 4.0.");
    return check;
}

Findings energy_shares(Bench& bench) {
    const std::vector<NamedScenario> workloads = power_workloads(bench);
    std::array<ByState, 2> shares;
    shares[1].parts.fill(no_value);
    StackChart chart{Text::tr("Share of the energy (%)")};
    for (std::size_t i = 0; i < workloads.size(); ++i) {
        const ByState energy_mj = bench.run(workloads[i].scenario).energy_mj;
        shares.at(i) = energy_mj.scaled(100 / energy_mj.total());
        chart.bars.push_back(workloads[i].name);
    }
    for (const PowerState state : all_power_states) {
        if (shares[0][state] > 0 || shares[1][state] > 0) {
            chart.parts.push_back({label_of(state), state, {shares[0][state], shares[1][state]}});
            chart.parts.back().values.resize(workloads.size());
        }
    }
    const auto busy = [](const ByState& of) {
        return of[PowerState::seek] + of[PowerState::access];
    };
    const Scenario& snake = workloads[0].scenario;
    return {workloads.back().scenario,
            chart,
            {on_seagate(workloads, number_check(Text::tr("Seagate: idle share of the energy"), 91,
                                                shares[1][PowerState::idle], "%")),
             on_seagate(workloads, range_check(Text::tr("Seagate: share of seek and access"),
                                               {3, 9}, busy(shares[1]), "%")),
             range_check(Text::tr("Snake: idle share of the energy"), {55, 91},
                         shares[0][PowerState::idle], "%")
                 .on(snake),
             range_check(Text::tr("Snake: share of seek and access"), {3, 9}, busy(shares[0]), "%")
                 .on(snake)}};
}

Findings timeout(Bench& bench, std::string_view result) {
    const std::vector<NamedScenario> workloads = power_workloads(bench);
    Findings findings;
    CurveChart chart;
    for (const auto& [name, scenario] : workloads) {
        findings.scenario = varied(scenario, {{"power.idle_timeout_ms", "0:40:5"}}, result);
        const CurveChart one = curves_of(bench.sweep(findings.scenario), result);
        Curve curve = one.curves.front();
        curve.name = name;
        curve.pattern = static_cast<int>(chart.curves.size());
        const double longest = curve.y.back();
        for (double& value : curve.y) {
            value = result == energy ? 100 * value / longest : value - longest;
        }
        chart.x = one.x;
        chart.curves.push_back(curve);
    }
    const double at_zero = workloads.size() > 1 ? chart.curves.back().y.front() : no_value;
    chart.y.label =
        result == energy ? Text::tr("Energy (% of that at 40 ms)") : Text::tr("Added delay (ms)");
    findings.chart = chart;
    findings.checks = {on_seagate(
        workloads,
        result == energy
            ? range_check(Text::tr("Seagate: energy saved from 40 to 0 ms"),
                          {50, std::numeric_limits<double>::infinity()}, 100 - at_zero, "%")
            : number_check(Text::tr("Seagate: delay added from 40 to 0 ms"), 0.5, at_zero, "ms"))};
    return findings;
}

Findings merging(Bench& bench) {
    const Scenario scenario =
        varied(with_settings(snake(bench), more_tips),
               {{"scheduler.merge", "false,true"}, {"workload.time_scale", "auto"}}, response);
    const SweepResult& swept = bench.sweep(scenario);
    const auto lines = swept.sweep.lines_along(1);
    const auto moving = [&](std::size_t point) {
        return value_at(swept, point, "energy_seek_mj") +
               value_at(swept, point, "energy_access_mj");
    };
    Curve saved{.name = Text::tr("Seek and access energy")};
    Curve quicker{.name = Text::tr("Response time"), .pattern = 1};
    // Past saturation, a response time measures only the length of the run.
    for (std::size_t i = 0; i < std::max<std::size_t>(loads_carried(swept, lines[0]), 1); ++i) {
        const double scale = to_number(swept.sweep.value(lines[0][i], 1));
        saved.add(scale, -percent_above(moving(lines[1][i]), moving(lines[0][i])));
        quicker.add(scale, -percent_above(value_at(swept, lines[1][i], response),
                                          value_at(swept, lines[0][i], response)));
    }
    return {
        scenario,
        CurveChart{curves_of(swept, response).x, {Text::tr("Saving (%)")}, {saved, quicker}},
        {range_check(Text::tr("Most seek and access energy saved"), {10, 18},
                     std::ranges::max(saved.y), "%")
             .on(scenario),
         number_check(Text::tr("Most response time saved"), 43, std::ranges::max(quicker.y), "%")
             .on(scenario)}};
}

Findings subsectors(Bench& bench) {
    bench.note(Text::tr("A block trace does not say which bytes are needed, so the generated "
                        "workload snake-like always stands in for Snake here."));
    const Scenario scenario =
        varied(on_device("cmu-g2", "workload.preset=snake-like workload.time_scale=10"),
               {{"power.tip_gating", "sector,subsector"}, {"workload.metadata_bytes", "4:128:x2"}},
               "energy_access_mj");
    CurveChart chart = curves_of(bench.sweep(scenario), "energy_access_mj");
    Curve saved;
    for (std::size_t i = 0; i < chart.curves[0].x.size(); ++i) {
        saved.add(chart.curves[0].x[i], -percent_above(chart.curves[1].y[i], chart.curves[0].y[i]));
    }
    chart.x.is_log = true;
    const Text why = Text::tr("The stand-in's metadata requests are as large as its others, so "
                              "leaving their tips off saves more than in the real trace.");
    return {scenario,
            CurveChart{chart.x, {Text::tr("Access energy saved (%)")}, {saved}},
            {number_check(Text::tr("Saved when 128 bytes are needed"), 29, saved.y.back(), "%")
                 .because(why)
                 .on(scenario),
             number_check(Text::tr("Saved when 4 bytes are needed"), 45, saved.y.front(), "%")
                 .because(why)
                 .on(scenario)},
            {},
            true};
}

Findings all_three(Bench& bench) {
    const Scenario none = varied(with_settings(snake(bench), more_tips),
                                 {{"workload.time_scale", "1,2,5,10,20,50,100,200"}}, energy);
    const Scenario sleeping = with_settings(none, "power.idle_timeout_ms=0");
    const Scenario all = with_settings(sleeping, "scheduler.merge=true power.tip_gating=subsector");
    const CurveChart base = curves_of(bench.sweep(none), energy);
    CurveChart chart{{base.x.label, true}, {Text::tr("Energy saved (%)")}};
    for (const auto& [name, scenario] : {NamedScenario{Text::tr("All three"), all},
                                         NamedScenario{Text::tr("Spin-down alone"), sleeping}}) {
        Curve curve = curves_of(bench.sweep(scenario), energy).curves.front();
        curve.name = name;
        curve.pattern = static_cast<int>(chart.curves.size());
        std::ranges::transform(curve.y, base.curves[0].y, curve.y.begin(),
                               [](double value, double of) { return -percent_above(value, of); });
        chart.curves.push_back(curve);
    }
    const Curve& saved = chart.curves[0];
    const auto tenfold = static_cast<std::size_t>(std::ranges::find(saved.x, 10) - saved.x.begin());
    return {
        all,
        chart,
        {number_check(Text::tr("Energy saved at ten times the speed"), 50, saved.y.at(tenfold), "%")
             .on(all)}};
}

} // namespace

std::vector<Experiment> hong_2006_power() {
    return {{"hong-energy-shares", Text::tr("Where the energy goes"), energy_shares},
            {"hong-timeout-energy", Text::tr("Spin-down and energy"),
             [](Bench& b) { return timeout(b, energy); }},
            {"hong-timeout-delay", Text::tr("Spin-down and delay"),
             [](Bench& b) { return timeout(b, response); }},
            {"hong-merging", Text::tr("Merging reads"), merging},
            {"hong-subsectors", Text::tr("Reading parts of sectors"), subsectors},
            {"hong-all-strategies", Text::tr("All three strategies"), all_three}};
}

} // namespace sledscope
