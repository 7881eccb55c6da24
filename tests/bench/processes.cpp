#include "core/device/device.h"
#include "core/workload/workload_cache.h"
#include "tests/bench/bench.h"
#include "tests/support/plain_run.h"
#include "tests/support/scenarios.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace sledscope::bench {
namespace {

constexpr int rounds = 9;

struct Load {
    QString policy;
    /// DiskSim's number for it.
    QString disksim_policy;
    int rate_per_s;
    /// With a queue, DiskSim loses track of a request a little past half a million, and stops.
    int requests;
};

QByteArray output_of(QStringList command, const QString& folder = {}) {
    QProcess process;
    process.setWorkingDirectory(folder);
    const QString program = command.takeFirst();
    process.start(program, command);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0) {
        const QString fault = process.error() == QProcess::UnknownError
                                  ? QString("Exit code %1").arg(process.exitCode())
                                  : process.errorString();
        qFatal("%s failed: %s. %s", qPrintable(program), qPrintable(fault),
               process.readAllStandardError().constData());
    }
    return process.readAllStandardOutput();
}

/// DiskSim's own G2 in its fastest mode, with precomputed seeks, and with no overhead, bus time or
/// cache.
QStringList disksim_command(const QString& program, const QString& trace, const Load& load) {
    return {program,
            "mems.g2.parv",
            "stdout",
            "ascii",
            trace,
            "0",
            "mems0",
            "Points in precomputed seek curve",
            "20",
            "mems0",
            "Command overhead",
            "0.0",
            "mems0",
            "Bulk sector transfer time",
            "0.0",
            "mems0",
            "Scheduler:Scheduling policy",
            load.disksim_policy,
            "mems0",
            "Number of buffer segments",
            "0",
            "ctlr0",
            "Maximum queue length",
            "100000"};
}

} // namespace

void race_processes(const QString& disksim_path) {
    const QTemporaryDir folder;
    const QString trace = folder.filePath("random.trace");
    const QFileInfo disksim(disksim_path);
    const bool has_disksim = !disksim_path.isEmpty();
    const QString their_folder = has_disksim ? disksim.absolutePath() + "/../valid" : QString();
    const QString rival = has_disksim ? "DiskSim" : "Plain scan";
    print_row({"Load", "Mean waiting", "Sledscope, requests/s", rival + ", requests/s", "Multiple",
               "Mean response, ms: ours; " + rival});
    for (const Load& load : {Load{"fcfs", "1", 100, 1'000'000},
                             {"sptf", "8", 1820, 500'000},
                             {"sptf", "8", 2140, 500'000}}) {
        write_trace(test::scenario_with(QString("workload.requests=%1 workload.rate_per_s=%2")
                                            .arg(load.requests)
                                            .arg(load.rate_per_s)),
                    trace);
        const QStringList ours = {QCoreApplication::applicationDirPath() + "/sledscope",
                                  "run",
                                  "--json",
                                  "--trace",
                                  trace,
                                  "--set",
                                  "scheduler.policy=" + load.policy};
        const QStringList theirs =
            has_disksim
                ? disksim_command(disksim.absoluteFilePath(), trace, load)
                : QStringList{QCoreApplication::applicationFilePath(), "plain", trace, load.policy};
        QJsonDocument result;
        QString their_output;
        std::vector<double> our_times_ms;
        std::vector<double> their_times_ms;
        // In turns, so that a slow spell of the machine falls on both.
        for (int round = 0; round < rounds; ++round) {
            our_times_ms.push_back(
                time_ms([&] { result = QJsonDocument::fromJson(output_of(ours)); }));
            their_times_ms.push_back(
                time_ms([&] { their_output = output_of(theirs, their_folder); }));
        }
        const double ours_ms = percentile(our_times_ms, 0.5);
        const double theirs_ms = percentile(their_times_ms, 0.5);
        const double their_response_ms = QRegularExpression("Response time average:\\s+([0-9.]+)")
                                             .match(their_output)
                                             .captured(1)
                                             .toDouble();
        print_row(
            {QString("%1, %2/s").arg(load.policy).arg(load.rate_per_s),
             number(result["latency_breakdown_ms"]["queue"].toDouble() * load.rate_per_s / 1000),
             number(1000.0 * load.requests / ours_ms), number(1000.0 * load.requests / theirs_ms),
             number(theirs_ms / ours_ms),
             QString("%1; %2")
                 .arg(result["response_ms"]["mean"].toDouble(), 0, 'g', 4)
                 .arg(their_response_ms, 0, 'g', 4)});
    }
}

void run_plain(const QString& trace_path, const QString& policy) {
    Scenario scenario = test::scenario_with("scheduler.policy=" + policy);
    scenario.trace.path = trace_path.toStdString();
    const auto workload =
        WorkloadCache().workload(scenario, make_device(scenario)->figures().capacity_bytes);
    double response_ms = 0;
    for (const test::PlainService& service : test::plain_run(scenario, workload->requests)) {
        response_ms += service.finish_ms - workload->requests[service.request].arrival_ms;
    }
    std::printf("Response time average: %s\n",
                QByteArray::number(response_ms / static_cast<double>(workload->requests.size()))
                    .constData());
}

} // namespace sledscope::bench
