#include "app/window/shared_keys.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace sledscope {
namespace {

/// Space plays and pauses, but not at the cost of pressing the control that has the focus.
class SpaceForControls : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride ||
            static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space) {
            return false;
        }
        const QWidget* focus = QApplication::focusWidget();
        event->setAccepted(focus != nullptr && (focus->inherits("QAbstractButton") ||
                                                focus->inherits("QAbstractItemView")));
        return true;
    }
};

/// A text box takes Undo for itself, which is right only while something is being typed in it.
class UndoForProject : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
            return false;
        }
        const bool is_number = qobject_cast<QAbstractSpinBox*>(watched) != nullptr;
        QLineEdit* text =
            is_number ? watched->findChild<QLineEdit*>() : qobject_cast<QLineEdit*>(watched);
        const auto* key = static_cast<QKeyEvent*>(event);
        if (is_number && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)) {
            text->setModified(false);
        }
        return event->type() == QEvent::ShortcutOverride && text != nullptr &&
               !text->isModified() &&
               (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
    }
};

} // namespace

void share_keys_with_controls(QWidget& window) {
    window.installEventFilter(new SpaceForControls(&window));
    auto* undo = new UndoForProject(&window);
    QObject::connect(qApp, &QApplication::focusChanged, undo,
                     [undo, &window](QWidget* /*before*/, QWidget* now) {
                         if (now != nullptr && now->window() == &window) {
                             now->installEventFilter(undo);
                         }
                     });
}

} // namespace sledscope
