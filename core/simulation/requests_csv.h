#pragma once

#include "core/simulation/result.h"

#include <filesystem>

namespace sledscope {

/// A row for each request, in the order of arrival, at full precision. Throws Error.
void write_requests_csv(const Result& result, const std::filesystem::path& path);

} // namespace sledscope
