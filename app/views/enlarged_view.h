#pragma once

#include <QPointer>
#include <QWidget>

namespace sledscope {

class Document;
class ViewBoard;

/// Lets one view cover the whole stage. A blank keeps its place meanwhile, so that its page goes on
/// working as before.
class EnlargedView : public QWidget {
    Q_OBJECT

public:
    EnlargedView(Document& document, ViewBoard& board, QWidget& stage);

    /// Enlarges the view under the pointer, or else the one with the keyboard, or else the first in
    /// sight. If one is large already, it goes back.
    void toggle();
    void put_back();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enlarge(QWidget& pane);

    ViewBoard& board_;
    QWidget* blank_;
    QPointer<QWidget> pane_;
};

} // namespace sledscope
