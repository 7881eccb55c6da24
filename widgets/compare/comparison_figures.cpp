#include "widgets/compare/comparison_figures.h"

#include "core/project/names.h"
#include "core/scheduling/policy.h"
#include "core/study/comparison_table.h"
#include "widgets/format.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

/// A bar has no room to say how, as the table does. A design with a name claims to be no preset.
bool is_edited_preset(const ComparisonRow& row) {
    return !row.is_design_named && !design_changes(row.scenario).empty();
}

QString axis_label(ComparisonScale scale, const QString& absolute) {
    switch (scale) {
    case ComparisonScale::relative: return Ui::tr("Against the workload's first bar (%)");
    case ComparisonScale::shares: return Ui::tr("Share (%)");
    case ComparisonScale::absolute: break;
    }
    return absolute;
}

template <typename Part, std::size_t count, typename Amounts, typename Label>
Bars bars_of(const std::vector<ComparisonRow>& rows, ComparisonScale scale,
             const std::array<Part, count>& parts, Amounts amounts_of, Label label_of_part) {
    Bars bars;
    for (const Part part : parts) {
        bars.sets.push_back({label_of_part(part), colour_of(part), {}});
    }
    std::map<std::size_t, double> first_totals;
    for (const ComparisonRow& row : rows) {
        Breakdown<Part, count> amounts;
        QString note = Ui::tr("cannot run");
        if (row.summary) {
            amounts = amounts_of(*row.summary);
            const double first_total =
                first_totals.emplace(row.group, amounts.total()).first->second;
            const double whole = scale == ComparisonScale::shares ? amounts.total() : first_total;
            note = format_number(amounts.total(), 3);
            if (scale != ComparisonScale::absolute && whole > 0) {
                amounts = amounts.scaled(100 / whole);
                note = scale == ComparisonScale::relative ? format_percent(amounts.total() / 100)
                                                          : QString();
            }
            note += row.summary->is_saturated ? " †" : "";
        }
        bars.categories.append(translated(row.configuration) + (is_edited_preset(row) ? "*" : ""));
        bars.groups.append(translated(workload_label(row)));
        bars.notes.append(note);
        for (std::size_t i = 0; i < count; ++i) {
            bars.sets[i].values.push_back(amounts.parts[i]);
        }
    }
    std::erase_if(bars.sets, [](const BarSet& set) {
        return std::ranges::all_of(set.values, [](double value) { return value <= 0; });
    });
    return bars;
}

/// One long queue would flatten the bars that have none, so it may run off the scale.
std::optional<Range> latency_range(const std::vector<ComparisonRow>& rows, ComparisonScale scale) {
    double longest_ms = 0;
    double longest_service_ms = 0;
    double shortest_ms = std::numeric_limits<double>::infinity();
    for (const ComparisonRow& row : rows) {
        if (row.summary) {
            longest_ms = std::max(longest_ms, row.summary->response_ms.mean);
            shortest_ms = std::min(shortest_ms, row.summary->response_ms.mean);
            longest_service_ms =
                std::max(longest_service_ms,
                         row.summary->latency_ms.total() - row.summary->latency_ms[Phase::queue]);
        }
    }
    const double enough_ms = std::max(3 * longest_service_ms, 10 * shortest_ms);
    const bool is_flattened = scale == ComparisonScale::absolute && longest_ms > 2 * enough_ms;
    return is_flattened ? std::optional(Range{0, enough_ms}) : std::nullopt;
}

QString with_marks_explained(const QString& title, const std::vector<ComparisonRow>& rows) {
    QStringList marks;
    if (std::ranges::any_of(rows, is_edited_preset)) {
        marks.append(Ui::tr("* edited"));
    }
    if (std::ranges::any_of(rows, [](const ComparisonRow& row) {
            return row.summary && row.summary->is_saturated;
        })) {
        marks.append(Ui::tr("† saturated"));
    }
    return marks.isEmpty() ? title : QString("%1 (%2)").arg(title, marks.join(", "));
}

} // namespace

Figure compared_latency_figure(const std::vector<ComparisonRow>& rows, ComparisonScale scale,
                               bool has_queue) {
    const auto amounts_of = [&](const Summary& summary) {
        ByPhase latency_ms = summary.latency_ms;
        latency_ms[Phase::queue] *= has_queue ? 1 : 0;
        return latency_ms;
    };
    const bool has_disk = std::ranges::any_of(rows, [](const ComparisonRow& row) {
        return row.scenario.device.kind == DeviceKind::disk;
    });
    const auto label = [&](Phase phase) {
        if (has_disk && (phase == Phase::seek_x || phase == Phase::seek_y)) {
            return phase == Phase::seek_x ? Ui::tr("Seek in x, or arm")
                                          : Ui::tr("Seek in y, or rotation");
        }
        return translated(label_of(phase));
    };
    Bars bars = bars_of(rows, scale, all_phases, amounts_of, label);
    bars.axis.label = axis_label(scale, Ui::tr("Time (ms)"));
    if (has_queue) {
        bars.axis.range = latency_range(rows, scale);
    }
    return {with_marks_explained(has_queue ? Ui::tr("Mean response time")
                                           : Ui::tr("Mean response time less queueing"),
                                 rows),
            bars};
}

Figure compared_energy_figure(const std::vector<ComparisonRow>& rows, ComparisonScale scale) {
    const auto amounts_of = [](const Summary& summary) {
        return summary.energy_mj.scaled(1 / static_cast<double>(summary.requests));
    };
    Bars bars = bars_of(rows, scale, all_power_states, amounts_of,
                        [](PowerState state) { return translated(label_of(state)); });
    bars.axis.label = axis_label(scale, Ui::tr("Energy (mJ)"));
    return {with_marks_explained(Ui::tr("Energy per request"), rows), bars};
}

Figure league_figure(const std::vector<Summary>& league) {
    Bars bars{.axis = {Ui::tr("Response (ms)")}, .sets = {{{}, neutral_colour(), {}}}};
    for (std::size_t i = 0; i < league.size(); ++i) {
        bars.categories.append(to_qstring(policies()[i].choice.name));
        bars.sets[0].values.push_back(league[i].response_ms.mean);
        bars.notes.append(format_number(league[i].response_ms.mean, 3));
    }
    return {Ui::tr("Every scheduler"), bars};
}

} // namespace sledscope
