#pragma once

#include "core/study/outcome.h"
#include "core/study/sweep_axis.h"

namespace sledscope {

/// How a trace is read and replayed when a sweep gives its file to trace.path.
struct KnownTrace {
    TraceSettings trace;
    WorkloadSettings workload;

    bool operator==(const KnownTrace&) const = default;
};

/// Every combination of some parameters' values. Points are numbered as nested loops would meet
/// them, with the last axis innermost.
class Sweep {
public:
    /// A varied preset does not replace the values in `base` that differ from its own preset, or
    /// those named in `keep`. Throws InputError.
    Sweep(Scenario base, std::vector<SweepAxis> axes, std::int64_t seeds = 1,
          std::vector<std::string> keep = {});

    /// These files keep their own settings. Any other takes those of the base.
    void know_traces(std::vector<KnownTrace> traces) { traces_ = std::move(traces); }

    [[nodiscard]] const Scenario& base() const { return base_; }
    [[nodiscard]] const std::vector<SweepAxis>& axes() const { return axes_; }
    /// 1 if every point replays a trace.
    [[nodiscard]] std::int64_t seeds() const { return seeds_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    /// What was asked for but can make no difference, and what a varied preset does not replace.
    [[nodiscard]] const std::vector<Text>& notices() const { return notices_; }

    /// Which of the axis's values the point has.
    [[nodiscard]] std::size_t place(std::size_t point, std::size_t axis) const {
        return point / strides_[axis] % axes_[axis].values.size();
    }
    [[nodiscard]] const Value& value(std::size_t point, std::size_t axis) const {
        return axes_[axis].values[place(point, axis)];
    }
    [[nodiscard]] Scenario scenario_at(std::size_t point) const;
    /// The point that `scenario` is, if any. Attachments do not count.
    [[nodiscard]] std::optional<std::size_t> find(const Scenario& scenario) const;
    /// Whether a sweep from `scenario` would have the same points, as when only varied values
    /// differ.
    [[nodiscard]] bool covers(const Scenario& scenario) const;

    /// The lines of points that differ only along `axis`, each in rising order if that is numeric.
    [[nodiscard]] std::vector<std::vector<std::size_t>> lines_along(std::size_t axis) const;

private:
    void note_kept_values();
    void note_idle_axes();

    Scenario base_;
    std::vector<SweepAxis> axes_;
    std::int64_t seeds_;
    std::vector<std::string> keep_;
    std::vector<const Parameter*> kept_;
    std::vector<std::size_t> strides_;
    std::size_t size_ = 1;
    std::vector<Text> notices_;
    std::vector<KnownTrace> traces_;
};

/// One of `count` interleaved parts of a sweep. Part `count` is part 0, so that they may be
/// numbered from either 0 or 1.
struct Shard {
    std::size_t index = 0;
    std::size_t count = 1;

    [[nodiscard]] bool holds(std::size_t point) const { return point % count == index % count; }
};

struct SweepControl {
    /// 0 means one for each core. The outcomes do not depend on it.
    unsigned jobs = 0;
    Shard shard{};
    std::stop_token stop{};
    /// Called as each point finishes, on a working thread, but never on two at once.
    std::function<void(std::size_t point, const Outcome&)> on_point{};
};

/// An outcome for each point. Throws as evaluate() does.
std::vector<Outcome> run_sweep(const Sweep& sweep, const SweepControl& control = {});

/// Fills in those of `outcomes` that are pending.
void continue_sweep(const Sweep& sweep, std::span<Outcome> outcomes, WorkloadCache& cache,
                    const SweepControl& control = {});

} // namespace sledscope
