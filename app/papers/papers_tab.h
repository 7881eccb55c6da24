#pragma once

#include "app/document/document.h"

#include <QWidget>

namespace sledscope {

class PapersTab : public QWidget {
    Q_OBJECT
public:
    explicit PapersTab(Document& document, QWidget* parent = nullptr);
};

} // namespace sledscope
