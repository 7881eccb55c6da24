#include "app/papers/papers_tab.h"

namespace sledscope {

PapersTab::PapersTab(Document& /*document*/, QWidget* parent) : QWidget(parent) {}

} // namespace sledscope
