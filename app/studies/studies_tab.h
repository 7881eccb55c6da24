#pragma once

#include "app/document/document.h"
#include "app/views/view_board.h"

#include <QWidget>

namespace sledscope {

class StudiesTab : public QWidget {
    Q_OBJECT
public:
    StudiesTab(Document& document, ViewBoard& board, QWidget* parent = nullptr);
};

} // namespace sledscope
