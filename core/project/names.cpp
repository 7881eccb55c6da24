#include "core/project/names.h"

#include "core/scenario/parameters.h"
#include "core/support/files.h"
#include "core/support/strings.h"

#include <set>

namespace sledscope {
namespace {

template <typename Entry>
std::vector<EntryName> unique_names(std::span<const Entry> entries) {
    std::vector<EntryName> names(entries.size());
    std::set<std::string> taken;
    // A name that the user gave is never the one to gain a number.
    for (const bool is_given : {true, false}) {
        for (std::size_t i = 0; i < entries.size(); ++i) {
            const std::string& given = entries[i].name;
            if (given.empty() == is_given) {
                continue;
            }
            const EntryName plain =
                is_given ? EntryName{given, Text::verbatim(given)} : description_of(entries[i]);
            names[i] = plain;
            for (int copy = 2; !taken.insert(names[i].key).second; ++copy) {
                names[i] = {plain.key + " (" + std::to_string(copy) + ")",
                            Text::tr("%1 (%2)").arg(plain.label).arg(copy)};
            }
        }
    }
    return names;
}

std::vector<const Parameter*> changes_of(const Scenario& scenario, bool of_workload) {
    std::vector<const Parameter*> changes = differences(scenario, preset_values(scenario));
    std::erase_if(changes, [&](const Parameter* entry) {
        const bool is_of_workload = entry->section() == "workload" || entry->section() == "trace";
        return is_of_workload != of_workload || !entry->applies(scenario) ||
               entry->key == "scheduler.policy";
    });
    return changes;
}

Text value_text(const Parameter& entry, const Value& value) {
    if (entry.type() == ValueType::flag) {
        return std::get<bool>(value) ? Text::tr("On") : Text::tr("Off");
    }
    std::string text = to_string(value);
    if (const auto choice = std::ranges::find(entry.choices, text, &Choice::name);
        choice != entry.choices.end()) {
        return choice->label;
    }
    return Text::verbatim(entry.unit.empty() ? text : text.append(" ").append(entry.unit));
}

} // namespace

EntryName description_of(const NamedDesign& design) {
    return {design.device.preset + " " + design.scheduler.policy,
            Text::tr("%1, %2")
                .arg(preset(PresetKind::device, design.device.preset).title)
                .arg(design.scheduler.policy)};
}

EntryName description_of(const NamedWorkload& workload) {
    if (workload.is_trace()) {
        const std::string file = to_utf8(path_from_utf8(workload.trace.path).filename());
        return {file, Text::verbatim(file)};
    }
    if (workload.is_placed()) {
        return {"placed", Text::tr("Placed requests")};
    }
    return {workload.workload.preset, preset(PresetKind::workload, workload.workload.preset).title};
}

std::vector<EntryName> names_of(std::span<const NamedDesign> designs) {
    return unique_names(designs);
}

std::vector<EntryName> names_of(std::span<const NamedWorkload> workloads) {
    return unique_names(workloads);
}

std::optional<std::size_t> find_name(std::span<const EntryName> names, std::string_view name) {
    auto found = std::ranges::find(names, name, &EntryName::key);
    if (found == names.end()) {
        found = std::ranges::find_if(names, [&](const EntryName& one) {
            return equal_ignoring_case(one.key, name) ||
                   equal_ignoring_case(one.label.english(), name);
        });
    }
    return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

std::size_t design_named(const Project& project, std::string_view name) {
    const std::vector<EntryName> names = names_of(project.designs);
    if (const auto found = find_name(names, name)) {
        return *found;
    }
    std::vector<std::string_view> keys;
    std::string list;
    for (const EntryName& one : names) {
        keys.emplace_back(one.key);
        list.append(list.empty() ? "\"" : ", \"").append(one.key).append("\"");
    }
    throw InputError(Text::tr(R"(The project has no design "%1". Did you mean "%2"? It has %3.)")
                         .arg(name)
                         .arg(nearest_name(name, keys))
                         .arg(list));
}

void refuse_workload(const Project& project, std::string_view name) {
    const std::vector<EntryName> own = names_of(project.workloads);
    std::vector<std::string_view> names;
    names.reserve(own.size() + presets(PresetKind::workload).size());
    for (const EntryName& one : own) {
        names.emplace_back(one.key);
    }
    for (const Preset& entry : presets(PresetKind::workload)) {
        names.emplace_back(entry.name);
    }
    throw InputError(
        Text::tr("There is no workload \"%1\". Did you mean %2? Give a trace's file with --trace.")
            .arg(name)
            .arg(nearest_name(name, names)));
}

std::vector<const Parameter*> design_changes(const Scenario& scenario) {
    return changes_of(scenario, false);
}

std::vector<const Parameter*> workload_changes(const Scenario& scenario) {
    return changes_of(scenario, true);
}

Text changes_text(const Scenario& scenario, std::span<const Parameter* const> changes) {
    Text all;
    for (const Parameter* entry : changes) {
        const Text one =
            Text::tr("%1: %2").arg(entry->label).arg(value_text(*entry, entry->get(scenario)));
        all = all.empty() ? one : Text::tr("%1; %2").arg(all).arg(one);
    }
    return all;
}

} // namespace sledscope
