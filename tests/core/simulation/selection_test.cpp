#include "core/scenario/presets.h"
#include "core/simulation/selection.h"
#include "core/simulation/simulate.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

#include <algorithm>

using namespace sledscope;
using namespace sledscope::test;

class SelectionTest : public QObject {
    Q_OBJECT
private slots:
    void all_requests_give_the_runs_own_breakdown() {
        Dice dice(5);
        for (int round = 0; round < 20; ++round) {
            const Result result = simulate(dice.scenario());
            const SelectedRequests all = summarise_selection(result, whole_run());
            QCOMPARE(all.count, result.services.size());
            for (const Phase phase : all_phases) {
                VERIFY_NEAR(all.latency_ms[phase], result.summary.latency_ms[phase],
                            1e-9 * result.summary.response_ms.mean);
            }
        }
    }

    void ranges_choose_by_arrival_and_by_response() {
        const Result result =
            simulate(scenario_with("workload.requests=1000 workload.rate_per_s=1000"));
        const Selection selection{Range{200, 600}, Range{1, 2}};
        const auto expected = std::ranges::count_if(result.services, [&](const Service& service) {
            const double arrival_ms = result.request_of(service).arrival_ms;
            return arrival_ms >= 200 && arrival_ms <= 600 &&
                   std::abs(result.response_ms(service) - 1.5) <= 0.5;
        });
        QVERIFY(expected > 20);
        QCOMPARE(std::ssize(slowest_of(result, selection, 1000)), expected);
        const std::vector<std::size_t> slowest = slowest_of(result, whole_run(), 5);
        QCOMPARE(result.response_ms(result.services[slowest[0]]), result.summary.response_ms.max);
        QVERIFY(std::ranges::is_sorted(slowest, std::greater(), [&](std::size_t at) {
            return result.response_ms(result.services[at]);
        }));
        QCOMPARE(summarise_selection(result, {Range{1e9, 2e9}}).count, 0);
    }

    void a_request_waits_behind_those_served_since_it_came() {
        const Scratch scratch;
        Scenario scenario = default_scenario();
        scenario.trace.path =
            scratch.write("burst.csv", "time_ms,op,offset_bytes,size_bytes\n0,read,0,1024\n50,read,"
                                       "4096,65536\n50,read,409600,32768\n50,read,0,512\n");
        const SelectedRequests last = summarise_selection(simulate(scenario), {});
        QCOMPARE(last.count, 1);
        QCOMPARE(last.served_ahead, 2);
        QCOMPARE(last.ahead_size_bytes, 49152);
    }

    void the_slowest_of_a_server_trace_are_one_queued_burst() {
        SKIP_WITHOUT_SHARED("traces/msr_hm_0.csv");
        Scenario scenario = default_scenario();
        scenario.trace.path = shared_file("traces/msr_hm_0.csv").toStdString();
        const Result result = simulate(scenario);
        const SelectedRequests tail = summarise_selection(result, {});
        VERIFY_NEAR(static_cast<double>(tail.count),
                    static_cast<double>(result.services.size()) / 100, 1.5);
        VERIFY_NEAR(tail.arrival_ms.min, 124'000, 1000);
        VERIFY_NEAR(tail.arrival_ms.max, 124'000, 1000);
        QVERIFY(tail.latency_ms[Phase::queue] > 0.95 * tail.latency_ms.total());
        const ResponseHistory history = response_history(result);
        const auto peak = std::ranges::find(history.longest_ms, result.summary.response_ms.max) -
                          history.longest_ms.begin();
        VERIFY_NEAR(history.middle_ms.at(static_cast<std::size_t>(peak)), 124'000,
                    2 * history.middle_ms[1]);
    }
};

SLEDSCOPE_TEST(SelectionTest);
#include "selection_test.moc"
