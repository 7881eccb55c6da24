#pragma once

#include "core/project/project.h"

// What can be done to a project beyond setting a value.
namespace sledscope {

enum class EntryKind : std::uint8_t { design, workload };

/// One of a project's designs or workloads.
struct EntryId {
    EntryKind kind{};
    std::size_t index = 0;

    bool operator==(const EntryId&) const = default;
};

/// An empty name gives the automatic one back. Throws InputError if another entry has it.
void rename_entry(Project& project, EntryId entry, std::string_view name);
/// The copy goes last, and takes `name`, with a number if that is in use.
EntryId duplicate_entry(Project& project, EntryId entry, const std::string& name);
/// Throws InputError for the last of its kind.
void remove_entry(Project& project, EntryId entry);
/// Puts it under the sliders. If it was the baseline, the design that leaves them takes that part.
void make_current(Project& project, EntryId entry);

/// That design, on the current workload as it is now.
void set_baseline(Project& project, std::size_t design);
/// The baseline's design on its pinned workload, or on the current one if that has other requests,
/// since runs of different requests say nothing about a design. Nothing if there is no baseline.
std::optional<Scenario> baseline_scenario(const Project& project);
/// Keeps a copy of the current design as the baseline, under `name`.
void pin_design(Project& project, const std::string& name);

// These return the entry that has the same values already, or else a new one.
EntryId add_design(Project& project, const Scenario& scenario);
EntryId add_workload(Project& project, const Scenario& scenario);

/// A trace as a new workload should have it. It is fitted and sped up as the current workload is,
/// so that the two can be compared, but what is particular to a file starts afresh.
Scenario with_new_trace(const Project& project, const std::string& path);
/// Adds that, unless the project has it already.
NamedWorkload& add_trace(Project& project, const std::string& path);
/// Puts the scenario's design under the sliders. The one that was there stays in the project,
/// unless it is an unnamed preset with no edits.
void use_design(Project& project, const Scenario& scenario);
/// Puts the scenario's workload under the sliders. The one that was there stays in the project,
/// unless it is generated, has no name, and is either unedited or gives way to another such.
void use_workload(Project& project, const Scenario& scenario);
/// Sets the current design and workload to `scenario`. Requests from another source are another
/// workload, and go by use_workload().
void move_sliders(Project& project, const Scenario& scenario);
/// Puts the placed requests under the sliders, after making a few if there are none.
void use_placed_requests(Project& project);
/// Puts a whole scenario under the sliders, beside the designs and workloads that are there.
void use_scenario(Project& project, const Scenario& scenario);

/// Says which workload is a paper's trace. Nothing goes back to the stand-in.
void set_paper_trace(Project& project, const std::string& name,
                     std::optional<std::size_t> workload);
/// The same for a file, which is added if need be, but not compared.
void add_paper_trace(Project& project, const std::string& name, const std::string& path);

/// `present` after the edit that led from `before` to `after`. Where the user has looked since,
/// the stage and the views stay there.
Project with_edit(const Project& present, const Project& before, Project after);

} // namespace sledscope
