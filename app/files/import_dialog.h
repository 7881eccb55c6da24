#pragma once

#include "app/document/latest_job.h"
#include "core/workload/workload_caches.h"

#include <QDialog>

class QProgressBar;

namespace sledscope {

class PlainLabel;
class TraceForm;
class TracePreview;

/// Reads a trace in the background, shows how it was understood, and reads it again after each
/// correction. It can be accepted only with settings that work.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    /// What is read stays in `caches`, for the run that follows.
    ImportDialog(const TraceSettings& settings, std::shared_ptr<WorkloadCaches> caches,
                 QWidget* parent);

    [[nodiscard]] const TraceSettings& settings() const;
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

private:
    void read();
    void show_message(const QString& text, bool is_fault);

    std::shared_ptr<WorkloadCaches> caches_;
    TraceForm* form_;
    TracePreview* preview_;
    PlainLabel* message_;
    QProgressBar* progress_;
    QPushButton* stop_;
    QPushButton* accept_ = nullptr;
    LatestJob head_job_;
    LatestJob job_;
};

} // namespace sledscope
