#include "core/support/strings.h"
#include "core/workload/formats/block_events.h"
#include "core/workload/formats/formats.h"

// major,minor cpu sequence seconds pid action flags [sector + sectors] [process]
namespace sledscope::reading {
namespace {

bool is_event(const Row& row) {
    const std::string_view device = row[0].text;
    return row.cells.size() >= 7 && !device.empty() && is_digit(device.front()) &&
           is_digit(device.back()) && device.find(',') != std::string_view::npos &&
           row[1].decimals == 0 && !row[5].text.empty() && is_letter(row[5].text[0]);
}

double likeness(const Sample& sample) {
    // In a short capture the summaries outnumber the events.
    return sample.share_of([](const Row& row) { return is_event(row) && row[3].decimals != 0; }) > 0
               ? 1
               : 0;
}

TraceEvent kind_of(std::string_view action) {
    switch (action.size() == 1 ? to_lower(action[0]) : '\0') {
    case 'q': return TraceEvent::queued;
    case 'd': return TraceEvent::issued;
    case 'c': return TraceEvent::completed;
    default: return TraceEvent::automatic;
    }
}

class EventReader {
public:
    explicit EventReader(TraceBuilder& builder)
        : builder_(builder),
          events_(builder),
          units_(builder.set_units({TimeUnit::s, ByteUnit::sectors, ByteUnit::sectors})) {}

    void read(const Row& row) {
        if (!is_event(row)) {
            if (!row[0].text.empty() && is_digit(row[0].text[0]) && has_begun_) {
                refuse(row);
            }
            trailing_prose_ += has_begun_ ? 1 : 0; // Titles and summaries.
            return;
        }
        has_begun_ = true;
        inner_prose_ += std::exchange(trailing_prose_, 0);
        const TraceEvent kind = kind_of(row[5].text);
        const bool is_device_command = row[8].text.starts_with('(') || row[7].text.starts_with('(');
        if (kind == TraceEvent::automatic || !events_.may_need(kind) || is_device_command) {
            return;
        }
        Entry entry{
            .line = row.line, .time = time_of(row[3]), .operation = operation_by_word(row[6])};
        const bool has_extent = row[8].text == "+";
        const bool has_process = row[7].text.starts_with('[') || row[8].text.starts_with('[');
        if (entry.operation == Operation::unknown || (!has_extent && !has_process)) {
            refuse(row);
        }
        if (has_extent) {
            entry.offset_bytes = bytes_of(row[7], bytes_in(units_.offset));
            entry.size_bytes = bytes_of(row[9], bytes_in(units_.size));
            entry.device = builder_.device(row[0].text);
        }
        events_.add(kind, entry);
    }

    void finish() {
        events_.finish();
        if (inner_prose_ > 0) {
            builder_.note(Text::tr("Lines of text between the events were passed over: %1.")
                              .arg(inner_prose_));
        }
    }

private:
    [[noreturn]] static void refuse(const Row& row) {
        throw BadRecord(Text::tr("\"%1\" is not a whole event in blkparse's default layout.")
                            .arg(excerpt(stripped(row.text), 80)));
    }

    TraceBuilder& builder_;
    BlockEvents events_;
    TraceUnits units_;
    bool has_begun_ = false;
    std::uint64_t trailing_prose_ = 0;
    std::uint64_t inner_prose_ = 0;
};

void read(const Sample& /*sample*/, RowReader& rows, TraceBuilder& builder) {
    EventReader reader(builder);
    builder.read_rows(rows, [&](const Row& row) { reader.read(row); });
    reader.finish();
}

} // namespace

TextFormat blkparse_format() {
    return {"blkparse", likeness, read};
}

} // namespace sledscope::reading
