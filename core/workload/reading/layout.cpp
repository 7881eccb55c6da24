#include "core/workload/reading/layout.h"

#include "core/support/numbers.h"
#include "core/support/strings.h"
#include "core/support/suggest.h"
#include "core/workload/reading/header.h"

namespace sledscope::reading {
namespace {

std::size_t find_column(const std::string& wanted, const Row* header, const std::string& key) {
    const auto number = parse_integer(wanted);
    if (number && *number >= 1 && *number <= static_cast<std::int64_t>(TraceLimits::columns)) {
        return static_cast<std::size_t>(*number - 1);
    }
    if (number || header == nullptr) {
        throw InputError(Text::tr("%1: there is no column \"%2\". Give a number from 1 up.")
                             .arg(key)
                             .arg(wanted),
                         {key});
    }
    if (const auto found = column_named(*header, wanted)) {
        return *found;
    }
    std::vector<std::string_view> names;
    for (const Cell& cell : header->cells) {
        names.push_back(cell.text);
    }
    throw InputError(Text::tr("%1: there is no column \"%2\". Did you mean %3?")
                         .arg(key)
                         .arg(wanted)
                         .arg(excerpt(nearest_name(wanted, names))),
                     {key});
}

/// A spreadsheet keeps 15 digits of a number, and writes zeros for the rest.
bool has_rounded_times(const std::vector<Stamp>& times) {
    constexpr std::size_t beyond_chance = 8;
    constexpr std::int64_t sixteen_digits = 1'000'000'000'000'000;
    return times.size() >= beyond_chance && std::ranges::all_of(times, [](Stamp time) {
               std::int64_t step = 1;
               for (std::int64_t rest = time.whole; rest >= sixteen_digits; rest /= 10) {
                   step *= 10;
               }

               return step > 1 && time.whole % step == 0;
           });
}

void state_assumptions(const Layout& layout, const Sample& sample, TraceBuilder& builder) {
    const TraceSettings& settings = builder.settings();
    const auto state = [&](const std::string& setting, Text notice) {
        setting.empty() ? builder.guess(std::move(notice)) : builder.note(std::move(notice));
    };
    if (!layout[Role::time] && !layout[Role::think]) {
        state(settings.time_column,
              Text::tr("No column gives times, so each request is issued when the one before has "
                       "finished. If there is one, set trace.time_column."));
    }
    if (!layout[Role::op]) {
        state(settings.op_column, Text::tr("No column tells reads from writes, so all requests are "
                                           "reads. If there is one, set trace.op_column."));
    }
    if (has_rounded_times(sampled(sample, layout, Role::time))) {
        builder.note(
            Text::tr("The times end in zeros from their 16th digit on, as if a spreadsheet "
                     "had rounded them. If so, the original file is more exact."));
    }
}

class TableReader {
public:
    TableReader(const Layout& layout, TraceBuilder& builder)
        : layout_(layout), builder_(builder), read_value_(builder.settings().read_value) {
        TraceUnits units = layout.units;
        if (!layout[Role::time]) {
            builder.set_closed_loop();
            units.time = layout[Role::think] ? units.time : TimeUnit::automatic;
        }
        units = builder.set_units(units, layout.guessed);
        offset_unit_bytes_ = bytes_in(units.offset);
        size_unit_bytes_ = bytes_in(units.size);
        if (layout.header) {
            header_ = layout.header->text;
            header_line_ = layout.header->line;
        }
        if (!layout[Role::device]) {
            builder.device("0");
        }
    }

    void read(const Row& row) {
        if (is_above_data_ && is_title(row)) {
            return;
        }
        is_above_data_ = false;
        if (row.cells.size() < layout_.least_cells || row.cells.size() > layout_.most_cells) {
            read_odd_width(row);
        } else if (header_line_ == 0 || row.text != header_) { // Joined files repeat the header.
            add(row);
        }
    }

private:
    [[nodiscard]] bool is_title(const Row& row) const {
        if (header_line_ == 0) {
            return !row.looks_like_data();
        }
        return row.line <= header_line_ || std::ranges::none_of(row.cells, &Cell::is_number);
    }

    void read_odd_width(const Row& row) {
        const std::size_t count = row.filled();
        if (row.cells.size() >= layout_.least_cells && count <= layout_.most_cells) {
            add(row);
        } else if (count > layout_.most_cells && layout_.loose_column) {
            kept_cells_.clear();
            for (std::size_t i = 0; i < layout_.most_cells; ++i) {
                kept_cells_.push_back(
                    row[i < *layout_.loose_column ? i : i + count - layout_.most_cells]);
            }
            add({kept_cells_, row.text, row.line});
        } else {
            throw BadRecord(Text::tr("\"%1\" should have %2 fields, not %3.")
                                .arg(excerpt(row.text))
                                .arg(std::clamp(count, layout_.least_cells, layout_.most_cells))
                                .arg(count));
        }
    }

    void add(const Row& row) {
        const auto cell = [&](Role role) -> const Cell& { return row[*layout_[role]]; };
        Entry entry{.line = row.line,
                    .time = layout_[Role::time] ? time_of(cell(Role::time)) : think_};
        if (layout_[Role::op]) {
            entry.operation = operation_of(cell(Role::op));
        }
        if (entry.operation != Operation::other) {
            entry.offset_bytes = bytes_of(cell(Role::offset), offset_unit_bytes_);
            entry.size_bytes = bytes_of(cell(Role::size), size_unit_bytes_);
        }
        if (layout_[Role::subdevice]) {
            name_.assign(cell(Role::device).text).append(1, layout_.device_joint);
            const Cell& part = cell(Role::subdevice);
            const auto respelled = part.decimals == 0 ? std::nullopt : part.whole();
            entry.device = builder_.device(respelled ? name_.append(std::to_string(*respelled))
                                                     : name_.append(part.text));
        } else if (layout_[Role::device]) {
            entry.device = builder_.device(cell(Role::device));
        }
        if (layout_[Role::think]) {
            const Stamp think = time_of(cell(Role::think));
            if (think.value() < 0) {
                throw BadRecord(Text::tr("A think time cannot be negative."));
            }
            think_ = think;
        }
        builder_.add(entry);
    }

    [[nodiscard]] Operation operation_of(const Cell& cell) const {
        const Operation operation = layout_.operation(cell);
        if (!read_value_.empty() && !cell.text.empty()) {
            if (equal_ignoring_case(cell.text, read_value_)) {
                return Operation::read;
            }
            return operation == Operation::other ? operation : Operation::write;
        }
        if (operation == Operation::unknown) {
            throw BadRecord(Text::tr("\"%1\" is neither a read nor a write; trace.read_value can "
                                     "say what marks a read.")
                                .arg(excerpt(cell.text)),
                            {"trace.read_value"});
        }
        return operation;
    }

    const Layout layout_;
    TraceBuilder& builder_;
    std::string read_value_;
    std::uint64_t offset_unit_bytes_ = 1;
    std::uint64_t size_unit_bytes_ = 1;
    std::string header_;
    std::uint64_t header_line_ = 0;
    bool is_above_data_ = true;
    Stamp think_;
    std::string name_;
    std::vector<Cell> kept_cells_;
};

} // namespace

void map_columns(Layout& layout, const TraceSettings& settings) {
    const auto map = [&](Role role, const std::string& wanted, const std::string& key) {
        const bool is_needed = role == Role::offset || role == Role::size;
        if (!is_needed && equal_ignoring_case(wanted, "none")) {
            layout[role].reset();
        } else if (!wanted.empty()) {
            layout[role] = find_column(wanted, layout.header, key);
        } else if (is_needed && !layout[role]) {
            throw InputError(Text::tr("%1 does not say which column is which. Set %2 to a column's "
                                      "name or number.")
                                 .arg(settings.path)
                                 .arg(key),
                             {key});
        }
    };
    map(Role::offset, settings.offset_column, "trace.offset_column");
    map(Role::size, settings.size_column, "trace.size_column");
    map(Role::time, settings.time_column, "trace.time_column");
    map(Role::op, settings.op_column, "trace.op_column");
    map(Role::device, settings.device_column, "trace.device_column");
    if (!settings.device_column.empty()) {
        layout[Role::subdevice].reset();
    }
}

std::vector<Stamp> sampled(const Sample& sample, const Layout& layout, Role role) {
    std::vector<Stamp> values;
    for (const Row* row : sample.data()) {
        if (!layout[role] || (layout.header && row->line <= layout.header->line)) {
            continue;
        }
        const Cell& cell = (*row)[*layout[role]];
        if (const auto stamp = cell.stamp()) {
            values.push_back(*stamp);
        } else if (const auto whole = cell.whole()) {
            values.push_back({0, static_cast<double>(*whole)});
        }
    }
    return values;
}

void read_table(const Layout& layout, const Sample& sample, RowReader& rows,
                TraceBuilder& builder) {
    TableReader reader(layout, builder);
    state_assumptions(layout, sample, builder);
    builder.read_rows(rows, [&](const Row& row) { reader.read(row); });
}

} // namespace sledscope::reading
