#include "app/studies/studies_tab.h"

#include "app/studies/formula_pages.h"
#include "app/studies/sensitivity_page.h"
#include "app/studies/sweep_page.h"
#include "app/views/view_keeping.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace sledscope {

StudiesTab::StudiesTab(Document& document, ViewBoard& board, QWidget* parent) : QWidget(parent) {
    setObjectName("studies");
    auto* pages = new QTabWidget;
    pages->setObjectName("study_pages");
    pages->setAccessibleName(tr("Kind of study"));
    pages->setDocumentMode(true);
    pages->addTab(new SweepPage(document, board), {});
    pages->addTab(new FormulaPage(document, board), {});
    pages->addTab(new OptimiserPage(document, board), {});
    pages->addTab(new SensitivityPage(document, board), {});
    keep_page(document, *pages, Tab::studies);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addWidget(pages);
}

} // namespace sledscope
