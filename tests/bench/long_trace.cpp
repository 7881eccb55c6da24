#include "app/compare/compare_tab.h"
#include "app/compare/race_tab.h"
#include "app/explore/explore_tab.h"
#include "app/files/file_session.h"
#include "core/scenario/parameters.h"
#include "tests/bench/window.h"
#include "tests/support/scenarios.h"

#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace sledscope::bench {
namespace {

/// Between one thing that the user does and the next.
void pause() {
    QTest::qWait(100);
}

/// The gaps between the ticks of a quick timer show how long the thread is held, while the
/// animation plays.
void time_holds(const QString& what, MainWindow& window, const std::function<void()>& work) {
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
    work();
    pause();
    window.playback().set_playing(false);
    print_times("GUI thread held, " + what, gaps_ms);
}

void time_scrubbing(const QString& what, Playback& playback) {
    constexpr int steps = 200;
    std::vector<double> times_ms;
    for (int step = 1; step <= steps; ++step) {
        times_ms.push_back(time_ms([&] {
            playback.move_to(playback.run()->duration_ms() * step / steps);
            flush();
        }));
    }
    print_times("A step of scrubbing " + what, times_ms);
}

template <typename Tab>
void visit(MainWindow& window) {
    auto* tabs = window.findChild<QTabWidget*>("tabs");
    auto* tab = window.findChild<Tab*>();
    tabs->setCurrentWidget(tab);
    finish_run(*tab);
    pause();
    tabs->setCurrentWidget(&window.explore());
    pause();
}

} // namespace

void time_long_trace(Document& document, MainWindow& window) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("long.trace");
    write_trace(test::scenario_with("workload.requests=10000000"), path);
    document.edit(test::scenario_with(""), {});
    finish_run(document);
    const auto set = [&](const char* key, const Value& value) {
        document.set(parameter(key), value);
        finish_run(document);
        pause();
    };

    time_holds("opening 10 million requests", window, [&] {
        window.files().open(path);
        finish_run(window.files());
        finish_run(document);
    });
    time_holds("rerunning them under each page of charts", window, [&] {
        for (const char* page : {"workload", "power", "layout", "breakdowns"}) {
            document.note_stage([&](Stage& stage) { stage.show_page(page); });
            pause();
            set("mechanics.spring_factor", document.scenario().mechanics.spring_factor - 0.1);
        }
    });
    time_holds("comparing and racing them", window, [&] {
        visit<CompareTab>(window);
        visit<RaceTab>(window);
    });
    time_scrubbing("through them", window.playback());
    time_holds("with millions waiting", window, [&] {
        set("scheduler.policy", std::string("ztsptf"));
        set("workload.time_scale", 10.0);
    });
    time_scrubbing("with millions waiting", window.playback());
}

} // namespace sledscope::bench
