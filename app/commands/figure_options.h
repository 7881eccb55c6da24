#pragma once

#include "core/study/views.h"
#include "widgets/export/page.h"

#include <QCommandLineParser>

namespace sledscope {

/// --size, and a flag for each key of the page, of those views, and of a chart's words and axes.
void add_figure_options(QCommandLineParser& parser, std::span<const View> of = {},
                        bool has_charts = false);
/// `settings` under those on the command line. Throws InputError.
FigureSettings with_figure_options(const QCommandLineParser& parser, FigureSettings settings);

/// --real-trace NAME=FILE.
void add_real_trace_option(QCommandLineParser& parser);
void add_real_traces(const QCommandLineParser& parser, Project& project);

} // namespace sledscope
