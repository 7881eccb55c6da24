#include "app/files/packer.h"

#include "app/files/job_progress.h"
#include "app/window/message_box.h"
#include "core/project/pack.h"
#include "core/support/files.h"
#include "widgets/translated.h"

#include <QFileDialog>

namespace sledscope {

Packer::Packer(Document& document, QWidget& window) : document_(document), window_(window) {
    connect(&job_, &LatestJob::failed, this, [this](const InputError& fault) {
        tell(window_, tr("The project was not packed"), translated(fault.text()));
    });
}

void Packer::choose_and_pack(const QString& near) {
    const QFileInfo own(near);
    QFileDialog dialog(&window_, tr("Pack for sharing"), own.isFile() ? own.path() : near,
                       tr("Packed projects (*.zip)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("zip");
    dialog.selectFile((own.isFile() ? own.completeBaseName() : "project") + ".zip");
    if (dialog.exec() == QDialog::Accepted) {
        pack_to(dialog.selectedFiles().constFirst());
    }
}

void Packer::pack_to(const QString& path) {
    job_.start(
        [this, project = document_.own_project(),
         path](const JobControl& control) -> LatestJob::Finish {
            pack_project(project, path_from_utf8(path.toStdString()), control);
            return [this, path] {
                tell(
                    window_, tr("Pack for sharing"),
                    tr("The project and its traces are in %1.").arg(QDir::toNativeSeparators(path)),
                    QMessageBox::Information);
            };
        },
        LatestJob::Stale::let_finish);
    show_progress(job_, window_, tr("Pack for sharing"),
                  tr("Writing %1…").arg(QFileInfo(path).fileName()));
}

} // namespace sledscope
