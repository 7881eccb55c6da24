#pragma once

#include "app/export/catalogue.h"

// The figures of the catalogue that need runs of their own.
namespace sledscope::catalogue {

/// Stands for the scenario's own workload, device or policy in a list of names.
inline constexpr std::string_view own_name = "own";
/// In the order of ComparisonScale.
inline constexpr std::array scale_names = {"absolute", "relative", "shares"};

/// The names in a list with commas, where the scenario's own is empty.
std::vector<std::string> names_in(const std::string& list);
std::string list_of(const std::vector<std::string>& names);

Figure compared_latency(FigureSource& source, const FigureSettings& settings);
Figure compared_energy(FigureSource& source, const FigureSettings& settings);

/// One of the charts of the scenario's study, from the left.
std::function<Figure(FigureSource&, const FigureSettings&)> sweep_chart(std::size_t place);
Figure tornado(FigureSource& source, const FigureSettings& settings);
/// What its rows need in the usual type.
double tornado_height_mm(std::int64_t rows);
Figure formula_bars(FigureSource& source, const FigureSettings& settings);
Figure dependency_graph(FigureSource& source, const FigureSettings& settings);
Figure optimum_map(FigureSource& source, const FigureSettings& settings);
Figure optimum_bars(FigureSource& source, const FigureSettings& settings);

} // namespace sledscope::catalogue
