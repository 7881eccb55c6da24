#pragma once

#include "core/workload/formats/formats.h"
#include "core/workload/reading/guesses.h"

namespace sledscope::reading {

// Shapes by which a column is recognised.
bool is_anything(const Cell& cell);
bool is_number(const Cell& cell);
bool is_whole(const Cell& cell);
bool is_epoch_time(const Cell& cell);
bool is_text(const Cell& cell);
bool is_operation(const Cell& cell);

struct Column {
    /// As the format's own description has it. A header of these names may order them freely.
    std::string_view name;
    Role role = Role::none;
    bool (*has_shape)(const Cell&) = is_whole;
};

/// A format with fixed columns and one request in each row.
struct Table {
    std::string_view name;
    std::vector<Column> columns;
    TraceUnits units{};
    /// Times count from 1970 or 1601, so that their size confirms their unit.
    bool has_epoch_times = false;
    /// The columns look like too many others to be known without their names.
    bool needs_header = false;
    Operation (*operation)(const Cell&) = operation_by_word;
    /// Has the last word on the layout, after a look at the sample.
    void (*adjust)(Layout&, const Sample&) = nullptr;
    bool allows_more_columns = false;
    /// For columns whose shapes are too common: whether their values could be this format's.
    bool (*makes_sense)(const Layout&, const Sample&) = nullptr;
    /// Offsets and sizes never come in other units, whatever they look like.
    bool has_fixed_extent_units = false;
};

TextFormat table_format(const Table& table);

} // namespace sledscope::reading
