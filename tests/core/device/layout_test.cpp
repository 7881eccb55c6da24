#include "core/device/sled.h"
#include "tests/support/checks.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

using namespace sledscope;
using namespace sledscope::test;

class LayoutTest : public QObject {
    Q_OBJECT
private slots:
    void g2_has_the_published_geometry() {
        const DeviceFigures g2 = Sled(scenario_with("")).figures();
        QCOMPARE(g2.capacity_bytes, 3'456'000'000);
        QCOMPARE(g2.cylinders, 2500);
        QCOMPARE(g2.rows_per_track, 27);
        QCOMPARE(g2.row_bits, 90);
        QCOMPARE(g2.tips_per_sector, 64);
        VERIFY_NEAR(g2.peak_mb_s, 79.64, 0.01);
    }

    void blocks_lie_where_disksim_puts_them() {
        SKIP_WITHOUT_SHARED("reference/disksim_blocks_g2.csv")
        const Sled sled(scenario_with(""));
        const auto rows = read_csv(shared_file("reference/disksim_blocks_g2.csv"));
        QCOMPARE(rows.size(), 500);
        for (const auto& row : rows) {
            const Place place = sled.layout().place_of(row["lbn"].toULongLong() * 512);
            QCOMPARE(place.cylinder, row["cylinder"].toInt());
            QCOMPARE(place.track % 5, row["track"].toULongLong());
            QCOMPARE(place.slot, row["slot"].toInt());
            QCOMPARE(place.start.x, row["x"].toInt());
            QCOMPARE(place.start.y, row["start_y"].toInt());
            QCOMPARE(sign(place.start.direction), row["direction"].toInt());
            QCOMPARE(place.first_tip, row["first_tip"].toInt());
            QCOMPARE(place.last_tip, row["last_tip"].toInt());
        }
    }

    void a_reversed_pass_covers_the_same_rows() {
        const Sled sled(scenario_with(""));
        const Pass up = sled.layout().first_pass({2, 5});
        const Pass down = sled.layout().reversed(up);
        QCOMPARE(up.start.y, -1220 + 2 * 90);
        QCOMPARE(down.start.y, -1220 + 5 * 90 + 10);
        QCOMPARE(down.end.y, -1220 + 2 * 90 + 10);
        QVERIFY(sled.layout().reversed(down).start == up.start);
    }

    void packed_rows_are_single_bits() {
        const Sled sled(scenario_with("device.preset=ucsc-2003"));
        QCOMPARE(sled.layout().capacity_bytes(), 2'048'000'000);
        // 4,096 bits over 320 tips end in row 12, and the next sector starts there.
        QCOMPARE(sled.layout().rows_of({0, 512}).end, 12);
        QCOMPARE(sled.layout().rows_of({512, 512}).first, 12);
        QCOMPARE(sled.layout().rows_of({0, 1}).end, 1);
    }

    void rounding_loses_no_cylinder() {
        QCOMPARE(Sled(scenario_with("device.range_x_um=32.3 device.bit_nm=10")).figures().cylinders,
                 3230);
    }

    void impossible_layouts_are_explained() {
        VERIFY_REFUSED(Sled(scenario_with("layout.active_tips=6401")), "only 6400");
        VERIFY_REFUSED(Sled(scenario_with("layout.sector_parallelism=1")), "only 4 bits");
        VERIFY_REFUSED(Sled(scenario_with("layout.sector_parallelism=1281")), "cannot read 1281");
        VERIFY_REFUSED(Sled(scenario_with("device.range_y_um=3")), "A row of 90 bits");
    }
};

SLEDSCOPE_TEST(LayoutTest);
#include "layout_test.moc"
