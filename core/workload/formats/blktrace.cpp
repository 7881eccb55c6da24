#include "core/support/files.h"
#include "core/workload/formats/binary.h"
#include "core/workload/formats/block_events.h"
#include "core/workload/formats/formats.h"
#include "core/workload/recording.h"

// The records are Linux's struct blk_io_trace, in the byte order of the machine that wrote them.
namespace sledscope::reading {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t record_bytes = 48;
constexpr std::uint32_t magic = 0x65617407;
constexpr std::uint32_t write_category = 0x2;
constexpr std::uint32_t device_command_category = 0x200;
constexpr std::uint32_t notification_category = 0x400;
constexpr std::uint32_t discard_category = 0x2000;

std::optional<std::endian> byte_order(std::string_view bytes) {
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        if (bytes.size() >= sizeof magic && number_at<std::uint32_t>(bytes, 0, order) == magic) {
            return order;
        }
    }
    return std::nullopt;
}

/// An idle CPU leaves an empty file.
bool recognises(std::string_view head, const fs::path& path) {
    return byte_order(head) || (head.empty() && files_of_recording(path).size() > 1);
}

TraceEvent kind_of(std::uint32_t action) {
    if (((action >> 16) & (notification_category | device_command_category)) != 0) {
        return TraceEvent::automatic;
    }
    switch (action & 0xFF) {
    case 1: return TraceEvent::queued;
    case 7: return TraceEvent::issued;
    case 8: return TraceEvent::completed;
    default: return TraceEvent::automatic;
    }
}

class RecordReader {
public:
    explicit RecordReader(TraceBuilder& builder)
        : builder_(builder),
          events_(builder),
          units_(builder.set_units({TimeUnit::ns, ByteUnit::sectors, ByteUnit::bytes})) {}

    std::size_t read(ByteStream& stream, std::uint64_t number) {
        const std::optional<std::endian> order = byte_order(stream.peek(record_bytes));
        if (!order && stream.peek(record_bytes).size() >= sizeof magic) {
            throw InputError(
                Text::tr("This is not a record of blktrace. The file is damaged or has "
                         "another format; check trace.format."));
        }
        const std::size_t length =
            record_bytes + number_at<std::uint16_t>(peek_record(stream, record_bytes), 46,
                                                    order.value_or(std::endian::little));
        const std::string_view bytes = peek_record(stream, length);
        const auto word = [&](std::size_t at) {
            return number_at<std::uint32_t>(bytes, at, *order);
        };
        const TraceEvent kind = kind_of(word(28));
        if (kind == TraceEvent::automatic || !events_.may_need(kind)) {
            return length;
        }
        has_several_cpus_ = has_several_cpus_ || (cpu_ && cpu_ != word(40));
        cpu_ = word(40);
        const std::uint32_t categories = word(28) >> 16;
        const auto time_ns = number_at<std::uint64_t>(bytes, 8, *order);
        if (time_ns >> 62 != 0) {
            throw InputError(
                Text::tr("The time is out of range. The file is damaged; copy it again."));
        }
        Entry entry{number,
                    Stamp{static_cast<std::int64_t>(time_ns)},
                    to_bytes(number_at<std::uint64_t>(bytes, 16, *order), bytes_in(units_.offset)),
                    to_bytes(word(24), bytes_in(units_.size)),
                    device(word(36)),
                    (categories & write_category) != 0 ? Operation::write : Operation::read};
        if ((categories & discard_category) != 0) {
            entry.operation = Operation::other;
        }
        events_.add(kind, entry);
        return length;
    }

    void finish(std::size_t files) {
        events_.finish();
        if (files > 1) {
            builder_.note(Text::tr("The files of %1 CPUs were read together.").arg(files));
        } else if (!has_several_cpus_) {
            builder_.note(
                Text::tr("This file holds the requests of one CPU only. If the recording "
                         "has more files, NAME.blktrace.0 and so on, keep them together."));
        }
        if (files > 1 && builder_.is_full()) {
            builder_.note(Text::tr("They are read one after another, so trace.max_requests leaves "
                                   "out the later CPUs. trace.end_s would cut them all alike."));
        }
    }

private:
    std::uint16_t device(std::uint32_t number) {
        constexpr unsigned minor_bits = 20;
        if (number != last_device_number_) {
            last_device_ = builder_.device(std::to_string(number >> minor_bits) + "," +
                                           std::to_string(number % (1U << minor_bits)));
            last_device_number_ = number;
        }
        return last_device_;
    }

    TraceBuilder& builder_;
    BlockEvents events_;
    TraceUnits units_;
    std::optional<std::uint32_t> last_device_number_;
    std::uint16_t last_device_ = 0;
    std::optional<std::uint32_t> cpu_;
    bool has_several_cpus_ = false;
};

void read(ByteStream& opened, TraceBuilder& builder) {
    const std::vector<fs::path> files = files_of_recording(path_from_utf8(builder.settings().path));
    RecordReader reader(builder);
    for (std::size_t i = 0; i < files.size() && !builder.is_full(); ++i) {
        const auto sibling = files.size() > 1 ? builder.open(files[i], i, files.size()) : nullptr;
        ByteStream& stream = sibling ? *sibling : opened;
        read_records(stream, to_utf8(files[i]), builder,
                     [&](std::uint64_t number) { return reader.read(stream, number); });
    }
    reader.finish(files.size());
}

} // namespace

BinaryFormat blktrace_format() {
    return {"blktrace", recognises, read};
}

} // namespace sledscope::reading
