#include "core/support/version.h"

namespace sledscope {

std::string_view version() {
    return SLEDSCOPE_VERSION;
}

} // namespace sledscope
