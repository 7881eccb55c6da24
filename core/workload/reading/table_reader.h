#pragma once

#include "core/workload/reading/layout.h"

namespace sledscope::reading {

/// Turns the rows of a table into entries. read_table() adds them all; a format that must first
/// choose among rows, or mend them, has its own loop.
class TableReader {
public:
    /// Tells the builder the units, and what had to be assumed.
    TableReader(const Layout& layout, const Sample& sample, TraceBuilder& builder);

    /// A title or the header, which joined files repeat. To be asked of every row, in order.
    bool is_heading(const Row& row);
    /// Throws BadRecord.
    Entry entry_of(const Row& row);

private:
    [[nodiscard]] bool is_title(const Row& row) const;
    const Row* of_right_width(const Row& row);
    [[nodiscard]] Operation operation_of(const Cell& cell) const;
    std::uint16_t joined_device(const Row& row);

    const Layout layout_;
    TraceBuilder& builder_;
    std::string read_value_;
    std::uint64_t offset_unit_bytes_ = 1;
    std::uint64_t size_unit_bytes_ = 1;
    std::string header_;
    std::uint64_t header_line_ = 0;
    bool is_above_data_ = true;
    Stamp think_;
    std::string name_;
    std::vector<Cell> kept_cells_;
    Row kept_row_;
};

} // namespace sledscope::reading
