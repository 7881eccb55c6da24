#pragma once

#include <cstdint>
#include <string>

namespace sledscope {

enum class TraceFit : std::uint8_t { wrap, scale, reject };

struct TraceSettings {
    /// UTF-8. Empty means that the workload is generated.
    std::string path;
    std::string device;
    TraceFit fit = TraceFit::wrap;

    bool operator==(const TraceSettings&) const = default;
};

} // namespace sledscope
