#include "core/support/strings.h"
#include "core/workload/formats/table.h"
#include "core/workload/reading/header.h"

// Any table whose columns are named in a header or mapped by the user.
namespace sledscope::reading {
namespace {

double likeness(const Sample& sample) {
    const Layout layout = layout_from_header(sample.header());
    if (!layout[Role::offset] || !layout[Role::size]) {
        return 0;
    }
    // Half at most, so that a known format with a few bad lines still wins.
    constexpr double for_header_alone = 1e-4;
    return std::max(for_header_alone, 0.5 * sample.share_of([&](const Row& row) {
        return is_number(row[*layout[Role::offset]]) && is_number(row[*layout[Role::size]]);
    }));
}

TimeUnit guess_time_unit(const ClockSigns& clock) {
    // Whole numbers that pass for seconds since 1970 may as well be ns since the start.
    if (clock.epoch_unit != TimeUnit::automatic &&
        (clock.epoch_unit != TimeUnit::s || clock.median_step < 1e3)) {
        return clock.epoch_unit;
    }
    if (clock.has_fractions) {
        return clock.median_step < 1 ? TimeUnit::s : TimeUnit::ms;
    }
    if (clock.median_step > 1e5) {
        return TimeUnit::ns;
    }
    return clock.median_step > 100 ? TimeUnit::us : TimeUnit::ms;
}

void guess_units(Layout& layout, const Sample& sample) {
    TraceUnits& units = layout.units;
    const ClockSigns clock = clock_signs(sample, layout);
    if (clock.has_dates) {
        units.time = TimeUnit::s;
    }
    layout.guessed = {units.time == TimeUnit::automatic, units.offset == ByteUnit::automatic,
                      units.size == ByteUnit::automatic};
    if (layout.guessed.time) {
        units.time = guess_time_unit(clock);
    }
    const bool has_aligned_sizes = counts_whole_sectors(sample, layout, Role::size);
    if (layout.guessed.size) {
        // Few requests are as large as 4,096 sectors, or as small as 512 bytes.
        const std::vector<Stamp> sizes = sampled(sample, layout, Role::size);
        const auto large = std::ranges::count_if(sizes, [](Stamp n) { return n.value() >= 4096; });
        const bool is_bytes = has_aligned_sizes || 4 * large > std::ssize(sizes);
        units.size = is_bytes ? ByteUnit::bytes : ByteUnit::sectors;
    }
    if (layout.guessed.offset) {
        const bool is_aligned = counts_whole_sectors(sample, layout, Role::offset);
        const bool is_bytes = units.size == ByteUnit::bytes
                                  ? is_aligned || !has_aligned_sizes
                                  : is_aligned && sample.data().size() >= 20;
        units.offset = is_bytes ? ByteUnit::bytes : ByteUnit::sectors;
    }
}

void guess_flag(Layout& layout, const Sample& sample, TraceBuilder& builder) {
    if (layout.operation != operation_by_word || !builder.settings().read_value.empty() ||
        sampled(sample, layout, Role::op).empty()) {
        return;
    }
    layout.operation = one_is_read;
    builder.guess(Text::tr("The file does not say which number marks a read, so 1 was taken as a "
                           "read and 0 as a write. If that is wrong, set trace.read_value=0."));
}

/// Several devices that pass for one would share an address space.
void check_for_devices(const Layout& layout, TraceBuilder& builder) {
    if (layout[Role::device] || !builder.settings().device_column.empty() || !layout.header) {
        return;
    }
    for (const Cell& cell : layout.header->cells) {
        const std::string name = to_lower(cell.text);
        const auto is_in_name = [&](const char* part) {
            return name.find(part) != std::string::npos;
        };
        if (std::ranges::any_of(std::array{"dev", "disk", "vol", "host", "drive"}, is_in_name)) {
            builder.guess(Text::tr("All requests were taken to be for one device. If the column "
                                   "\"%1\" tells devices apart, set trace.device_column.")
                              .arg(excerpt(cell.text)));
            return;
        }
    }
}

/// A row that is narrower or wider than the first has lost its end or gained a separator.
void set_width(Layout& layout, const Sample& sample) {
    const auto first = std::ranges::find_if(sample.data(), [&](const Row* row) {
        return layout.header == nullptr || row->line > layout.header->line;
    });
    if (first != sample.data().end()) {
        const std::size_t width =
            layout.header ? layout.header->cells.size() : (*first)->cells.size();
        layout.least_cells = std::min(width, (*first)->filled());
        layout.most_cells = width;
    }
}

void read(const Sample& sample, RowReader& rows, TraceBuilder& builder) {
    Layout layout = layout_from_header(sample.header());
    map_columns(layout, builder.settings());
    read_stated_units(layout, sample);
    guess_units(layout, sample);
    guess_flag(layout, sample, builder);
    check_for_devices(layout, builder);
    set_width(layout, sample);
    read_table(layout, sample, rows, builder);
}

} // namespace

TextFormat csv_format() {
    return {"csv", likeness, read};
}

} // namespace sledscope::reading
