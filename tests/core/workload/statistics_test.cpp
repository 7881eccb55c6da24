#include "core/scenario/parameters.h"
#include "core/scenario/presets.h"
#include "core/workload/generator.h"
#include "core/workload/statistics.h"
#include "tests/support/checks.h"

using namespace sledscope;

namespace {

WorkloadStatistics measure(std::string_view name) {
    return statistics_of(
        generate_workload(preset(PresetKind::workload, name).scenario.workload, 3'456'000'000));
}

/// The mean of an exponential size after it is rounded to at least one whole block.
double mean_size_bytes(const WorkloadSettings& settings) {
    const auto block_bytes = static_cast<double>(settings.block_bytes);
    const double blocks = settings.size_kib * 1024 / block_bytes;
    if (settings.size_distribution == SizeDistribution::fixed) {
        return blocks * block_bytes;
    }
    const double above_half = std::exp(-0.5 / blocks);
    return (above_half / (1 - std::exp(-1 / blocks)) + 1 - above_half) * block_bytes;
}

} // namespace

class StatisticsTest : public QObject {
    Q_OBJECT
private slots:
    void a_small_case_by_hand() {
        Workload workload;
        workload.requests = {{0, 1000, 100, 0, true},
                             {1, 1100, 300, 8, true},
                             {2, 0, 200, 0, false},
                             {6, 1400, 200, 0, true}};
        const WorkloadStatistics s = statistics_of(workload);
        QCOMPARE(s.requests, 4);
        QCOMPARE(s.total_bytes, 800);
        QCOMPARE(s.max_end_byte, 1600);
        QCOMPARE(s.mean_request_bytes, 200);
        QCOMPARE(s.run_length_bytes, 800.0 / 3);
        QCOMPARE(s.read_fraction, 0.75);
        QCOMPARE(s.sequential_fraction, 0.25);
        QCOMPARE(s.metadata_fraction, 0.25);
        QCOMPARE(s.rate_per_s, 500);
        QCOMPARE(s.gap_cv2, 0.5);

        workload.is_closed_loop = true;
        QCOMPARE(statistics_of(workload).duration_ms, 9);
        QCOMPARE(statistics_of(Workload()).run_length_bytes, 0);
    }

    void every_preset_measures_as_it_is_set() {
        for (const Preset& entry : presets(PresetKind::workload)) {
            qInfo("%s", entry.name.c_str());
            const WorkloadSettings& set = entry.scenario.workload;
            const WorkloadStatistics s = measure(entry.name);
            // Bursts and runs leave fewer independent draws than requests. Allow three σ.
            const auto draws = static_cast<double>(s.requests);
            const double runs = draws * (1 - s.sequential_fraction);
            VERIFY_NEAR(s.rate_per_s / set.rate_per_s, 1, 3 * std::sqrt(s.gap_cv2 / draws));
            VERIFY_NEAR(s.mean_request_bytes / mean_size_bytes(set), 1, 3 / std::sqrt(draws));
            VERIFY_NEAR(s.read_fraction, set.read_fraction,
                        3 * std::sqrt(2 * set.read_fraction * (1 - set.read_fraction) / runs));
            VERIFY_NEAR(s.sequential_fraction, set.sequential_fraction, 0.01);
            VERIFY_NEAR(s.metadata_fraction, set.metadata_fraction, 0.01);
            QCOMPARE(s.gap_cv2 > 1.5, set.burst_requests > 1);
        }
    }

    void the_stand_ins_have_the_published_figures() {
        for (const auto& [name, request_kib, run_kib] :
             {std::tuple("cello92-like", 6.4, 6.5), std::tuple("cello99-like", 6.8, 7.2),
              std::tuple("snake-like", 6.8, 8.9), std::tuple("tpcd-like", 29.3, 252.0)}) {
            const WorkloadStatistics s = measure(name);
            VERIFY_NEAR(s.mean_request_bytes / 1024 / request_kib, 1, 0.03);
            VERIFY_NEAR(s.run_length_bytes / 1024 / run_kib, 1, 0.05);
        }
        VERIFY_NEAR(measure("snake-like").metadata_fraction, 0.72, 0.01);
        VERIFY_NEAR(measure("cello92-like").rate_per_s, 33, 2);
        VERIFY_NEAR(measure("hplajw-like").rate_per_s, 20.9, 2);
        QVERIFY(measure("hplajw-like").gap_cv2 > measure("cello92-like").gap_cv2);
    }

    void the_stand_ins_say_what_is_published_and_what_is_ours() {
        int stand_ins = 0;
        for (const Preset& entry : presets(PresetKind::workload)) {
            if (entry.name.ends_with("-like")) {
                ++stand_ins;
                VERIFY_CONTAINS(entry.source.english().c_str(), "Published:");
                QVERIFY(!entry.assumptions.empty());
            }
            for (const auto& assumption : entry.assumptions) {
                QCOMPARE(parameter(assumption.first).section(), "workload");
            }
        }
        QCOMPARE(stand_ins, 7);
    }

    void a_run_is_all_reads_or_all_writes() {
        const auto requests =
            generate_workload(preset(PresetKind::workload, "hplajw-like").scenario.workload,
                              3'456'000'000)
                .requests;
        for (std::size_t i = 1; i < requests.size(); ++i) {
            QVERIFY(requests[i].offset_bytes != requests[i - 1].extent().end_bytes() ||
                    requests[i].is_read == requests[i - 1].is_read);
        }
    }
};

SLEDSCOPE_TEST(StatisticsTest);
#include "statistics_test.moc"
