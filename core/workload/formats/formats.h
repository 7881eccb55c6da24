#pragma once

#include "core/workload/reading/builder.h"
#include "core/workload/reading/sample.h"

namespace sledscope::reading {

struct TextFormat {
    /// One of the choices of trace.format.
    std::string_view name;
    /// The share of the rows that fit, or 2 if the header is the format's own. The format and the
    /// separator that score highest win; of equals, the first.
    std::function<double(const Sample&)> likeness;
    /// The sample lasts only until the first row is read.
    std::function<void(const Sample&, RowReader&, TraceBuilder&)> read;
};

struct BinaryFormat {
    std::string_view name;
    bool (*recognises)(std::string_view head, const std::filesystem::path& path) = nullptr;
    void (*read)(ByteStream&, TraceBuilder&) = nullptr;
};

// To add a format, define one of these in a new file, list it in formats.cpp, and give it a label
// in core/scenario/table/trace.cpp. Most formats are a Table; see table.h.
TextFormat alibaba_format();
TextFormat biosnoop_format();
TextFormat blkparse_format();
TextFormat cloudphysics_format();
TextFormat csv_format();
TextFormat disksim_format();
TextFormat disksim_validate_format();
TextFormat fio_format();
TextFormat fio_latency_format();
TextFormat fiu_format();
TextFormat iosnoop_format();
TextFormat msr_format();
TextFormat nexus5_format();
TextFormat opencas_format();
TextFormat spc_format();
TextFormat systor_format();
TextFormat tencent_format();
TextFormat tracepoints_format();
TextFormat xperf_format();
BinaryFormat blktrace_format();
BinaryFormat hp_srt_format();
BinaryFormat vscsi_format();

std::span<const TextFormat> text_formats();
std::span<const BinaryFormat> binary_formats();

} // namespace sledscope::reading
