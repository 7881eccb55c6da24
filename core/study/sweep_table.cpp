#include "core/study/sweep_table.h"

#include "core/scenario/scenario_file.h"
#include "core/study/csv.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/numbers.h"
#include "core/workload/workload_cache.h"

#include <algorithm>
#include <bit>
#include <set>

namespace sledscope {
namespace {

/// The last version that changed any result. Tables from it on can be completed and merged.
constexpr std::string_view results_since = "0.1.0";
constexpr std::size_t most_table_bytes = std::size_t{1} << 31;

/// FNV-1a, by whole words. It guards against mistakes, not against forgery.
class Digest {
public:
    void add(std::uint64_t word) { state_ = std::rotl((state_ ^ word) * 0x100000001b3, 29); }
    void add(std::string_view text) {
        add(text.size());
        for (const char character : text) {
            add(static_cast<unsigned char>(character));
        }
    }
    void add(const Trace& trace) {
        for (const TraceRecord& record : trace.records) {
            add(std::bit_cast<std::uint64_t>(record.time_ms));
            add(record.offset_bytes);
            add(record.size_bytes);
            add(2U * record.device + (record.is_read ? 1U : 0U));
        }
    }

    /// Only letters, which no spreadsheet turns into a number.
    [[nodiscard]] std::string text() const {
        std::string letters;
        for (std::uint64_t left = state_; letters.size() < 12; left /= 26) {
            letters += static_cast<char>('a' + left % 26);
        }
        return letters;
    }

private:
    std::uint64_t state_ = 0xcbf29ce484222325;
};

std::string id_of(const Sweep& sweep, WorkloadCache& cache, const std::stop_token& stop) {
    Digest digest;
    digest.add(results_since);
    digest.add(static_cast<std::uint64_t>(sweep.seeds()));
    std::set<std::string> paths;
    // A trace counts by its requests, since its path may differ between the nodes of a cluster.
    const auto add_point = [&](std::size_t point) {
        Scenario scenario = sweep.scenario_at(point);
        if (scenario.uses_trace() && paths.insert(scenario.trace.path).second) {
            digest.add(*cache.trace(scenario.trace, {stop}));
        }
        scenario.trace.path.clear();
        scenario.attachments.clear();
        digest.add(scenario_to_toml(scenario));
    };
    add_point(0);
    std::size_t stride = sweep.size();
    for (const SweepAxis& axis : sweep.axes()) {
        stride /= axis.values.size();
        digest.add(axis.parameter->key);
        for (std::size_t place = 0; place < axis.values.size(); ++place) {
            digest.add(to_string(axis.values[place]));
            if (!axis.parameter->is_numeric()) {
                add_point(place * stride);
            }
        }
    }
    return digest.text();
}

std::string flag(bool is_set) {
    return to_string(Value(is_set));
}

InputError damaged_row() {
    return InputError(Text::tr("This row is damaged. Delete it, and its point will be run again."));
}

} // namespace

SweepTable::SweepTable(const Sweep& sweep, WorkloadCache& cache, const std::stop_token& stop)
    : sweep_(sweep), id_(id_of(sweep, cache, stop)) {
    for (const SweepAxis& axis : sweep.axes()) {
        columns_.emplace_back(axis.parameter->key);
    }
    columns_.insert(columns_.end(), {"feasible", "pareto"});
    for (const Measure& entry : measures()) {
        columns_.push_back(entry.key);
        if (sweep.seeds() > 1) {
            columns_.push_back(entry.key + "_ci95");
        }
    }
    columns_.insert(columns_.end(),
                    {"saturated", "meets_constraints", "best_for", "reason", "point", "sweep_id"});
}

std::string SweepTable::header() const {
    return csv_line(columns_);
}

std::string SweepTable::row(std::size_t point, const Outcome& outcome) const {
    return row(point, outcome, {});
}

std::string SweepTable::row(std::size_t point, const Outcome& outcome, const Rank& rank) const {
    const bool is_feasible = outcome.is_feasible();
    std::vector<std::string> cells;
    cells.reserve(columns_.size());
    for (std::size_t axis = 0; axis < sweep_.axes().size(); ++axis) {
        cells.push_back(to_string(sweep_.value(point, axis)));
    }
    cells.insert(cells.end(), {flag(is_feasible), rank.pareto});
    for (const Measure& entry : measures()) {
        cells.push_back(is_feasible ? format_exact(outcome.mean(entry)) : "");
        if (sweep_.seeds() > 1) {
            cells.push_back(is_feasible ? format_exact(outcome.interval(entry)) : "");
        }
    }
    cells.insert(cells.end(),
                 {is_feasible ? flag(outcome.is_saturated) : "", rank.meets_constraints,
                  rank.best_for, outcome.reason.english(), std::to_string(point), id_});
    return csv_line(cells);
}

std::string SweepTable::text(std::span<const Outcome> outcomes, const Study& study) const {
    const bool is_whole = std::ranges::none_of(outcomes, &Outcome::is_pending);
    const Ranking ranking = is_whole ? rank(outcomes, study.objectives, study.require) : Ranking();
    std::string table = header();
    for (std::size_t point = 0; point < outcomes.size(); ++point) {
        Rank cells;
        if (is_whole) {
            cells.pareto = flag(ranking.standings[point] == Standing::pareto);
            cells.meets_constraints = flag(ranking.standings[point] > Standing::excluded);
        }
        for (std::size_t i = 0; i < ranking.best.size(); ++i) {
            if (ranking.best[i] == point) {
                cells.best_for += (cells.best_for.empty() ? "" : " ") + study.objectives[i]->key;
            }
        }
        if (!outcomes[point].is_pending()) {
            table += row(point, outcomes[point], cells);
        }
    }
    return table;
}

void SweepTable::read(const std::filesystem::path& path, std::span<Outcome> outcomes) const {
    const std::string bytes = read_file(path, most_table_bytes);
    if (header().starts_with(bytes)) {
        return;
    }
    const auto foreign = [&] {
        return InputError(Text::tr("%1 was not made by this sweep: its scenario, parameters, seeds "
                                   "or version of Sledscope differ.")
                              .arg(to_utf8(path)));
    };
    std::string_view left = bytes;
    if (take_csv_line(left) != columns_) {
        throw foreign();
    }
    std::size_t line = 2;
    for (auto cells = take_csv_line(left); !cells.empty(); cells = take_csv_line(left), ++line) {
        if (cells.size() == columns_.size() && cells.back() != id_) {
            throw foreign();
        }
        try {
            read_row(cells, outcomes);
        } catch (const InputError& error) {
            throw error.at(to_utf8(path), line);
        }
    }
}

void SweepTable::read_row(std::span<const std::string> cells, std::span<Outcome> outcomes) const {
    if (cells.size() != columns_.size()) {
        throw damaged_row();
    }
    const auto column = [&](std::string_view name) {
        return static_cast<std::size_t>(std::ranges::find(columns_, name) - columns_.begin());
    };
    const auto number = [&](std::size_t at) {
        const auto value = parse_real(cells[at]);
        return value ? *value : throw damaged_row();
    };
    const auto point = static_cast<std::size_t>(parse_integer(cells[column("point")]).value_or(-1));
    if (point >= outcomes.size()) {
        throw damaged_row();
    }
    Outcome outcome{.status = Outcome::Status::infeasible,
                    .is_saturated = cells[column("saturated")] == flag(true),
                    .reason = Text::verbatim(cells[column("reason")])};
    if (cells[column("feasible")] != flag(false)) {
        outcome.status = Outcome::Status::feasible;
        for (std::size_t at = column("pareto") + 1; outcome.means.size() < measures().size();) {
            outcome.means.push_back(number(at++));
            if (sweep_.seeds() > 1) {
                outcome.intervals.push_back(number(at++));
            }
        }
    }
    outcomes[point] = std::move(outcome);
}

bool is_sweep_table(const std::filesystem::path& path) {
    std::string start(8192, '\0');
    start.resize(std::fread(start.data(), 1, start.size(), open_for_reading(path).get()));
    std::string_view left = start;
    const std::vector<std::string> header = take_csv_line(left);
    return !header.empty() && header.back() == "sweep_id";
}

} // namespace sledscope
