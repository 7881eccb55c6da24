#include "core/support/strings.h"
#include "core/workload/formats/formats.h"

namespace sledscope::reading {
namespace {

/// 0 if `row` is not the first line of an iolog.
std::uint64_t version_in(const Row& row) {
    const bool is_heading = equal_ignoring_case(row[0].text, "fio") &&
                            equal_ignoring_case(row[1].text, "version") &&
                            equal_ignoring_case(row[3].text, "iolog");
    return is_heading ? row[2].whole().value_or(0) : 0;
}

double likeness(const Sample& sample) {
    return std::ranges::any_of(sample.rows(), version_in) ? 1 : 0;
}

class LogReader {
public:
    LogReader(bool has_times, TraceBuilder& builder) : has_times_(has_times), builder_(builder) {
        units_ = builder.set_units({TimeUnit::us, ByteUnit::bytes, ByteUnit::bytes});
        if (!has_times) {
            builder.set_closed_loop();
            builder.note(Text::tr("A fio log of version 2 has no times, so each request is issued "
                                  "when the one before has finished."));
        }
    }

    /// [time] file add|open|close, or [time] file action offset length.
    void read(const Row& row) {
        const std::size_t count = row.cells.size();
        const std::size_t name_at = has_times_ ? 1 : 0;
        const auto ends_in = [&](const char* word) {
            return equal_ignoring_case(row.cells.back().text, word);
        };
        if (version_in(row) != 0 || ends_in("add") || ends_in("open") || ends_in("close")) {
            has_begun_ = true;
            return;
        }
        if (!has_begun_ && !row.looks_like_data()) {
            return;
        }
        if (count < name_at + 4) {
            throw BadRecord(Text::tr("\"%1\" lacks a file, an action, an offset or a length.")
                                .arg(excerpt(row.text)));
        }
        const Cell& action = row[count - 3];
        if (equal_ignoring_case(action.text, "wait")) {
            wait(row[count - 2]);
            return;
        }
        const Operation operation = operation_by_word(action);
        if (operation == Operation::unknown) {
            throw BadRecord(
                Text::tr("\"%1\" is not one of fio's actions.").arg(excerpt(action.text)));
        }
        // The name may hold spaces.
        const std::string_view name(std::to_address(row[name_at].text.begin()),
                                    std::to_address(row[count - 4].text.end()));
        builder_.add({row.line, has_times_ ? time_of(row[0]) : Stamp{0, waited_},
                      bytes_of(row[count - 2], bytes_in(units_.offset)),
                      bytes_of(row[count - 1], bytes_in(units_.size)), builder_.device(name),
                      operation});
        waited_ = operation == Operation::other ? waited_ : 0;
    }

private:
    void wait(const Cell& time) {
        waited_ += static_cast<double>(bytes_of(time, 1));
        if (!has_times_ && !std::exchange(has_waits_, true) &&
            builder_.settings().time_unit == TimeUnit::automatic) {
            builder_.guess(
                Text::tr("The log's waits were taken as pauses in microseconds, as fio's "
                         "manual has it. If they are not, set trace.time_unit."));
        }
    }

    bool has_times_;
    TraceBuilder& builder_;
    TraceUnits units_;
    double waited_ = 0;
    bool has_waits_ = false;
    bool has_begun_ = false;
};

void read(const Sample& sample, RowReader& rows, TraceBuilder& builder) {
    const auto heading = std::ranges::find_if(sample.rows(), version_in);
    const std::uint64_t version = heading == sample.rows().end() ? 0 : version_in(*heading);
    if (version != 2 && version != 3) {
        throw InputError(Text::tr("%1 does not start with \"fio version 2 iolog\" or \"fio version "
                                  "3 iolog\". Record it with fio's write_iolog.")
                             .arg(builder.settings().path),
                         {"trace.format"});
    }
    LogReader reader(version == 3, builder);
    builder.read_rows(rows, [&](const Row& row) { reader.read(row); });
}

} // namespace

TextFormat fio_format() {
    return {"fio", likeness, read};
}

} // namespace sledscope::reading
