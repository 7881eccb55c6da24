#include "app/studies/study_page.h"

#include "core/project/edits.h"
#include "core/study/project_study.h"
#include "widgets/translated.h"

namespace sledscope {

StudyPage::StudyPage(Document& document, ViewBoard& board) : document_(document), board_(board) {
    for (const auto signal :
         {&Document::project_changed, &Document::run_changed, &Document::fault_changed}) {
        connect(&document, signal, this, &StudyPage::follow_document);
    }
}

Scenario StudyPage::settings() const {
    Scenario scenario = document_.scenario();
    scenario.attachments.clear();
    return scenario;
}

void StudyPage::edit_study(const Study& study) {
    if (study != study_) {
        Scenario scenario = document_.scenario();
        attach_study(scenario, study);
        document_.edit(scenario, Ui::tr("Study"));
    }
}

void StudyPage::load(Scenario settings, const QString& description) {
    settings.attachments = document_.scenario().attachments;
    if (settings.device.preset == document_.scenario().device.preset) {
        document_.edit(settings, description);
    } else {
        load_beside(settings, description);
    }
}

void StudyPage::load_beside(const Scenario& scenario, const QString& description) {
    document_.change(description, [&](Project& project) {
        use_design(project, scenario);
        use_workload(project, scenario);
        project.attachments = scenario.attachments;
    });
}

void StudyPage::showEvent(QShowEvent* /*event*/) {
    follow_document();
}

void StudyPage::follow_document() {
    if (!isVisible()) {
        return;
    }
    try {
        study_ = study_of(document_.project());
        study_fault_.reset();
    } catch (const InputError& fault) {
        study_ = {};
        study_fault_ = fault;
    }
    refresh();
}

} // namespace sledscope
