#include "widgets/import/trace_description.h"

#include "core/scenario/parameters.h"
#include "core/support/strings.h"
#include "core/workload/trace_labels.h"
#include "widgets/format.h"
#include "widgets/translated.h"

#include <QLocale>
#include <QRegularExpression>

namespace sledscope {
namespace {

Text units_text(const TraceUnits& units) {
    const Text offsets = units.offset == ByteUnit::automatic ? Text::tr("each disk's sectors")
                                                             : choice_of(units.offset).label;
    const Text pattern = units.time == TimeUnit::automatic
                             ? Text::tr("no times, offsets in %2, sizes in %3")
                             : Text::tr("times in %1, offsets in %2, sizes in %3");
    return pattern.arg(choice_of(units.time).label).arg(offsets).arg(choice_of(units.size).label);
}

QString devices_text(const Trace& trace, const TraceStatistics& statistics) {
    constexpr qsizetype most_named = 4;
    constexpr std::size_t longest_name = 24;
    QStringList names;
    for (std::size_t i = 0; i < trace.devices.size() && names.size() <= most_named; ++i) {
        if (statistics.device_requests[i] > 0) {
            names.append(names.size() < most_named
                             ? to_qstring(excerpt(trace.devices[i], longest_name))
                             : "…");
        }
    }
    return QString("%1 (%2)").arg(format_count(statistics.devices), names.join("; "));
}

} // namespace

QList<QStringList> trace_format_and_units(const Trace& trace) {
    return {{translated(Text::tr("Format")), translated(format_label(trace.format))},
            {translated(Text::tr("Units")), translated(units_text(trace.units))}};
}

QList<QStringList> trace_statistics(const Trace& trace, const TraceStatistics& statistics) {
    QList<QStringList> rows;
    const auto add = [&](const Text& label, const QString& value) {
        rows.append({translated(label), value});
    };
    const auto requests = static_cast<double>(statistics.requests);
    const auto with_share = [&](std::uint64_t count) {
        return QString("%1 (%2)").arg(format_count(count),
                                      format_percent(static_cast<double>(count) / requests));
    };

    add(Text::tr("Requests"), format_count(statistics.requests));
    add(Text::tr("Reads"), with_share(statistics.reads));
    add(Text::tr("Writes"), with_share(statistics.writes()));
    add(Text::tr("Skipped"), format_count(trace.skipped + trace.bad_lines));
    add(Text::tr("Duration"),
        translated(trace.is_closed_loop ? Text::tr("none: a closed loop")
                                        : duration_text(statistics.duration_ms)));
    if (statistics.duration_ms > 0) {
        add(Text::tr("Arrivals"),
            with_unit(format_number(1000 * (requests - 1) / statistics.duration_ms), "/s"));
        add(Text::tr("Longest gap"), translated(duration_text(statistics.longest_gap_ms)));
    }
    add(Text::tr("Transferred"), format_capacity(statistics.total_bytes));
    add(Text::tr("Mean request"), format_size(statistics.mean_request_bytes()));
    add(Text::tr("Mean sequential run"), format_size(statistics.run_length_bytes()));
    add(Text::tr("Highest address"), format_capacity(statistics.max_end_byte));
    add(Text::tr("Devices"), devices_text(trace, statistics));
    return rows;
}

QList<QStringList> trace_first_rows(const Trace& trace) {
    QList<QStringList> rows(1);
    for (const Text& heading :
         {trace.is_binary ? Text::tr("Record") : Text::tr("Line"),
          trace.is_closed_loop ? Text::tr("Pause (ms)") : Text::tr("Time (ms)"), Text::tr("Device"),
          Text::tr("Operation"), Text::tr("Offset (bytes)"), Text::tr("Size (bytes)")}) {
        rows[0].append(translated(heading));
    }
    for (const auto& [line, record] : trace.first_rows) {
        rows.append({format_count(line), QLocale().toString(record.time_ms, 'f', 4),
                     to_qstring(trace.devices[record.device]),
                     translated(record.is_read ? Text::tr("read") : Text::tr("write")),
                     format_count(record.offset_bytes), format_count(record.size_bytes)});
    }
    return rows;
}

QString with_trace_labels(QString message) {
    const auto quoted = [](const Text& label) { return translated(Text::tr("“%1”").arg(label)); };
    for (const Parameter& entry : parameters()) {
        // The banner calls this at every move of a slider, and a pattern is slow to compile.
        if (entry.section() == "trace" && message.contains(to_qstring(entry.key))) {
            const QString key = QRegularExpression::escape(to_qstring(entry.key));
            message.replace(QRegularExpression(key + "\\b(=true)?"), quoted(entry.label));
        }
    }
    return message.replace("”=", "” = ");
}

} // namespace sledscope
