#pragma once

#include "core/project/project.h"
#include "core/study/papers/papers.h"

// How the papers' experiments meet a project.
namespace sledscope {

/// The workloads that are papers' traces, by the trace's name.
std::map<std::string, TraceSettings> paper_traces_in(const Project& project);
/// Gives them to `bench`.
void supply_traces(Bench& bench, const Project& project);

/// Puts an experiment under the sliders, with its study if it has one. The project's other designs
/// and workloads stay, and so do its figures.
void use_experiment(Project& project, const Findings& findings);

} // namespace sledscope
