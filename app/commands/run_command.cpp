#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "app/commands/summary_output.h"
#include "core/simulation/requests_csv.h"
#include "core/simulation/simulate.h"
#include "core/support/files.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

void add_options(QCommandLineParser& parser) {
    add_scenario_argument(parser);
    add_scenario_options(parser);
    add_json_option(parser);
    parser.addOption({"requests-csv",
                      translated(Text::tr("Write a row for each request to this file.")), "FILE"});
}

void run(const QCommandLineParser& parser) {
    const Scenario scenario = scenario_from(parser);
    warn_of_idle_settings(parser, {&scenario, 1});
    const Result result = simulate(scenario);
    for (const Text& notice : result.summary.notices) {
        print_notice(notice);
    }
    if (parser.isSet("requests-csv")) {
        const std::filesystem::path out =
            path_from_utf8(parser.value("requests-csv").toStdString());
        keep_trace_at(out, Project(scenario));
        write_requests_csv(result, out);
    }
    if (parser.isSet("json")) {
        print(QJsonDocument(summary_json(result.summary)));
    } else {
        print(summary_text(result));
    }
}

} // namespace

Command run_command() {
    return {"run", Text::tr("Simulate a scenario and print its figures."), add_options, run, 1};
}

} // namespace sledscope
