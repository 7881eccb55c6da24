#include "core/scenario/table/field.h"
#include "core/scenario/table/table.h"

namespace sledscope::table {
namespace {

bool has_springs(const Scenario& s) {
    return s.has_sled() && s.mechanics.model == SeekModel::spring;
}

bool is_sinusoidal(const Scenario& s) {
    return s.has_sled() && s.mechanics.model == SeekModel::sinusoidal;
}

} // namespace

std::vector<Parameter> mechanics() {
    using S = MechanicsSettings;
    constexpr auto in = &Scenario::mechanics;
    return {
        {.key = "mechanics.model",
         .field = field<in, &S::model>(),
         .label = Text::tr("Seek model"),
         .choices = {{"spring", Text::tr("Spring")}, {"sinusoidal", Text::tr("Sinusoidal")}},
         .applies_if = has_sled,
         .help = Text::tr("Spring: full push, then full braking, with the springs pulling toward "
                          "the centre (Hong and Brandt). Sinusoidal: a smooth push with no springs "
                          "(Dramaliev and Madhyastha).")},
        {.key = "mechanics.accel_x_m_s2",
         .field = field<in, &S::accel_x_m_s2>(),
         .label = Text::tr("Acceleration in x"),
         .unit = "m/s²",
         .limits = {0.1, 1e6},
         .slider = {20, 5000},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr("What the actuators alone can do across the tracks. Four times as much "
                          "halves the travel time.")},
        {.key = "mechanics.accel_y_m_s2",
         .field = field<in, &S::accel_y_m_s2>(),
         .label = Text::tr("Acceleration in y"),
         .unit = "m/s²",
         .limits = {0.1, 1e6},
         .slider = {20, 5000},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr("What the actuators alone can do along the tracks. It also decides how "
                          "long a turnaround takes under the spring model.")},
        {.key = "mechanics.access_speed_mm_s",
         .field = field<in, &S::access_speed_mm_s>(),
         .label = Text::tr("Access speed"),
         .unit = "mm/s",
         .limits = {0.01, 1e4},
         .slider = {1, 200},
         .scale = Scale::log,
         .applies_if = has_sled,
         .help = Text::tr("The speed in y while reading or writing. A faster sled transfers "
                          "sooner, but takes longer to turn around.")},
        {.key = "mechanics.spring_factor",
         .field = field<in, &S::spring_factor>(),
         .label = Text::tr("Spring factor"),
         .limits = {0, 0.999},
         .slider = {0, 0.95},
         .applies_if = has_springs,
         .help =
             Text::tr("The springs' pull at the end of the travel, as a share of the actuators' "
                      "force. They help toward the centre and resist away from it.")},
        {.key = "mechanics.resonance_hz",
         .field = field<in, &S::resonance_hz>(),
         .label = Text::tr("Resonant frequency"),
         .unit = "Hz",
         .limits = {1, 1e6},
         .slider = {100, 5000},
         .scale = Scale::log,
         .applies_if = has_springs,
         .help =
             Text::tr("Sets the settle time and nothing else: one time constant is 1 / (2π f).")},
        {.key = "mechanics.settle_constants",
         .field = field<in, &S::settle_constants>(),
         .label = Text::tr("Settle constants"),
         .limits = {0, 100},
         .slider = {0, 4},
         .applies_if = has_springs,
         .help =
             Text::tr("How many time constants the sled must ring down for after any move in x.")},
        {.key = "mechanics.settle_ms",
         .field = field<in, &S::settle_ms>(),
         .label = Text::tr("Settle time"),
         .unit = "ms",
         .limits = {0, 1000},
         .slider = {0, 1},
         .applies_if = is_sinusoidal,
         .help = Text::tr("Added to any move in x.")},
        {.key = "mechanics.turnaround_ms",
         .field = field<in, &S::turnaround_ms>(),
         .label = Text::tr("Turnaround time"),
         .unit = "ms",
         .limits = {0, 1000},
         .slider = {0, 1},
         .applies_if = is_sinusoidal,
         .help = Text::tr("The time to reverse on the spot, as at the end of a track.")},
        {.key = "mechanics.column_switch_ms",
         .field = field<in, &S::column_switch_ms>(),
         .label = Text::tr("Column switch"),
         .unit = "ms",
         .limits = {0, 1000},
         .slider = {0, 2},
         .applies_if = has_sled,
         .help = Text::tr("Added when a request runs on into the next column of bits.")},
    };
}

} // namespace sledscope::table
