#include "app/commands/compare_options.h"

#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "core/project/edits.h"
#include "core/project/names.h"
#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/support/files.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

std::vector<std::string> values_of(const QCommandLineParser& parser, const char* option) {
    std::vector<std::string> values;
    for (const QString& value : parser.values(option)) {
        if (value.isEmpty()) {
            throw InputError(Text::tr("--%1 needs a value.").arg(option));
        }
        const bool is_a_choice =
            option == std::string_view("policy") || option == std::string_view("device");
        values.push_back((is_a_choice ? value.toLower() : value).toStdString());
    }
    return values;
}

/// Without a project, the first of each option takes the place of the defaults.
Scenario first_scenario(const QCommandLineParser& parser) {
    Scenario scenario = default_scenario();
    for (const auto& [option, key] :
         {std::pair("device", "device.preset"), {"policy", "scheduler.policy"}}) {
        if (parser.isSet(option)) {
            assign(scenario, key, values_of(parser, option).front());
        }
    }
    return scenario;
}

template <typename Entry>
void tick_only(std::vector<Entry>& entries, const std::vector<std::size_t>& wanted) {
    for (std::size_t i = 0; i < entries.size(); ++i) {
        entries[i].is_compared = std::ranges::count(wanted, i) > 0;
    }
}

template <typename Entry>
void tell_of_unticked(const std::vector<Entry>& entries, const std::vector<std::string>& chosen) {
    const std::vector<EntryName> names = names_of(entries);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (!entries[i].is_compared || std::ranges::count(chosen, own_name) == 0) {
            print_notice(
                Text::tr(
                    "%1 is left out, because it is not ticked in the project. --all takes it in.")
                    .arg(names[i].key));
        }
    }
}

template <typename Entry>
void tick_all(std::vector<Entry>& entries, std::vector<std::string>& chosen) {
    for (Entry& entry : entries) {
        entry.is_compared = true;
    }
    if (std::ranges::count(chosen, own_name) == 0) {
        chosen.emplace(chosen.begin(), own_name);
    }
}

void choose_designs(const QCommandLineParser& parser, Project& project, ProjectChoice& choice) {
    std::vector<std::size_t> picked;
    for (const std::string& name : values_of(parser, "design")) {
        picked.push_back(design_named(project, name));
    }
    if (!picked.empty()) {
        tick_only(project.designs, picked);
        choice.devices = ProjectChoice().devices;
    } else if (parser.isSet("all")) {
        tick_all(project.designs, choice.devices);
    } else {
        tell_of_unticked(project.designs, choice.devices);
    }
    for (const std::string& name : values_of(parser, "device")) {
        choice.devices.push_back(preset(PresetKind::device, name).name);
    }
    if (parser.isSet("policy")) {
        choice.policies = values_of(parser, "policy");
    }
}

/// `has_own` says whether the project's workloads came from a file.
void choose_workloads(const QCommandLineParser& parser, Project& project, ProjectChoice& choice,
                      bool has_own) {
    std::vector<std::size_t> picked;
    std::vector<std::string> added;
    for (const std::string& name : values_of(parser, "workload")) {
        if (const auto own =
                has_own ? find_name(names_of(project.workloads), name) : std::nullopt) {
            picked.push_back(*own);
        } else if (std::ranges::count(presets(PresetKind::workload), name, &Preset::name) > 0) {
            added.push_back(name);
        } else {
            refuse_workload(project, name);
        }
    }
    if (!picked.empty() || (!has_own && (parser.isSet("workload") || parser.isSet("trace")))) {
        tick_only(project.workloads, picked);
        choice.workloads = ProjectChoice().workloads;
    } else if (parser.isSet("all")) {
        tick_all(project.workloads, choice.workloads);
    } else {
        tell_of_unticked(project.workloads, choice.workloads);
    }
    choice.workloads.insert(choice.workloads.end(), added.begin(), added.end());
}

/// --set goes on every design and workload that is compared.
void apply_settings_to_all(const QCommandLineParser& parser, Project& project) {
    const auto apply = [&](auto& entry, Scenario scenario) {
        if (entry.is_compared) {
            apply_settings(parser, scenario);
            entry.assign(scenario);
        }
    };
    for (NamedDesign& design : project.designs) {
        apply(design, scenario_of(design, project.workload()));
    }
    for (NamedWorkload& workload : project.workloads) {
        apply(workload, scenario_of(project.design(), workload));
        if (!workload.is_trace() && project.workloads.size() > 1) {
            workload.trace = {};
        }
    }
    for (const QString& setting : parser.values("set")) {
        const std::string key = split_assignment(setting, "--set").first;
        for (const auto& [option, same] : {std::pair("device", "device.preset"),
                                           {"policy", "scheduler.policy"},
                                           {"workload", "workload.preset"},
                                           {"trace", "trace.path"}}) {
            if (key == same && parser.isSet(option)) {
                print_notice(Text::tr("--set %1 overrides every --%2.").arg(key).arg(option));
            }
        }
    }
}

} // namespace

void add_comparison_options(QCommandLineParser& parser) {
    parser.addPositionalArgument(
        "PROJECT", translated(Text::tr("A project or a scenario, a figure, or a trace.")),
        "[PROJECT]");
    const auto many = [](const Text& help) {
        return translated(Text::tr("%1 May be given many times.").arg(help));
    };
    parser.addOptions({
        {"device", many(Text::tr("Add this device preset.")), "PRESET"},
        {"policy", many(Text::tr("Run every design under this scheduler.")), "NAME"},
        {"workload",
         many(Text::tr("Add this workload preset, or pick one of the project's workloads.")),
         "NAME"},
        {"trace", many(Text::tr("Add this trace.")), "FILE"},
        {"design", many(Text::tr("Pick one of the project's designs.")), "NAME"},
        {"set", many(Text::tr("Set a parameter in every design or workload.")), "KEY=VALUE"},
        {"all",
         translated(Text::tr("Take in the project's designs and workloads that are not ticked."))},
        {QStringList{"carry-edits", "no-carry-edits"},
         translated(Text::tr(
             "Make the edits of the current design and workload in the compared presets too."))},
    });
}

Project compared_project_from(const QCommandLineParser& parser) {
    const QString file = parser.positionalArguments().value(0);
    const bool is_project = !file.isEmpty() && is_scenario_file(path_from_utf8(file.toStdString()));
    Project project =
        open_argument(file, is_project ? default_scenario() : first_scenario(parser)).project;
    ProjectChoice choice = choice_of(project.view(view_table::compare));
    for (const QString& option : parser.optionNames()) {
        if (option.endsWith("carry-edits")) {
            choice.carries_edits = !option.startsWith("no-");
        }
    }
    choose_designs(parser, project, choice);
    choose_workloads(parser, project, choice, !file.isEmpty());
    adopt_comparison(project, choice);
    for (const std::string& path : values_of(parser, "trace")) {
        add_trace(project, path).is_compared = true;
    }
    if (file.isEmpty() && !project.workload().is_compared) {
        // Nobody asked for the workload that a new project starts with.
        remove_entry(project, {EntryKind::workload, project.current_workload});
        project.current_workload = 0;
    }
    apply_settings_to_all(parser, project);
    return project;
}

} // namespace sledscope
