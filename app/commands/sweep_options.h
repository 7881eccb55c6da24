#pragma once

#include "core/project/project.h"
#include "core/study/study.h"
#include "core/study/sweep.h"

#include <QCommandLineParser>

namespace sledscope {

/// The options that say what a sweep is, as opposed to how it is run and written.
void add_study_options(QCommandLineParser& parser);

/// `given`, which came from `file` and the options, with any ready-made study beneath those.
Scenario studied_scenario_from(const QCommandLineParser& parser, const QString& file,
                               Scenario given);

/// Makes the workloads of --across the project's studied ones. Throws InputError.
void study_across(const QCommandLineParser& parser, Project& project);

/// The scenario's saved study, with each option in place of its key. Throws InputError.
Study study_from(const QCommandLineParser& parser, const Scenario& scenario);

/// The value of a numeric option, if it was given. Throws InputError if it is outside `limits`.
std::optional<double> real_option(const QCommandLineParser& parser, const char* name, Range limits);
std::optional<std::int64_t> whole_option(const QCommandLineParser& parser, const char* name,
                                         Range limits);

Shard shard_from(const QCommandLineParser& parser);

} // namespace sledscope
