#pragma once

#include "core/support/files.h"

namespace sledscope {

/// A table's file while its sweep runs. Each row reaches the system as it is added, so an
/// interrupted sweep loses only the points in hand. Throws Error, with the system's reason.
class SweepJournal {
public:
    /// Replaces the file by `start`: the header, and the rows that are known.
    SweepJournal(std::filesystem::path path, std::string_view start);

    void add(std::string_view row);

private:
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    FileHandle file_;
};

} // namespace sledscope
