#include "core/support/decode.h"

#include "core/support/strings.h"

#include <bit>
#include <optional>

namespace sledscope {
namespace {

class Utf16Stream final : public FilterStream {
public:
    Utf16Stream(std::unique_ptr<ByteStream> bytes, std::endian order)
        : FilterStream(std::move(bytes)), high_byte_(order == std::endian::big ? 0 : 1) {}

private:
    std::size_t produce(std::span<char> space) override {
        constexpr std::size_t longest_bytes = 4;
        text_.clear();
        while (text_.size() + longest_bytes <= space.size() && !source().peek(1).empty()) {
            append_utf8(text_, next_character());
        }
        return text_.copy(space.data(), space.size());
    }

    char32_t next_character() {
        const std::string_view bytes = source().peek(4);
        const auto unit = [&](std::size_t at) -> char32_t {
            return at + 2 > bytes.size()
                       ? replacement
                       : static_cast<unsigned char>(bytes[at + high_byte_]) * 256U +
                             static_cast<unsigned char>(bytes[at + 1 - high_byte_]);
        };
        const char32_t first = unit(0);
        if (first >> 10U == 0x36 && unit(2) >> 10U == 0x37) {
            source().skip(4);
            return 0x10000 + ((first & 0x3FFU) << 10U) + (unit(2) & 0x3FFU);
        }
        source().skip(std::min<std::size_t>(2, bytes.size()));
        return first >> 11U == 0x1B ? replacement : first;
    }

    static constexpr char32_t replacement = 0xFFFD;
    std::size_t high_byte_;
    std::string text_;
};

class LineFeedStream final : public FilterStream {
public:
    using FilterStream::FilterStream;

private:
    std::size_t produce(std::span<char> space) override {
        std::size_t count = 0;
        while (count < space.size()) {
            const std::string_view bytes = source().peek(2);
            if (bytes.empty()) {
                break;
            }
            if (bytes[0] == '\r') {
                space[count++] = '\n';
                source().skip(bytes.starts_with("\r\n") ? 2 : 1);
            } else {
                const std::string_view fitting = bytes.substr(0, space.size() - count);
                const std::size_t copied = fitting.copy(&space[count], fitting.find('\r'));
                count += copied;
                source().skip(copied);
            }
        }
        return count;
    }
};

constexpr std::string_view escape = "\x1b[";

/// Drops a terminal's colour codes, which come along when a tool's output is recorded.
class ColourlessStream final : public FilterStream {
public:
    using FilterStream::FilterStream;

private:
    std::size_t produce(std::span<char> space) override {
        constexpr std::size_t longest_code_bytes = 64;
        std::string_view bytes = source().peek(longest_code_bytes);
        while (bytes.starts_with(escape)) {
            const std::size_t last =
                bytes.substr(0, longest_code_bytes).find_first_not_of("0123456789;", escape.size());
            if (last == std::string_view::npos || !is_letter(bytes[last])) {
                break;
            }
            source().skip(last + 1);
            bytes = source().peek(longest_code_bytes);
        }
        const std::size_t count =
            bytes.copy(space.data(), std::min(space.size(), bytes.find(escape.front(), 1)));
        source().skip(count);
        return count;
    }
};

/// Without a mark, UTF-16 shows in the zero that accompanies each ASCII character.
std::optional<std::endian> utf16_order(std::string_view head) {
    const auto has_zeros_at = [&](std::size_t at) {
        return head.size() >= 4 && head[at] == '\0' && head[at + 2] == '\0' &&
               head[1 - at] != '\0' && head[3 - at] != '\0';
    };
    if (head.starts_with("\xff\xfe") || has_zeros_at(1)) {
        return std::endian::little;
    }
    if (head.starts_with("\xfe\xff") || has_zeros_at(0)) {
        return std::endian::big;
    }
    return std::nullopt;
}

} // namespace

std::unique_ptr<ByteStream> decoded(std::unique_ptr<ByteStream> source) {
    if (const auto order = utf16_order(source->peek(4))) {
        source = std::make_unique<Utf16Stream>(std::move(source), *order);
    }
    constexpr std::string_view byte_order_mark = "\xef\xbb\xbf";
    while (source->peek(byte_order_mark.size()).starts_with(byte_order_mark)) {
        source->skip(byte_order_mark.size());
    }
    if (source->peek(ByteStream::max_peek_bytes).find(escape) != std::string_view::npos) {
        source = std::make_unique<ColourlessStream>(std::move(source));
    }
    return std::make_unique<LineFeedStream>(std::move(source));
}

namespace {

std::string decoded_whole(std::string_view bytes) {
    const auto stream = decoded(memory_stream(bytes));
    std::string text;
    for (std::string_view block = stream->peek(1); !block.empty(); block = stream->peek(1)) {
        text.append(block);
        stream->skip(block.size());
    }
    return text;
}

} // namespace

std::string decode_text(std::string_view bytes) {
    return as_utf8(decoded_whole(bytes));
}

bool is_legacy_text(std::string_view bytes) {
    const std::string text = decoded_whole(bytes);
    return as_utf8(text) != text;
}

} // namespace sledscope
