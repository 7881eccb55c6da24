#include "app/commands/command.h"
#include "app/commands/console.h"
#include "app/commands/figure_options.h"
#include "app/commands/scenario_options.h"
#include "app/export/catalogue.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/suggest.h"
#include "widgets/export/animation.h"
#include "widgets/papers/paper_figure.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

void add_options(QCommandLineParser& parser) {
    parser.addPositionalArgument(
        "NAME", translated(Text::tr("A figure, or all for every figure of the scenario.")));
    add_scenario_argument(parser);
    parser.addOptions({
        {"list", translated(Text::tr("Print the figures' names."))},
        {"out",
         translated(Text::tr("A file that ends in pdf, svg, png or csv. For all, a folder.")),
         "FILE"},
        {"formats", translated(Text::tr("For all: the endings, with commas. The default is pdf.")),
         "LIST"},
    });
    add_scenario_options(parser);
    add_real_trace_option(parser);
    add_figure_options(parser, FigureKey::Use::figure);
}

std::vector<std::string_view> figure_names() {
    std::vector<std::string_view> names;
    std::ranges::transform(figure_catalogue(), std::back_inserter(names), &CatalogueEntry::name);
    for (const Paper& paper : papers()) {
        std::ranges::transform(paper.experiments, std::back_inserter(names), &Experiment::name);
    }
    return names;
}

FigureExport make_figure(const QCommandLineParser& parser, const std::string& name,
                         FigureSource& source) {
    const FigureSettings settings = figure_settings_from(parser, source.scenario(), name);
    const auto entry = std::ranges::find(figure_catalogue(), name, &CatalogueEntry::name);
    if (entry != figure_catalogue().end()) {
        return entry->export_from(source, settings);
    }
    for (const Paper& paper : papers()) {
        const auto experiment = std::ranges::find(paper.experiments, name, &Experiment::name);
        if (experiment != paper.experiments.end()) {
            if (parser.isSet("set") || parser.isSet("device") || parser.isSet("workload") ||
                parser.isSet("trace")) {
                throw InputError(
                    Text::tr(
                        "%1 is a paper's experiment, which has a scenario of its own. To change "
                        "it, export it and then give that file to another command.")
                        .arg(name));
            }
            const Reproduction done{&paper, &*experiment,
                                    Bench(real_traces_from(parser)).conduct(experiment->run)};
            source.notices = done.findings.notices;
            return {name, paper_figure(done), done.findings.scenario, settings};
        }
    }
    throw InputError(
        Text::tr("There is no figure \"%1\". Did you mean %2? --list prints all the names.")
            .arg(name)
            .arg(nearest_name(name, figure_names())));
}

std::vector<Text> write_all(const QCommandLineParser& parser, FigureSource& source,
                            const std::filesystem::path& folder) {
    std::vector<FigureFormat> formats;
    std::ranges::transform((parser.isSet("formats") ? parser.value("formats") : "pdf").split(','),
                           std::back_inserter(formats), format_of);
    source.run();
    std::vector<FigureExport> figures;
    for (const CatalogueEntry& entry : figure_catalogue()) {
        const FigureSettings settings = figure_settings_from(parser, source.scenario(), entry.name);
        try {
            figures.push_back(entry.export_from(source, settings));
        } catch (const InputError& error) {
            source.notices.push_back(
                Text::tr("%1 is left out. %2").arg(entry.name).arg(error.text()));
        }
    }
    return write_figures(figures, folder, formats);
}

void run(const QCommandLineParser& parser) {
    if (parser.isSet("list")) {
        for (const std::string_view name : figure_names()) {
            print(to_qstring(name) + '\n');
        }
        return;
    }
    const std::string name = parser.positionalArguments().value(0).toStdString();
    if (name.empty()) {
        throw InputError(Text::tr("Name a figure, as in sledscope figure seek-map --out map.pdf. "
                                  "--list prints all the names."));
    }
    const std::filesystem::path out = out_path_from(parser);
    if (name != "all") {
        format_of(ending_of(out));
    }
    FigureSource source(scenario_from(parser, parser.positionalArguments().value(1)));
    const std::vector<Text> notices = name == "all"
                                          ? write_all(parser, source, out)
                                          : write_figure(make_figure(parser, name, source), out);
    std::ranges::for_each(source.notices, print_notice);
    std::ranges::for_each(notices, print_notice);
}

void add_animate_options(QCommandLineParser& parser) {
    add_scenario_argument(parser);
    parser.addOption({"out",
                      translated(Text::tr("A file that ends in gif or mp4, which need ffmpeg. One "
                                          "that ends in png, svg or pdf gives numbered frames.")),
                      "FILE"});
    add_scenario_options(parser);
    add_figure_options(parser, FigureKey::Use::animation);
}

void animate(const QCommandLineParser& parser) {
    const std::filesystem::path out = out_path_from(parser);
    FigureSource source(scenario_from(parser));
    const FigureSettings settings = figure_settings_from(parser, source.scenario(), animation_name);
    const Animation animation(source.run(), settings);
    std::ranges::for_each(source.notices, print_notice);
    std::ranges::for_each(proof_of(animation.frame(0)).notices, print_notice);
    animation.write(out);
}

} // namespace

Command figure_command() {
    return {"figure", Text::tr("Export a figure as PDF, SVG, PNG or CSV."), add_options, run, 2};
}

Command animate_command() {
    return {"animate", Text::tr("Export a stretch of the sled's run as a film or as frames."),
            add_animate_options, animate, 1};
}

} // namespace sledscope
