#include "app/studies/studies_tab.h"

namespace sledscope {

StudiesTab::StudiesTab(Document& /*document*/, QWidget* parent) : QWidget(parent) {}

} // namespace sledscope
