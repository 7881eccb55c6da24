#include "core/device/device.h"
#include "core/support/files.h"
#include "core/workload/generator.h"
#include "tests/bench/bench.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

namespace sledscope::bench {

void write_trace(const Scenario& scenario, const QString& path) {
    AtomicFile file(path_from_utf8(path.toStdString()));
    for (const Request& request :
         generate_workload(scenario.workload, make_device(scenario)->figures().capacity_bytes)
             .requests) {
        const QByteArray line = QByteArray::number(request.arrival_ms, 'f', 6) + " 0 " +
                                QByteArray::number(request.offset_bytes / 512) + ' ' +
                                QByteArray::number(request.size_bytes / 512) +
                                (request.is_read ? " 1\n" : " 0\n");
        file.write({line.constData(), static_cast<std::size_t>(line.size())});
    }
    file.commit();
}

void print_row(const QStringList& cells) {
    std::printf("| %s |\n", cells.join(" | ").toUtf8().constData());
    std::fflush(stdout);
}

QString number(double value) {
    return QLocale(QLocale::English).toString(value, 'f', value < 100 ? 1 : 0);
}

double percentile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) -
                  1];
}

} // namespace sledscope::bench

int main(int argc, char** argv) {
    using namespace sledscope::bench;
    const QStringList words(argv + 1, argv + argc);
    const QString what = words.value(0);
    if (what == "window" || what == "launch") {
        const QTemporaryDir home;
        qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
        qputenv("XDG_DATA_HOME", home.path().toUtf8());
        if (qEnvironmentVariableIsEmpty("DISPLAY") &&
            qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
            qputenv("QT_QPA_PLATFORM", "offscreen");
        }
        const QApplication application(argc, argv);
        QApplication::setOrganizationName("Sledscope benchmark");
        what == "window" ? time_window() : launch_once();
        return 0;
    }
    const QCoreApplication application(argc, argv);
    if (what == "processes") {
        race_processes(words.value(1));
    } else if (what == "plain") {
        run_plain(words.value(1), words.value(2));
    } else if (what == "search") {
        race_searches();
    } else if (what == "core") {
        time_core();
    } else {
        std::fputs("Usage: sledscope_bench core | search | window | processes [DISKSIM]\n", stderr);
        return 2;
    }
    return 0;
}
