#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "core/workload/trace.h"
#include "widgets/translated.h"

#include <QJsonObject>

namespace sledscope {
namespace {

void add_options(QCommandLineParser& parser) {
    parser.addPositionalArgument("FILE", translated(Text::tr("A trace.")));
    add_json_option(parser);
}

void run(const QCommandLineParser& parser) {
    TraceSettings settings;
    settings.path = parser.positionalArguments().value(0).toStdString();
    const Trace trace = read_trace(settings);
    print(QJsonDocument(QJsonObject{{"format", to_qstring(trace.format)},
                                    {"requests", static_cast<qint64>(trace.records.size())}}));
}

} // namespace

Command trace_info_command() {
    return {"trace-info", Text::tr("Show how a trace is read, and its statistics."), add_options,
            run, 1};
}

} // namespace sledscope
