#include "core/workload/reading/guesses.h"

#include <cmath>
#include <set>

namespace sledscope::reading {
namespace {

using Extents = std::span<const WrittenExtent>;
using Field = std::uint64_t WrittenExtent::*;

constexpr std::uint64_t sector_bytes = bytes_in(ByteUnit::sectors);
constexpr std::size_t beyond_chance = 4;

ByteUnit other_unit(ByteUnit unit) {
    return unit == ByteUnit::bytes ? ByteUnit::sectors : ByteUnit::bytes;
}

template <typename Test>
bool most_are(Extents extents, Field field, Test test) {
    return 2 * std::ranges::count_if(extents, test, field) > std::ssize(extents);
}

/// Counts of bytes are multiples of 512, and counts of sectors seldom all are.
bool is_unlikely(Extents extents, Field field, ByteUnit unit) {
    const auto is_unaligned = [](std::uint64_t n) { return n % sector_bytes != 0; };
    if (unit == ByteUnit::bytes) {
        return most_are(extents, field, is_unaligned);
    }
    return std::ranges::none_of(extents, is_unaligned, field) &&
           most_are(extents, field, [](std::uint64_t n) { return n > 0; });
}

/// As sectors they would be 2 MiB or more; as bytes, less than a sector and in steps of a page.
bool has_sizes_of_other_unit(Extents extents, ByteUnit unit) {
    return most_are(extents, &WrittenExtent::size, [&](std::uint64_t size) {
        return unit == ByteUnit::sectors ? size >= 4096 : size < sector_bytes && size % 8 == 0;
    });
}

/// How many requests start where the one before ends. Wrong units break all such runs.
std::size_t successions(Extents extents, ByteUnit offset_unit, ByteUnit size_unit) {
    std::size_t count = 0;
    for (std::size_t i = 1; i < extents.size(); ++i) {
        const std::uint64_t step = extents[i].offset - extents[i - 1].offset;
        count +=
            step * bytes_in(offset_unit) == extents[i - 1].size * bytes_in(size_unit) ? 1U : 0U;
    }
    return count;
}

} // namespace

TimeUnit epoch_unit(double time) {
    // From 1995 to 2065.
    const auto is_recent = [](double unix_s) { return unix_s > 0.8e9 && unix_s < 3e9; };
    constexpr double from_1601_to_1970_s = 11'644'473'600;
    for (const auto& [unit, per_s] : {std::pair(TimeUnit::s, 1.0), std::pair(TimeUnit::ms, 1e3),
                                      std::pair(TimeUnit::us, 1e6), std::pair(TimeUnit::ns, 1e9)}) {
        if (is_recent(time / per_s)) {
            return unit;
        }
    }
    return is_recent(time / 1e7 - from_1601_to_1970_s) ? TimeUnit::ticks : TimeUnit::automatic;
}

ClockSigns clock_signs(const Sample& sample, const Layout& layout) {
    const std::vector<Stamp> times = sampled(sample, layout, Role::time);
    if (times.empty()) {
        return {};
    }
    const auto any_time = [&](auto test) {
        return sample.share_of([&](const Row& row) { return test(row[*layout[Role::time]]); }) > 0;
    };
    ClockSigns signs{.epoch_unit = epoch_unit(times.front().value()),
                     .has_dates = any_time([](const Cell& cell) { return cell.is_date(); }),
                     .has_decimals = any_time([](const Cell& cell) { return cell.decimals > 0; }),
                     .has_fractions = std::ranges::any_of(
                         times, [](Stamp time) { return time.rest != std::floor(time.rest); })};
    std::vector<double> steps;
    for (std::size_t i = 1; i < times.size(); ++i) {
        const double step = std::abs(times[i].since(times[i - 1].whole) - times[i - 1].rest);
        if (step > 0) {
            steps.push_back(step);
        }
    }
    std::ranges::sort(steps);
    signs.median_step = steps.empty() ? 0 : steps[(steps.size() - 1) / 2];
    return signs;
}

bool is_whole_sectors(Stamp bytes) {
    return std::fmod(bytes.value(), 512) == 0;
}

bool counts_whole_sectors(const Sample& sample, const Layout& layout, Role role) {
    const std::vector<Stamp> values = sampled(sample, layout, role);
    return std::ranges::all_of(values, is_whole_sectors) &&
           std::ranges::any_of(values, [](Stamp n) { return n.value() > 0; });
}

bool holds_measurements(const Sample& sample, const Layout& layout, Role role, double large) {
    std::set<double> distinct;
    for (const Stamp number : sampled(sample, layout, role)) {
        if (number.value() >= large) {
            distinct.insert(number.value());
        }
    }
    return distinct.size() >= beyond_chance && 2 * distinct.size() > sample.data().size();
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

void judge_extent_units(Extents extents, TraceUnits& units, GuessedUnits& guessed) {
    if (extents.size() < beyond_chance) {
        return;
    }
    const bool doubts_offset = is_unlikely(extents, &WrittenExtent::offset, units.offset);
    const bool doubts_size = is_unlikely(extents, &WrittenExtent::size, units.size);
    const bool has_odd_sizes = doubts_size && has_sizes_of_other_unit(extents, units.size);
    const std::size_t runs = successions(extents, units.offset, units.size);
    if (doubts_size && (successions(extents, units.offset, other_unit(units.size)) > runs ||
                        (runs == 0 && has_odd_sizes && !doubts_offset))) {
        units.size = other_unit(units.size);
        guessed.size = true;
    } else if (doubts_offset &&
               successions(extents, other_unit(units.offset), units.size) > runs + 1) {
        units.offset = other_unit(units.offset);
        guessed.offset = true;
    } else if (runs == 0 || (has_odd_sizes && doubts_offset)) {
        guessed.offset = guessed.offset || doubts_offset;
        guessed.size = guessed.size || doubts_size;
    }
}

void judge_extent_units(Layout& layout, const Sample& sample) {
    std::vector<WrittenExtent> extents;
    for (const Row* row : sampled_rows(sample, layout)) {
        const auto offset = (*row)[*layout[Role::offset]].whole();
        const auto size = (*row)[*layout[Role::size]].whole();
        if (offset && size > 0 &&
            (!layout[Role::op] ||
             layout.operation((*row)[*layout[Role::op]]) != Operation::other)) {
            extents.push_back({*offset, *size});
        }
    }
    judge_extent_units(extents, layout.units, layout.guessed);
}

void judge_time_unit(Layout& layout, const Sample& sample, bool has_epoch_times) {
    const ClockSigns clock = clock_signs(sample, layout);
    TimeUnit& unit = layout.units.time;
    if (clock.has_dates) {
        unit = TimeUnit::s;
        return;
    }
    layout.guessed.time = has_epoch_times && clock.epoch_unit != unit;
    if (has_epoch_times && clock.epoch_unit != TimeUnit::automatic) {
        unit = clock.epoch_unit;
        return;
    }
    // No disk waits minutes for most of its requests, or gets them within a nanosecond.
    const bool is_too_slow = unit == TimeUnit::s && !clock.has_decimals && !clock.has_fractions &&
                             clock.median_step > 100 && sample.data().size() >= beyond_chance;
    const bool is_too_fast =
        unit != TimeUnit::s && unit != TimeUnit::ms && clock.has_fractions && clock.median_step < 1;
    if (is_too_slow || is_too_fast) {
        unit = guess_time_unit(clock);
        layout.guessed.time = true;
    }
}

} // namespace sledscope::reading
