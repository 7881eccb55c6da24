#include "core/workload/formats/snoop.h"

#include "core/support/strings.h"
#include "core/workload/reading/table_reader.h"

namespace sledscope::reading {
namespace {

/// Puts a row's cells under the header's, by finding its operation and the numbers that follow.
class Aligner {
public:
    explicit Aligner(const Layout& layout)
        : op_(layout[Role::op].value_or(0)),
          offset_(layout[Role::offset].value_or(op_)),
          size_(layout[Role::size].value_or(op_)),
          loose_(layout.loose_column.value_or(0)),
          device_(layout[Role::device]),
          cells_(layout.header->cells.size()) {}

    /// Nothing if the row holds no request.
    std::optional<Row> aligned(const Row& row) {
        std::size_t op_at = op_;
        for (std::size_t next = row.cells.size(); !fits(row, op_at);) {
            if (next == 0) {
                return std::nullopt;
            }
            op_at = --next;
        }
        for (std::size_t i = 0; i < cells_.size(); ++i) {
            cells_[i] = row[i < loose_ ? i : i + op_at - op_];
        }
        // With the disk left blank, the PID stands before the operation.
        if (device_ == op_ - 1 && cells_[*device_].decimals == 0) {
            cells_[*device_] = {.text = "?"};
        }
        return Row{cells_, row.text, row.line};
    }

private:
    /// A line that ends at its size, unlike the header, has been cut.
    [[nodiscard]] bool fits(const Row& row, std::size_t op_at) const {
        const std::size_t size_at = size_ + op_at - op_;
        return row[size_at].whole() && row[offset_ + op_at - op_].is_number() &&
               operation_by_word(row[op_at]) != Operation::unknown &&
               (size_at + 1 < row.cells.size() || size_ + 1 == cells_.size());
    }

    std::size_t op_;
    std::size_t offset_;
    std::size_t size_;
    std::size_t loose_;
    std::optional<std::size_t> device_;
    std::vector<Cell> cells_;
};

} // namespace

const Row* header_naming(const Sample& sample, std::initializer_list<std::string_view> names) {
    constexpr std::size_t most_banner_rows = 50;
    for (const Row& row : sample.rows().first(std::min(most_banner_rows, sample.rows().size()))) {
        const auto is_named = [&](std::string_view name) {
            return std::ranges::any_of(
                row.cells, [&](const Cell& cell) { return equal_ignoring_case(cell.text, name); });
        };
        if (std::ranges::all_of(names, is_named)) {
            return &row;
        }
    }
    return nullptr;
}

void read_snoop(Snoop snoop, const Sample& sample, RowReader& rows, TraceBuilder& builder) {
    const TraceSettings& settings = builder.settings();
    Layout& layout = snoop.layout;
    if (layout.header == nullptr) {
        throw InputError(Text::tr("%1 lacks the header that the tool prints above its requests. "
                                  "Check trace.format.")
                             .arg(settings.path),
                         {"trace.format"});
    }
    require_extents(layout, settings);
    Aligner aligner(layout);
    map_columns(layout, settings);
    const bool has_end_times =
        snoop.has_end_times && layout[Role::time] && settings.time_column.empty();
    if (has_end_times && !snoop.latency_column) {
        builder.note(Text::tr("The times are those of completion, not of arrival."));
    }
    TableReader reader(layout, sample, builder);
    std::uint64_t trailing_prose = 0;
    std::uint64_t inner_prose = 0;
    builder.read_rows(rows, [&](const Row& row) {
        if (reader.is_heading(row)) {
            return;
        }
        const std::optional<Row> request = aligner.aligned(row);
        if (!request && (row.looks_like_data() || row[0].is_number())) {
            throw BadRecord(Text::tr("\"%1\" lacks a time, a device, an operation or an extent.")
                                .arg(excerpt(stripped(row.text), 120)));
        }
        if (!request) {
            ++trailing_prose;
            return;
        }
        inner_prose += std::exchange(trailing_prose, 0);
        Entry entry = reader.entry_of(*request);
        if (has_end_times && snoop.latency_column) {
            entry.time.rest -= time_of((*request)[*snoop.latency_column]).value() *
                               snoop.time_units_per_latency_unit;
        }
        // Some versions call all that is no write a read, even the trim of a whole disk.
        if (entry.size_bytes > TraceLimits::request_bytes) {
            entry.operation = Operation::other;
        }
        builder.add(entry);
    });
    if (inner_prose > 0) {
        builder.note(
            Text::tr("Lines of text between the events were passed over: %1.").arg(inner_prose));
    }
}

} // namespace sledscope::reading
