#pragma once

#include "app/project/entry_actions.h"

#include <QWidget>

namespace sledscope {

/// Which of the project's designs and workloads are under the sliders, each with its menu.
class EntryPicker : public QWidget {
    Q_OBJECT

public:
    EntryPicker(Document& document, EntryActions& actions, QWidget* parent = nullptr);
};

} // namespace sledscope
