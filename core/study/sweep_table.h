#pragma once

#include "core/study/study.h"
#include "core/study/sweep.h"

#include <filesystem>

namespace sledscope {

/// A sweep as CSV, with a row for each point. Each row names its point and its sweep, so that the
/// rows of an interrupted run or of shards can be read back and completed.
class SweepTable {
public:
    /// Reads any traces, since their requests are part of what the sweep is. `sweep` must outlive
    /// the table. Throws InputError or Cancelled.
    SweepTable(const Sweep& sweep, WorkloadCache& cache, const std::stop_token& stop = {});
    /// A search's points also depend on what it looks for.
    void bind_search(const Study& study);

    [[nodiscard]] std::string header() const;
    /// A row whose rank is not yet known.
    [[nodiscard]] std::string row(std::size_t point, const Outcome& outcome) const;
    /// The header and the finished rows. They are ranked only if no point is pending.
    [[nodiscard]] std::string text(std::span<const Outcome> outcomes, const Study& study) const;

    /// Fills in the points that `path` holds, leaving out a last line that was cut short. Throws
    /// InputError if it is damaged or belongs to another sweep.
    void read(const std::filesystem::path& path, std::span<Outcome> outcomes) const;

private:
    struct Rank {
        std::string pareto;
        std::string meets_constraints;
        std::string best_for;
        std::string tied_for;
    };

    [[nodiscard]] std::string row(std::size_t point, const Outcome& outcome,
                                  const Rank& rank) const;
    void add_later_columns();
    void read_row(std::span<const std::string> cells, std::span<Outcome> outcomes) const;

    const Sweep& sweep_;
    /// A column of numbers.
    struct Figure {
        std::size_t column = 0;
        const Measure* measure = nullptr;
        bool is_interval = false;
        /// Which of the workloads it is of, if not of all.
        std::optional<std::size_t> part{};
    };

    void add_figure(const Measure& measure, bool is_interval, std::optional<std::size_t> part = {});
    [[nodiscard]] std::size_t column(std::string_view name) const;

    std::vector<std::string> columns_;
    std::vector<Figure> figures_;
    /// A digest of everything that decides the outcomes.
    std::string id_;
};

/// Tells a sweep's table from a scenario or a trace, by its header.
bool is_sweep_table(const std::filesystem::path& path);

} // namespace sledscope
