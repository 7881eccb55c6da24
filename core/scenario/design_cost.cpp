#include "core/scenario/design_cost.h"

#include <algorithm>
#include <array>

namespace sledscope {
namespace {

double area_mm2(const DeviceSettings& device) {
    return static_cast<double>(device.tips) * device.range_x_um * device.range_y_um / 1e6;
}

double accel_m_s2(const MechanicsSettings& mechanics) {
    return (mechanics.accel_x_m_s2 + mechanics.accel_y_m_s2) / 2;
}

double bit_rate_kb_s(const Scenario& scenario) {
    return 1000 * scenario.mechanics.access_speed_mm_s / scenario.device.bit_nm;
}

} // namespace

DesignCost cost_of(const Scenario& scenario) {
    const PowerSettings power = scaled_power(scenario);
    const double seek_mw = scenario.device.kind == DeviceKind::flash ? 0 : power.seek_mw;
    const double others_mw = std::max({seek_mw, power.startup_mw, power.inactive_mw});
    if (!scenario.has_sled()) {
        return {.peak_power_mw = std::max({others_mw, power.access_mw, power.idle_mw})};
    }
    const MechanicsSettings& mechanics = scenario.mechanics;
    const auto most_tips =
        static_cast<double>(std::max(scenario.layout.active_tips, power.idle_tips));
    DesignCost cost{area_mm2(scenario.device),
                    std::max(others_mw, power.sled_mw + power.tip_mw * most_tips)};
    if (mechanics.model == SeekModel::spring) {
        // v² / 2a, in which (mm/s)² over m/s² is µm.
        cost.overshoot_um = mechanics.access_speed_mm_s * mechanics.access_speed_mm_s /
                            (2 * mechanics.accel_y_m_s2);
    }
    if (cost.overshoot_um > scenario.device.range_y_um / 10) {
        cost.unphysical = Text::tr("This design is not physical: at each turn the sled overshoots "
                                   "by %1 µm, more than a tenth of its %2 µm of travel. Lower the "
                                   "access speed, or raise the acceleration in y.")
                              .arg(cost.overshoot_um)
                              .arg(scenario.device.range_y_um);
    } else if (power.idle_tips > scenario.layout.active_tips) {
        cost.unphysical = Text::tr("This design is not physical: %1 tips are on while it idles, "
                                   "but only %2 can be on at once.")
                              .arg(power.idle_tips)
                              .arg(scenario.layout.active_tips);
    }
    return cost;
}

PowerSettings scaled_power(const Scenario& scenario) {
    PowerSettings power = scenario.power;
    if (power.scaling == PowerScaling::none || !scenario.has_sled()) {
        return power;
    }
    // The sled's mass goes with its area. A comb's energy goes with its force, and a coil's with
    // the square.
    const double force = area_mm2(scenario.device) / power.reference_area_mm2 *
                         (accel_m_s2(scenario.mechanics) / power.reference_accel_m_s2);
    const double factor = power.scaling == PowerScaling::coil ? force * force : force;
    power.sled_mw *= factor;
    power.seek_mw *= factor;
    power.startup_mw *= factor;
    power.tip_mw *= bit_rate_kb_s(scenario) / power.reference_bit_rate_kb_s;
    return power;
}

void set_power_reference(Scenario& scenario) {
    scenario.power.reference_area_mm2 = area_mm2(scenario.device);
    scenario.power.reference_accel_m_s2 = accel_m_s2(scenario.mechanics);
    scenario.power.reference_bit_rate_kb_s = bit_rate_kb_s(scenario);
}

bool is_unpriced(const Parameter& parameter, const Scenario& scenario) {
    constexpr std::array<std::string_view, 4> sizes = {"device.tips", "device.bit_nm",
                                                       "device.range_x_um", "device.range_y_um"};
    return scenario.has_sled() && scenario.power.scaling == PowerScaling::none &&
           (parameter.section() == "mechanics" || std::ranges::count(sizes, parameter.key) > 0);
}

Text free_mechanics_notice() {
    return Text::tr("Mechanics are free here: a stronger, quicker or larger sled draws no more "
                    "power. Set power.scaling to comb or coil to price them.");
}

} // namespace sledscope
