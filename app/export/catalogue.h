#pragma once

#include "core/study/sweep_plan.h"
#include "core/workload/workload_cache.h"
#include "widgets/export/figure_export.h"
#include "widgets/sled/sled_frame.h"

// Every figure of the window, by name, so that the command line can make it too.
namespace sledscope {

/// A scenario, and what is computed from it when a figure first asks. Those calls throw
/// InputError.
class FigureSource {
public:
    /// `run` is that of the scenario, if it is known already.
    explicit FigureSource(Scenario scenario, RunPointer run = {})
        : scenario_(std::move(scenario)), run_(std::move(run)) {}

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    const RunPointer& run();
    const Result& result() { return run()->result(); }
    /// Every call must give the same study.
    const SweepResult& swept(const Study& study);
    WorkloadCache& cache() { return cache_; }
    /// What was guessed or changed on the way.
    std::vector<Text> notices;

private:
    Scenario scenario_;
    RunPointer run_;
    std::optional<SweepResult> swept_;
    WorkloadCache cache_;
};

struct CatalogueEntry {
    enum class Needs : std::uint8_t {
        /// Only the scenario's run, so the window can make it at any time.
        run,
        /// That, and a device with a sled.
        sled,
        /// Runs of its own.
        study
    };

    std::string_view name;
    Needs needs;
    std::function<Figure(FigureSource&, const FigureSettings&)> make;

    /// Throws InputError.
    [[nodiscard]] FigureExport export_from(FigureSource& source,
                                           const FigureSettings& settings) const;
};

/// The figures of a scenario. The papers' are listed by papers().
std::span<const CatalogueEntry> figure_catalogue();

} // namespace sledscope
