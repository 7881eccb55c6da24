#pragma once

#include <stop_token>

namespace sledscope {

/// Lets work on this thread be cancelled from loops too deep to be handed a token, such as the
/// passes of one absurdly long request.
class StopScope {
public:
    explicit StopScope(std::stop_token stop);
    StopScope(const StopScope&) = delete;
    StopScope& operator=(const StopScope&) = delete;
    ~StopScope();

    /// Throws Cancelled if a scope of this thread has been stopped. It is cheap enough for any
    /// loop.
    static void check();

private:
    std::stop_token stop_;
    const StopScope* outer_;
};

} // namespace sledscope
