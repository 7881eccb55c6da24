#include "core/scenario/table/field.h"
#include "core/scenario/table/table.h"

namespace sledscope::table {
namespace {

bool is_disk(const Scenario& s) {
    return s.device.kind == DeviceKind::disk;
}

bool is_flash(const Scenario& s) {
    return s.device.kind == DeviceKind::flash;
}

} // namespace

std::vector<Parameter> device() {
    using S = DeviceSettings;
    constexpr auto in = &Scenario::device;
    return {
        {.key = "device.kind",
         .field = field<in, &S::kind>(),
         .label = Text::tr("Kind"),
         .choices = {{"sled", Text::tr("MEMS sled")},
                     {"disk", Text::tr("Disk")},
                     {"flash", Text::tr("Flash card")}},
         .help =
             Text::tr("A MEMS sled, or one of the two devices that the papers compare it with.")},
        {.key = "device.tips",
         .field = field<in, &S::tips>(),
         .label = Text::tr("Tips"),
         .limits = {1, 1e6},
         .slider = {64, 65536},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr("Probe tips under the sled. Each has a region of the media to itself, so "
                          "capacity grows with their number.")},
        {.key = "device.bit_nm",
         .field = field<in, &S::bit_nm>(),
         .label = Text::tr("Bit size"),
         .unit = "nm",
         .limits = {1, 1000},
         .slider = {10, 100},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr(
             "The side of a square bit cell. Smaller bits hold more, and pass the tips sooner.")},
        {.key = "device.range_x_um",
         .field = field<in, &S::range_x_um>(),
         .label = Text::tr("Travel in x"),
         .unit = "µm",
         .limits = {0.1, 1000},
         .slider = {5, 200},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help =
             Text::tr("How far the sled can move across the tracks: the width of a tip region.")},
        {.key = "device.range_y_um",
         .field = field<in, &S::range_y_um>(),
         .label = Text::tr("Travel in y"),
         .unit = "µm",
         .limits = {0.1, 1000},
         .slider = {5, 200},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help =
             Text::tr("How far the sled can move along the tracks: the height of a tip region.")},
        {.key = "device.rpm",
         .field = field<in, &S::rpm>(),
         .label = Text::tr("Spindle speed"),
         .unit = "rpm",
         .limits = {100, 1e5},
         .slider = {3600, 20000},
         .applies_if = is_disk,
         .help = Text::tr("On average, a request waits half a turn for its first block.")},
        {.key = "device.head_switch_ms",
         .field = field<in, &S::head_switch_ms>(),
         .label = Text::tr("Head switch"),
         .unit = "ms",
         .limits = {0, 100},
         .slider = {0, 1},
         .applies_if = is_disk,
         .help = Text::tr("The time to change to another surface of the same cylinder.")},
        {.key = "device.capacity_gb",
         .field = field<in, &S::capacity_gb>(),
         .label = Text::tr("Capacity"),
         .unit = "GB",
         .limits = {0.001, 1e5},
         .slider = {0.25, 64},
         .scale = Scale::log,
         .applies_if = is_flash,
         .help = Text::tr("The card's size.")},
        {.key = "device.rate_mb_s",
         .field = field<in, &S::rate_mb_s>(),
         .label = Text::tr("Transfer rate"),
         .unit = "MB/s",
         .limits = {0.01, 1e5},
         .slider = {1, 500},
         .scale = Scale::log,
         .applies_if = is_flash,
         .help = Text::tr("The card's rate, for reads and writes alike.")},
        {.key = "device.overhead_ms",
         .field = field<in, &S::overhead_ms>(),
         .label = Text::tr("Command overhead"),
         .unit = "ms",
         .limits = {0, 1000},
         .slider = {0, 2},
         .help = Text::tr("A fixed delay before each seek, spent at idle power. For a flash card "
                          "it is the whole latency.")},
    };
}

} // namespace sledscope::table
