#include "app/commands/figure_options.h"

#include "app/commands/scenario_options.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

QString flag_of(const FigureKey& key) {
    return to_qstring(key.name).replace('_', '-');
}

Page page_preset(const QString& name) {
    const auto found = std::ranges::find(page_presets(), name.toStdString(), &PagePreset::name);
    if (found == page_presets().end()) {
        throw InputError(
            Text::tr("--size is column, double or slide, not \"%1\".").arg(name.toStdString()));
    }
    return found->page;
}

} // namespace

void add_figure_options(QCommandLineParser& parser, FigureKey::Use use) {
    parser.addOption({"size", translated(Text::tr("A page: column, double or slide.")), "PRESET"});
    for (const FigureKey& key : figure_keys()) {
        const bool is_shared = key.use == FigureKey::Use::both && use != FigureKey::Use::page;
        if (key.use != FigureKey::Use::page && key.use != use && !is_shared) {
            continue;
        }
        if (key.type() == ValueType::flag) {
            parser.addOption({{flag_of(key), "no-" + flag_of(key)}, translated(key.help)});
        } else {
            const bool is_number =
                key.type() == ValueType::real || key.type() == ValueType::integer;
            parser.addOption({flag_of(key), translated(key.help), is_number ? "N" : "TEXT"});
        }
    }
}

FigureSettings figure_settings_from(const QCommandLineParser& parser, const Scenario& scenario,
                                    std::string_view figure) {
    FigureSettings settings = figure_settings_of(scenario, figure);
    if (parser.isSet("size")) {
        set_page_size(settings, page_preset(parser.value("size")));
    }
    for (const QString& given : parser.optionNames()) {
        const bool is_denied = given.startsWith("no-");
        const auto key = std::ranges::find(figure_keys(), given.mid(is_denied ? 3 : 0), flag_of);
        if (key != figure_keys().end() && key->type() == ValueType::flag) {
            key->set(settings, !is_denied, key->name);
        } else if (key != figure_keys().end()) {
            key->parse(settings, parser.value(given).toStdString(), "--" + given.toStdString());
        }
    }
    return settings;
}

void add_real_trace_option(QCommandLineParser& parser) {
    QStringList names;
    for (const PaperTrace& trace : paper_traces()) {
        names.append(to_qstring(trace.name));
    }
    parser.addOption({"real-trace",
                      translated(Text::tr("A trace that a paper used: %1. May be given many times.")
                                     .arg(names.join(", ").toStdString())),
                      "NAME=FILE"});
}

SuppliedTraces real_traces_from(const QCommandLineParser& parser) {
    SuppliedTraces traces;
    for (const QString& given : parser.values("real-trace")) {
        const auto [name, path] = split_assignment(given, "--real-trace");
        traces[std::string(paper_trace(name).name)] = path;
        // Better to hear of a wrong path now than after the other experiments.
        open_for_reading(path_from_utf8(path));
    }
    return traces;
}

std::filesystem::path out_path_from(const QCommandLineParser& parser) {
    if (parser.value("out").isEmpty()) {
        throw InputError(Text::tr("Say where to write, with --out."));
    }
    return path_from_utf8(parser.value("out").toStdString());
}

} // namespace sledscope
