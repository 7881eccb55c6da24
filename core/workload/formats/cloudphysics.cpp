#include "core/workload/formats/table.h"

#include <charconv>

namespace sledscope::reading {
namespace {

/// A SCSI operation code, in hex with no prefix.
Operation operation_of(const Cell& cell) {
    std::uint8_t code = 0;
    const auto [end, error] =
        std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), code, 16);
    if (error != std::errc() || end != cell.text.data() + cell.text.size()) {
        return operation_by_word(cell);
    }
    const auto is_among = [&](std::initializer_list<std::uint8_t> codes) {
        return std::ranges::find(codes, code) != codes.end();
    };
    if (is_among({0x08, 0x28, 0xa8, 0x88})) {
        return Operation::read;
    }
    return is_among({0x0a, 0x2a, 0xaa, 0x8a}) ? Operation::write : Operation::other;
}

} // namespace

TextFormat cloudphysics_format() {
    return table_format({.name = "cloudphysics",
                         .columns = {{"version"},
                                     {"time", Role::time},
                                     {"op", Role::op},
                                     {"size", Role::size},
                                     {"lbn", Role::offset}},
                         .units = {TimeUnit::s, ByteUnit::sectors, ByteUnit::bytes},
                         .needs_header = true,
                         .operation = operation_of});
}

} // namespace sledscope::reading
