#include "core/device/disk.h"
#include "core/simulation/simulate.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

class ReferenceDevicesTest : public QObject {
    Q_OBJECT
    static constexpr double turn_ms = 60'000.0 / 10'033;
    static constexpr std::uint32_t track_bytes = 195 * 512;

private slots:
    void the_arm_meets_the_measured_points() {
        for (const auto& [cylinders, time_ms] :
             {std::pair(1, 0.636), {2, 1.146}, {1200, 6.356}, {3000, 9.727}, {6580, 16.107}}) {
            VERIFY_NEAR(Disk::arm_ms(cylinders), time_ms, 1e-12);
        }
    }

    void reading_a_block_again_takes_one_turn() {
        const Result result = simulate(scenario_with("device.preset=cheetah-4lp"),
                                       {{{0, 0, 512}, {0, 0, 512}}, false, {}});
        QCOMPARE(result.summary.device.capacity_bytes, 8'887'200ULL * 512);
        VERIFY_NEAR(result.service_ms(result.services[0]), turn_ms / 195, 1e-9);
        VERIFY_NEAR(result.service_ms(result.services[1]), turn_ms, 1e-9);
    }

    void a_sequential_run_loses_no_turn() {
        Workload workload;
        for (std::uint64_t track = 0; track < 9; ++track) {
            workload.requests.push_back({0, track * track_bytes, track_bytes});
        }
        const Result result = simulate(scenario_with("device.preset=cheetah-4lp"), workload);
        VERIFY_NEAR(result.summary.duration_ms, 9 * turn_ms + 7 * 0.195 + 0.636, 1e-9);
    }

    void sptf_gains_from_the_platters_angle() {
        const auto rotation_ms = [](const QString& policy) {
            const QString load = "device.preset=cheetah-4lp workload.requests=2000 "
                                 "workload.rate_per_s=160 scheduler.policy=";
            return simulate(scenario_with(load + policy)).summary.latency_ms[Phase::seek_y];
        };
        VERIFY_NEAR(rotation_ms("sstf"), turn_ms / 2, 0.15);
        QVERIFY(rotation_ms("sptf") < turn_ms / 3);
    }

    void flash_has_a_latency_and_a_rate() {
        const Result result =
            simulate(scenario_with("device.preset=compactflash"),
                     {{{0, 0, 10'000}, {11.5, 1'000'000'000, 10'000}}, false, {}});
        QCOMPARE(result.summary.response_ms.max, 0.5 + 1);
        VERIFY_NEAR(result.summary.energy_mj.total(), (3 * 200 + 10 * 5) / 1000.0, 1e-12);
    }
};

SLEDSCOPE_TEST(ReferenceDevicesTest);
#include "reference_devices_test.moc"
