#include "core/support/files.h"

#include "core/support/error.h"

#include <array>
#include <cerrno>
#include <random>

#if __has_include(<unistd.h>)
#include <unistd.h>
#endif

namespace sledscope {
namespace fs = std::filesystem;
namespace {

std::error_code last_error() {
    return {errno, std::generic_category()};
}

InputError unreadable(const fs::path& path, std::error_code reason) {
    return InputError(Text::tr("Cannot read %1: %2.").arg(to_utf8(path)).arg(reason.message()));
}

bool flush_to_disk(std::FILE* file) {
    if (std::fflush(file) != 0) {
        return false;
    }
#if __has_include(<unistd.h>)
    return fsync(fileno(file)) == 0 || errno == EINVAL; // Pipes and terminals cannot be synced.
#else
    return true;
#endif
}

} // namespace

fs::path path_from_utf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string to_utf8(const fs::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

FileHandle open_for_reading(const fs::path& path) {
    std::error_code ignored;
    if (fs::is_directory(path, ignored)) {
        throw unreadable(path, std::make_error_code(std::errc::is_a_directory));
    }
    FileHandle file(std::fopen(path.string().c_str(), "rb"));
    if (!file) {
        throw unreadable(path, last_error());
    }
    return file;
}

std::size_t read_block(std::FILE* file, std::span<char> space, const fs::path& path) {
    const std::size_t count = std::fread(space.data(), 1, space.size(), file);
    if (std::ferror(file) != 0) {
        throw unreadable(path, last_error());
    }
    return count;
}

std::string read_file(const fs::path& path, std::size_t max_bytes) {
    const FileHandle file = open_for_reading(path);
    std::string bytes;
    std::array<char, 16384> block{};
    while (const std::size_t count = read_block(file.get(), block, path)) {
        bytes.append(block.data(), count);
        if (bytes.size() > max_bytes) {
            throw InputError(Text::tr("%1 is larger than the limit of %2 bytes for such a file.")
                                 .arg(to_utf8(path))
                                 .arg(max_bytes));
        }
    }
    return bytes;
}

AtomicFile::AtomicFile(const fs::path& target) : target_(target) {
    std::error_code ignored;
    const fs::file_status status = fs::status(target, ignored);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        // A device or a pipe cannot be replaced, only written to.
        file_.reset(std::fopen(target.string().c_str(), "wb"));
    } else {
        if (fs::exists(status)) {
            target_ = fs::canonical(target); // Write through a link, not over it.
            // Renaming would replace even a file that its owner has protected.
            if ((status.permissions() & fs::perms::owner_write) == fs::perms::none) {
                fail(std::make_error_code(std::errc::permission_denied));
            }
        }
        draft_ = target_.parent_path() / (".sledscope-" + std::to_string(std::random_device()()));
        file_.reset(std::fopen(draft_.string().c_str(), "wbx"));
    }
    if (!file_) {
        fail(last_error());
    }
    if (fs::is_regular_file(status)) {
        fs::permissions(draft_, status.permissions(), ignored);
    }
}

AtomicFile::~AtomicFile() {
    file_.reset();
    std::error_code ignored;
    fs::remove(draft_, ignored);
}

void AtomicFile::write(std::string_view bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) {
        fail(last_error());
    }
}

void AtomicFile::commit() {
    if (!flush_to_disk(file_.get()) || std::fclose(file_.release()) != 0) {
        fail(last_error());
    }
    std::error_code reason;
    if (!draft_.empty()) {
        fs::rename(draft_, target_, reason);
    }
    if (reason) {
        fail(reason);
    }
}

void AtomicFile::fail(std::error_code reason) const {
    const Text pattern = reason == std::errc::no_space_on_device
                             ? Text::tr("Cannot write %1: %2. Make room, or choose another place.")
                             : Text::tr("Cannot write %1: %2. Choose another name or folder.");
    throw Error(pattern.arg(to_utf8(target_)).arg(reason.message()));
}

void write_file(const fs::path& path, std::string_view bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace sledscope
