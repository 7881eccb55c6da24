#pragma once

#include "core/scenario/parameter.h"

// How a trace's formats, units and times are named for a user.
namespace sledscope {

const Choice& choice_of(TimeUnit unit);
const Choice& choice_of(ByteUnit unit);
/// `name` is one of the choices of trace.format.
Text format_label(std::string_view name);

/// In the unit that suits it, from ms to years.
Text duration_text(double time_ms);

} // namespace sledscope
