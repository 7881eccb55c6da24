#include "core/workload/reading/layout.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"
#include "core/support/suggest.h"
#include "core/workload/reading/header.h"

namespace sledscope::reading {
namespace {

std::size_t find_column(const std::string& wanted, const Row* header, const std::string& key) {
    const auto number = parse_integer(wanted);
    if (number && *number >= 1 && *number <= static_cast<std::int64_t>(TraceLimits::columns)) {
        return static_cast<std::size_t>(*number - 1);
    }
    if (number || header == nullptr) {
        throw InputError(Text::tr("%1: there is no column \"%2\". Give a number from 1 up.")
                             .arg(key)
                             .arg(wanted),
                         {key});
    }
    if (const auto found = column_named(*header, wanted)) {
        return *found;
    }
    std::vector<std::string_view> names;
    for (const Cell& cell : header->cells) {
        names.push_back(cell.text);
    }
    throw InputError(Text::tr("%1: there is no column \"%2\". Did you mean %3?")
                         .arg(key)
                         .arg(wanted)
                         .arg(excerpt(nearest_name(wanted, names))),
                     {key});
}

} // namespace

void require_extents(const Layout& layout, const TraceSettings& settings) {
    const auto refuse = [&](const Text& text, const char* key) {
        throw InputError(text.arg(key), {key})
            .at(settings.path, layout.header ? layout.header->line : 1);
    };
    if (!layout[Role::offset] && settings.offset_column.empty()) {
        refuse(Text::tr("The header names no column of offsets. If there is one, set %1; if not, "
                        "record the trace again with offsets."),
               "trace.offset_column");
    }
    if (!layout[Role::size] && settings.size_column.empty()) {
        refuse(Text::tr("The header names no column of sizes. If there is one, set %1; if not, "
                        "record the trace again with sizes."),
               "trace.size_column");
    }
}

void map_columns(Layout& layout, const TraceSettings& settings) {
    const auto map = [&](Role role, const std::string& wanted, const std::string& key) {
        const bool is_needed = role == Role::offset || role == Role::size;
        if (!is_needed && equal_ignoring_case(wanted, "none")) {
            layout[role].reset();
        } else if (!wanted.empty()) {
            layout[role] = find_column(wanted, layout.header, key);
        } else if (is_needed && !layout[role]) {
            throw InputError(Text::tr("%1 does not say which column is which. Set %2 to a column's "
                                      "name or number.")
                                 .arg(settings.path)
                                 .arg(key),
                             {key});
        }
    };
    map(Role::offset, settings.offset_column, "trace.offset_column");
    map(Role::size, settings.size_column, "trace.size_column");
    map(Role::time, settings.time_column, "trace.time_column");
    map(Role::op, settings.op_column, "trace.op_column");
    map(Role::device, settings.device_column, "trace.device_column");
    if (!settings.device_column.empty()) {
        layout[Role::subdevice].reset();
    }
}

std::span<const Row* const> sampled_rows(const Sample& sample, const Layout& layout) {
    const std::uint64_t header_line = layout.header ? layout.header->line : 0;
    return {std::ranges::upper_bound(sample.data(), header_line, {}, &Row::line),
            sample.data().end()};
}

std::vector<Stamp> sampled(const Sample& sample, const Layout& layout, Role role) {
    std::vector<Stamp> values;
    if (!layout[role]) {
        return values;
    }
    for (const Row* row : sampled_rows(sample, layout)) {
        const Cell& cell = (*row)[*layout[role]];
        if (const auto stamp = cell.stamp()) {
            values.push_back(*stamp);
        } else if (const auto whole = cell.whole()) {
            values.push_back({0, static_cast<double>(*whole)});
        }
    }
    return values;
}

} // namespace sledscope::reading
