#include "app/explore/explore_tab.h"
#include "app/files/file_session.h"
#include "app/lessons/lesson_dock.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "tests/app/window_driver.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"
#include "widgets/controls/parameter_row.h"
#include "widgets/seek_map/seek_map_view.h"

#include <QPushButton>
#include <QRadioButton>

using namespace sledscope;
using namespace sledscope::test;

namespace {

void settle(WindowDriver& app) {
    app.settle();
    QTRY_VERIFY(!app.find<LessonDock>().is_busy());
}

void click(WindowDriver& app, const char* name) {
    QTest::mouseClick(&app.find<QPushButton>(name), Qt::LeftButton);
    settle(app);
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT
private slots:
    void every_step_can_be_walked() {
        // The right guess of each question, which the words of its answer rely on.
        const QStringList expected = {"11", "22", "00", "10", "02", "01", "11", "12"};
        const std::vector<Lesson> lessons = built_in_lessons();
        QCOMPARE(std::ssize(lessons), expected.size());
        WindowDriver app;
        for (std::size_t i = 0; i < lessons.size(); ++i) {
            app.find<LessonDock>().begin(lessons[i]);
            settle(app);
            QString right_guesses;
            for (const LessonStep& step : lessons[i].steps) {
                Scenario shown = app.document.run()->result().scenario;
                QCOMPARE(shown.uses_placed(), step.view == LessonView::placing);
                shown.workload.placed.clear();
                QVERIFY(shown == step.scenario);
                QVERIFY(app.find<QWidget>("compare").isVisible() ==
                        (step.view == LessonView::compare));
                QVERIFY(step.highlight.empty() ||
                        app.find<ParameterRow>(QString::fromStdString(step.highlight)).isVisible());
                QVERIFY(app.window.playback().trial().has_value() == step.seek.has_value());
                const QString text = app.find<QLabel>("lesson_text").text();
                QVERIFY2(text.size() > 40 && !text.contains('{'), qPrintable(text));
                if (step.question) {
                    right_guesses += QString::number(answer(app, *step.question));
                }
                click(app, "lesson_next");
            }
            QCOMPARE(right_guesses, expected[static_cast<qsizetype>(i)]);
            QVERIFY(app.document.scenario() == default_scenario());
        }
    }

    void the_users_own_work_comes_back() {
        WindowDriver app;
        app.type_value("mechanics.spring_factor", "0.3");
        const Scenario own = app.document.scenario();
        app.find<LessonDock>().begin(built_in_lessons().at(1));
        settle(app);
        app.type_value("mechanics.resonance_hz", "300");
        QVERIFY(app.document.own_project().scenario() == own && app.document.scenario() != own);
        const Scratch scratch;
        QVERIFY(app.window.files().save_to(scratch.path("own.toml")));
        QVERIFY(load_scenario(scratch.path("own.toml").toStdString()) == own);
        app.find<LessonDock>().close();
        QVERIFY(app.document.scenario() == own);
        QTest::keyClick(&app.window, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.document.scenario() == default_scenario());
    }

    void a_teachers_lesson_opens_as_plain_text() {
        const Scratch scratch;
        WindowDriver app;
        const auto path =
            scratch.write("mine.toml", "title = 'Mine'\n[[step]]\ntext = '<b>%1</b> "
                                       "{capacity_bytes}'\nset = ['device.tips=12800']\n");
        app.find<LessonDock>().open(QString::fromStdString(path));
        settle(app);
        QCOMPARE(app.find<QLabel>("lesson_text").text().replace(QChar::Nbsp, ' '),
                 "<b>%1</b> 6.91 GB");
        QCOMPARE(app.find<QLabel>("lesson_text").textFormat(), Qt::PlainText);
    }

    void a_step_shows_any_view_and_inherits_nothing() {
        WindowDriver app;
        app.find<LessonDock>().begin(lesson_from_toml(
            "title = 'T'\n[[step]]\ntext = 'a'\nseek = [90, 0, 1, 500, 0, 1]\n"
            "[[step]]\ntext = 'b'\nview = 'sizes'\n[[step]]\ntext = 'c'\nview = 'formula'",
            "l.toml"));
        settle(app);
        QCOMPARE(app.window.explore().seek_map().options().origin.x, 90);
        QVERIFY(app.find<QWidget>("inspector").isVisible());
        click(app, "lesson_next");
        QVERIFY(app.find<QWidget>("sizes").isVisible() &&
                !app.find<QWidget>("inspector").isVisible());
        QCOMPARE(app.window.explore().seek_map().options().origin.x, 0);
        click(app, "lesson_next");
        QVERIFY(app.find<QWidget>("dependency-graph").isVisible());
    }

    void faults_in_a_lesson_name_their_line() {
        const auto read = [](const std::string& step) {
            return lesson_from_toml("title = 'T'\n[[step]]\ntext = 'x'\n" + step, "l.toml");
        };
        VERIFY_REFUSED(read("veiw = 'power'"),
                       "line 4: There is no \"veiw\" here. Did you mean view?");
        VERIFY_REFUSED(read("set = ['device.tip=1']"), "line 4: There is no parameter");
        VERIFY_REFUSED(read("seek = [0, 0, 1, 5000, 0, 1]"), "within the sled's travel");
        VERIFY_REFUSED(read("question = 'q'\nmeasure = 'seek_mean_ms'\nanswer = '{seek_men_ms}'"),
                       "line 6");
        VERIFY_REFUSED(read("question = 'q'\nmeasure = 'seek_mean_ms'\nanswer = 'a'"),
                       "At least one \"guess\"");
        VERIFY_REFUSED(lesson_from_toml("format = 2", "l.toml"), "newer version");
    }

private:
    /// Guesses the first, and returns which was right.
    static qsizetype answer(WindowDriver& app, const Question& question) {
        const auto guesses = app.find<LessonDock>().findChildren<QRadioButton*>();
        const auto checks = [&] {
            QVERIFY(!app.find<QLabel>("lesson_answer").isVisible() &&
                    !app.find<QPushButton>("lesson_reveal").isEnabled());
            guesses.at(0)->click();
            click(app, "lesson_reveal");
            QVERIFY(app.find<QLabel>("lesson_answer").isVisible());
            QVERIFY(app.document.run()->result().scenario == question.changed);
        };
        checks();
        const QString verdict = app.find<QLabel>("lesson_verdict").text();

        return std::ranges::find_if(guesses,
                                    [&](const QRadioButton* guess) {
                                        return verdict.endsWith(guess->text() + '.');
                                    }) -
               guesses.begin();
    }
};

SLEDSCOPE_TEST(LessonsTest);
#include "lessons_test.moc"
