#pragma once

#include <QMainWindow>

class QSplitter;

namespace sledscope {

/// Remembers the size of a window and of its named docks and splitters from one start to the next.
class WindowLayout {
public:
    explicit WindowLayout(QMainWindow& window) : window_(window) {}

    /// Call once the window has all its parts. It notes their first state for reset().
    void restore(const QList<QSplitter*>& splitters);
    void save() const;
    void reset();

private:
    QMainWindow& window_;
    QList<QSplitter*> splitters_;
    QByteArray first_state_;
    QMap<QString, QByteArray> first_splits_;
};

} // namespace sledscope
