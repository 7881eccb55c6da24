#pragma once

#include "app/document/document.h"

#include <QWidget>

namespace sledscope {

class StudiesTab : public QWidget {
    Q_OBJECT
public:
    explicit StudiesTab(Document& document, QWidget* parent = nullptr);
};

} // namespace sledscope
