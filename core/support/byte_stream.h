#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace sledscope {

/// Bytes that are read once, in blocks, with a look ahead. Faults are thrown as InputError.
class ByteStream {
public:
    static constexpr std::size_t max_peek_bytes = std::size_t{128} << 10;

    ByteStream() { buffer_->front() = '\n'; }
    ByteStream(const ByteStream&) = delete;
    ByteStream& operator=(const ByteStream&) = delete;
    virtual ~ByteStream() = default;

    /// At least `count` bytes, unless the stream ends first. They stay valid until the next peek.
    /// A line feed follows them in memory, so that a scan needs no other bound.
    std::string_view peek(std::size_t count) {
        if (end_ - begin_ < count && !has_ended_) {
            refill(count);
        }
        return {buffer_->data() + begin_, end_ - begin_};
    }
    /// Passes over bytes that peek() has shown.
    void skip(std::size_t count) { begin_ += count; }

    [[nodiscard]] std::uint64_t position() const { return produced_bytes_ - (end_ - begin_); }
    /// How much of the file underneath has been read. 0 if its length is unknown.
    [[nodiscard]] virtual double share_read() const = 0;

    /// `watcher` is called before each block is fetched, and may throw to end the reading.
    void watch(std::function<void()> watcher) { watcher_ = std::move(watcher); }

private:
    /// Fills the start of `space`, and returns how much. 0 means the end.
    virtual std::size_t produce(std::span<char> space) = 0;
    void refill(std::size_t count);

    using Buffer = std::array<char, 3 * max_peek_bytes + 1>;
    std::unique_ptr<Buffer> buffer_ = std::make_unique_for_overwrite<Buffer>();
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    std::uint64_t produced_bytes_ = 0;
    bool has_ended_ = false;
    std::function<void()> watcher_;
};

/// A stream that is made from another.
class FilterStream : public ByteStream {
public:
    explicit FilterStream(std::unique_ptr<ByteStream> source) : source_(std::move(source)) {}
    [[nodiscard]] double share_read() const override { return source_->share_read(); }

protected:
    ByteStream& source() { return *source_; }

private:
    std::unique_ptr<ByteStream> source_;
};

inline constexpr std::string_view standard_input_path = "-";

/// A pipe, or standard input, gives its bytes only once.
bool can_reread(const std::filesystem::path& path);
bool is_pipe(const std::filesystem::path& path);

/// The file's own bytes, or those of standard input.
std::unique_ptr<ByteStream> open_stream(const std::filesystem::path& path);
/// `bytes` must outlive the stream.
std::unique_ptr<ByteStream> memory_stream(std::string_view bytes);

} // namespace sledscope
