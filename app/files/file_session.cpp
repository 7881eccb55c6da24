#include "app/files/file_session.h"

#include "core/scenario/scenario_file.h"
#include "core/support/files.h"
#include "widgets/controls/labels.h"
#include "widgets/translated.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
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

} // namespace

FileSession::FileSession(Document& document, QWidget& window, const QString& path)
    : QObject(&window), document_(document), window_(window) {
    if (!path.isEmpty()) {
        const QString whole = QFileInfo(path).absoluteFilePath();
        path_ = is_scenario_file(path_from_utf8(whole.toStdString())) ? whole : QString();
        remember(whole);
    }
    window.setAcceptDrops(true);
    window.installEventFilter(this);
    connect(&document.history(), &QUndoStack::cleanChanged, this, &FileSession::update_title);
    connect(&document, &Document::scenario_changed, this, &FileSession::update_title);
    update_title();
}

void FileSession::fill_menu(QMenu& menu) {
    menu.addAction(tr("&Open scenario or trace…"), QKeySequence::Open, this,
                   &FileSession::choose_and_open);
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fill_recent(*recent); });
    menu.addSeparator();
    menu.addAction(tr("&Save"), QKeySequence::Save, this, &FileSession::save);
    menu.addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileSession::save_as);
}

void FileSession::open(const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    const std::filesystem::path file = path_from_utf8(whole.toStdString());
    const QString step = tr("Open %1").arg(without_mnemonics(QFileInfo(path).fileName()));
    try {
        if (is_scenario_file(file)) {
            document_.edit(load_scenario(file), step);
            document_.history().setClean();
            path_ = whole;
        } else {
            Scenario scenario = document_.scenario();
            scenario.trace = {};
            scenario.trace.path = to_utf8(file);
            document_.edit(scenario, step);
        }
        remember(whole);
        update_title();
    } catch (const Error& error) {
        report(tr("The file was not opened"), error.text());
    }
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
        save_scenario(document_.scenario(), path_from_utf8(path.toStdString()));
    } catch (const Error& error) {
        report(tr("The scenario was not saved"), error.text());
        return false;
    }
    path_ = QFileInfo(path).absoluteFilePath();
    remember(path_);
    document_.history().setClean();
    update_title();
    return true;
}

bool FileSession::eventFilter(QObject* /*watched*/, QEvent* event) {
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
