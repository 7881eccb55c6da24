#pragma once

#include "core/workload/reading/builder.h"
#include "core/workload/reading/sample.h"

#include <array>

namespace sledscope::reading {

/// What a column holds. `subdevice` is the second half of a device's name; `think` is the time from
/// this request's end to the next one's start.
enum class Role : std::uint8_t { time, offset, size, op, device, subdevice, think, none };

/// How to read a table that has one request in each row.
struct Layout {
    std::array<std::optional<std::size_t>, static_cast<std::size_t>(Role::none)> columns{};
    TraceUnits units{};
    GuessedUnits guessed{};
    Operation (*operation)(const Cell&) = operation_by_word;
    /// Stands between the halves of a device's name.
    char device_joint = '_';
    std::size_t least_cells = 0;
    std::size_t most_cells = TraceLimits::columns;
    /// A column whose text may hold the separator, which moves the columns after it.
    std::optional<std::size_t> loose_column{};
    /// In the sample.
    const Row* header = nullptr;

    std::optional<std::size_t>& operator[](Role role) {
        return columns[static_cast<std::size_t>(role)];
    }
    const std::optional<std::size_t>& operator[](Role role) const {
        return columns[static_cast<std::size_t>(role)];
    }
};

/// Throws InputError, which names what the layout's header lacks, unless there is a column of
/// offsets and one of sizes, or the user names it.
void require_extents(const Layout& layout, const TraceSettings& settings);
/// Moves the columns that the trace.*_column keys name. Throws InputError.
void map_columns(Layout& layout, const TraceSettings& settings);

/// The sample's data below the header.
std::span<const Row* const> sampled_rows(const Sample& sample, const Layout& layout);
/// The numbers in a column of the sample. None if the layout has no such column.
std::vector<Stamp> sampled(const Sample& sample, const Layout& layout, Role role);

/// Reads the whole table, and says what it had to assume.
void read_table(const Layout& layout, const Sample& sample, RowReader& rows, TraceBuilder& builder);

} // namespace sledscope::reading
