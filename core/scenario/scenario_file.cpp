#include "core/scenario/scenario_file.h"

#include "core/scenario/figure_file.h"
#include "core/scenario/parameters.h"
#include "core/scenario/toml_reader.h"
#include "core/support/decode.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/strings.h"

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

bool names_a_file(const TraceSettings& trace) {
    return !trace.path.empty() && trace.path != standard_input_path;
}

/// A scenario that was written on Windows may have backslashes in its trace's path.
fs::path find_trace(const fs::path& folder, std::string path) {
    std::error_code ignored;
    if (!fs::exists(folder / path_from_utf8(path), ignored)) {
        std::ranges::replace(path, '\\', '/');
    }
    return (folder / path_from_utf8(path)).lexically_normal();
}

/// Whether `line` is the heading of a section, or sets a key at the top of a scenario.
bool is_scenario_line(std::string_view line) {
    std::string plain = to_lower(stripped(line));
    std::erase_if(plain, [](char c) { return c == ' ' || c == '\t'; });
    const bool sets_format =
        plain.starts_with("format=") && plain.size() > 7 && plain.find_first_of("0123456789") <= 8;
    return sets_format || std::ranges::any_of(sections(), [&](const Section& section) {
               const std::string name(section.name);
               return plain.starts_with("[" + name + "]") ||
                      (plain.starts_with(name + ".") && plain.find('=') != std::string::npos);
           });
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
    const std::string text = is_figure_file(path)
                                 ? read_figure_scenario(path)
                                 : decode_text(read_file(path, max_scenario_bytes));
    if (text.find_first_not_of(" \t\n") == std::string::npos) {
        throw InputError(
            Text::tr("%1 is empty. Check that it was copied whole.").arg(to_utf8(path)));
    }
    const std::string base_trace = std::exchange(base.trace.path, {});
    Scenario scenario = scenario_from_toml(text, to_utf8(path), std::move(base));
    if (names_a_file(scenario.trace)) {
        scenario.trace.path = to_utf8(find_trace(folder_of(path), scenario.trace.path));
    } else if (!scenario.uses_trace()) {
        scenario.trace.path = base_trace;
    }
    return scenario;
}

std::string scenario_to_toml(const Scenario& scenario, const fs::path& path) {
    Scenario portable = scenario;
    if (names_a_file(scenario.trace)) {
        const fs::path trace = fs::absolute(path_from_utf8(scenario.trace.path));
        const fs::path resolved = fs::weakly_canonical(trace.parent_path()) / trace.filename();
        portable.trace.path = to_utf8(resolved.lexically_proximate(folder_of(path)));
    }
    return scenario_to_toml(portable);
}

void save_scenario(const Scenario& scenario, const fs::path& path) {
    write_file(path, scenario_to_toml(scenario, path));
}

bool is_scenario_file(const fs::path& path) {
    const bool is_named_so = to_lower(to_utf8(path.extension())) == ".toml";
    if (!can_reread(path)) {
        return is_named_so; // A look into a pipe would use up its start.
    }
    if (is_figure_file(path)) {
        return true;
    }
    const auto text = decoded(open_stream(path));
    std::size_t records = 0;
    for (std::string_view head = text->peek(ByteStream::max_peek_bytes); !head.empty();) {
        const std::string_view line = stripped(take_until(head, '\n'));
        if (is_scenario_line(line)) {
            return true;
        }
        if (line.find('=') != std::string_view::npos || line.starts_with('#')) {
            continue;
        }
        constexpr std::ptrdiff_t digits_in_a_record = 4;
        records += std::ranges::count_if(line, is_digit) >= digits_in_a_record ? 1U : 0U;
        if (records > 1) {
            return false;
        }
    }
    return is_named_so;
}

} // namespace sledscope
