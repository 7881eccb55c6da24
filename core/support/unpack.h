#pragma once

#include "core/support/byte_stream.h"

namespace sledscope {

inline constexpr int max_packing_depth = 4;

/// What `source` holds once gzip, bzip2, xz, zstd, and any tar or zip archive of one file, are
/// undone. They are known by their content. `name` stands for the file in errors.
std::unique_ptr<ByteStream> unpacked(std::unique_ptr<ByteStream> source, const std::string& name);

} // namespace sledscope
