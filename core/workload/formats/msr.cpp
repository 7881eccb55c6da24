#include "core/workload/formats/table.h"

namespace sledscope::reading {

namespace {

/// Without this, rows with a blank host would pass for SYSTOR's, one column out of step.
bool is_host(const Cell& cell) {
    return cell.text.empty() || is_text(cell);
}

} // namespace

TextFormat msr_format() {
    return table_format({.name = "msr",
                         .columns = {{"Timestamp", Role::time, is_number},
                                     {"Hostname", Role::device, is_host},
                                     {"DiskNumber", Role::subdevice},
                                     {"Type", Role::op, is_operation},
                                     {"Offset", Role::offset},
                                     {"Size", Role::size},
                                     {"ResponseTime", Role::none, is_anything}},
                         .units = {TimeUnit::ticks, ByteUnit::bytes, ByteUnit::bytes},
                         .has_epoch_times = true});
}

} // namespace sledscope::reading
