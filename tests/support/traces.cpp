#include "tests/support/traces.h"

#include "tests/support/scenarios.h"
#include "tests/support/test_files.h"

namespace sledscope::test {

QString trace_fixture(const QString& name) {
    return project_file("tests/fixtures/traces/" + name);
}

TraceSettings trace_settings(const QString& path, const QString& settings) {
    QString keys;
    for (const QString& setting : settings.split(' ', Qt::SkipEmptyParts)) {
        keys += " trace." + setting;
    }
    TraceSettings result = scenario_with(keys).trace;
    result.path = path.toStdString();
    return result;
}

Trace read_text(const QByteArray& bytes, const QString& settings, const TraceLimits& limits) {
    const Scratch scratch;
    scratch.write("t.txt", bytes);
    return read_trace(trace_settings(scratch.path("t.txt"), settings), {}, limits);
}

QString requests_of(const Trace& trace) {
    QStringList parts;
    for (const TraceRecord& record : trace.records) {
        parts.append(QString("%1 %2 %3 %4")
                         .arg(record.time_ms, 0, 'g', 10)
                         .arg(record.is_read ? 'R' : 'W')
                         .arg(record.offset_bytes)
                         .arg(record.size_bytes));
    }
    return parts.join("; ");
}

QString joined(const std::vector<Text>& notices) {
    QStringList lines;
    for (const Text& notice : notices) {
        lines.append(QString::fromStdString(notice.english()));
    }
    return lines.join('\n');
}

} // namespace sledscope::test
