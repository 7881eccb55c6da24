#pragma once

namespace sledscope {

/// Has the allocator keep a few freed pictures and results for the next ones. Handing them back to
/// the system, and faulting them in again, would take a good part of each move of a slider.
void reuse_freed_memory();

} // namespace sledscope
