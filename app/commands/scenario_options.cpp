#include "app/commands/scenario_options.h"

#include "app/commands/console.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

/// A saved scenario holds every value, so a preset given beside it may do nothing at all.
void warn_of_overridden_presets(const QCommandLineParser& parser, const Scenario& before,
                                const Scenario& after) {
    if (parser.isSet("device") && after.device.preset != before.device.preset) {
        print_notice(Text::tr("The scenario file overrides --device. To override the file, use "
                              "--set device.preset=%1.")
                         .arg(before.device.preset));
    }
    if (parser.isSet("workload") &&
        (after.workload.preset != before.workload.preset || after.uses_trace())) {
        print_notice(Text::tr("The file overrides --workload. To override the file, use --set "
                              "workload.preset=%1 --set trace.path=")
                         .arg(before.workload.preset));
    }
}

} // namespace

void add_scenario_options(QCommandLineParser& parser) {
    parser.addOptions({
        {"device", translated(Text::tr("Start from this device preset. The default is cmu-g2.")),
         "PRESET"},
        {"workload",
         translated(Text::tr("Start from this workload preset. The default is random.")), "PRESET"},
        {"trace", translated(Text::tr("Replay this trace in place of a generated workload.")),
         "FILE"},
        {"set", translated(Text::tr("Set a parameter. May be given many times.")), "KEY=VALUE"},
    });
}

void add_scenario_argument(QCommandLineParser& parser) {
    parser.addPositionalArgument("SCENARIO", translated(Text::tr("A scenario file, or a trace.")),
                                 "[SCENARIO]");
}

void add_json_option(QCommandLineParser& parser) {
    parser.addOption(
        {"json", translated(Text::tr("Print the result as JSON, at full precision."))});
}

Scenario scenario_from(const QCommandLineParser& parser, const QString& file) {
    if (parser.isSet("workload") && parser.isSet("trace")) {
        throw InputError(
            Text::tr("A run has one source of requests. Give --workload or --trace, not both."));
    }
    Scenario scenario = default_scenario();
    if (parser.isSet("device")) {
        apply_preset(scenario, PresetKind::device, parser.value("device").toStdString());
    }
    if (parser.isSet("workload")) {
        apply_preset(scenario, PresetKind::workload, parser.value("workload").toStdString());
    }
    if (!file.isEmpty()) {
        const Scenario before = scenario;
        if (const auto path = path_from_utf8(file.toStdString()); is_scenario_file(path)) {
            scenario = load_scenario(path, scenario);
        } else {
            scenario.trace.path = file.toStdString();
        }
        warn_of_overridden_presets(parser, before, scenario);
    }
    if (parser.isSet("trace")) {
        if (parser.value("trace").isEmpty()) {
            throw InputError(Text::tr("--trace needs the name of a file."));
        }
        scenario.trace.path = parser.value("trace").toStdString();
    }
    for (const QString& setting : parser.values("set")) {
        const auto [key, value] = split_assignment(setting, "--set");
        assign(scenario, key, value);
    }
    return scenario;
}

Scenario scenario_from(const QCommandLineParser& parser) {
    return scenario_from(parser, parser.positionalArguments().value(0));
}

std::pair<std::string, std::string> split_assignment(const QString& text, std::string_view option) {
    const qsizetype equals = text.indexOf('=');
    if (equals < 0) {
        throw InputError(Text::tr("%1 takes KEY=VALUE, but \"%2\" has no equals sign.")
                             .arg(option)
                             .arg(text.toStdString()));
    }
    return {text.left(equals).trimmed().toStdString(),
            text.mid(equals + 1).trimmed().toStdString()};
}

} // namespace sledscope
