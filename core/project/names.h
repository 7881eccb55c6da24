#pragma once

#include "core/project/project.h"

namespace sledscope {

struct EntryName {
    /// For scripts, and for --design and --workload. No two in a list are the same.
    std::string key;
    /// For people.
    Text label;
};

/// What an entry is, whatever it is called: its preset and policy, or its preset or file.
EntryName description_of(const NamedDesign& design);
EntryName description_of(const NamedWorkload& workload);

/// An entry without a name goes by its description, which therefore cannot go stale.
std::vector<EntryName> names_of(std::span<const NamedDesign> designs);
std::vector<EntryName> names_of(std::span<const NamedWorkload> workloads);

/// By its key or its label, exactly or else in any letter case.
std::optional<std::size_t> find_name(std::span<const EntryName> names, std::string_view name);
/// Throws InputError, listing the designs, if there is none.
std::size_t design_named(const Project& project, std::string_view name);
/// For a name that is neither one of its workloads nor a preset. Throws InputError.
[[noreturn]] void refuse_workload(const Project& project, std::string_view name);

/// The parameters in which a run differs from its presets: those of its design, but for the
/// policy, and those of its workload.
std::vector<const Parameter*> design_changes(const Scenario& scenario);
std::vector<const Parameter*> workload_changes(const Scenario& scenario);
/// As in "Idle timeout: 0 ms; Merge reads: On".
Text changes_text(const Scenario& scenario, std::span<const Parameter* const> changes);

} // namespace sledscope
