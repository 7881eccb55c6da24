#include "core/scenario/toml_reader.h"

#include "core/scenario/parameters.h"
#include "core/scenario/scenario_file.h"
#include "core/scenario/toml_text.h"
#include "core/support/error.h"
#include "core/support/numbers.h"
#include "core/support/strings.h"
#include "core/support/suggest.h"

#include <algorithm>
#include <set>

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

/// In any letter case.
const toml::node* find_key(const toml::table& table, std::string_view key) {
    for (const auto& [name, node] : table) {
        if (equal_ignoring_case(name.str(), key)) {
            return &node;
        }
    }
    return nullptr;
}

/// Takes a number or a flag in quotes, and a choice in any letter case.
Value as_meant(const Parameter& entry, const Value& value) {
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr || entry.type() == ValueType::text) {
        return value;
    }
    const std::string_view typed = stripped(*text);
    for (const Choice& choice : entry.choices) {
        if (typed == choice.alias) {
            return std::string(typed);
        }
    }
    return entry.parse(to_lower(typed));
}

toml::table parse_strictly(std::string_view text, std::string_view origin) {
    check_nesting(text, origin);
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        throw InputError(Text::tr("This is not valid TOML: %1. Each line should be a [section], a "
                                  "key = value or a # comment.")
                             .arg(excerpt(error.description(), 200)))
            .at(origin, error.source().begin.line);
    }
}

void check_format(const toml::table& document, std::string_view origin) {
    const toml::node* node = find_key(document, "format");
    if (node == nullptr) {
        return;
    }
    at_node(*node, origin, [&] {
        const auto format = parse_integer(to_string(value_of(*node, "format"))).value_or(0);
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
        return parse_strictly(text, origin);
    } catch (const InputError&) {
        return parse_strictly(mended_toml(text, origin), origin);
    }
}

void read_settings(const toml::table& document, std::string_view origin, Scenario& scenario,
                   const PresetLoader& load_preset) {
    check_format(document, origin);
    const auto read_preset = [&](std::string_view section, PresetKind kind) {
        const toml::node* table = find_key(document, section);
        if (const auto* node =
                table && table->is_table() ? find_key(*table->as_table(), "preset") : nullptr) {
            at_node(*node, origin, [&] {
                load_preset(scenario, kind,
                            to_lower(stripped(to_string(value_of(*node, "preset")))));
            });
        }
    };
    read_preset("device", PresetKind::device);
    read_preset("workload", PresetKind::workload);

    std::set<std::string> keys;
    for (const auto& [heading, table] : document) {
        const std::string section = to_lower(heading.str());
        if (section == "format" || section == "about") {
            continue;
        }
        if ((section == "study" || section == "figure") && table.is_table()) {
            read_attachments(*table.as_table(), section, origin, scenario.attachments);
            continue;
        }
        at_node(table, origin, [&] { check_section(section, table); });
        for (const auto& [name, node] : *table.as_table()) {
            const std::string key = section + "." + to_lower(name.str());
            at_node(node, origin, [&] {
                if (!keys.insert(key).second) {
                    throw InputError(Text::tr("%1 is set twice. Remove one of them.").arg(key));
                }
                if (key != "device.preset" && key != "workload.preset") {
                    const Parameter& entry = parameter(key);
                    entry.set(scenario, as_meant(entry, value_of(node, key)));
                }
            });
        }
    }
}

} // namespace sledscope
