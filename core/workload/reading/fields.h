#pragma once

#include "core/support/error.h"
#include "core/workload/reading/cell.h"
#include "core/workload/trace.h"

// What the fields of a record mean, in any format.
namespace sledscope::reading {

/// A fault in one line or record, which trace.skip_bad_lines may pass over.
class BadRecord : public InputError {
public:
    using InputError::InputError;
};

/// `other` is a flush, a trim or the like.
enum class Operation : std::uint8_t { read, write, other, unknown };

/// R, write, flush, blktrace's WS and so on, in either case.
Operation operation_by_word(const Cell& cell);
/// Each of these takes words too.
Operation one_is_read(const Cell& cell);
Operation one_is_write(const Cell& cell);
Operation operation_by_scsi_code(std::uint8_t code);

/// In either case.
bool is_among(std::string_view word, std::initializer_list<std::string_view> words);

constexpr std::uint64_t bytes_in(ByteUnit unit) {
    switch (unit) {
    case ByteUnit::sectors: return 512;
    case ByteUnit::kib: return 1024;
    case ByteUnit::pages: return 4096;
    default: return 1;
    }
}

/// Stops growing past the largest offset, so that an overflow is refused and not wrapped around.
constexpr std::uint64_t to_bytes(std::uint64_t count, std::uint64_t unit_bytes) {
    constexpr std::uint64_t safe_count = std::uint64_t{1} << 40;
    return count < safe_count || count <= TraceLimits::offset_bytes / unit_bytes
               ? count * unit_bytes
               : TraceLimits::offset_bytes + 1;
}

// These throw BadRecord.
std::uint64_t spelled_bytes(const Cell& cell, std::uint64_t unit_bytes);
Stamp spelled_time(const Cell& cell);

inline std::uint64_t bytes_of(const Cell& cell, std::uint64_t unit_bytes) {
    return cell.decimals == 0 ? to_bytes(cell.digits, unit_bytes) : spelled_bytes(cell, unit_bytes);
}

inline Stamp time_of(const Cell& cell) {
    return cell.is_small_number() ? cell.small_stamp() : spelled_time(cell);
}

} // namespace sledscope::reading
