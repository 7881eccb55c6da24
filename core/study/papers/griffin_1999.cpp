#include "core/device/sled.h"
#include "core/study/papers/papers.h"

#include <limits>

namespace sledscope {
namespace {

constexpr std::string_view service = "service_mean_ms";
constexpr std::string_view response = "response_mean_ms";
constexpr std::string_view unfairness = "response_cv2";
constexpr std::array compared = {"fcfs", "clook", "sstf", "sptf"};

Scenario device(std::string_view settings = {}) {
    return with_settings(on_device("cmu-1999", "workload.rate_per_s=200 workload.requests=10000"),
                         settings);
}

Findings default_device(Bench& bench) {
    const Scenario scenario = device("workload.requests=100000");
    const Summary s = bench.run(scenario);
    const Mechanics mechanics(scenario.device, scenario.mechanics);
    const Text transfer = Text::tr("At 20 mm/s, one row of 90 bits takes 0.225 ms, and no request "
                                   "reads less. The paper's 0.16 ms is below that.");
    std::vector<Check> checks = {
        number_check(Text::tr("Settle"), 0.72, mechanics.settle_ms(), "ms"),
        number_check(Text::tr("Turnaround"), 0.35,
                     mechanics.seek({}, {0, 0, Direction::down}).total_ms(), "ms"),
        number_check(Text::tr("Mean seek"), 1.81, s.seek_ms.mean, "ms"),
        number_check(Text::tr("σ of seeks"), 0.42, s.seek_ms.sd, "ms")
            .because(Text::tr("Our seeks span a little less, as the mean and the longest show. "
                              "We have not found the cause.")),
        number_check(Text::tr("Longest seek"), 2.72, s.seek_ms.max, "ms"),
        number_check(Text::tr("Mean transfer"), 0.16, s.transfer_ms.mean, "ms").because(transfer),
        number_check(Text::tr("Mean service"), 1.96, s.service_ms.mean, "ms")
            .because(Text::tr("It includes our longer transfer."))};

    CurveChart chart{
        {Text::tr("Time (ms)")},
        {},
        {{.name = Text::tr("Published"), .look = Curve::Look::hollow_points, .pattern = 1},
         {.name = Text::tr("Sledscope"), .look = Curve::Look::points}}};
    // Rows count from the bottom.
    for (std::size_t i = checks.size(); i-- > 0;) {
        const Check& check = checks[i];
        const auto row = static_cast<double>(chart.y.names.size());
        chart.y.names.push_back(check.what);
        chart.curves[0].add(check.published_range->min, row);
        chart.curves[1].add(*check.our_value, row);
    }
    checks.push_back(
        number_check(Text::tr("Capacity"), 2.56, static_cast<double>(s.device.capacity_bytes) / 1e9,
                     "GB")
            .because(Text::tr("The paper's figure gives no room to the 10 servo bits of each "
                              "row.")));
    return {scenario, chart, checks};
}

Findings seek_distance(Bench& /*bench*/) {
    const Scenario scenario = device();
    const Sled sled(scenario);
    const Field field = sled.field();
    CurveChart chart{{Text::tr("Distance (µm)")}, {Text::tr("Seek time (ms)")}};
    for (const Text& name :
         {Text::tr("x, settled"), Text::tr("x"), Text::tr("y, one turn"), Text::tr("y")}) {
        chart.curves.push_back(
            {name, {}, {}, Curve::Look::line, static_cast<int>(chart.curves.size())});
    }
    int slower_in_x = 0;
    for (int bits = 1; bits < field.width; bits += 9) {
        const Seek seek = sled.mechanics().seek(
            {field.left, field.bottom}, {field.left + bits, field.bottom + bits, Direction::down});
        const std::array times = {seek.x.total_ms(), seek.x.travel_ms, seek.y.total_ms(),
                                  seek.y.travel_ms};
        for (std::size_t i = 0; i < times.size(); ++i) {
            chart.curves[i].add(bits * scenario.device.bit_nm / 1000, times.at(i));
        }
        slower_in_x += seek.is_limited_by_x() ? 1 : 0;
    }
    const double share = 100.0 * slower_in_x / static_cast<double>(chart.curves[0].x.size());
    return {scenario,
            chart,
            {claim_check(Text::tr("The slower axis over equal distances"), Text::tr("x, as a rule"),
                         Text::tr("x, at %1 of distances").arg(amount(share, "%")), share > 50)}};
}

enum class Trend : std::uint8_t { falls, rises };

Check trend_check(const Curve& curve, Trend published) {
    const std::vector<double>& y = curve.y;
    const bool rises = published == Trend::rises;
    return claim_check(
        Text::tr("Service time along the curve"), rises ? Text::tr("rises") : Text::tr("falls"),
        Text::tr("%1 to %2").arg(amount(y.front())).arg(amount(y.back(), "ms")),
        rises ? std::ranges::is_sorted(y) : std::ranges::is_sorted(y, std::greater()));
}

Findings sensitivity(Bench& bench, const Variation& variation, std::optional<Trend> published) {
    const Scenario scenario = varied(device(), {variation}, service);
    const CurveChart chart = curves_of(bench.sweep(scenario), service);
    if (!published) {
        return {scenario, chart};
    }
    return {scenario, chart, {trend_check(chart.curves.front(), *published)}};
}

/// The paper has one acceleration for both axes, which is the diagonal of a sweep of the two.
Findings acceleration(Bench& bench) {
    const std::string values = "25,50,100,150,200,300,400";
    const Scenario scenario =
        varied(device(), {{"mechanics.accel_y_m_s2", values}, {"mechanics.accel_x_m_s2", values}},
               service);
    const CurveChart grid = curves_of(bench.sweep(scenario), service);
    Curve both;
    for (std::size_t i = 0; i < grid.curves.size(); ++i) {
        both.add(grid.curves[i].x[i], grid.curves[i].y[i]);
    }
    return {scenario,
            CurveChart{{Text::tr("Acceleration in x and y (m/s²)")}, grid.y, {both}},
            {trend_check(both, Trend::falls)}};
}

Findings access_speed(Bench& bench) {
    const Variation speeds{"mechanics.access_speed_mm_s", "5:30:5,40:120:10"};
    const Scenario usual = varied(device(), {speeds}, service);
    const Scenario quick =
        with_settings(usual, "mechanics.accel_x_m_s2=400 mechanics.accel_y_m_s2=400");
    CurveChart chart = curves_of(bench.sweep(usual), service);
    chart.curves.push_back(curves_of(bench.sweep(quick), service).curves.front());
    chart.curves[0].name = Text::verbatim("114.8 m/s²");
    chart.curves[1].name = Text::verbatim("400 m/s²");
    chart.curves[1].pattern = 1;
    const auto best = [](const Curve& curve) { return curve.x[place_of_least(curve.y)]; };
    return {usual,
            chart,
            {number_check(Text::tr("Best access speed"), 20, best(chart.curves[0]), "mm/s")
                 .because(Text::tr("Our transfer is twice the paper's, so speed pays for longer.")),
             claim_check(Text::tr("Best access speed at 400 m/s²"), Text::tr("higher"),
                         amount(best(chart.curves[1]), "mm/s"),
                         best(chart.curves[1]) > best(chart.curves[0]))}};
}

Scenario loaded(const Scenario& scenario, const char* rates, std::string_view result) {
    return varied(scenario,
                  {{"scheduler.policy", "fcfs,clook,sstf,sptf"}, {"workload.rate_per_s", rates}},
                  result);
}

Scenario on_sled(std::string_view result) {
    return loaded(device(), "100:1300:50", result);
}

Scenario on_disk(std::string_view result) {
    return loaded(on_device("cheetah-4lp", "workload.requests=10000 workload.rate_per_s=60"),
                  "20:280:20", result);
}

Check leader_check(const Text& what, std::string_view published, std::size_t ours) {
    return claim_check(what, policy_name(published), policy_name(compared.at(ours)),
                       compared.at(ours) == published);
}

/// Who leads is judged at the heaviest load that all but FCFS keep up with.
Findings schedulers(Bench& bench, const Scenario& scenario) {
    const SweepResult& swept = bench.sweep(scenario);
    const std::string_view result = study_of(scenario).results.front()->key;
    std::vector<double> carried;
    for (const std::vector<std::size_t>& line : swept.sweep.lines_along(1)) {
        carried.push_back(static_cast<double>(loads_carried(swept, line)));
    }
    const auto load = static_cast<std::size_t>(
        std::max(*std::min_element(carried.begin() + 1, carried.end()) - 1, 0.0));
    const CurveChart chart = load_curves_of(swept, result);
    std::vector<double> at_load;
    at_load.reserve(chart.curves.size());
    for (const Curve& curve : chart.curves) {
        at_load.push_back(load < curve.y.size() ? curve.y[load]
                                                : std::numeric_limits<double>::quiet_NaN());
    }
    const Text rate = amount(to_number(swept.sweep.axes()[1].values[load]));
    if (result == unfairness) {
        return {scenario,
                chart,
                {leader_check(Text::tr("Fairest at %1 requests a second").arg(rate), "clook",
                              place_of_least(at_load))}};
    }
    return {scenario,
            chart,
            {leader_check(Text::tr("Quickest at %1 requests a second").arg(rate), "sptf",
                          place_of_least(at_load)),
             leader_check(Text::tr("First to saturate"), "fcfs", place_of_least(carried))}};
}

Findings disk_response(Bench& bench) {
    Findings findings = schedulers(bench, on_disk(response));
    findings.checks.push_back(
        number_check(Text::tr("Mean access time of the disk"), 12.2,
                     value_at(bench.sweep(findings.scenario), 0, service), "ms")
            .because(
                Text::tr("Our disk has no controller or bus time, which is the likely cause.")));
    return findings;
}

Findings settle_and_sptf(Bench& bench, bool has_settle) {
    const Scenario scenario =
        has_settle ? loaded(device("mechanics.settle_constants=2"), "50:800:50", response)
                   : loaded(device("mechanics.settle_constants=0"), "100:2200:100", response);
    const auto lead = [&](const Scenario& of) {
        const SweepResult& swept = bench.sweep(of);
        return percent_above(throughput_of(swept, "sptf"), throughput_of(swept, "sstf"));
    };
    const double here = lead(scenario);
    const double usual = lead(on_sled(response));
    return {scenario,
            schedulers(bench, scenario).chart,
            {claim_check(Text::tr("SPTF's throughput over SSTF's at 100 ms, against one constant"),
                         has_settle ? Text::tr("a smaller lead") : Text::tr("a larger lead"),
                         Text::tr("%1, against %2").arg(amount(here, "%")).arg(amount(usual, "%")),
                         has_settle ? here < usual : here > usual)}};
}

} // namespace

Paper griffin_1999() {
    return {
        "griffin-1999",
        Text::tr("Griffin et al. 1999"),
        Text::tr("A first model of the sled, and disk schedulers on it"),
        {{"griffin-device", Text::tr("The default device"), default_device},
         {"griffin-seek-distance", Text::tr("Seek time against distance"), seek_distance},
         {"griffin-acceleration", Text::tr("Acceleration"), acceleration},
         {"griffin-access-speed", Text::tr("Access speed"), access_speed},
         {"griffin-bit-width", Text::tr("Bit width"),
          [](Bench& b) { return sensitivity(b, {"device.bit_nm", "10:100:10"}, std::nullopt); }},
         {"griffin-resonance", Text::tr("Resonant frequency"),
          [](Bench& b) {
              return sensitivity(b, {"mechanics.resonance_hz", "100:1000:100"}, Trend::falls);
          }},
         {"griffin-settle", Text::tr("Settle constants"),
          [](Bench& b) {
              return sensitivity(b, {"mechanics.settle_constants", "0:4:0.5"}, Trend::rises);
          }},
         {"griffin-disk-response", Text::tr("Schedulers on a disk"), disk_response},
         {"griffin-disk-fairness", Text::tr("Fairness on a disk"),
          [](Bench& b) { return schedulers(b, on_disk(unfairness)); }},
         {"griffin-response", Text::tr("Schedulers on the sled"),
          [](Bench& b) { return schedulers(b, on_sled(response)); }},
         {"griffin-fairness", Text::tr("Fairness on the sled"),
          [](Bench& b) { return schedulers(b, on_sled(unfairness)); }},
         {"griffin-no-settle", Text::tr("Schedulers with no settle"),
          [](Bench& b) { return settle_and_sptf(b, false); }},
         {"griffin-double-settle", Text::tr("Schedulers with twice the settle"),
          [](Bench& b) { return settle_and_sptf(b, true); }}}};
}

} // namespace sledscope
