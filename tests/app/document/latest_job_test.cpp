#include "app/document/latest_job.h"
#include "tests/support/checks.h"

#include <atomic>
#include <condition_variable>
#include <mutex>

using namespace sledscope;

namespace {

/// Holds a job at a known point, so that no test depends on timing.
class Gate {
public:
    /// Returns once the gate is open or the job is stopped.
    void pass(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        changed_.wait_for(lock, stop, std::chrono::seconds(20), [&] { return is_open_; });
        has_seen_stop = stop.stop_requested();
    }

    void open() {
        const std::scoped_lock lock(mutex_);
        is_open_ = true;
        changed_.notify_all();
    }

    std::atomic<bool> has_seen_stop = false;

private:
    std::mutex mutex_;
    std::condition_variable_any changed_;
    bool is_open_ = false;
};

/// A LatestJob, and all that it has told the GUI thread, in order.
struct Watched {
    Watched() {
        QObject::connect(job.get(), &LatestJob::busy_changed,
                         [this](bool is_busy) { note(is_busy ? "busy" : "idle"); });
        QObject::connect(job.get(), &LatestJob::progressed,
                         [this](double share) { note(QString::number(share)); });
        QObject::connect(job.get(), &LatestJob::failed, [this](const InputError& fault) {
            note(fault.what());
            blamed_keys = fault.keys();
        });
    }

    void note(const QString& event) {
        events.append(std::this_thread::get_id() == gui_thread ? event : "the wrong thread");
    }

    LatestJob::Work quick(const QString& name) {
        return [this, name](const JobControl&) {
            ++works_run;
            return [this, name] { note(name); };
        };
    }

    /// It gives an outcome even when stopped, which LatestJob must then drop.
    LatestJob::Work held(const QString& name) {
        return [this, name](const JobControl& control) {
            gate.pass(control.stop);
            return quick(name)(control);
        };
    }

    QString events_when_idle() {
        const bool is_idle = QTest::qWaitFor([&] { return !job->is_busy(); }, 30'000);
        return is_idle ? events.join(", ") : "still busy";
    }

    std::thread::id gui_thread = std::this_thread::get_id();
    QStringList events;
    std::vector<std::string> blamed_keys;
    std::atomic<int> works_run = 0;
    Gate gate;
    std::unique_ptr<LatestJob> job = std::make_unique<LatestJob>();
};

template <typename Fault>
LatestJob::Work throwing(const Fault& fault) {
    return [fault](const JobControl&) -> LatestJob::Finish { throw Fault(fault); };
}

QString events_of(const LatestJob::Work& work) {
    Watched watched;
    watched.job->start(work);
    return watched.events_when_idle();
}

} // namespace

class LatestJobTest : public QObject {
    Q_OBJECT
private slots:
    void work_runs_off_the_gui_thread_and_finishes_on_it() {
        Watched watched;
        QVERIFY(!watched.job->is_busy());
        watched.job->start([&](const JobControl&) {
            const bool is_elsewhere = std::this_thread::get_id() != watched.gui_thread;
            return [&, is_elsewhere] { watched.note(is_elsewhere ? "elsewhere" : "here"); };
        });
        QVERIFY(watched.job->is_busy());
        QCOMPARE(watched.events, {"busy"});
        QCOMPARE(watched.events_when_idle(), "busy, elsewhere, idle");
    }

    void the_newest_job_wins() {
        Watched watched;
        watched.job->start(watched.held("first"));
        watched.job->start(watched.quick("second"));
        watched.job->start(watched.quick("third"));
        QCOMPARE(watched.events_when_idle(), "busy, third, idle");
        QVERIFY(watched.gate.has_seen_stop);
        QCOMPARE(watched.works_run.load(), 2);
    }

    void an_outcome_on_its_way_is_dropped_for_a_newer_job() {
        Watched watched;
        watched.job->start(watched.quick("first"));
        while (watched.works_run == 0) {
            std::this_thread::yield();
        }
        watched.job->start(watched.quick("second"));
        QCOMPARE(watched.events_when_idle(), "busy, second, idle");
    }

    void a_drag_lets_the_stale_job_finish() {
        Watched watched;
        watched.job->start(watched.held("first"));
        watched.job->start(watched.quick("second"), LatestJob::Stale::let_finish);
        watched.job->start(watched.quick("third"), LatestJob::Stale::let_finish);
        watched.gate.open();
        QCOMPARE(watched.events_when_idle(), "busy, first, third, idle");
        QVERIFY(!watched.gate.has_seen_stop);
    }

    void cancelling_drops_the_running_job_and_the_waiting_one() {
        Watched watched;
        watched.job->start(watched.held("first"));
        watched.job->start(watched.quick("second"), LatestJob::Stale::let_finish);
        watched.job->cancel();
        QCOMPARE(watched.events_when_idle(), "busy, idle");
        QVERIFY(watched.gate.has_seen_stop);
        QCOMPARE(watched.works_run.load(), 1);
    }

    void cancelling_does_not_touch_a_later_job() {
        Watched watched;
        watched.job->cancel();
        watched.job->start(watched.held("first"));
        watched.job->cancel();
        watched.job->start(watched.quick("second"));
        QCOMPARE(watched.events_when_idle(), "busy, second, idle");
    }

    void an_outcome_may_start_the_next_job() {
        Watched watched;
        watched.job->start([&](const JobControl&) {
            return [&] { watched.job->start(watched.quick("second")); };
        });
        QVERIFY(watched.events_when_idle().endsWith("busy, second, idle"));
        QCOMPARE(watched.events.count("idle"), 1);
    }

    void each_kind_of_exception_is_explained() {
        QCOMPARE(events_of(throwing(Cancelled())), "busy, idle");
        QCOMPARE(events_of(throwing(Error(Text::verbatim("disk full")))), "busy, disk full, idle");
        QCOMPARE(events_of(throwing(std::logic_error("at %1"))), "busy, at %1, idle");
        VERIFY_CONTAINS(events_of(throwing(std::bad_alloc())), "not enough memory");
    }

    void an_input_error_keeps_its_keys_and_the_next_job_runs() {
        Watched watched;
        watched.job->start(throwing(InputError(Text::verbatim("too few"), {"device.tips"})));
        watched.job->start(watched.quick("second"), LatestJob::Stale::let_finish);
        QCOMPARE(watched.events_when_idle(), "busy, too few, second, idle");
        QCOMPARE(watched.blamed_keys, std::vector<std::string>{"device.tips"});
    }

    void a_stale_jobs_fault_is_not_shown() {
        Watched watched;
        watched.job->start(throwing(InputError(Text::verbatim("too few"))));
        watched.job->start(watched.quick("second"));
        QCOMPARE(watched.events_when_idle(), "busy, second, idle");
    }

    void progress_arrives_in_order_before_the_outcome() {
        Watched watched;
        watched.job->start([&](const JobControl& control) {
            control.progress(0.25);
            control.progress(0.75);
            return watched.held("done")(control);
        });
        QTRY_COMPARE(watched.events.size(), 3);
        watched.gate.open();
        QCOMPARE(watched.events_when_idle(), "busy, 0.25, 0.75, done, idle");
    }

    void destruction_stops_the_job_waits_for_it_and_delivers_nothing() {
        Watched watched;
        watched.job->start([&](const JobControl& control) {
            control.progress(0.5);
            return watched.held("first")(control);
        });
        watched.job->start(watched.quick("second"), LatestJob::Stale::let_finish);
        watched.job.reset();
        QVERIFY(watched.gate.has_seen_stop);
        QCOMPARE(watched.works_run.load(), 1);
        QCoreApplication::processEvents();
        QCOMPARE(watched.events, {"busy"});
    }

    void outcomes_of_a_burst_come_in_order_and_end_with_the_last() {
        constexpr int count = 300;
        Watched watched;
        std::vector<int> shown;
        for (int edit = 1; edit <= count; ++edit) {
            watched.job->start(
                [&shown, edit](const JobControl&) {
                    return [&shown, made = std::vector{edit}] { shown.push_back(made.front()); };
                },
                edit % 3 == 0 ? LatestJob::Stale::cancel : LatestJob::Stale::let_finish);
            QCoreApplication::processEvents();
            std::this_thread::yield();
        }
        QVERIFY(watched.events_when_idle().endsWith("idle"));
        QCOMPARE(watched.events.count("busy"), watched.events.count("idle"));
        QVERIFY(!shown.empty() && shown.back() == count);
        QVERIFY(std::ranges::adjacent_find(shown, std::greater_equal()) == shown.end());
    }
};

SLEDSCOPE_TEST(LatestJobTest);
#include "latest_job_test.moc"
