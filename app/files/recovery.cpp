#include "app/files/recovery.h"

#include "core/project/project_file.h"
#include "core/support/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUrl>
#include <QUuid>

namespace sledscope {
namespace {

constexpr int delay_ms = 500;
/// A draft's first line is this, and then the path of the project's own file.
constexpr std::string_view path_comment = "# Unsaved changes to: ";

std::string draft_text(const Project& project, const std::filesystem::path& file,
                       const QString& path) {
    return std::string(path_comment) + QUrl::toPercentEncoding(path, "/ ").toStdString() + '\n' +
           project_to_toml(project, file);
}

QString path_in_draft(const QString& file) {
    QFile draft(file);
    const QByteArray line = draft.open(QIODevice::ReadOnly) ? draft.readLine().trimmed() : "";
    return QUrl::fromPercentEncoding(line.mid(std::ssize(path_comment)));
}

} // namespace

Recovery::Claim::Claim(const QString& draft_file) : file(draft_file), lock(draft_file + ".lock") {
    lock.setStaleLockTime(0); // Stale only when its program has ended, however old it is.
    lock.tryLock();
}

Recovery::Recovery(Document& document) : document_(document) {
    delay_.setSingleShot(true);
    delay_.setInterval(delay_ms);
    const auto schedule = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document, &Document::project_changed, this, schedule);
    connect(&document.history(), &QUndoStack::cleanChanged, this, schedule);
    schedule(); // The document may come with unsaved changes, from a window in another language.
    connect(&delay_, &QTimer::timeout, this, &Recovery::update);
    connect(job_.get(), &LatestJob::failed, this, [this](const InputError& fault) {
        if (!std::exchange(has_failed_, true)) {
            emit failed(fault.text());
        }
    });
}

Recovery::~Recovery() {
    job_.reset();
    if (own_) {
        QFile::remove(own_->file);
    }
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

std::optional<Recovery::Draft> Recovery::claim_lost_draft() {
    for (const QFileInfo& file :
         QDir(folder()).entryInfoList({"*.toml"}, QDir::Files, QDir::Time)) {
        auto claim = std::make_unique<Claim>(file.filePath());
        if (!claim->lock.isLocked()) {
            continue;
        }
        try {
            Draft draft{load_project(file.filesystemFilePath()), path_in_draft(claim->file),
                        file.lastModified()};
            lost_ = std::move(claim);
            return draft;
        } catch (const InputError&) {
            continue; // It may be a newer version's, which will offer it.
        }
    }
    return std::nullopt;
}

void Recovery::adopt_lost_draft() {
    std::swap(own_, lost_);
    discard_lost_draft();
}

void Recovery::discard_lost_draft() {
    if (lost_) {
        QFile::remove(lost_->file);
        lost_.reset();
    }
}

void Recovery::update() {
    const bool is_saved = document_.history().isClean();
    if (!own_) {
        if (is_saved) {
            return;
        }
        QDir().mkpath(folder());
        own_ = std::make_unique<Claim>(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) +
                                       ".toml");
    }
    job_->start(
        [is_saved, file = own_->file, project = document_.own_project(),
         path = document_.path()](const JobControl&) {
            if (is_saved) {
                QFile::remove(file);
            } else {
                const std::filesystem::path draft = path_from_utf8(file.toStdString());
                write_file(draft, draft_text(project, draft, path));
            }
            return nullptr;
        },
        LatestJob::Stale::let_finish);
}

} // namespace sledscope
