#include "core/scenario/table/field.h"
#include "core/scenario/table/table.h"

namespace sledscope::table {
namespace {

bool has_trace(const Scenario& s) {
    return s.uses_trace();
}

} // namespace

std::vector<Parameter> trace() {
    using S = TraceSettings;
    constexpr auto in = &Scenario::trace;
    return {
        {.key = "trace.path",
         .field = field<in, &S::path>(),
         .label = Text::tr("File"),
         .applies_if = has_trace,
         .help = Text::tr("A block trace to replay in place of the generated workload. In a "
                          "scenario file, the path is relative to that file.")},
        {.key = "trace.device",
         .field = field<in, &S::device>(),
         .label = Text::tr("Device in the trace"),
         .applies_if = has_trace,
         .help = Text::tr("Replays only this one of the trace's devices. Left empty, they all lie "
                          "side by side.")},
        {.key = "trace.fit",
         .field = field<in, &S::fit>(),
         .label = Text::tr("If too large"),
         .choices = {{"wrap", Text::tr("Wrap around")},
                     {"scale", Text::tr("Scale down")},
                     {"reject", Text::tr("Refuse")}},
         .applies_if = has_trace,
         .help = Text::tr("What to do with addresses beyond the device. Wrapping keeps sequential "
                          "runs together; scaling keeps the overall shape.")},
    };
}

} // namespace sledscope::table
