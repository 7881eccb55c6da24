#include "app/window/launch.h"

#include "app/commands/command_line.h"
#include "app/commands/console.h"
#include "app/commands/scenario_options.h"
#include "app/files/file_session.h"
#include "app/window/window_host.h"
#include "core/study/lesson.h"
#include "core/support/files.h"
#include "core/support/version.h"
#include "widgets/translated.h"

#include <QApplication>
#include <QFileInfo>
#include <QIcon>

namespace sledscope {
namespace {

void add_options(QCommandLineParser& parser) {
    parser.addPositionalArgument(
        "FILE", translated(Text::tr("A project, a figure, a lesson or a trace to open.")),
        "[COMMAND | FILE]");
    parser.addOption({"version", translated(Text::tr("Show the version."))});
    add_scenario_options(parser);
}

struct Opening {
    OpenedProject opened;
    QString path;
    QString lesson{};
};

/// Nothing if the arguments asked only for help or the version. Needs no display.
std::optional<Opening> read_arguments(int& argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const Command window{
        {},
        Text::tr("See and explore MEMS-based storage. Without a command, the window opens."),
        add_options,
        nullptr,
        1};
    QCommandLineParser parser;
    if (!parse_arguments(parser, window, QCoreApplication::arguments().mid(1))) {
        print('\n' + translated(Text::tr("Commands, each with its own --help:")) + '\n' +
              command_overview(all_commands()));
        return std::nullopt;
    }
    if (parser.isSet("version")) {
        print("sledscope " + to_qstring(version()) + '\n');
        return std::nullopt;
    }
    const QString path = parser.positionalArguments().value(0);
    if (!path.isEmpty() && !QFileInfo::exists(path) && !path.contains('.') && !path.contains('/')) {
        refuse_unknown_command(all_commands(), path);
    }
    if (const std::filesystem::path file = path_from_utf8(path.toStdString());
        is_lesson_file(file)) {
        load_lesson(file); // A bad one is refused before the window opens.
        return Opening{opened_project_from(parser, {}), {}, path};
    }
    Opening opening{opened_project_from(parser, path), path};
    show_figure_of(opening.opened, path_from_utf8(path.toStdString()));
    return opening;
}

/// Without this, Qt would abort with advice about plugins.
void require_display() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        throw Error(Text::tr("There is no display to open the window on. The commands need none: "
                             "see sledscope --help."));
    }
#endif
}

} // namespace

int launch_window(int& argc, char** argv) {
    return exit_code_of([&] {
        std::optional<Opening> opening = read_arguments(argc, argv);
        if (!opening) {
            return;
        }
        require_display();
        const QApplication application(argc, argv);
        QApplication::setOrganizationName("Sledscope");
        QApplication::setApplicationName("Sledscope");
        QApplication::setDesktopFileName("org.sledscope.Sledscope");
        QApplication::setWindowIcon(QIcon(":/icons/sledscope.svg"));
        Document document(std::move(opening->opened.project));
        const WindowHost host(document, opening->path);
        host.window().files().report_notices(opening->opened.notices);
        if (!opening->lesson.isEmpty()) {
            host.window().files().open(opening->lesson);
        }
        QApplication::exec();
    });
}

} // namespace sledscope
