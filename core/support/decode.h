#pragma once

#include "core/support/byte_stream.h"

namespace sledscope {

/// The text in `source`, without a byte-order mark or colour codes, with UTF-16 turned into UTF-8,
/// and with a line feed for every kind of line end. The bytes of a legacy code page are left for
/// as_utf8().
std::unique_ptr<ByteStream> decoded(std::unique_ptr<ByteStream> source);

/// The same for a small file that is in memory, as valid UTF-8.
std::string decode_text(std::string_view bytes);

/// Whether decode_text() would have to guess its code page.
bool is_legacy_text(std::string_view bytes);

} // namespace sledscope
