#pragma once

#include "core/support/text.h"

#include <optional>
#include <span>

namespace sledscope::reading {

/// A notice if one of the names looks like a slip, which would make two devices of one.
std::optional<Text> doubt_about_devices(std::span<const std::string> names);

} // namespace sledscope::reading
