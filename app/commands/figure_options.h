#pragma once

#include "core/study/papers/bench.h"
#include "widgets/export/figure_settings.h"

#include <QCommandLineParser>

namespace sledscope {

/// --size, and a flag for each key of a [figure.NAME] table that serves `use`.
void add_figure_options(QCommandLineParser& parser, FigureKey::Use use);
/// Those that are saved with `scenario`, under those on the command line. Throws InputError.
FigureSettings figure_settings_from(const QCommandLineParser& parser, const Scenario& scenario,
                                    std::string_view figure);

/// --real-trace NAME=FILE.
void add_real_trace_option(QCommandLineParser& parser);
SuppliedTraces real_traces_from(const QCommandLineParser& parser);

/// Throws InputError if it was not given.
std::filesystem::path out_path_from(const QCommandLineParser& parser);

} // namespace sledscope
