#include "core/workload/formats/table.h"

namespace sledscope::reading {

TextFormat disksim_validate_format() {
    return table_format({.name = "disksim-validate",
                         .columns = {{"op", Role::op, is_operation},
                                     {"buffer", Role::none, is_text},
                                     {"block", Role::offset},
                                     {"count", Role::size},
                                     {"measured_us", Role::none, is_number},
                                     {"think_us", Role::think, is_number}},
                         .units = {TimeUnit::us, ByteUnit::sectors, ByteUnit::sectors}});
}

} // namespace sledscope::reading
