#include "app/files/file_session.h"

#include "core/scenario/figure_file.h"
#include "core/scenario/scenario_file.h"
#include "core/support/byte_stream.h"
#include "core/support/files.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>

namespace sledscope {
namespace {

constexpr qsizetype most_recent = 10;

QStringList recent_files() {
    return QSettings().value("recent_files").toStringList();
}

void remember(const QString& path) {
    QStringList files = recent_files();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("recent_files", files.mid(0, most_recent));
}

QString start_folder() {
    return recent_files().isEmpty() ? QString() : QFileInfo(recent_files().constFirst()).path();
}

QString dropped_file(const QDropEvent& event) {
    return event.mimeData()->urls().value(0).toLocalFile();
}

/// Returns the role of the button that was pressed. The first is the default, and the last is
/// Escape.
QMessageBox::ButtonRole ask(QWidget& window, const QString& title, const QString& question,
                            const QList<std::pair<QString, QMessageBox::ButtonRole>>& answers) {
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::NoButton, &window);
    box.setTextFormat(Qt::PlainText);
    for (const auto& [text, role] : answers) {
        QPushButton* button = box.addButton(text, role);
        box.setDefaultButton(box.defaultButton() ? box.defaultButton() : button);
        box.setEscapeButton(button);
    }
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

} // namespace

FileSession::FileSession(Document& document, QMainWindow& window, const QString& path)
    : QObject(&window),
      document_(document),
      window_(window),
      traces_(document, window),
      recovery_(document) {
    if (can_reread(path_from_utf8(path.toStdString()))) {
        const QString whole = QFileInfo(path).absoluteFilePath();
        set_path(is_scenario_file(path_from_utf8(whole.toStdString())) ? whole : QString());
        remember(whole);
    }
    window.setAcceptDrops(true);
    window.installEventFilter(this);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &FileSession::update_title);
    connect(&document, &Document::scenario_changed, this, &FileSession::update_title);
    connect(&traces_, &TraceOpener::opened, this, remember);
    connect(&recovery_, &Recovery::failed, this, [this](const Text& cause) {
        report(tr("No copy for recovery"),
               Text::tr("Unsaved changes would not survive a crash, so save often. %1").arg(cause));
    });
    update_title();
    QMetaObject::invokeMethod(this, &FileSession::greet, Qt::QueuedConnection);
}

void FileSession::fill_menu(QMenu& menu) {
    menu.addAction(tr("&Open scenario or trace…"), QKeySequence::Open, this,
                   &FileSession::choose_and_open);
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fill_recent(*recent); });
    menu.addAction(tr("&Import a trace…"), Qt::CTRL | Qt::Key_I, this,
                   &FileSession::choose_and_import);
    QAction* settings = menu.addAction(tr("&How this trace is read…"), this,
                                       [this] { traces_.show_dialog(document_.scenario().trace); });
    const auto enable = [this, settings] {
        settings->setEnabled(document_.scenario().uses_trace());
    };
    connect(&document_, &Document::scenario_changed, settings, enable);
    enable();
    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, &FileSession::save);
    menu.addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileSession::save_as);
}

void FileSession::open(const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    const std::filesystem::path file = path_from_utf8(whole.toStdString());
    try {
        if (!can_reread(file)) {
            throw InputError(Text::tr("There is no file %1. It may have been moved or deleted.")
                                 .arg(to_utf8(file)));
        }
        if (is_scenario_file(file)) {
            open_scenario(whole);
        } else {
            traces_.open(whole);
        }
    } catch (const Error& error) {
        report(tr("The file was not opened"), error.text());
    }
}

void FileSession::open_scenario(const QString& path) {
    const std::filesystem::path file = path_from_utf8(path.toStdString());
    load_scenario(file); // A bad file is refused before any question.
    if (!may_leave_scenario()) {
        return;
    }
    const Scenario saved =
        load_scenario(file); // The answer may have been to save to this very file.
    Scenario scenario = saved;
    if (!find_trace(scenario, QFileInfo(path).path())) {
        return;
    }
    document_.restore_own();
    document_.edit(scenario, tr("Open %1").arg(without_mnemonics(QFileInfo(path).fileName())));
    if (scenario == saved) {
        document_.history().setClean();
    } else {
        document_.history().resetClean();
    }
    set_path(path);
    remember(path);
}

void FileSession::choose_and_import() {
    TraceSettings settings;
    settings.path =
        QFileDialog::getOpenFileName(&window_, tr("Import a trace"), start_folder()).toStdString();
    if (!settings.path.empty()) {
        traces_.show_dialog(settings);
    }
}

bool FileSession::may_leave_scenario() {
    if (document_.history().isClean()) {
        return true;
    }
    const auto answer = ask(window_, tr("Unsaved changes"),
                            tr("The scenario has changes that are not saved. Save them first?"),
                            {{tr("&Save"), QMessageBox::AcceptRole},
                             {tr("&Discard them"), QMessageBox::DestructiveRole},
                             {tr("Cancel"), QMessageBox::RejectRole}});
    return answer == QMessageBox::AcceptRole ? save() : answer == QMessageBox::DestructiveRole;
}

bool FileSession::find_trace(Scenario& scenario, const QString& folder) {
    const QString path = to_qstring(scenario.trace.path);
    if (path.isEmpty() || scenario.trace.path == standard_input_path || QFileInfo::exists(path)) {
        return true;
    }
    const auto answer = ask(window_, tr("Where is the trace?"),
                            tr("This scenario replays a trace that is no longer here:\n%1")
                                .arg(QDir::toNativeSeparators(path)),
                            {{tr("&Locate it…"), QMessageBox::AcceptRole},
                             {tr("Open &without it"), QMessageBox::DestructiveRole},
                             {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer != QMessageBox::AcceptRole) {
        scenario.trace = {};
        return answer == QMessageBox::DestructiveRole;
    }
    const QString found = QFileDialog::getOpenFileName(
        &window_, tr("Locate %1").arg(QFileInfo(path).fileName()), folder);
    scenario.trace.path = found.toStdString();
    return !found.isEmpty();
}

void FileSession::greet() {
    if (offer_lost_draft()) {
        return;
    }
    Scenario scenario = document_.scenario();
    if (!path_.isEmpty() && find_trace(scenario, QFileInfo(path_).path())) {
        document_.edit(scenario, tr("Locate the trace"));
    }
}

bool FileSession::offer_lost_draft() {
    std::optional<Recovery::Draft> draft = recovery_.claim_lost_draft();
    if (!draft) {
        return false;
    }
    const QString name = draft->path.isEmpty() ? tr("Untitled") : QFileInfo(draft->path).fileName();
    const auto answer =
        ask(window_, tr("Restore unsaved changes?"),
            tr("Sledscope did not end normally. It has kept the unsaved changes to “%1” from %2.")
                .arg(name, QLocale().toString(draft->written, QLocale::ShortFormat)),
            {{tr("&Restore them"), QMessageBox::AcceptRole},
             {tr("&Discard them"), QMessageBox::DestructiveRole},
             {tr("Ask &next time"), QMessageBox::RejectRole}});
    if (answer == QMessageBox::DestructiveRole) {
        recovery_.discard_lost_draft();
    }
    if (answer != QMessageBox::AcceptRole || !find_trace(draft->scenario, start_folder())) {
        return false;
    }
    recovery_.adopt_lost_draft();
    document_.edit(draft->scenario, tr("Restore unsaved changes"));
    document_.history().resetClean();
    set_path(draft->path);
    return true;
}

void FileSession::choose_and_open() {
    const QString path =
        QFileDialog::getOpenFileName(&window_, tr("Open a scenario or a trace"), start_folder());
    if (!path.isEmpty()) {
        open(path);
    }
}

bool FileSession::save() {
    return path_.isEmpty() ? save_as() : save_to(path_);
}

bool FileSession::save_as() {
    QFileDialog dialog(&window_, tr("Save the scenario"), path_.isEmpty() ? start_folder() : path_,
                       tr("Scenarios (*.toml)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("toml");
    return dialog.exec() == QDialog::Accepted && save_to(dialog.selectedFiles().constFirst());
}

bool FileSession::save_to(const QString& path) {
    try {
        save_scenario(document_.own_scenario(), path_from_utf8(path.toStdString()));
    } catch (const Error& error) {
        report(tr("The scenario was not saved"), error.text());
        return false;
    }
    document_.history().setClean();
    set_path(QFileInfo(path).absoluteFilePath());
    remember(path_);
    return true;
}

bool FileSession::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Close && !may_leave_scenario()) {
        event->ignore();
        return true;
    }
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto* drop = static_cast<QDropEvent*>(event);
    const QString path = dropped_file(*drop);
    drop->setAccepted(!path.isEmpty());
    if (event->type() == QEvent::Drop && !path.isEmpty()) {
        // Later, so that a message does not hold up the program that the file came from.
        QMetaObject::invokeMethod(this, [this, path] { open(path); }, Qt::QueuedConnection);
    }
    return true;
}

void FileSession::set_path(const QString& path) {
    // Saving must never write a scenario over the figure that it came from.
    path_ = is_figure_file(path_from_utf8(path.toStdString())) ? QString() : path;
    recovery_.set_path(path_);
    update_title();
}

void FileSession::fill_recent(QMenu& menu) {
    menu.clear();
    for (const QString& path : recent_files()) {
        menu.addAction(without_mnemonics(QDir::toNativeSeparators(path)), this,
                       [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("Nothing yet"))->setEnabled(false);
    }
}

void FileSession::report(const QString& title, const Text& cause) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, title, translated(cause), QMessageBox::Ok, &window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void FileSession::update_title() {
    const QString file = path_.isEmpty() ? to_qstring(document_.scenario().trace.path) : path_;
    const QString name =
        file.isEmpty() ? tr("Untitled") : QFileInfo(file).fileName().replace("[*]", "[*][*]");
    window_.setWindowTitle(name + "[*] – Sledscope");
    window_.setWindowModified(!document_.history().isClean());
}

} // namespace sledscope
