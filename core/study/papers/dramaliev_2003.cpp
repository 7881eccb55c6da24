#include "core/study/papers/papers.h"

#include <cmath>

namespace sledscope {
namespace {

constexpr std::string_view service = "service_mean_ms";

struct PublishedOptimum {
    Design design;
    double service_ms;
};

/// The paper's Table 2, and the tables under its Figures 7 and 8.
struct PublishedWorkload {
    std::string_view trace;
    double request_kib;
    double run_kib;
    double formula_ms;
    double simulated_ms;
    PublishedOptimum at_320_tips;
    PublishedOptimum at_2_gb;

    [[nodiscard]] AccessPattern pattern() const { return {1024 * request_kib, 1024 * run_kib}; }
    [[nodiscard]] const Text& label() const { return paper_trace(trace).label; }
};

constexpr std::array<PublishedWorkload, 4> workloads = {{
    {"cello99", 6.8, 7.2, 0.97, 0.98, {{5, 29, 320}, 0.77}, {{9, 22, 2560}, 0.50}},
    {"cello92", 6.4, 6.5, 1.00, 0.91, {{5, 27, 320}, 0.78}, {{9, 22, 2560}, 0.52}},
    {"tpcd", 29.3, 252, 1.38, 1.31, {{5, 80, 320}, 1.06}, {{5, 40, 2560}, 0.22}},
    {"snake", 6.8, 8.9, 0.85, 0.79, {{5, 32, 320}, 0.69}, {{9, 22, 2560}, 0.42}},
}};
constexpr const PublishedWorkload& tpcd = workloads[2];
constexpr const PublishedWorkload& snake = workloads[3];

Scenario device() {
    return on_device("ucsc-2003");
}

Findings default_device(Bench& bench) {
    Findings findings;
    CurveChart chart{{},
                     {Text::tr("Service time (ms)")},
                     {{Text::tr("Their formula"), {}, {}, Curve::Look::hollow_points, 0},
                      {Text::tr("Our formula"), {}, {}, Curve::Look::points, 0},
                      {Text::tr("Their simulation"), {}, {}, Curve::Look::hollow_points, 1},
                      {Text::tr("Our simulation"), {}, {}, Curve::Look::points, 1}}};
    for (const PublishedWorkload& entry : workloads) {
        findings.scenario = bench.under(device(), entry.trace);
        const std::array values = {
            entry.formula_ms, estimate(analytic_device(device()), entry.pattern()).service_ms,
            entry.simulated_ms, bench.run(findings.scenario).service_ms.mean};
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double aside = i < 2 ? -0.15 : 0.15;
            chart.curves[i].add(static_cast<double>(chart.x.names.size()) + aside, values.at(i));
        }
        chart.x.names.push_back(Text::verbatim(entry.trace));
        findings.checks.push_back(
            number_check(Text::tr("%1, by the formula").arg(entry.label()), values[0], values[1],
                         "ms")
                .because(Text::tr("The paper's equations give our value, and so, nearly, does its "
                                  "own simulation.")));
        findings.checks.push_back(
            number_check(Text::tr("%1, simulated").arg(entry.label()), values[2], values[3], "ms")
                .on(findings.scenario));
    }
    findings.chart = chart;
    return findings;
}

/// The formula is given the lengths of the very requests that are simulated.
Findings formula_and_simulation(Bench& bench, const Variation& variation) {
    Findings findings;
    CurveChart chart;
    for (const PublishedWorkload* entry : {&tpcd, &snake}) {
        findings.scenario = varied(bench.under(device(), entry->trace), {variation}, service);
        const SweepResult& swept = bench.sweep(findings.scenario);
        const AccessPattern pattern = access_pattern(findings.scenario, bench.cache());
        const CurveChart simulated = curves_of(swept, service);
        Curve points = simulated.curves.front();
        points.name = Text::tr("%1, simulated").arg(entry->label());
        points.look = Curve::Look::points;
        points.pattern = entry == &snake ? 1 : 0;
        Curve line{
            Text::tr("%1, formula").arg(entry->label()), {}, {}, Curve::Look::line, points.pattern};
        double error_percent = 0;
        for (std::size_t i = 0; i < points.x.size(); ++i) {
            line.add(points.x[i],
                     estimate(analytic_device(swept.sweep.scenario_at(i)), pattern).service_ms);
            error_percent += std::abs(percent_above(line.y[i], points.y[i])) /
                             static_cast<double>(points.x.size());
        }
        chart.x = simulated.x;
        chart.y = {Text::tr("Service time (ms)")};
        chart.curves.insert(chart.curves.end(), {line, points});
        findings.checks.push_back(
            range_check(Text::tr("%1: the formula's mean error").arg(entry->label()), {0, 8},
                        error_percent, "%")
                .on(findings.scenario));
    }
    findings.chart = chart;
    return findings;
}

Findings active_tips(Bench& bench) {
    Findings findings = formula_and_simulation(bench, {"layout.active_tips", "10:2560:x2"});
    auto& chart = std::get<CurveChart>(findings.chart);
    chart.x.is_log = chart.y.is_log = true;
    return findings;
}

Scenario searched(const Design& best, DesignLimits limits) {
    Scenario scenario = with_design(with_settings(device(), "workload.preset=snake-like"), best);
    Study study;
    study.optimize = limits;
    attach_study(scenario, study);
    return scenario;
}

Text words_for(const Design& design) {
    return Text::tr("%1 × %2 µm, %3 tips")
        .arg(design.range_x_um)
        .arg(design.range_y_um)
        .arg(design.active_tips);
}

Findings best_designs(DesignLimits limits, PublishedOptimum PublishedWorkload::* which) {
    using namespace design_grid;
    Findings findings;
    CurveChart chart{{Text::tr("Range in y (µm)")}, {Text::tr("Least service time (ms)")}};
    for (const PublishedWorkload& entry : workloads) {
        const Optimum best = optimise(device(), entry.pattern(), limits);
        Curve curve{
            entry.label(), {}, {}, Curve::Look::line, static_cast<int>(chart.curves.size())};
        for (int y = 0; y < range_count; ++y) {
            const auto first = best.service_map_ms.begin() + std::ptrdiff_t{y} * range_count;
            const std::vector<double> row(first, first + range_count);
            curve.add(least_range_um + y, row[place_of_least(row)]);
        }
        chart.curves.push_back(curve);
        const PublishedOptimum& published = entry.*which;
        findings.checks.push_back(claim_check(Text::tr("%1: the best design").arg(entry.label()),
                                              words_for(published.design), words_for(best.design),
                                              best.design == published.design));
        findings.checks.push_back(number_check(Text::tr("%1: its service time").arg(entry.label()),
                                               published.service_ms, best.estimate.service_ms,
                                               "ms"));
        findings.scenario = searched(best.design, limits);
    }
    findings.chart = chart;
    return findings;
}

Findings best_at_2_gb(Bench& bench) {
    bench.note(Text::tr("We take 2 GB to mean up to 2.5% more than that. With no upper limit, the "
                        "search would choose a larger device."));
    return best_designs({.capacity_gb = 2}, &PublishedWorkload::at_2_gb);
}

Findings design_space(Bench& /*bench*/) {
    using namespace design_grid;
    const DesignLimits limits{.active_tips = 320};
    const Optimum best = optimise(device(), snake.pattern(), limits);
    return {searched(best.design, limits), SurfaceChart{Text::tr("Range in x (µm)"),
                                                        Text::tr("Range in y (µm)"),
                                                        Text::tr("Service time (ms)"),
                                                        {least_range_um - 0.5, most_range_um + 0.5},
                                                        range_count,
                                                        best.service_map_ms}};
}

} // namespace

Paper dramaliev_2003() {
    return {
        "dramaliev-2003",
        Text::tr("Dramaliev and Madhyastha 2003"),
        Text::tr("A formula for the service time, and the designs that it favours"),
        {{"dramaliev-device", Text::tr("The default device"), default_device},
         {"dramaliev-range-x", Text::tr("Range in x"),
          [](Bench& b) { return formula_and_simulation(b, {"device.range_x_um", "5,10:80:10"}); }},
         {"dramaliev-range-y", Text::tr("Range in y"),
          [](Bench& b) { return formula_and_simulation(b, {"device.range_y_um", "5,10:80:10"}); }},
         {"dramaliev-tips", Text::tr("Active tips"), active_tips},
         {"dramaliev-best-320-tips", Text::tr("The best design with 320 tips"),
          [](Bench&) {
              return best_designs({.active_tips = 320}, &PublishedWorkload::at_320_tips);
          }},
         {"dramaliev-best-2-gb", Text::tr("The best design of 2 GB"), best_at_2_gb},
         {"dramaliev-design-space", Text::tr("Both ranges, for Snake"), design_space}}};
}

} // namespace sledscope
