#include "core/scenario/table/field.h"
#include "core/scenario/table/table.h"

namespace sledscope::table {
namespace {

bool has_rows(const Scenario& s) {
    return s.has_sled() && s.layout.packing == Packing::rows;
}

} // namespace

std::vector<Parameter> layout() {
    using S = LayoutSettings;
    constexpr auto in = &Scenario::layout;
    return {
        {.key = "layout.packing",
         .field = field<in, &S::packing>(),
         .label = Text::tr("Packing"),
         .choices = {{"rows", Text::tr("Rows")}, {"packed", Text::tr("Packed")}},
         .applies_if = has_sled,
         .help = Text::tr("Rows: each tip holds a piece of a sector, with its own overhead. "
                          "Packed: data is striped bit by bit over all active tips.")},
        {.key = "layout.active_tips",
         .field = field<in, &S::active_tips>(),
         .label = Text::tr("Active tips"),
         .limits = {1, 1e6},
         .slider = {16, 8192},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help =
             Text::tr("Tips that can be on at once. Power and heat keep this below the total.")},
        {.key = "layout.sector_parallelism",
         .field = field<in, &S::sector_parallelism>(),
         .label = Text::tr("Sector parallelism"),
         .limits = {1, 1e5},
         .slider = {1, 128},
         .scale = Scale::log,
         .applies_if = has_rows,
         .help = Text::tr(
             "Sectors that are read at once. The active tips are shared evenly among them.")},
        {.key = "layout.sector_bytes",
         .field = field<in, &S::sector_bytes>(),
         .label = Text::tr("Sector size"),
         .unit = "B",
         .limits = {16, 1048576},
         .slider = {256, 16384},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr("Larger sectors waste less on overhead, but small requests then read "
                          "more than they need.")},
        {.key = "layout.ecc_ratio",
         .field = field<in, &S::ecc_ratio>(),
         .label = Text::tr("ECC ratio"),
         .limits = {0, 4},
         .slider = {0, 0.5},
         .applies_if = has_rows,
         .help = Text::tr("Error-correction bits for each bit of data.")},
        {.key = "layout.overhead_bits",
         .field = field<in, &S::overhead_bits>(),
         .label = Text::tr("Overhead per row"),
         .unit = "bits",
         .limits = {0, 1e4},
         .slider = {0, 40},
         .applies_if = has_rows,
         .help = Text::tr("Servo or gap bits before each tip's piece of a sector.")},
        {.key = "layout.end_bits",
         .field = field<in, &S::end_bits>(),
         .label = Text::tr("Track end"),
         .unit = "bits",
         .limits = {0, 1e4},
         .slider = {0, 40},
         .applies_if = has_sled,
         .help = Text::tr(
             "Servo bits after a track's last row, so that it can be read from either end.")},
        {.key = "layout.direction",
         .field = field<in, &S::direction>(),
         .label = Text::tr("Track direction"),
         .choices = {{"alternating", Text::tr("Alternating")},
                     {"either", Text::tr("Either way")},
                     {"up", Text::tr("Up only")}},
         .applies_if = has_sled,
         .help = Text::tr(
             "Alternating: even tracks run up and odd tracks down. Either: a request within one "
             "track may also be read backward, if that seek is shorter. Up: every track runs up.")},
        {.key = "layout.tracks_per_column",
         .field = field<in, &S::tracks_per_column>(),
         .label = Text::tr("Tracks per column"),
         .limits = {0, 1e6},
         .slider = {0, 20},
         .applies_if = has_sled,
         .help = Text::tr("Tip sets that addresses fill before they move on to the next column. 0 "
                          "means all of them.")},
    };
}

} // namespace sledscope::table
