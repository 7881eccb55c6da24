#include "core/workload/recording.h"

#include "core/support/archive.h"
#include "core/support/files.h"
#include "core/support/strings.h"
#include "core/workload/reading/cell.h"

#include <map>

namespace sledscope {
namespace fs = std::filesystem;

std::vector<fs::path> files_of_recording(const fs::path& path) {
    constexpr std::string_view marker = ".blktrace.";
    const std::string own = to_utf8(path.filename());
    const std::size_t cpu_at = own.rfind(marker) + marker.size();
    const auto cpu_of = [&](std::string_view name) -> std::optional<std::uint64_t> {
        if (own.rfind(marker) == std::string::npos || !name.starts_with(own.substr(0, cpu_at))) {
            return std::nullopt;
        }
        name.remove_prefix(cpu_at);
        return reading::Cell{.text = take_until(name, '.')}.whole();
    };
    if (!cpu_of(own)) {
        return {path};
    }
    std::map<std::uint64_t, fs::path> by_cpu;
    for (const fs::path& file : files_beside(path)) {
        if (const auto cpu = cpu_of(to_utf8(file.filename()))) {
            fs::path& kept = by_cpu[*cpu];
            kept = kept.empty() ? file : std::min(kept, file);
        }
    }
    by_cpu[*cpu_of(own)] = path;
    std::vector<fs::path> files;
    files.reserve(by_cpu.size());
    for (const auto& [cpu, file] : by_cpu) {
        files.push_back(file);
    }
    return files;
}

} // namespace sledscope
