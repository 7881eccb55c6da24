#pragma once

#include "core/workload/reading/builder.h"

#include <bit>

namespace sledscope::reading {

template <typename Unsigned>
Unsigned number_at(std::string_view bytes, std::size_t at, std::endian order) {
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < sizeof(Unsigned); ++i) {
        const std::size_t place = order == std::endian::little ? i : sizeof(Unsigned) - 1 - i;
        value |= std::uint64_t{static_cast<unsigned char>(bytes[at + i])} << (8 * place);
    }
    return static_cast<Unsigned>(value);
}

/// The next `count` bytes, which stay in the stream. Throws InputError if it ends before.
inline std::string_view peek_record(ByteStream& stream, std::size_t count) {
    const std::string_view bytes = stream.peek(count);
    if (bytes.size() < count) {
        throw InputError(Text::tr("The file ends within a record. Copy it again, or set "
                                  "trace.max_requests to read only its beginning."));
    }
    return bytes.substr(0, count);
}

/// Calls `read_record` with each record's number, and skips as many bytes as it returns. Adds the
/// place to its faults.
template <typename ReadRecord>
void read_records(ByteStream& stream, const std::string& name, const TraceBuilder& builder,
                  ReadRecord read_record) {
    for (std::uint64_t number = 1; !builder.is_full() && !stream.peek(1).empty(); ++number) {
        try {
            stream.skip(read_record(number));
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1, record %2 at byte %3: %4")
                                 .arg(name)
                                 .arg(number)
                                 .arg(stream.position())
                                 .arg(error.text()),
                             error.keys());
        }
    }
}

} // namespace sledscope::reading
