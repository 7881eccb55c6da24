#include "core/workload/trace_labels.h"

#include "core/scenario/parameters.h"
#include "core/support/numbers.h"

#include <algorithm>

namespace sledscope {

const Choice& choice_of(TimeUnit unit) {
    return parameter("trace.time_unit").choices.at(static_cast<std::size_t>(unit));
}

const Choice& choice_of(ByteUnit unit) {
    return parameter("trace.offset_unit").choices.at(static_cast<std::size_t>(unit));
}

Text format_label(std::string_view name) {
    const std::vector<Choice>& choices = parameter("trace.format").choices;
    const auto found = std::ranges::find(choices, name, &Choice::name);
    return found == choices.end() ? Text::verbatim(name) : found->label;
}

Text duration_text(double time_ms) {
    constexpr double hour_ms = 3'600'000;
    const auto in = [&](const Text& pattern, double unit_ms) {
        return pattern.arg(format_rounded(time_ms / unit_ms, 3));
    };
    if (time_ms >= 2 * 8766 * hour_ms) {
        return in(Text::tr("%1 years"), 8766 * hour_ms);
    }
    if (time_ms >= 48 * hour_ms) {
        return in(Text::tr("%1 days"), 24 * hour_ms);
    }
    if (time_ms >= 2 * hour_ms) {
        return in(Text::tr("%1 hours"), hour_ms);
    }
    return time_ms >= 1000 ? in(Text::tr("%1 s"), 1000) : in(Text::tr("%1 ms"), 1);
}

} // namespace sledscope
