#include "core/workload/formats/table.h"

namespace sledscope::reading {

TextFormat alibaba_format() {
    return table_format({.name = "alibaba",
                         .columns = {{"device_id", Role::device},
                                     {"opcode", Role::op, is_operation},
                                     {"offset", Role::offset},
                                     {"length", Role::size},
                                     {"timestamp", Role::time, is_epoch_time}},
                         .units = {TimeUnit::us, ByteUnit::bytes, ByteUnit::bytes},
                         .has_epoch_times = true});
}

} // namespace sledscope::reading
