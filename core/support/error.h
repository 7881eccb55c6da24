#pragma once

#include "core/support/text.h"

#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

namespace sledscope {

/// A failure that can be explained to a user. what() is the English form.
class Error : public std::runtime_error {
public:
    explicit Error(Text text) : std::runtime_error(text.english()), text_(std::move(text)) {}
    [[nodiscard]] const Text& text() const { return text_; }

private:
    Text text_;
};

/// A fault in what the user gave us, as opposed to one in the machine.
class InputError : public Error {
public:
    explicit InputError(Text text, std::vector<std::string> keys = {})
        : Error(std::move(text)), keys_(std::move(keys)) {}

    /// The parameters to blame, if any, so that the window can explain the fault beside them.
    [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }

    /// The same fault, prefixed with where it was found.
    [[nodiscard]] InputError at(std::string_view file, std::size_t line) const {
        return InputError(Text::tr("%1, line %2: %3").arg(file).arg(line).arg(text()), keys_);
    }

private:
    std::vector<std::string> keys_;
};

/// Thrown out of long work whose stop token was triggered.
class Cancelled : public std::exception {};

inline void throw_if_cancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Cancelled();
    }
}

} // namespace sledscope
