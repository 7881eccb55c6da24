#include "app/studies/studies_tab.h"

#include "app/studies/formula_pages.h"
#include "app/studies/sensitivity_page.h"
#include "app/studies/sweep_page.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace sledscope {

StudiesTab::StudiesTab(Document& document, QWidget* parent) : QWidget(parent) {
    setObjectName("studies");
    auto* pages = new QTabWidget;
    pages->setObjectName("study_pages");
    pages->setAccessibleName(tr("Kind of study"));
    pages->setDocumentMode(true);
    pages->addTab(new SweepPage(document), tr("Sweep"));
    pages->addTab(new FormulaPage(document), tr("Analytical model"));
    pages->addTab(new OptimiserPage(document), tr("Optimiser"));
    pages->addTab(new SensitivityPage(document), tr("Sensitivity"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(pages);
}

} // namespace sledscope
