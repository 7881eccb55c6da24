#include "app/explore/explore_tab.h"
#include "app/files/file_session.h"
#include "app/window/window_host.h"
#include "core/scenario/parameters.h"
#include "tests/bench/bench.h"
#include "tests/support/scenarios.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/figures/renderer.h"
#include "widgets/seek_map/seek_map_figure.h"
#include "widgets/sled/sled_view.h"

#include <QProcess>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <ctime>

namespace sledscope::bench {
namespace {

/// Draws whatever is waiting to be drawn.
void flush() {
    for (int round = 0; round < 2; ++round) {
        QCoreApplication::sendPostedEvents();
    }
}

void finish_run(const Document& document) {
    while (document.is_busy()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    flush();
}

void print_times(const QString& what, const std::vector<double>& times_ms) {
    print_row({what, number(percentile(times_ms, 0.5)), number(percentile(times_ms, 0.95)),
               number(percentile(times_ms, 1))});
}

void time_slider(Document& document, MainWindow& window) {
    auto* slider =
        window.parameter_panel().reveal("mechanics.spring_factor")->findChild<QSlider*>();
    for (const Policy& entry : policies()) {
        document.set(parameter("scheduler.policy"), std::string(entry.choice.name));
        finish_run(document);
        slider->setSliderDown(true);
        std::vector<double> times_ms;
        for (int position = 400; position < 1000; position += 10) {
            times_ms.push_back(time_ms([&] {
                slider->setValue(position);
                finish_run(document);
            }));
        }
        slider->setSliderDown(false);
        print_times("Slider to picture, " + QString::fromStdString(std::string(entry.choice.name)),
                    times_ms);
    }
}

void time_frames(Document& document, MainWindow& window) {
    document.edit(test::scenario_with("workload.rate_per_s=5000 scheduler.policy=sptf"), {});
    finish_run(document);
    double start_ms = 0;
    while (document.run()->waiting_count(start_ms) < 1000) {
        ++start_ms;
    }
    window.playback().move_to(start_ms);
    flush();
    std::vector<double> times_ms(600);
    for (double& frame_ms : times_ms) {
        frame_ms = time_ms([&] {
            window.playback().advance(16);
            flush();
        });
    }
    print_times("A frame, 1,000 requests waiting", times_ms);
}

void time_seek_map() {
    FigureRenderer renderer;
    QImage image(600, 570, QImage::Format_ARGB32_Premultiplied);
    const Scenario scenario = test::scenario_with("");
    std::vector<double> computed_ms;
    std::vector<double> drawn_ms;
    for (int x = 0; x < 100; ++x) {
        Figure figure;
        computed_ms.push_back(
            time_ms([&] { figure = seek_map_figure(scenario, {.origin = {x, x}, .cells = 512}); }));
        drawn_ms.push_back(computed_ms.back() +
                           time_ms([&] { renderer.render(figure, {}, image, image.size()); }));
    }
    print_times("A 512 × 512 seek map, computed", computed_ms);
    print_times("The same, computed and drawn", drawn_ms);
}

void time_long_trace(Document& document, MainWindow& window) {
    const QTemporaryDir folder;
    Scenario scenario = test::scenario_with("");
    scenario.trace.path = folder.filePath("long.trace").toStdString();
    write_trace(test::scenario_with("workload.requests=10000000"), folder.filePath("long.trace"));

    // The gaps between the ticks of a quick timer show how long the thread is held.
    std::vector<double> gaps_ms;
    QElapsedTimer since_tick;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, [&] {
        gaps_ms.push_back(static_cast<double>(since_tick.nsecsElapsed()) / 1e6);
        since_tick.start();
    });
    since_tick.start();
    ticks.start(1);
    window.playback().set_playing(true);
    for (const char* page : {"breakdowns", "workload", "power", "breakdowns"}) {
        scenario.mechanics.spring_factor -= 0.1;
        document.edit(scenario, {});
        window.explore().show_page(page);
        finish_run(document);
    }
    QTest::qWait(200);
    ticks.stop();
    window.playback().set_playing(false);
    print_times("GUI thread held, loading and rerunning 10 million requests", gaps_ms);

    std::vector<double> scrubs_ms;
    for (int step = 1; step <= 200; ++step) {
        scrubs_ms.push_back(time_ms([&] {
            window.playback().move_to(document.run()->duration_ms() * step / 200);
            flush();
        }));
    }
    print_times("A step of scrubbing through them", scrubs_ms);
}

void time_launch() {
    std::vector<double> times_ms(9);
    for (double& launch_ms : times_ms) {
        QProcess process;
        launch_ms = time_ms([&] {
            process.start(QCoreApplication::applicationFilePath(), {"launch"});
            process.waitForReadyRead();
        });
        process.waitForFinished();
    }
    print_times("Launch to the first picture", times_ms);
}

} // namespace

void time_window() {
    print_row(
        {"ms, on " + QGuiApplication::platformName(), "Median", "95th percentile", "Longest"});
    time_launch();
    Document document(test::scenario_with(""));
    const WindowHost host(document, {});
    MainWindow& window = host.window();
    window.playback().set_playing(false);
    window.resize(1920, 1080);
    QTest::qWait(500);
    time_slider(document, window);
    time_frames(document, window);
    time_seek_map();
    time_long_trace(document, window);

    QEventLoop idle;
    QTest::qWait(3000);
    QTimer::singleShot(3000, &idle, &QEventLoop::quit);
    const std::clock_t before = std::clock();
    idle.exec();
    print_row({"Processor time in 3 s, paused",
               number(1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC), "",
               ""});
}

void launch_once() {
    Document document(test::scenario_with(""));
    const WindowHost host(document, {});
    if (QTest::qWaitForWindowExposed(&host.window())) {
        finish_run(document);
        print_row({"drawn"});
    }
}

} // namespace sledscope::bench
