#include "core/study/csv.h"
#include "core/study/sweep_table.h"
#include "core/support/files.h"
#include "core/workload/workload_cache.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

/// Its first two points are infeasible.
Sweep small_sweep(const QString& settings = {}, std::int64_t seeds = 2) {
    return {scenario_with("workload.requests=40 " + settings),
            {parse_axis("device.tips", "64,3200,6400"), parse_axis("scheduler.merge", "all")},
            seeds};
}

} // namespace

class SweepTableTest : public QObject {
    Q_OBJECT
private slots:
    void text_stays_text() {
        const std::vector<std::string> cells = {"=1+1", "-2.5", "-x",         "@a",
                                                "'b",   "",     "c,\"d\"\ne", "+f;=g"};
        const std::string line = csv_line(cells);
        QCOMPARE(line, "'=1+1,-2.5,'-x,'@a,''b,,\"c,\"\"d\"\"\ne\",\"'+f;=g\"\n");
        std::string_view left = line;
        QCOMPARE(take_csv_line(left), cells);
        QVERIFY(left.empty());
    }

    void a_table_cut_anywhere_resumes_to_the_same_table() {
        const Sweep sweep = small_sweep();
        WorkloadCache cache;
        const SweepTable table(sweep, cache);
        const std::string whole = table.text(run_sweep(sweep), {});
        const Scratch scratch;
        for (std::size_t length = 0; length < whole.size() + 97; length += 97) {
            const std::string kept = whole.substr(0, length);
            std::vector<Outcome> outcomes(sweep.size());
            table.read(scratch.write("cut.csv", QByteArray::fromStdString(kept)), outcomes);
            QCOMPARE(6 - std::ranges::count_if(outcomes, &Outcome::is_pending),
                     std::max<std::ptrdiff_t>(std::ranges::count(kept, '\n') - 1, 0));
            continue_sweep(sweep, outcomes, cache);
            QCOMPARE(table.text(outcomes, {}), whole);
        }
    }

    void rows_of_another_sweep_are_refused() {
        const Sweep sweep = small_sweep();
        WorkloadCache cache;
        const SweepTable table(sweep, cache);
        std::vector<Outcome> outcomes = run_sweep(sweep);
        const Scratch scratch;
        QByteArray text = QByteArray::fromStdString(table.text(outcomes, {}));
        const std::string path = scratch.write("table.csv", text);
        QVERIFY(is_sweep_table(path));
        for (const Sweep& other :
             {small_sweep("power.tip_mw=2"), small_sweep("", 3), small_sweep("", 1)}) {
            VERIFY_REFUSED(SweepTable(other, cache).read(path, outcomes), "not made by this sweep");
        }
        VERIFY_REFUSED(
            table.read(scratch.write("bad.csv", text.replace(",3456000000,", ",x,")), outcomes),
            "line 6: This row is damaged");
    }
};

SLEDSCOPE_TEST(SweepTableTest);
#include "sweep_table_test.moc"
