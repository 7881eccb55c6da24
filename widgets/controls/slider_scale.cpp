#include "widgets/controls/slider_scale.h"

#include "core/support/numbers.h"

namespace sledscope {
namespace {

constexpr int fine_positions = 1000;
constexpr double decades_above_zero = 4;
/// Counts and sizes are usually powers of two, so the slider catches on those.
constexpr double catch_octaves = 0.04;

} // namespace

SliderScale::SliderScale(const Parameter& parameter)
    : range_(parameter.slider),
      is_log_(parameter.scale == Scale::log),
      is_whole_(parameter.type() == ValueType::integer),
      log_start_(range_.min > 0 ? range_.min : range_.max / std::pow(10, decades_above_zero)),
      last_(is_whole_ && !is_log_ ? static_cast<int>(range_.max - range_.min) : fine_positions) {}

int SliderScale::position_of(double value) const {
    value = std::clamp(value, is_log_ ? log_start_ : range_.min, range_.max);
    const double share = is_log_ ? std::log(value / log_start_) / std::log(range_.max / log_start_)
                                 : (value - range_.min) / (range_.max - range_.min);
    return static_cast<int>(std::lround(share * last_));
}

double SliderScale::value_at(int position) const {
    if (position == 0) {
        return range_.min;
    }
    const double share = static_cast<double>(position) / last_;
    const double exact = is_log_ ? log_start_ * std::pow(range_.max / log_start_, share)
                                 : std::lerp(range_.min, range_.max, share);
    if (is_whole_ && !is_log_) {
        return std::round(exact);
    }
    if (const double octaves = std::log2(exact);
        is_whole_ && exact < 1e5 && std::abs(octaves - std::round(octaves)) < catch_octaves) {
        return std::exp2(std::round(octaves));
    }
    const double unit = std::pow(10, std::floor(std::log10(exact)) - 2);
    const double rounded = *parse_real(format_rounded(std::round(exact / unit) * unit, 3));
    return is_whole_ ? std::round(rounded) : rounded;
}

} // namespace sledscope
