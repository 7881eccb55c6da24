#include "widgets/papers/paper_report.h"

#include "core/study/csv.h"
#include "core/support/files.h"
#include "core/support/numbers.h"
#include "core/support/version.h"
#include "widgets/export/sheet_formats.h"
#include "widgets/format.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

constexpr std::array report_formats = {FigureFormat::pdf, FigureFormat::csv};
constexpr const char* results_name = "results.csv";
constexpr const char* report_name = "report.html";

QString element(const QString& tag, const QString& text, const QString& attributes = {}) {
    return '<' + tag + attributes + '>' + text.toHtmlEscaped() + "</" + tag + ">\n";
}

QString check_row(const Check& check, const Theme& theme) {
    const std::array colours = {theme.ink, theme.error, theme.muted};
    const bool differs = check.verdict == Verdict::differs;
    QString row = "<tr>";
    for (const Text& text : {check.what, check.published, check.ours, check.difference}) {
        row += element("td", translated(text));
    }
    row += element("td", verdict_words(check),
                   QString(R"( style="color: %1; font-weight: %2")")
                       .arg(colours.at(static_cast<std::size_t>(check.verdict)).name(),
                            differs ? "bold" : "normal"));
    return row + element("td", translated(check.reason)) + "</tr>\n";
}

std::string results_csv(std::span<const Reproduction> done) {
    using Row = std::vector<std::string>;
    std::string csv = csv_line(Row{"paper", "figure", "result", "published", "ours", "difference",
                                   "verdict", "basis", "reason", "value", "unit"});
    for (const Reproduction& entry : done) {
        for (const Check& check : entry.findings.checks) {
            csv += csv_line(Row{
                std::string(entry.paper->name), std::string(entry.experiment->name),
                check.what.english(), check.published.english(), check.ours.english(),
                check.difference.english(), std::string(name_of(check.verdict)),
                std::string(name_of(check.basis)), check.reason.english(),
                check.our_value ? format_exact(*check.our_value) : "", std::string(check.unit)});
        }
    }
    return csv;
}

QString report_html(std::span<const Reproduction> done, std::span<const FigureExport> figures) {
    const QString title =
        Ui::tr("Published results, recomputed by Sledscope %1").arg(to_qstring(version()));
    QString html = "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n" + element("title", title) +
                   "<style>body { font-family: sans-serif; max-width: 62em; margin: 2em auto; "
                   "color: #1c2330; background: white } img { width: 32em; max-width: 100% }"
                   "</style>\n" +
                   element("h1", title) + element("p", tally_of(done) + ". " + agreement_rule());
    for (std::size_t i = 0; i < done.size(); ++i) {
        const Paper& paper = *done[i].paper;
        if (i == 0 || done[i - 1].paper != &paper) {
            html +=
                element("h2", translated(paper.label)) + element("p", translated(paper.subject));
        }
        const QString name = to_qstring(figures[i].name);
        const QString caption = translated(done[i].experiment->title);
        html += element("h3", caption, " id=\"" + name + '"') + "<p><img alt=\"" +
                caption.toHtmlEscaped() + "\" src=\"data:image/svg+xml;base64," +
                svg_of(proof_of(figures[i]).sheet, {}).toBase64() + "\">\n";
        for (const char* ending : {".pdf", ".csv"}) {
            html += element("a", name + ending, " href=\"" + name + ending + '"');
        }
        html += "</p>\n" + findings_html(done.subspan(i, 1), Theme::light());
    }
    return html;
}

} // namespace

QString tally_of(std::span<const Reproduction> done) {
    QStringList parts;
    for (const auto& [verdict, pattern] : {std::pair(Verdict::agrees, Ui::tr("Agree: %1")),
                                           std::pair(Verdict::differs, Ui::tr("Differ: %1")),
                                           std::pair(Verdict::not_run, Ui::tr("Not run: %1"))}) {
        if (const std::size_t count = count_checks(done, verdict); count > 0) {
            parts.append(pattern.arg(count));
        }
    }
    return parts.join(" · ");
}

QString agreement_rule() {
    return Ui::tr("A number agrees within %1%. A range, a count or a statement must hold exactly.")
        .arg(format_compact(100 * agreement_share));
}

QString verdict_words(const Check& check) {
    const QString verdict = translated(label_of(check.verdict));
    return check.basis == Basis::stand_in ? Ui::tr("%1, on a stand-in").arg(verdict) : verdict;
}

QString findings_html(std::span<const Reproduction> done, const Theme& theme) {
    QString rows;
    QStringList notices;
    for (const Reproduction& entry : done) {
        if (done.size() > 1 && !entry.findings.checks.empty()) {
            rows +=
                "<tr>" +
                element("th", translated(entry.experiment->title), R"( colspan="6" align="left")") +
                "</tr>";
        }
        for (const Check& check : entry.findings.checks) {
            rows += check_row(check, theme);
        }
        std::ranges::transform(entry.findings.notices, std::back_inserter(notices), translated);
    }
    notices.removeDuplicates();
    QString html;
    if (rows.isEmpty()) {
        notices.prepend(Ui::tr("The paper states no value to set beside this figure."));
    } else {
        html = QString(R"(<table width="100%" border="1" cellpadding="3" style="border-collapse: )"
                       R"(collapse; border-style: solid; border-color: %1"><tr bgcolor="%1">)")
                   .arg(theme.grid.name());
        for (const QString& heading : {Ui::tr("Result"), Ui::tr("Published"), Ui::tr("Ours"),
                                       Ui::tr("Difference"), Ui::tr("Verdict"), Ui::tr("Reason")}) {
            html += element("th", heading, R"( align="left")");
        }
        html += "</tr>\n" + rows + "</table>\n";
    }
    return notices.isEmpty() ? html : html + element("p", notices.join(' '));
}

std::vector<Text> write_report(std::span<const Reproduction> done,
                               std::span<const FigureExport> figures,
                               const std::filesystem::path& folder) {
    std::vector<Text> notices = write_figures(figures, folder, report_formats);
    write_file(folder / results_name, results_csv(done));
    write_file(folder / report_name, report_html(done, figures).toStdString());
    return notices;
}

std::vector<std::filesystem::path> report_paths(std::span<const FigureExport> figures,
                                                const std::filesystem::path& folder) {
    std::vector paths = {folder / results_name, folder / report_name};
    for (const FigureExport& figure : figures) {
        for (const FigureFormat format : report_formats) {
            paths.push_back(path_in(folder, figure, format));
        }
    }
    return paths;
}

} // namespace sledscope
