#pragma once

#include "app/document/latest_job.h"
#include "widgets/controls/labels.h"

#include <QProgressDialog>

namespace sledscope {

/// A dialog that follows a job which has just started, and can cancel it. A quick job shows none.
/// It deletes itself when the job ends.
inline QProgressDialog* show_progress(LatestJob& job, QWidget& window, const QString& title,
                                      const QString& label) {
    constexpr int patience_ms = 400;
    constexpr int steps = 100;
    auto* dialog = new QProgressDialog(&window);
    dialog->setWindowTitle(title);
    dialog->setLabel(new PlainLabel(label));
    dialog->setRange(0, steps);
    dialog->setAutoReset(false);
    dialog->setMinimumDuration(patience_ms);
    dialog->setValue(0);
    QObject::connect(dialog, &QProgressDialog::canceled, &job, &LatestJob::cancel);
    QObject::connect(&job, &LatestJob::progressed, dialog, [dialog](double share) {
        if (!dialog->wasCanceled()) {
            dialog->setValue(qRound(share * steps));
        }
    });
    QObject::connect(&job, &LatestJob::busy_changed, dialog, [dialog] { delete dialog; });
    return dialog;
}

} // namespace sledscope
