#include "core/device/seek_map.h"
#include "core/device/sled.h"
#include "core/scenario/parameters.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

using namespace sledscope;
using namespace sledscope::test;

namespace {

/// Integrates x'' = ±a - ω²x in SI units by Runge-Kutta, knowing nothing of the closed form. The
/// push runs forward from the start and the braking backward from the target, and the reversal is
/// where the two speeds agree.
class Integrator {
public:
    Integrator(double acceleration, double omega_squared, double speed)
        : a_(acceleration), omega_squared_(omega_squared), speed_(speed) {}

    [[nodiscard]] double seek_s(double from, double to) const {
        const double step_s = std::sqrt((to - from) / a_) / 200;
        double low = from;
        double high = to;
        double total_s = 0;
        for (int i = 0; i < 36; ++i) {
            const double reversal = (low + high) / 2;
            const State pushed = push(from, reversal, step_s);
            const State braked = push(-to, -reversal, step_s); // Mirrored, and run backward.
            (pushed.v < braked.v ? low : high) = reversal;
            total_s = pushed.t + braked.t;
        }
        return total_s;
    }

private:
    struct State {
        double x;
        double v;
        double t;
    };

    [[nodiscard]] State step(State s, double h) const {
        const auto force = [&](double x) { return a_ - omega_squared_ * x; };
        const double k1 = force(s.x);
        const double k2 = force(s.x + h / 2 * s.v);
        const double k3 = force(s.x + h / 2 * (s.v + h / 2 * k1));
        const double k4 = force(s.x + h * (s.v + h / 2 * k2));
        return {s.x + h * s.v + h * h / 6 * (k1 + k2 + k3),
                s.v + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4), s.t + h};
    }

    [[nodiscard]] State push(double from, double until, double step_s) const {
        State s{from, speed_, 0};
        while (step(s, step_s).x < until) {
            s = step(s, step_s);
        }
        for (int halvings = 0; halvings < 40; ++halvings) {
            step_s /= 2;
            s = step(s, step_s).x < until ? step(s, step_s) : s;
        }
        return s;
    }

    double a_;
    double omega_squared_;
    double speed_;
};

/// Each phase is an arc about the point where the springs balance the actuators. In SI units, with
/// extended precision and the library's own arctangent.
long double arcs_s(long double a, long double omega_squared, long double speed, long double from,
                   long double to) {
    const long double omega = std::sqrt(omega_squared);
    const long double reversal =
        (from + to) / 2 + omega_squared * (to * to - from * from) / (4 * a);
    const long double peak = std::sqrt(speed * speed + 2 * a * (reversal - from) -
                                       omega_squared * (reversal * reversal - from * from));
    const auto angle = [&](long double v, long double x) {
        return std::atan2(v / omega, a / omega_squared - x);
    };
    return (angle(peak, reversal) - angle(speed, from) + angle(peak, -reversal) -
            angle(speed, -to)) /
           omega;
}

Mechanics mechanics_with(const QString& settings) {
    return Sled(scenario_with(settings)).mechanics();
}

} // namespace

class MechanicsTest : public QObject {
    Q_OBJECT
private slots:
    void seeks_agree_with_disksim() {
        SKIP_WITHOUT_SHARED("reference/disksim_seeks_g2.csv")
        const Mechanics sprung = mechanics_with("");
        const Mechanics free = mechanics_with("mechanics.spring_factor=0");
        const auto rows = read_csv(shared_file("reference/disksim_seeks_g2.csv"));
        QVERIFY(rows.size() > 500);
        for (const auto& row : rows) {
            const auto position = [&](const QString& end) {
                return Position{row[end + "_x"].toInt(), row[end + "_y"].toInt(),
                                static_cast<Direction>(row[end + "_dir"].toInt())};
            };
            VERIFY_NEAR(free.seek(position("from"), position("to")).total_ms(),
                        row["no_spring_ms"].toDouble(), 1e-8);
            const double approximate_ms = row["default_ms"].toDouble();
            VERIFY_NEAR(sprung.seek(position("from"), position("to")).total_ms(), approximate_ms,
                        0.025 * approximate_ms);
        }
    }

    void the_closed_form_solves_the_equations_of_motion() {
        Dice dice(2);
        for (int i = 0; i < 60; ++i) {
            Scenario s = scenario_with("");
            s.mechanics.spring_factor = i % 6 == 0 ? 0 : dice.real(0, 0.98);
            s.mechanics.accel_x_m_s2 = dice.real(50, 2000);
            s.mechanics.accel_y_m_s2 = dice.real(50, 2000);
            s.mechanics.access_speed_mm_s = dice.real(1, 100);
            const Mechanics mechanics(s.device, s.mechanics);
            const int from = dice.whole(-1250, 1248);
            const int to = dice.whole(from + 1, 1249);
            const auto integrated_ms = [&](double a, double speed) {
                return 1000 * Integrator(a, s.mechanics.spring_factor * a / 50e-6, speed)
                                  .seek_s(from * 40e-9, to * 40e-9);
            };
            const double x_ms = integrated_ms(s.mechanics.accel_x_m_s2, 0);
            VERIFY_NEAR(mechanics.move_x(from, to).travel_ms, x_ms, 1e-8);
            VERIFY_NEAR(mechanics.move_x(-from, -to).travel_ms, x_ms, 1e-8);
            VERIFY_NEAR(
                mechanics.move_y({0, from}, {0, to}).total_ms(),
                integrated_ms(s.mechanics.accel_y_m_s2, s.mechanics.access_speed_mm_s / 1000),
                1e-8);
        }
    }

    void seeks_keep_to_the_unsimplified_closed_form() {
        Dice dice(3);
        const Scenario g2 = scenario_with("");
        for (int i = 0; i < 2000; ++i) {
            MechanicsSettings settings = g2.mechanics;
            settings.spring_factor = dice.real(0.001, 0.99);
            settings.accel_x_m_s2 = dice.real(50, 2000);
            settings.accel_y_m_s2 = dice.real(50, 2000);
            settings.access_speed_mm_s = dice.real(1, 100);
            const Mechanics mechanics(g2.device, settings);
            const int from = dice.whole(-1250, 1248);
            const int to = i % 4 == 0 ? from + 1 : dice.whole(from + 1, 1249);
            const auto exact_ms = [&](double a, double speed) {
                return static_cast<double>(1000 * arcs_s(a, settings.spring_factor * a / 50e-6,
                                                         speed, from * 40e-9L, to * 40e-9L));
            };
            const Seek seek = mechanics.seek({from, from}, {to, to});
            VERIFY_NEAR(seek.x.travel_ms, exact_ms(settings.accel_x_m_s2, 0), 1e-12);
            VERIFY_NEAR(seek.y.travel_ms,
                        exact_ms(settings.accel_y_m_s2, settings.access_speed_mm_s / 1000), 1e-12);
        }
    }

    void the_spring_factor_passes_smoothly_through_zero() {
        const Position from{-900, 700, Direction::up};
        const Position to{1100, -1000, Direction::up};
        const Seek free = mechanics_with("mechanics.spring_factor=0").seek(from, to);
        for (const double factor : {1e-300, 1e-18, 1e-15, 1e-12, 1e-9, 1e-6}) {
            const Seek near =
                mechanics_with("mechanics.spring_factor=" + QString::number(factor)).seek(from, to);
            VERIFY_NEAR(near.x.total_ms(), free.x.total_ms(), factor + 1e-15);
            VERIFY_NEAR(near.y.total_ms(), free.y.total_ms(), factor + 1e-15);
        }
    }

    void springs_help_a_turn_that_heads_outward() {
        const Mechanics g2 = mechanics_with("");
        const double free_ms = 2 * 28 / 803.6;
        VERIFY_NEAR(g2.seek({0, 1000, Direction::up}, {0, 1000, Direction::down}).total_ms(),
                    free_ms / 1.6, 1e-12);
        VERIFY_NEAR(g2.seek({0, 1000, Direction::down}, {0, 1000, Direction::up}).total_ms(),
                    free_ms / 0.4, 1e-12);
        const MoveY twice = g2.move_y({0, 0, Direction::down}, {0, 1000, Direction::down});
        QCOMPARE(twice.turnarounds, 2);
        VERIFY_NEAR(twice.last_turn_ms, free_ms / 1.6, 1e-12);
        QCOMPARE(g2.seek({5, 5}, {5, 5}).total_ms(), 0);
    }

    void the_sinusoidal_seek_turns_only_on_the_spot() {
        const Mechanics ucsc = mechanics_with("device.preset=ucsc-2003");
        const Seek far = ucsc.seek({-200, 100, Direction::up}, {200, -100, Direction::up});
        VERIFY_NEAR(far.x.total_ms(), 1000 * std::sqrt(2 * std::numbers::pi * 20e-6 / 250) + 0.2,
                    1e-12);
        QCOMPARE(far.y.turnarounds, 0);
        QCOMPARE(ucsc.switch_ms({0, 400, Direction::up}, {0, 400, Direction::down}), 0.4);
        QCOMPARE(ucsc.switch_ms({0, 400, Direction::up}, {1, 400, Direction::down}), 1.4);
    }

    void the_arctangent_is_accurate() {
        Dice dice(10);
        for (int i = 0; i < 20'000; ++i) {
            const double slope = std::exp(dice.real(-6, 6));
            VERIFY_NEAR(angle_of(slope * 3, 3.0) / std::atan(slope), 1, 2e-15);
        }
    }

    void batches_agree_with_single_seeks() {
        Dice dice(3);
        for (int i = 0; i < 40; ++i) {
            const Sled sled(dice.scenario());
            const Mechanics& mechanics = sled.mechanics();
            for (int j = 0; j < 60; ++j) {
                const Position from = dice.position(sled.field());
                Targets batch;
                while (batch.count < Targets::capacity) {
                    batch.add(dice.position_near(from, sled.field()));
                }
                const Costs costs = mechanics.seek_ms(from, batch);
                for (std::size_t slot = 0; slot < batch.count; ++slot) {
                    const Position to = batch[slot];
                    const Seek seek = mechanics.seek(from, to);
                    QVERIFY(costs.total[slot] == seek.total_ms());
                    QVERIFY(costs.x_travel_ms[slot] == seek.x.travel_ms);
                    QVERIFY(costs.y_travel_ms[slot] == seek.y.travel_ms);
                    QVERIFY(mechanics.move_x(from.x, to.x).total_ms() == seek.x.total_ms());
                    QVERIFY(mechanics.move_y(from, to).total_ms() == seek.y.total_ms());
                }
            }
        }
    }

    void a_target_is_within_the_reach_of_its_own_time() {
        Dice dice(4);
        const auto anywhere = [&](const char* key) {
            const auto limits = parameter(key).limits;
            return std::exp(dice.real(std::log(limits.min), std::log(limits.max)));
        };
        for (int i = 0; i < 300; ++i) {
            Scenario s = dice.scenario();
            s.device.bit_nm = anywhere("device.bit_nm");
            s.device.range_x_um = std::max(anywhere("device.range_x_um"), s.device.bit_nm / 100);
            s.device.range_y_um = std::max(anywhere("device.range_y_um"), s.device.bit_nm / 100);
            s.mechanics.accel_x_m_s2 = anywhere("mechanics.accel_x_m_s2");
            s.mechanics.accel_y_m_s2 = anywhere("mechanics.accel_y_m_s2");
            s.mechanics.access_speed_mm_s = anywhere("mechanics.access_speed_mm_s");
            s.mechanics.spring_factor = dice.coin() ? 0.999 : s.mechanics.spring_factor;
            const auto bits = [&](double um) {
                return static_cast<int>(1000 * um / s.device.bit_nm);
            };
            const int width = bits(s.device.range_x_um);
            const int height = bits(s.device.range_y_um);
            const Field field{-width / 2, -height / 2, width, height};
            const Mechanics mechanics(s.device, s.mechanics);
            for (int j = 0; j < 200; ++j) {
                const Position corner{field.left, field.bottom, dice.position(field).direction};
                const Position from = j % 4 == 0 ? corner : dice.position(field);
                const Position to = dice.position_near(from, field);
                for (const auto& [a, b] : {std::pair(from, to), {to, from}}) {
                    const Reach reach = mechanics.reach(a, mechanics.seek(a, b).total_ms());
                    QVERIFY(reach.x.contains(b.x));
                    QVERIFY(
                        (b.direction == Direction::up ? reach.y_up : reach.y_down).contains(b.y));
                }
            }
        }
    }

    void the_reach_is_little_more_than_the_equal_seek_region() {
        const Sled sled(scenario_with(""));
        for (const Position from : {Position{}, {900, -300, Direction::down}}) {
            const Reach reach = sled.reach(from, 0.3);
            const SeekRegion region =
                SeekMap(sled.mechanics(), sled.field(), from, Direction::up).region_within(0.3);
            QVERIFY(reach.x.length() < 1.05 * region.width_bits());
            QVERIFY(reach.y_up.length() < 1.1 * region.height_bits());
        }
    }

    void equal_seek_regions_are_tall() {
        const Sled sled(scenario_with(""));
        const SeekMap map(sled.mechanics(), sled.field(), {}, Direction::up);
        for (const auto& [level_ms, ratio] : {std::pair(0.30, 13.8), {0.35, 7.4}, {0.40, 5.2}}) {
            const SeekRegion region = map.region_within(level_ms);
            VERIFY_NEAR(1.0 * region.height_bits() / region.width_bits(), ratio, 0.02 * ratio);
        }
    }

    void a_region_holds_exactly_the_targets_within_its_time() {
        Dice dice(4);
        for (int i = 0; i < 40; ++i) {
            const Sled sled(dice.scenario());
            const Field field = sled.field();
            const SeekMap map(sled.mechanics(), field, dice.position(field),
                              dice.position(field).direction);
            const double level_ms = map.y_ms(dice.position(field).y) + 1e-3;
            int width = 0;
            int height = 0;
            for (int bit = 0; bit < field.width; ++bit) {
                width += map.x_ms(field.left + bit) <= level_ms ? 1 : 0;
                height += map.y_ms(field.bottom + bit) <= level_ms ? 1 : 0;
            }
            QCOMPARE(map.region_within(level_ms).width_bits(), width);
            QCOMPARE(map.region_within(level_ms).height_bits(), height);
        }
    }
};

SLEDSCOPE_TEST(MechanicsTest);
#include "mechanics_test.moc"
