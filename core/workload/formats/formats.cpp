#include "core/workload/formats/formats.h"

#include <array>

namespace sledscope::reading {

std::span<const TextFormat> text_formats() {
    // The more particular come first: five whole numbers fit both Tencent and DiskSim.
    static const std::array all = {
        fio_format(),         blkparse_format(), tracepoints_format(), biosnoop_format(),
        iosnoop_format(),     xperf_format(),    opencas_format(),     cloudphysics_format(),
        msr_format(),         systor_format(),   alibaba_format(),     spc_format(),
        fiu_format(),         nexus5_format(),   tencent_format(),     disksim_validate_format(),
        fio_latency_format(), disksim_format(),  csv_format(),
    };
    return all;
}

std::span<const BinaryFormat> binary_formats() {
    static const std::array all = {blktrace_format(), hp_srt_format(), vscsi_format()};
    return all;
}

} // namespace sledscope::reading
