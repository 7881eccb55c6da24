#include "app/explore/slow_page.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "widgets/charts/request_list.h"
#include "widgets/figures/brushed_view.h"
#include "widgets/timeline/timeline_view.h"

#include <QLabel>
#include <QPushButton>

using namespace sledscope;
using namespace sledscope::test;

namespace {

void brush(BrushedView& chart, double from, double to) {
    const FigureFrame frame = chart.figure_layout().frame;
    const auto pixel = [&](double x) {
        return QPointF(frame.to_pixel({x, frame.y.max}).x(), frame.area.center().y()).toPoint();
    };
    drag(chart, pixel(from), pixel(to));
}

} // namespace

class SlowRequestsTest : public QObject {
    Q_OBJECT
private slots:
    void a_brush_chooses_requests_and_a_click_plays_one() {
        WindowDriver app(scenario_with("workload.requests=2000 workload.rate_per_s=1000"));
        const auto& caption = app.find<QLabel>("chosen_caption");
        auto& list = app.find<RequestList>();
        const auto rows = [&] { return list.model()->rowCount(); };
        const auto shown = [&](int row, int column) {
            return QLocale().toDouble(list.model()->index(row, column).data().toString());
        };
        brush(app.find<BrushedView>("responses"), 1, 2);
        QCOMPARE(app.document.project().stage.charts, "slow");
        QTRY_VERIFY(caption.text().startsWith("The chosen requests"));
        VERIFY_NEAR(shown(0, 0), 2, 0.1);
        VERIFY_NEAR(shown(rows() - 1, 0), 1, 0.05);

        const int before = rows();
        brush(app.find<BrushedView>("response-history"), 0.5, 1);
        QTRY_VERIFY(rows() < before / 2);
        list.sortByColumn(2, Qt::AscendingOrder);
        VERIFY_NEAR(shown(0, 2), 0.5, 0.05);
        VERIFY_NEAR(shown(rows() - 1, 2), 1, 0.05);

        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 0)).center());
        QVERIFY(app.window.playback().is_playing());
        VERIFY_NEAR(app.window.playback().time_ms(), 1000 * shown(0, 2), 3);

        app.find<QPushButton>("slowest_again").click();
        QTRY_VERIFY(caption.text().startsWith("The slowest 1%"));
        VERIFY_NEAR(rows(), 20, 1);
        app.document.history().undo();
        QTRY_VERIFY(rows() > 21);
    }

    void shift_and_a_drag_on_the_timeline_choose_a_stretch() {
        WindowDriver app(scenario_with("workload.requests=2000"));
        auto& timeline = app.find<TimelineView>();
        QTest::mousePress(&timeline, Qt::LeftButton, Qt::ShiftModifier, {timeline.width() / 4, 6});
        QTest::mouseMove(&timeline, {timeline.width() / 2, 6});
        QTest::mouseRelease(&timeline, Qt::LeftButton, Qt::ShiftModifier,
                            {timeline.width() / 2, 6});
        QCOMPARE(app.window.playback().time_ms(), 0);
        const Range stretch_ms = chosen_requests(app.document).arrival_ms.value_or(Range());
        VERIFY_NEAR(stretch_ms.min / app.summary().duration_ms, 0.25, 0.02);
        VERIFY_NEAR(stretch_ms.max / app.summary().duration_ms, 0.5, 0.02);
    }
};

SLEDSCOPE_TEST(SlowRequestsTest);
#include "slow_requests_test.moc"
