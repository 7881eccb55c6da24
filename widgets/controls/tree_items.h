#pragma once

#include <QTreeWidgetItem>

// For refilling a tree in place, so that its cursor and its scrolling stay.
namespace sledscope {

/// Makes it if `index` is the first that is missing.
inline QTreeWidgetItem& child_of(QTreeWidgetItem& parent, int index) {
    return index < parent.childCount() ? *parent.child(index) : *new QTreeWidgetItem(&parent);
}

/// Deletes all but the first `count`.
inline void keep_children(QTreeWidgetItem& parent, int count) {
    while (parent.childCount() > count) {
        delete parent.child(count);
    }
}

} // namespace sledscope
