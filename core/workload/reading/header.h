#pragma once

#include "core/workload/reading/layout.h"

// What the names in a table's header say about its columns.
namespace sledscope::reading {

/// Letter case, blanks and punctuation make no difference.
std::optional<std::size_t> column_named(const Row& header, std::string_view name);

/// The row above the data that names the most columns, or else the last there. Null if none is.
const Row* find_header(const Sample& sample);

/// The columns that `header` names.
Layout layout_from_header(const Row* header);

/// Takes the units and the sense of a flag from the names of the layout's columns, or from a row of
/// units below them. Returns whether they state anything.
bool read_stated_units(Layout& layout, const Sample& sample);

} // namespace sledscope::reading
