#pragma once

#include "core/support/byte_stream.h"
#include "core/support/job_control.h"

#include <optional>
#include <string>
#include <vector>

// A zip archive stands in paths as a folder does: work.zip/traces/a.csv is read where it lies.
// Nothing is unpacked to disk, so no member's name can reach outside the archive.
namespace sledscope {

struct ArchiveMember {
    std::filesystem::path archive;
    std::string name;
};

/// Nothing unless `path` leads through a file. The member itself need not exist.
std::optional<ArchiveMember> archive_member_at(const std::filesystem::path& path);

/// The names of its files. None if it is no zip archive, or too damaged to list.
std::vector<std::string> archive_members(const std::filesystem::path& archive);

/// Throws InputError.
std::unique_ptr<ByteStream> open_member(const ArchiveMember& member);

/// The files that share a folder with `path`, on disk or in an archive.
std::vector<std::filesystem::path> files_beside(const std::filesystem::path& path);

/// When the file, or the archive that holds it, was last written.
std::filesystem::file_time_type written_at(const std::filesystem::path& path);

struct ArchiveEntry {
    std::string name;
    std::function<std::unique_ptr<ByteStream>()> open;
};

/// Atomically. Throws InputError for an entry that cannot be read, Error, or Cancelled.
void write_archive(const std::filesystem::path& path, std::span<const ArchiveEntry> entries,
                   const JobControl& control = {});

} // namespace sledscope
