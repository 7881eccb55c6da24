#include "core/scenario/scenario_file.h"

#include "core/scenario/parameters.h"
#include "core/scenario/toml_reader.h"
#include "core/support/files.h"

#include <algorithm>
#include <sstream>
#include <utility>

namespace sledscope {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t max_scenario_bytes = std::size_t{1} << 20;

std::string toml_value(const Value& value) {
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr) {
        return to_string(value);
    }
    std::ostringstream out;
    out << toml::toml_formatter(toml::value(*text), toml::format_flags::allow_unicode_strings);
    return out.str();
}

std::string toml_list(const std::vector<Value>& values) {
    std::string text;
    for (const Value& value : values) {
        text.append(text.empty() ? "" : ", ").append(toml_value(value));
    }
    return "[" + text + "]";
}

std::string attachments_to_toml(const Attachments& attachments) {
    std::map<std::string, std::string> tables;
    for (const auto& [key, entry] : attachments) {
        const std::size_t dot = key.rfind('.');
        const auto* single = std::get_if<Value>(&entry);
        tables[key.substr(0, dot)]
            .append(key, dot + 1)
            .append(" = ")
            .append(single ? toml_value(*single) : toml_list(std::get<std::vector<Value>>(entry)))
            .append("\n");
    }
    std::string text;
    for (const auto& [name, lines] : tables) {
        text.append("\n[").append(name).append("]\n").append(lines);
    }
    return text;
}

fs::path folder_of(const fs::path& file) {
    return fs::weakly_canonical(fs::absolute(file)).parent_path();
}

} // namespace

Scenario scenario_from_toml(std::string_view text, std::string_view origin, Scenario base) {
    read_settings(parse_toml(text, origin), origin, base, apply_preset);
    return base;
}

std::string scenario_to_toml(const Scenario& scenario) {
    std::string text = "format = " + std::to_string(scenario_format) + "\n";
    const auto add = [&](std::string_view name, const Value& value) {
        text.append(name).append(" = ").append(toml_value(value)).append("\n");
    };
    for (const Section& section : sections()) {
        text.append("\n[").append(section.name).append("]\n");
        if (section.name == "device") {
            add("preset", scenario.device.preset);
        } else if (section.name == "workload") {
            add("preset", scenario.workload.preset);
        }
        for (const Parameter& entry : parameters()) {
            if (entry.section() == section.name) {
                add(entry.name(), entry.get(scenario));
            }
        }
    }
    return text + attachments_to_toml(scenario.attachments);
}

Scenario load_scenario(const fs::path& path, Scenario base) {
    const std::string base_trace = std::exchange(base.trace.path, {});
    Scenario scenario =
        scenario_from_toml(read_file(path, max_scenario_bytes), to_utf8(path), std::move(base));
    scenario.trace.path =
        scenario.uses_trace()
            ? to_utf8((folder_of(path) / path_from_utf8(scenario.trace.path)).lexically_normal())
            : base_trace;
    return scenario;
}

void save_scenario(const Scenario& scenario, const fs::path& path) {
    Scenario portable = scenario;
    if (scenario.uses_trace()) {
        const fs::path trace = fs::absolute(path_from_utf8(scenario.trace.path));
        const fs::path resolved = fs::weakly_canonical(trace.parent_path()) / trace.filename();
        portable.trace.path = to_utf8(resolved.lexically_proximate(folder_of(path)));
    }
    write_file(path, scenario_to_toml(portable));
}

bool is_scenario_file(const fs::path& path) {
    if (path.extension() == ".toml") {
        return true;
    }
    std::string start(4096, '\0');
    start.resize(std::fread(start.data(), 1, start.size(), open_for_reading(path).get()));
    std::erase(start, ' ');
    return start.find("format=") != std::string::npos ||
           std::ranges::any_of(sections(), [&](const Section& section) {
               return ("\n" + start).find("\n[" + std::string(section.name) + "]") !=
                      std::string::npos;
           });
}

} // namespace sledscope
