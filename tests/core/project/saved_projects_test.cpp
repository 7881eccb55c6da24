#include "core/project/names.h"
#include "core/project/project_file.h"
#include "core/simulation/simulate.h"
#include "core/study/opened_project.h"
#include "core/support/files.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QDir>

using namespace sledscope;
using namespace sledscope::test;

namespace {

QString fixture(const QString& name) {
    return project_file("tests/fixtures/format-2/" + name);
}

/// Each line with the heading that it stands under, and how many of those came before.
QSet<QString> settings_in(const QString& toml) {
    QSet<QString> settings;
    QMap<QString, int> seen;
    QString heading;
    for (const QString& line : toml.split('\n', Qt::SkipEmptyParts)) {
        if (line.startsWith('[')) {
            heading = line + QString::number(++seen[line]);
        } else if (!line.startsWith("format")) {
            settings.insert(heading + line);
        }
    }
    return settings;
}

} // namespace

class SavedProjectsTest : public QObject {
    Q_OBJECT

private slots:
    void format_2_opens_whole_with_the_same_results_data() {
        QTest::addColumn<QString>("file");
        for (const char* file : {"by-hand.toml", "saved.toml", "packed.zip", "energy.pdf",
                                 "seek-map.png", "compare-latency.svg"}) {
            QTest::newRow(file) << file;
        }
    }

    void format_2_opens_whole_with_the_same_results() {
        const QFETCH(QString, file);
        auto [project, notices] = open_project(fixture(file).toStdString());
        QVERIFY(notices.empty());
        const auto pinned = read_csv(fixture("results.csv"));
        QCOMPARE(pinned.size(), 9);
        for (const auto& row : pinned) {
            const std::size_t workload =
                find_name(names_of(project.workloads), row["workload"].toStdString()).value();
            const Summary summary =
                simulate(
                    scenario_of(project.designs[design_named(project, row["design"].toStdString())],
                                project.workloads[workload]))
                    .summary;
            VERIFY_NEAR(summary.response_ms.mean / row["response_mean_ms"].toDouble(), 1, 1e-8);
            VERIFY_NEAR(summary.response_ms.p99 / row["response_p99_ms"].toDouble(), 1, 1e-8);
            VERIFY_NEAR(summary.energy_mj.total() / row["energy_total_mj"].toDouble(), 1, 1e-8);
        }

        change_trace_paths(project, [](const std::string& path) {
            return to_utf8(path_from_utf8(path).filename());
        });
        const QSet<QString> lost = settings_in(read_bytes(fixture("saved.toml"))) -
                                   settings_in(QString::fromStdString(project_to_toml(project)));
        QCOMPARE(lost.values(), QStringList());
    }

    void a_guessed_code_page_is_told() {
        const Scratch scratch;
        const auto notices_for = [&](const QByteArray& name) {
            return open_project(
                       scratch.write("p.toml", "format = 2\n[[designs]]\nname = '" + name + "'\n"))
                .notices;
        };
        QVERIFY(notices_for("Größe").empty());
        VERIFY_CONTAINS(QString::fromStdString(notices_for("Gr\xf6\xdf").at(0).english()),
                        "Windows-1252");
    }

    void a_figure_of_any_format_opens_on_itself() {
        const QStringList endings = {"*.pdf", "*.svg", "*.png"};
        const QFileInfoList figures =
            QDir(project_file("tests/fixtures/format-1/figures")).entryInfoList(endings) +
            QDir(fixture({})).entryInfoList(endings);
        QVERIFY(figures.size() > 10);
        const Scratch scratch;
        for (const QFileInfo& figure : figures) {
            // Only a file with several figures' settings needs its name to tell which it is.
            const std::string copy =
                scratch.write(figure.baseName() == "responses" ? "responses" : "any name",
                              read_bytes(figure.filePath()));
            OpenedProject opened = open_project(copy);
            show_figure_of(opened, copy);
            QCOMPARE(QString::fromStdString(opened.project.stage.figure), figure.baseName());
            QVERIFY2(view_named(opened.project.stage.figure).is_on(opened.project.stage) &&
                         opened.notices.empty(),
                     qPrintable(figure.fileName()));
        }
    }
};

SLEDSCOPE_TEST(SavedProjectsTest);
#include "saved_projects_test.moc"
