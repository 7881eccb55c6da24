#pragma once

#include "core/study/outcome.h"

namespace sledscope {

/// A limit on a result, in the unit of its key.
struct Constraint {
    const Measure* measure = nullptr;
    bool is_floor = true;
    double limit = 0;

    [[nodiscard]] bool is_met_by(const Outcome& outcome) const { return excess_of(outcome) <= 0; }
    /// By how much it is broken, on the workload that breaks it most. Not above 0 if it is met.
    [[nodiscard]] double excess_of(const Outcome& outcome) const;
    bool operator==(const Constraint&) const = default;
};

/// Reads RESULT>=NUMBER or RESULT<=NUMBER. The number may have a unit, as in 2.4 GiB. Throws
/// InputError.
Constraint parse_constraint(std::string_view text);
std::string to_string(const Constraint& constraint);

/// From worst to best.
enum class Standing : std::uint8_t { pending, infeasible, excluded, dominated, pareto };

struct Ranking {
    /// For each outcome. Excluded ones break a constraint, and so dominate nothing.
    std::vector<Standing> standings;
    /// For each objective, the point of the front that does best on it. Ties go to the other
    /// objectives, in order. Empty if the front is.
    std::vector<std::size_t> best;

    [[nodiscard]] std::size_t count(Standing standing) const;
};

/// A point is on the Pareto front unless another is as good on every objective and better on one.
Ranking rank(std::span<const Outcome> outcomes, std::span<const Measure* const> objectives,
             std::span<const Constraint> constraints = {});

} // namespace sledscope
