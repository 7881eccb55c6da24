#include "core/device/sled.h"
#include "core/device/trajectory.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"

using namespace sledscope;
using namespace sledscope::test;

class TrajectoryTest : public QObject {
    Q_OBJECT
private slots:
    void seeks_are_continuous_and_end_on_target() {
        Dice dice(5);
        for (int i = 0; i < 600 && !QTest::currentTestFailed(); ++i) {
            const Sled sled(dice.scenario());
            const Position from = dice.position(sled.field());
            Position to = dice.position(sled.field());
            to.x = i % 5 == 0 ? from.x : to.x;
            to.y = i % 7 == 0 ? from.y : to.y;
            const Trajectory path = seek_trajectory(sled.mechanics(), from, to);
            QCOMPARE(path.duration_ms, sled.mechanics().seek(from, to).total_ms());
            check_axis(path.x, from.x, to.x, path.duration_ms, true);
            check_axis(path.y, from.y, to.y, path.duration_ms, sled.mechanics().has_springs());
            if (sled.mechanics().has_springs() && path.duration_ms > 0) {
                const double speed = sled.mechanics().y_axis().speed;
                VERIFY_NEAR(path.at(0).y.velocity_bits_ms, sign(from.direction) * speed, 1e-6);
                VERIFY_NEAR(path.at(path.duration_ms).y.velocity_bits_ms,
                            sign(to.direction) * speed, 1e-5);
                VERIFY_NEAR(path.at(path.duration_ms).x.velocity_bits_ms, 0, 1e-6);
            }
        }
    }

    void phases_come_in_their_order() {
        const Sled sled(scenario_with(""));
        const Trajectory path =
            seek_trajectory(sled.mechanics(), {0, 0, Direction::down}, {900, 300, Direction::down});
        const auto motions = [](const AxisPath& axis) {
            std::vector<Motion> seen;
            for (const Stroke& stroke : axis.strokes()) {
                if (seen.empty() || seen.back() != stroke.motion) {
                    seen.push_back(stroke.motion);
                }
            }
            return seen;
        };
        using enum Motion;
        QVERIFY(motions(path.x) == std::vector({accelerating, braking, settling}));
        QVERIFY(motions(path.y) == std::vector({turning, accelerating, braking, turning, waiting}));
        VERIFY_NEAR(path.at(0.05).x.push, 1, 1e-12);
        // At rest off centre, the actuator only holds the springs.
        VERIFY_NEAR(path.at(path.duration_ms).x.push, 0.75 * 900 / 1250, 1e-12);
    }

private:
    static void check_axis(const AxisPath& path, double from, double to, double duration_ms,
                           bool is_smooth) {
        VERIFY_NEAR(path.duration_ms(), duration_ms, 1e-11);
        VERIFY_NEAR(path.at(0).position_bits, from, 1e-7);
        VERIFY_NEAR(path.at(duration_ms).position_bits, to, 1e-7);
        double time_ms = 0;
        for (const Stroke& stroke : path.strokes()) {
            const double nudge_ms = 1e-4 * stroke.duration_ms;
            const double middle_ms = time_ms + stroke.duration_ms / 2;
            const double slope = (path.at(middle_ms + nudge_ms).position_bits -
                                  path.at(middle_ms - nudge_ms).position_bits) /
                                 (2 * nudge_ms);
            if (stroke.duration_ms > 1e-4) {
                VERIFY_NEAR(slope, path.at(middle_ms).velocity_bits_ms, 1e-2);
            }
            const AxisState before = path.at(time_ms - 1e-13);
            VERIFY_NEAR(before.position_bits, stroke.start_bits, 1e-7);
            if (is_smooth) {
                VERIFY_NEAR(before.velocity_bits_ms, stroke.start_velocity_bits_ms, 1e-5);
            }
            time_ms += stroke.duration_ms;
        }
    }
};

SLEDSCOPE_TEST(TrajectoryTest);
#include "trajectory_test.moc"
