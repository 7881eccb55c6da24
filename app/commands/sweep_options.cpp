#include "app/commands/sweep_options.h"

#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/study/study_presets.h"
#include "core/support/byte_stream.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/numbers.h"
#include "widgets/translated.h"

namespace sledscope {

void add_study_options(QCommandLineParser& parser) {
    QStringList names;
    for (const StudyPreset& entry : study_presets()) {
        names.append(to_qstring(entry.name));
    }
    parser.addOptions({
        {"vary",
         translated(Text::tr("Vary a parameter over A,B,C or FROM:TO:STEP or FROM:TO:xFACTOR, or "
                             "over all its choices with \"all\". May be given many times.")),
         "KEY=VALUES"},
        {"study",
         translated(Text::tr("Run a ready-made study: %1.").arg(names.join(", ").toStdString())),
         "NAME"},
        {"seeds",
         translated(Text::tr("Run each point under N seeds, and give 95% intervals. Seeds shift a "
                             "trace over the device.")),
         "N"},
        {"across",
         translated(Text::tr("Run each design on this workload too: a preset, a trace, or one of "
                             "the project's. May be given many times.")),
         "WORKLOAD"},
        {"combine",
         translated(Text::tr(
             "How the workloads' results make one: worst, mean or sum. The default is worst.")),
         "HOW"},
        {"policies",
         translated(
             Text::tr("Vary the scheduler over these, and leave the rest of the study as it is.")),
         "A,B,C"},
        {"objectives",
         translated(Text::tr("The results that the Pareto front trades off. The default is "
                             "response_mean_ms,energy_total_mj,capacity_bytes.")),
         "A,B,C"},
        {"require",
         translated(Text::tr("Rank only the points that meet this, as in "
                             "\"capacity_bytes>=2.4 GiB\". May be given many times.")),
         "CONSTRAINT"},
        {"response-ms", translated(Text::tr("Read off the throughput at this mean response time.")),
         "MS"},
        {"reference", translated(Text::tr("Also run this device preset, for comparison.")),
         "PRESET"},
    });
}

Scenario studied_scenario_from(const QCommandLineParser& parser, const QString& file,
                               Scenario given) {
    if (!parser.isSet("study")) {
        return given;
    }
    Scenario scenario = given;
    apply_study_preset(scenario, parser.value("study").toStdString());
    if (!file.isEmpty() && is_scenario_file(path_from_utf8(file.toStdString()))) {
        attach_study(given, study_of(scenario));
        return given;
    }
    for (const char* kind : {"device", "workload"}) {
        if (parser.isSet(kind)) {
            assign(scenario, std::string(kind) + ".preset", parser.value(kind).toStdString());
        }
    }

    apply_settings(parser, scenario);
    return scenario;
}

void study_across(const QCommandLineParser& parser, Project& project) {
    if (!parser.isSet("across")) {
        return;
    }
    for (const char* option : {"workload", "trace"}) {
        if (parser.isSet(option)) {
            print_notice(
                Text::tr("--%1 has no effect beside --across. Give it as another --across.")
                    .arg(option));
        }
    }
    const std::vector<EntryName> own = parser.positionalArguments().isEmpty()
                                           ? std::vector<EntryName>()
                                           : names_of(project.workloads);
    for (NamedWorkload& entry : project.workloads) {
        entry.is_studied = false;
    }
    for (const QString& given : parser.values("across")) {
        const std::string name = given.toStdString();
        std::optional<std::size_t> place = find_name(own, name);
        if (!place) {
            Scenario scenario = default_scenario();
            if (std::ranges::count(presets(PresetKind::workload), name, &Preset::name) > 0) {
                apply_preset(scenario, PresetKind::workload, name);
            } else if (can_reread(path_from_utf8(name)) || is_pipe(path_from_utf8(name))) {
                scenario = with_new_trace(project, name);
            } else {
                throw InputError(
                    Text::tr("--across: there is no file, preset or workload \"%1\".").arg(name));
            }
            const std::string path = scenario.trace.path;
            apply_settings(parser, scenario);
            scenario.trace = path.empty() ? TraceSettings() : scenario.trace;
            scenario.trace.path = path;
            place = add_workload(project, scenario).index;
        }
        project.workloads[*place].is_studied = true;
    }
}

Study study_from(const QCommandLineParser& parser, const Scenario& scenario) {
    Study study = study_of(scenario);
    if (parser.isSet("vary")) {
        study.vary.clear();
    }
    for (const QString& text : parser.values("vary")) {
        auto [key, values] = split_assignment(text, "--vary");
        study.vary.push_back({std::move(key), std::move(values)});
    }
    for (const QString& text : parser.values("set")) {
        if (std::string key = split_assignment(text, "--set").first; !key.ends_with(".preset")) {
            study.keep.push_back(std::move(key));
        }
    }
    if (parser.isSet("objectives")) {
        study.objectives.clear();
        for (const QString& key : parser.values("objectives").join(',').split(',')) {
            study.objectives.push_back(&measure(key.trimmed().toStdString()));
        }
    }
    if (parser.isSet("require")) {
        study.require.clear();
    }
    for (const QString& text : parser.values("require")) {
        study.require.push_back(parse_constraint(text.toStdString()));
    }
    if (parser.isSet("reference")) {
        study.reference = preset(PresetKind::device, parser.value("reference").toStdString()).name;
    }
    if (parser.isSet("policies")) {
        auto policies = std::ranges::find(study.vary, "scheduler.policy", &Variation::key);
        policies = policies != study.vary.end()
                       ? policies
                       : study.vary.insert(study.vary.begin(), {"scheduler.policy", {}});
        policies->values = parser.value("policies").toStdString();
    }
    if (parser.isSet("combine")) {
        Scenario asked;
        asked.attachments["study.combine"] = Value(parser.value("combine").toStdString());
        study.loads.combine = study_of(asked).loads.combine;
    }
    study.loads.shifts_traces = study.loads.shifts_traces || parser.isSet("seeds");
    study.seeds = whole_option(parser, "seeds", {1, most_seeds}).value_or(study.seeds);
    study.response_ms =
        real_option(parser, "response-ms", {0.001, 1e9}).value_or(study.response_ms);
    return study;
}

std::optional<double> real_option(const QCommandLineParser& parser, const char* name,
                                  Range limits) {
    if (!parser.isSet(name)) {
        return std::nullopt;
    }
    const std::string text = parser.value(name).toStdString();
    const auto number = parse_real(text);
    if (!number || *number < limits.min || *number > limits.max) {
        throw InputError(Text::tr("--%1 takes a number from %2 to %3, not \"%4\".")
                             .arg(name)
                             .arg(limits.min)
                             .arg(limits.max)
                             .arg(text));
    }
    return number;
}

std::optional<std::int64_t> whole_option(const QCommandLineParser& parser, const char* name,
                                         Range limits) {
    const auto number = real_option(parser, name, limits);
    if (number && *number != std::floor(*number)) {
        throw InputError(Text::tr("--%1 takes a whole number, not %2.").arg(name).arg(*number));
    }
    return number ? std::optional(static_cast<std::int64_t>(*number)) : std::nullopt;
}

Shard shard_from(const QCommandLineParser& parser) {
    if (!parser.isSet("shard")) {
        return {};
    }
    const QStringList parts = parser.value("shard").split('/');
    const std::int64_t index = parse_integer(parts.value(0).toStdString()).value_or(-1);
    const std::int64_t count = parse_integer(parts.value(1).toStdString()).value_or(0);
    if (parts.size() != 2 || count < 1 || index < 0 || index > count) {
        throw InputError(Text::tr("--shard takes I/N, as in 3/8, not \"%1\". I runs from 1 to N, "
                                  "or from 0 to N - 1.")
                             .arg(parser.value("shard").toStdString()));
    }
    return {static_cast<std::size_t>(index), static_cast<std::size_t>(count)};
}

} // namespace sledscope
