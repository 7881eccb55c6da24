#include "core/scenario/toml_reader.h"

#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/support/error.h"
#include "core/support/suggest.h"

#include <algorithm>

namespace sledscope {
namespace {

/// Runs `read`, and adds the place of `node` to any fault that it finds.
template <typename Read>
void at_node(const toml::node& node, std::string_view origin, Read read) {
    try {
        read();
    } catch (const InputError& error) {
        throw error.at(origin, node.source().begin.line);
    }
}

Value value_of(const toml::node& node, std::string_view key) {
    switch (node.type()) {
    case toml::node_type::floating_point: return node.as_floating_point()->get();
    case toml::node_type::integer: return node.as_integer()->get();
    case toml::node_type::boolean: return node.as_boolean()->get();
    case toml::node_type::string: return node.as_string()->get();
    default: throw InputError(Text::tr("%1 takes one number, flag or quoted text.").arg(key));
    }
}

void check_format(const toml::table& document, std::string_view origin) {
    const toml::node* node = document.get("format");
    if (node == nullptr) {
        return;
    }
    at_node(*node, origin, [&] {
        const auto format = node->value_exact<std::int64_t>().value_or(0);
        if (format < 1) {
            throw InputError(
                Text::tr("The format is not valid. Write format = %1.").arg(scenario_format));
        }
        if (format > scenario_format) {
            throw InputError(Text::tr("This scenario has format %1, but this version of Sledscope "
                                      "reads formats up to %2. Open it with a newer version.")
                                 .arg(format)
                                 .arg(scenario_format));
        }
    });
}

void check_section(std::string_view name, const toml::node& node) {
    std::vector<std::string_view> names;
    for (const Section& section : sections()) {
        names.push_back(section.name);
    }
    if (!node.is_table()) {
        const Parameter& meant = parameter(name);
        throw InputError(Text::tr("%1 belongs under [%2].").arg(meant.name()).arg(meant.section()));
    }
    if (std::ranges::find(names, name) == names.end()) {
        throw InputError(Text::tr("There is no section [%1]. Did you mean [%2]?")
                             .arg(name)
                             .arg(nearest_name(name, names)));
    }
}

bool is_bare_key(std::string_view key) {
    constexpr std::string_view allowed =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    return !key.empty() && key.find_first_not_of(allowed) == std::string_view::npos;
}

void read_attachments(const toml::table& table, const std::string& prefix, std::string_view origin,
                      Attachments& attachments) {
    for (const auto& [name, node] : table) {
        const std::string key = prefix + "." + std::string(name.str());
        at_node(node, origin, [&] {
            if (!is_bare_key(name.str())) {
                throw InputError(Text::tr("The name \"%1\" may hold only letters, digits, - and _.")
                                     .arg(name.str()));
            }
            if (const toml::array* list = node.as_array()) {
                std::vector<Value> values;
                for (const toml::node& element : *list) {
                    values.push_back(value_of(element, key));
                }
                attachments.insert_or_assign(key, std::move(values));
            } else if (!node.is_table()) {
                attachments.insert_or_assign(key, value_of(node, key));
            }
        });
        if (node.is_table()) {
            read_attachments(*node.as_table(), key, origin, attachments);
        }
    }
}

} // namespace

toml::table parse_toml(std::string_view text, std::string_view origin) {
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(Text::tr("This is not valid TOML: %1.").arg(error.description()))
            .at(origin, error.source().begin.line);
    }
}

void read_settings(const toml::table& document, std::string_view origin, Scenario& scenario,
                   const PresetLoader& load_preset) {
    check_format(document, origin);
    const auto read_preset = [&](std::string_view key, PresetKind kind) {
        if (const toml::node* node = document.at_path(key).node()) {
            at_node(*node, origin,
                    [&] { load_preset(scenario, kind, to_string(value_of(*node, key))); });
        }
    };
    read_preset("device.preset", PresetKind::device);
    read_preset("workload.preset", PresetKind::workload);

    for (const auto& [section, table] : document) {
        if (section == "format" || section == "about") {
            continue;
        }
        if ((section == "study" || section == "figure") && table.is_table()) {
            read_attachments(*table.as_table(), std::string(section.str()), origin,
                             scenario.attachments);
            continue;
        }
        at_node(table, origin, [&] { check_section(section.str(), table); });
        for (const auto& [name, node] : *table.as_table()) {
            const std::string key = std::string(section.str()).append(".").append(name.str());
            if (key != "device.preset" && key != "workload.preset") {
                at_node(node, origin, [&] { parameter(key).set(scenario, value_of(node, key)); });
            }
        }
    }
}

} // namespace sledscope
