#include "core/workload/formats/table.h"

namespace sledscope::reading {
namespace {

bool is_unix_second(const Cell& cell) {
    const std::uint64_t time = cell.whole().value_or(0);
    return time >= 1'000'000'000 && time < 3'000'000'000;
}

bool is_flag(const Cell& cell) {
    return cell.whole().value_or(2) < 2;
}

} // namespace

TextFormat tencent_format() {
    return table_format({.name = "tencent",
                         .columns = {{"Timestamp", Role::time, is_unix_second},
                                     {"Offset", Role::offset},
                                     {"Size", Role::size},
                                     {"IOType", Role::op, is_flag},
                                     {"VolumeID", Role::device}},
                         .units = {TimeUnit::s, ByteUnit::sectors, ByteUnit::sectors},
                         .has_epoch_times = true,
                         .operation = one_is_write,
                         .has_fixed_extent_units = true});
}

} // namespace sledscope::reading
