#pragma once

#include "core/study/outcome.h"
#include "core/study/sweep_axis.h"

namespace sledscope {

/// A workload of a study.
struct StudyLoad {
    std::string name;
    TraceSettings trace;
    WorkloadSettings workload;

    bool operator==(const StudyLoad&) const = default;
};

/// How the results of several workloads make one.
enum class Combine : std::uint8_t { worst, mean, sum };

/// What a sweep's points run on, beyond the workload of its base.
struct SweepLoads {
    /// Each point runs on all of these, in place of that workload.
    std::vector<StudyLoad> across{};
    Combine combine = Combine::worst;
    /// Files that keep their own settings when they are given to trace.path.
    std::vector<StudyLoad> known_traces{};
    /// Whether seeds shift a trace. Otherwise it runs once.
    bool shifts_traces = false;

    bool operator==(const SweepLoads&) const = default;
};

/// Which of its values each axis has.
using Places = std::vector<std::size_t>;

/// Every combination of some parameters' values. Points are numbered as nested loops would meet
/// them, with the last axis innermost.
class Sweep {
public:
    /// A varied preset does not replace the values in `base` that differ from its own preset, or
    /// those named in `keep`. Throws InputError.
    Sweep(Scenario base, std::vector<SweepAxis> axes, std::int64_t seeds = 1,
          std::vector<std::string> keep = {});

    Sweep(Scenario base, std::vector<SweepAxis> axes, std::int64_t seeds,
          std::vector<std::string> keep, SweepLoads loads);
    /// For a search: it has no points but those that are added, so its axes may be of any length.
    static Sweep listed(Scenario base, std::vector<SweepAxis> axes, std::int64_t seeds,
                        std::vector<std::string> keep, SweepLoads loads);
    void add_point(Places places);
    [[nodiscard]] bool is_listed() const { return is_listed_; }

    [[nodiscard]] const SweepLoads& loads() const { return loads_; }
    [[nodiscard]] const Scenario& base() const { return base_; }
    [[nodiscard]] const std::vector<SweepAxis>& axes() const { return axes_; }
    /// 1 if every point replays a trace, and traces are not shifted.
    [[nodiscard]] std::int64_t seeds() const { return seeds_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    /// What was asked for but can make no difference, and what a varied preset does not replace.
    [[nodiscard]] const std::vector<Text>& notices() const { return notices_; }

    /// Which of the axis's values the point has.
    [[nodiscard]] std::size_t place(std::size_t point, std::size_t axis) const {
        return is_listed_ ? listed_[point][axis]
                          : point / strides_[axis] % axes_[axis].values.size();
    }
    [[nodiscard]] Places places_of(std::size_t point) const;
    [[nodiscard]] const Value& value(std::size_t point, std::size_t axis) const {
        return axes_[axis].values[place(point, axis)];
    }
    [[nodiscard]] Scenario scenario_at(std::size_t point) const;
    /// On `load`, or else on the base's workload.
    [[nodiscard]] Scenario scenario_with(const Places& places,
                                         const StudyLoad* load = nullptr) const;
    /// The point that `scenario` is, if any. Attachments do not count, nor does its workload if the
    /// sweep has its own.
    [[nodiscard]] std::optional<std::size_t> find(const Scenario& scenario) const;
    /// Whether a sweep from `scenario` would have the same points, as when only varied values
    /// differ.
    [[nodiscard]] bool covers(const Scenario& scenario) const;

    /// The lines of points that differ only along `axis`, each in rising order if that is numeric.
    /// A listed sweep has none.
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
    SweepLoads loads_;
    bool is_listed_ = false;
    std::vector<Places> listed_;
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
