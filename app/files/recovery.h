#pragma once

#include "app/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace sledscope {

/// Keeps a draft of a project for as long as it has unsaved changes. A draft that no running
/// program holds the lock on was left by a crash.
class Recovery : public QObject {
    Q_OBJECT
public:
    struct Draft {
        Project project;
        /// Of the project's own file, if it had one.
        QString path;
        QDateTime written;
    };

    explicit Recovery(Document& document);
    ~Recovery() override;

    static QString folder();

    /// The newest draft that a crash has left. It stays on disk, but is offered to no other window.
    std::optional<Draft> claim_lost_draft();
    /// Makes the claimed draft this window's own, to be updated and in the end removed.
    void adopt_lost_draft();
    void discard_lost_draft();

signals:
    /// Once, if a draft cannot be written.
    void failed(const sledscope::Text& cause);

private:
    struct Claim {
        explicit Claim(const QString& draft_file);

        QString file;
        QLockFile lock;
    };

    void update();

    Document& document_;
    std::unique_ptr<Claim> own_;
    std::unique_ptr<Claim> lost_;
    QTimer delay_;
    bool has_failed_ = false;
    /// Flushing a file to disk can take longer than a frame.
    std::unique_ptr<LatestJob> job_ = std::make_unique<LatestJob>();
};

} // namespace sledscope
