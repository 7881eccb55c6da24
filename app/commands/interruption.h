#pragma once

#include <stop_token>
#include <thread>

namespace sledscope {

/// While it lives, Ctrl-C or a request to terminate stops its token, so that work can clear up
/// after itself. When it goes, such a signal ends the program as it would have.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    [[nodiscard]] std::stop_token token() const { return stop_.get_token(); }

private:
    std::stop_source stop_;
    /// A handler may do no more than set a flag.
    std::jthread watcher_;
};

} // namespace sledscope
