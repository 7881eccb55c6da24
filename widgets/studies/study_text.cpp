#include "widgets/studies/study_text.h"

#include "core/study/verdict.h"
#include "widgets/format.h"
#include "widgets/translated.h"

#include <QFileInfo>

namespace sledscope {
namespace {

QString heading(const Text& label, std::string_view unit) {
    return unit.empty() ? translated(label)
                        : QString("%1 (%2)").arg(translated(label), to_qstring(unit));
}

QString figures_text(const Outcome& outcome, const Study& study) {
    if (!outcome.is_feasible()) {
        return outcome.is_pending() ? standing_text(Standing::pending)
                                    : Ui::tr("Infeasible. %1").arg(translated(outcome.reason));
    }
    QStringList figures;
    for (const Measure* entry : measures_in(study)) {
        figures.append(
            Ui::tr("%1: %2").arg(translated(entry->label),
                                 with_unit(mean_text(outcome, *entry), to_qstring(entry->unit))));
    }
    return figures.join("  ·  ");
}

} // namespace

QString heading_of(const Measure& measure) {
    return heading(measure.label, measure.unit);
}

QString heading_of(const Parameter& parameter) {
    return heading(parameter.label, parameter.unit);
}

double shown_mean(const Outcome& outcome, const Measure& measure) {
    return outcome.is_feasible() ? outcome.mean(measure) / measure.unit_size : std::nan("");
}

QString mean_text(const Outcome& outcome, const Measure& measure) {
    if (!outcome.is_feasible()) {
        return {};
    }
    const QString mean = format_number(shown_mean(outcome, measure));
    const double interval = outcome.interval(measure) / measure.unit_size;
    return interval > 0 ? QString("%1 ± %2").arg(mean, format_number(interval, 2)) : mean;
}

QString value_text(const SweepAxis& axis, std::size_t place) {
    if (axis.parameter->is_numeric()) {
        return format_compact(to_number(axis.values[place]), 6);
    }
    if (axis.is_preset()) {
        return to_qstring(to_string(axis.values[place])); // Titles are too long for an axis.
    }
    const QString label = translated(axis.label_of(place));
    if (axis.parameter->key == "trace.path") {
        return QFileInfo(label).fileName();
    }
    // A choice's label may go on to explain itself, as in "SPTF: shortest positioning time".
    return axis.parameter->choices.empty() ? label : label.section(':', 0, 0);
}

QString setting_text(const SweepAxis& axis, std::size_t place) {
    return Ui::tr("%1: %2").arg(
        translated(axis.parameter->label),
        with_unit(value_text(axis, place), to_qstring(axis.parameter->unit)));
}

QString standing_text(Standing standing) {
    switch (standing) {
    case Standing::pending: return Ui::tr("Not run yet");
    case Standing::infeasible: return Ui::tr("Infeasible");
    case Standing::excluded: return Ui::tr("Breaks a constraint");
    case Standing::dominated: return Ui::tr("Dominated");
    case Standing::pareto: break;
    }
    return Ui::tr("Pareto front");
}

QString best_text(const Measure& objective) {
    return Ui::tr("Best: %1").arg(translated(objective.label));
}

QString across_text(const SweepLoads& loads) {
    const std::array forms = {Ui::tr("Worst of %1 workloads"), Ui::tr("Mean of %1 workloads"),
                              Ui::tr("Sum of %1 workloads")};
    return loads.across.size() < 2
               ? QString()
               : forms.at(static_cast<std::size_t>(loads.combine)).arg(loads.across.size());
}

QString remark_text(const SweepResult& result, const Study& study, const Ranking& ranking,
                    std::size_t point) {
    const Outcome& outcome = result.outcomes[point];
    if (!outcome.is_feasible()) {
        return translated(outcome.reason);
    }
    QStringList remarks = {outcome.is_physical ? QString() : Ui::tr("Not physical"),
                           outcome.is_saturated ? Ui::tr("Saturated") : QString(),
                           translated(breaches_of(result.sweep, outcome, study)),
                           translated(doubts_of(result.sweep, outcome, study))};
    for (const Measure* objective : ties_of(result.sweep, result.outcomes, study, ranking, point)) {
        remarks.append(Ui::tr("%1 cannot be told from the best").arg(translated(objective->label)));
    }
    remarks.removeAll(QString());
    return remarks.join("; ");
}

QStringList verdict_lines(const SweepResult& result, const Study& study, const Ranking& ranking) {
    QStringList lines;
    if (const std::vector<std::size_t> nearest = near_misses(result, study, ranking);
        !nearest.empty()) {
        lines.append(
            (ranking.best.empty()
                 ? Ui::tr("No point meets the constraints. The nearest has %1.")
                 : Ui::tr("On some workloads, no point meets the constraints. The nearest has %1."))
                .arg(translated(
                    breaches_of(result.sweep, result.outcomes[nearest.front()], study))));
    }
    for (std::size_t i = 0; i < ranking.best.size(); ++i) {
        if (const Text doubts = doubts_of(result.sweep, result.outcomes[ranking.best[i]], study);
            !doubts.empty()) {
            lines.append(
                QString("%1. %2.").arg(best_text(objective_at(study, i)), translated(doubts)));
        }
    }
    return lines;
}

std::vector<const Measure*> measures_in(const Study& study) {
    std::vector<const Measure*> limited;
    std::ranges::transform(study.require, std::back_inserter(limited), &Constraint::measure);
    std::vector<const Measure*> all;
    for (const auto& list : {study.results, study.objectives, limited}) {
        for (const Measure* entry : list) {
            if (std::ranges::find(all, entry) == all.end()) {
                all.push_back(entry);
            }
        }
    }
    return all;
}

QString point_text(const SweepResult& result, const Study& study, const Ranking& ranking,
                   std::size_t point) {
    QStringList settings;
    for (std::size_t axis = 0; axis < result.sweep.axes().size(); ++axis) {
        settings.append(setting_text(result.sweep.axes()[axis], result.sweep.place(point, axis)));
    }
    const Outcome& outcome = result.outcomes[point];
    if (const QString remark = remark_text(result, study, ranking, point);
        outcome.is_feasible() && !remark.isEmpty()) {
        settings.append(remark);
    }
    const SweepLoads& loads = result.sweep.loads();
    const auto line_of = [&](const QString& subject, const Outcome& part) {
        return subject.isEmpty() ? figures_text(part, study)
                                 : QString("%1 — %2").arg(subject, figures_text(part, study));
    };
    QStringList lines = {settings.join("  ·  "), line_of(across_text(loads), outcome)};
    for (std::size_t part = 0; loads.across.size() > 1 && part < outcome.parts.size(); ++part) {
        lines.append(line_of(to_qstring(loads.across[part].name), outcome.parts[part]));
    }
    return lines.join('\n');
}

} // namespace sledscope
