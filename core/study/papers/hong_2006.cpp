#include "core/device/seek_map.h"
#include "core/device/sled.h"
#include "core/study/papers/papers.h"

namespace sledscope {
namespace {

constexpr std::string_view response = "response_mean_ms";
constexpr std::string_view unfairness = "response_cv2";
constexpr const char* against_disk_policies = "fcfs,clook,sstf,zsptf";
constexpr const char* sptf_family = "sptf,asptf,gsptf,zsptf,pyramid";

Scenario device() {
    return on_device("cmu-g2", "workload.requests=12000");
}

Findings seek_regions(Bench& bench) {
    const Scenario scenario = on_device("cmu-g2");
    const Summary s = bench.run(scenario);
    const Sled sled(scenario);
    const SeekMap map(sled.mechanics(), sled.field(), {}, Direction::up);
    std::vector<Check> checks = {
        number_check(Text::tr("Settle"), 0.215, s.device.settle_ms, "ms"),
        number_check(Text::tr("Mean seek"), 0.5, s.seek_ms.mean, "ms")
            .because(Text::tr(
                "The paper gives a round figure. DiskSim 4.0 takes 0.572 ms on random requests.")),
        number_check(Text::tr("Capacity"), 3.2, static_cast<double>(s.device.capacity_bytes) / 1e9,
                     "GB")
            .because(Text::tr("Ours is 3.22 GiB, so the paper may count in those. DiskSim 4.0 has "
                              "our capacity.")),
        number_check(Text::tr("Peak transfer rate"), 89.6, s.device.peak_mb_s, "MB/s")
            .because(Text::tr("The paper counts 80 bits to a row, without its 10 servo bits."))};
    for (const double level_ms : {0.30, 0.35, 0.40}) {
        const SeekRegion region = map.region_within(level_ms);
        checks.push_back(
            number_check(Text::tr("Height over width of the region within %1 ms").arg(level_ms), 10,
                         1.0 * region.height_bits() / region.width_bits(), {})
                .because(Text::tr("The paper gives one average. The ratio falls as the region "
                                  "grows, and passes 10 between 0.30 and 0.35 ms.")));
    }
    return {scenario, SeekChart(), checks};
}

Findings under_load(Bench& bench, const Scenario& base, const char* policies,
                    std::string_view result) {
    const bool is_random = !base.uses_trace() && base.workload.preset == "random";
    const Variation load = is_random ? Variation{"workload.rate_per_s", "800:2600:100"}
                                     : Variation{"workload.time_scale", "auto"};
    const Scenario scenario = varied(base, {{"scheduler.policy", policies}, load}, result);
    return {scenario, load_curves_of(bench.sweep(scenario), result)};
}

Findings zsptf_gain(Bench& bench, const Scenario& base) {
    Findings findings = under_load(bench, base, against_disk_policies, response);
    const SweepResult& swept = bench.sweep(findings.scenario);
    for (const auto& [rival, name] : {std::pair("clook", "C-SCAN"), std::pair("sstf", "SSTF")}) {
        findings.checks.push_back(range_check(
            Text::tr("ZSPTF's throughput over that of %1, at 100 ms").arg(name), {13, 32},
            percent_above(throughput_of(swept, "zsptf"), throughput_of(swept, rival)), "%"));
    }
    return findings;
}

Findings zsptf_on_random(Bench& bench) {
    Findings findings = zsptf_gain(bench, device());
    for (Check& check : findings.checks) {
        check = std::move(check).because(
            Text::tr("The paper replayed HP's traces. This is the random workload."));
        check.basis = Basis::stand_in;
    }
    return findings;
}

Findings zsptf_on(Bench& bench, std::string_view trace) {
    Scenario base = bench.under(device(), trace);
    base.workload.requests = device().workload.requests;
    Findings findings = zsptf_gain(bench, base);
    for (Check& check : findings.checks) {
        check = std::move(check).on(base);
    }
    return findings;
}

Findings at_one_load(Bench& bench) {
    Scenario scenario =
        varied(with_settings(device(), "workload.rate_per_s=1900 scheduler.policy=zsptf"),
               {{"scheduler.policy", "sptf,pyramid,zsptf,ztsptf,gsptf,asptf,sdf,zfcfs,clook,sstf"}},
               response);
    Study study = study_of(scenario);
    study.seeds = 10;
    attach_study(scenario, study);
    bench.note(
        Text::tr("So near to saturation, single runs differ widely. These are means of %1 seeds.")
            .arg(study.seeds));
    const SweepResult& swept = bench.sweep(scenario);
    StackChart chart{Text::tr("Mean response time (ms), with σ²/μ²"), {}, {{{}, 0}}};
    std::map<std::string, double> mean;
    std::map<std::string, double> cv2;
    for (std::size_t point = 0; point < swept.sweep.size(); ++point) {
        const std::string name = to_string(swept.sweep.value(point, 0));
        mean[name] = value_at(swept, point, response);
        cv2[name] = value_at(swept, point, unfairness);
        chart.bars.push_back(policy_name(name));
        chart.parts[0].values.push_back(mean[name]);
        chart.notes.push_back(Text::tr("%1 (%2)").arg(amount(mean[name])).arg(amount(cv2[name])));
    }
    const auto pair = [](double first, double second, std::string_view unit = {}) {
        return Text::tr("%1, against %2").arg(amount(first, unit)).arg(amount(second, unit));
    };
    const auto is_between = [](std::map<std::string, double>& of) {
        return (of["pyramid"] - of["sptf"]) * (of["pyramid"] - of["zsptf"]) < 0;
    };
    return {
        scenario,
        chart,
        {claim_check(Text::tr("SPTF against ZSPTF"), Text::tr("quicker, but less fair"),
                     Text::tr("%1; σ²/μ² %2")
                         .arg(pair(mean["sptf"], mean["zsptf"], "ms"))
                         .arg(pair(cv2["sptf"], cv2["zsptf"])),
                     mean["sptf"] < mean["zsptf"] && cv2["sptf"] > cv2["zsptf"]),
         claim_check(Text::tr("ZSPTF's σ²/μ² against C-SCAN's"), Text::tr("as fair"),
                     pair(cv2["zsptf"], cv2["clook"]), cv2["zsptf"] <= cv2["clook"]),
         claim_check(Text::tr("ZSPTF against ZFCFS"), Text::tr("quicker"),
                     pair(mean["zsptf"], mean["zfcfs"], "ms"), mean["zsptf"] < mean["zfcfs"]),
         claim_check(Text::tr("ASPTF against ZSPTF, under heavy load"), Text::tr("slower"),
                     pair(mean["asptf"], mean["zsptf"], "ms"), mean["asptf"] > mean["zsptf"]),
         claim_check(Text::tr("Pyramiding, in response time and σ²/μ²"),
                     Text::tr("between ZSPTF and SPTF"),
                     Text::tr("%1 and %2; SPTF has %3 and %4")
                         .arg(amount(mean["pyramid"], "ms"))
                         .arg(amount(cv2["pyramid"]))
                         .arg(amount(mean["sptf"], "ms"))
                         .arg(amount(cv2["sptf"])),
                     is_between(mean) && is_between(cv2))
             .because(Text::tr("We serve a widened zone until it is empty. The first lone request "
                               "widens its zone to the whole device, which at this load never "
                               "empties, so the run is SPTF's."))}};
}

} // namespace

Paper hong_2006() {
    Paper result{
        "hong-2006",
        Text::tr("Hong et al. 2006"),
        Text::tr("Scheduling by zones, and saving power"),
        {{"hong-seek-regions", Text::tr("Regions of equal seek time"), seek_regions},
         {"hong-zsptf", Text::tr("ZSPTF on random requests"), zsptf_on_random},
         {"hong-zsptf-fairness", Text::tr("Fairness of ZSPTF"),
          [](Bench& b) { return under_load(b, device(), against_disk_policies, unfairness); }},
         {"hong-zsptf-cello", Text::tr("ZSPTF on a server"),
          [](Bench& b) { return zsptf_on(b, "cello92"); }},
         {"hong-zsptf-hplajw", Text::tr("ZSPTF on a workstation"),
          [](Bench& b) { return zsptf_on(b, "hplajw"); }},
         {"hong-sptf-family", Text::tr("SPTF and its variants"),
          [](Bench& b) { return under_load(b, device(), sptf_family, response); }},
         {"hong-schedulers", Text::tr("Schedulers at 1,900 requests a second"), at_one_load}}};
    std::ranges::move(hong_2006_power(), std::back_inserter(result.experiments));
    return result;
}

} // namespace sledscope
