#pragma once

#include "core/study/papers/papers.h"
#include "widgets/export/figure_export.h"

namespace sledscope {

/// "12 agree, 3 differ".
QString tally_of(std::span<const Reproduction> done);
/// The rule by which they are judged.
QString agreement_rule();
/// With a word on the stand-in, if it rests on one.
QString verdict_words(const Check& check);

/// A table of the results, and then the notices, in HTML that Qt can show too.
QString findings_html(std::span<const Reproduction> done, const Theme& theme);

/// Writes each figure as PDF and CSV, the results as results.csv, and everything as report.html.
/// `figures` has one for each of `done`. Throws as write_figures() does.
std::vector<Text> write_report(std::span<const Reproduction> done,
                               std::span<const FigureExport> figures,
                               const std::filesystem::path& folder);
/// The files that it would write.
std::vector<std::filesystem::path> report_paths(std::span<const FigureExport> figures,
                                                const std::filesystem::path& folder);

} // namespace sledscope
