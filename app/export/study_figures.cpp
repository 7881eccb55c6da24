#include "app/export/study_figures.h"

#include "core/study/study_presets.h"
#include "core/support/error.h"
#include "widgets/compare/comparison_figures.h"
#include "widgets/studies/formula_figures.h"
#include "widgets/studies/sweep_figures.h"
#include "widgets/studies/tornado_figure.h"
#include "widgets/translated.h"

#include <QtMath>

namespace sledscope::catalogue {
namespace {

std::vector<ComparisonRow> comparison(FigureSource& source, const FigureSettings& settings) {
    const ComparisonChoice choice{
        .workloads = names_in(settings.workloads.value_or("own,snake-like,tpcd-like")),
        .devices = names_in(settings.devices.value_or("own,cmu-g1,cmu-g3")),
        .policies = names_in(settings.policies.value_or("own"))};
    std::vector<ComparisonRow> rows = plan_comparison(source.scenario(), choice);
    TraceCaches caches;
    run_comparison(rows, caches);
    for (const ComparisonRow& row : rows) {
        if (!row.fault.empty()) {
            source.notices.push_back(Text::tr("%1: %2").arg(row.configuration).arg(row.fault));
        }
    }
    return rows;
}

ComparisonScale scale_of(const FigureSettings& settings) {
    return static_cast<ComparisonScale>(
        std::ranges::find(scale_names, settings.scale.value_or(scale_names[0])) -
        scale_names.begin());
}

/// The scenario's own, or else the schedulers under load, with a result for each chart.
Study study_to_draw(FigureSource& source) {
    Scenario scenario = source.scenario();
    if (!study_of(scenario).vary.empty()) {
        return study_of(scenario);
    }
    apply_study_preset(scenario, "load");
    Study study = study_of(scenario);
    study.results.push_back(&measure("response_p99_ms"));
    const Text notice =
        Text::tr("The scenario has no study, so the schedulers are swept under load.");
    if (std::ranges::count(source.notices, notice.english(), &Text::english) == 0) {
        source.notices.push_back(notice);
    }
    return study;
}

Optimum optimum_of(FigureSource& source, const FormulaCheck& check) {
    return optimise(source.scenario(), check.pattern, study_of(source.scenario()).optimize);
}

// A tornado chart's title, legend and axis take the first, and each row the second.
constexpr double tornado_frame_mm = 21;
constexpr double tornado_row_mm = 5.5;

} // namespace

std::vector<std::string> names_in(const std::string& list) {
    std::vector<std::string> names;
    for (const QString& item : to_qstring(list).split(',')) {
        const std::string name = item.trimmed().toStdString();
        names.push_back(name == own_name ? std::string() : name);
    }
    return names;
}

std::string list_of(const std::vector<std::string>& names) {
    std::string list;
    for (const std::string& name : names) {
        list.append(list.empty() ? "" : ",").append(name.empty() ? own_name : name);
    }
    return list;
}

Figure compared_latency(FigureSource& source, const FigureSettings& settings) {
    return compared_latency_figure(comparison(source, settings), scale_of(settings),
                                   settings.queue.value_or(true));
}

Figure compared_energy(FigureSource& source, const FigureSettings& settings) {
    return compared_energy_figure(comparison(source, settings), scale_of(settings));
}

std::function<Figure(FigureSource&, const FigureSettings&)> sweep_chart(std::size_t place) {
    return [place](FigureSource& source, const FigureSettings&) {
        const Study study = study_to_draw(source);
        const SweepResult& swept = source.swept(study);
        std::vector<MarkedFigure> charts;
        if (study.view == StudyView::tradeoffs) {
            charts = tradeoff_figures(swept, study,
                                      rank(swept.outcomes, study.objectives, study.require));
        } else {
            for (const Measure* result : study.results) {
                charts.push_back(study.view == StudyView::heatmap
                                     ? heatmap_figure(swept, *result, source.scenario())
                                     : curves_figure(swept, study, *result, source.scenario()));
            }
        }
        if (place >= charts.size()) {
            throw InputError(
                Text::tr("The study's charts end at sweep-chart-%1.").arg(charts.size()));
        }
        charts[place].figure.legend = LegendPlace::top;
        return charts[place].figure;
    };
}

Figure tornado(FigureSource& source, const FigureSettings& settings) {
    const Study::Sensitivity asked = study_of(source.scenario()).sensitivity;
    const Page page = page_of(settings);
    const double usual_height_mm = page.height_mm * Page().font_pt / page.font_pt;
    const int fitting =
        std::clamp(qFloor((usual_height_mm - tornado_frame_mm) / tornado_row_mm), 1, 20);
    return tornado_figure(sensitivity_of(source.scenario(), asked.step_percent, source.cache()),
                          *asked.result, static_cast<std::size_t>(settings.rows.value_or(fitting)))
        .figure;
}

double tornado_height_mm(std::int64_t rows) {
    return tornado_frame_mm + tornado_row_mm * static_cast<double>(rows);
}

Figure formula_bars(FigureSource& source, const FigureSettings& /*settings*/) {
    return formula_figure(check_formula(source.result()));
}

Figure dependency_graph(FigureSource& source, const FigureSettings& /*settings*/) {
    return dependency_figure(check_formula(source.result()));
}

Figure optimum_map(FigureSource& source, const FigureSettings& /*settings*/) {
    const FormulaCheck check = check_formula(source.result());
    return optimum_figure(optimum_of(source, check), check.device);
}

Figure optimum_bars(FigureSource& source, const FigureSettings& /*settings*/) {
    const FormulaCheck check = check_formula(source.result());
    const Optimum optimum = optimum_of(source, check);
    const bool is_present = with_design(source.scenario(), optimum.design) == source.scenario();
    return formula_figure(check, is_present ? nullptr : &optimum);
}

} // namespace sledscope::catalogue
