#pragma once

#include "core/study/forest.h"
#include "core/study/study.h"

#include <map>
#include <set>

namespace sledscope {

/// The designs of a listed sweep that a search may try next. What takes no run to tell, such as
/// whether a design can be built, is physical, and holds enough, is settled here for nothing.
class DesignSpace {
public:
    struct Candidate {
        Places places;
        /// Only the measures of the design itself are filled in.
        Outcome known;
        /// Of the constraints on those.
        double shortfall = 0;
    };

    DesignSpace(const Sweep& sweep, const Study& study);

    /// Up to about `count` untried designs, drawn from all of the space.
    std::vector<const Candidate*> anywhere(std::size_t count, Chance& chance);
    /// The same, from around `centres`.
    std::vector<const Candidate*> around(std::span<const Places> centres, std::size_t count,
                                         Chance& chance);
    void mark_tried(const Candidate& design) { tried_.insert(design.places); }
    /// Why the last design that was passed over cannot be used.
    [[nodiscard]] const Text& last_fault() const { return last_fault_; }

private:
    /// Null if it cannot be built or is not physical.
    const Candidate* design_at(const Places& places);
    std::optional<Candidate> examine(Places places);
    void offer(const Places& places, std::vector<const Candidate*>& offered);
    [[nodiscard]] std::size_t step_along(std::size_t axis, std::size_t from, Chance& chance) const;

    const Sweep& sweep_;
    std::vector<Constraint> limits_;
    std::map<Places, std::optional<Candidate>> designs_;
    std::set<Places> tried_;
    /// Once one is known to meet `limits_`, those that do not are no longer offered.
    bool can_meet_limits_ = false;
    Text last_fault_;
};

} // namespace sledscope
