#include "app/commands/figure_options.h"

#include "app/commands/scenario_options.h"
#include "core/project/edits.h"
#include "core/study/papers/bench.h"
#include "core/support/byte_stream.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "widgets/translated.h"

namespace sledscope {
namespace {

using FigureKey = Key<FigureSettings>;

QString flag_of(const FigureKey& key) {
    return to_qstring(key.key).replace('_', '-');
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

void add_figure_options(QCommandLineParser& parser, std::span<const View> of, bool has_charts) {
    parser.addOption({"size", translated(Text::tr("A page: column, double or slide.")), "PRESET"});
    for (const FigureKey& key : figure_keys()) {
        const auto is_among = [&](const Keys<FigureSettings>& keys) {
            return std::ranges::count(keys, key.key, &FigureKey::key) > 0;
        };
        if (!is_among(page_keys()) && !(has_charts && is_among(chart_keys())) &&
            std::ranges::none_of(of, [&](const View& view) { return view.heeds(key.key); })) {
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

FigureSettings with_figure_options(const QCommandLineParser& parser, FigureSettings settings) {
    // A saved instant would outrank the request.
    if (parser.optionNames().contains("request")) {
        settings.time_ms.reset();
    }
    if (parser.isSet("size")) {
        set_page_size(settings, page_preset(parser.value("size")));
    }
    for (const QString& given : parser.optionNames()) {
        const bool is_denied = given.startsWith("no-");
        const auto key = std::ranges::find(figure_keys(), given.mid(is_denied ? 3 : 0), flag_of);
        if (key != figure_keys().end() && key->type() == ValueType::flag) {
            key->set(settings, Value(!is_denied));
        } else if (key != figure_keys().end()) {
            key->set(settings, Value(parser.value(given).toStdString()),
                     "--" + given.toStdString());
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

void add_real_traces(const QCommandLineParser& parser, Project& project) {
    for (const QString& given : parser.values("real-trace")) {
        const auto [name, path] = split_assignment(given, "--real-trace");
        add_paper_trace(project, std::string(paper_trace(name).name), path);
        // Better to hear of a wrong path now than after the other experiments.
        open_stream(path_from_utf8(path));
    }
}

} // namespace sledscope
