#pragma once

#include <QMessageBox>
#include <QPushButton>

namespace sledscope {

/// Shows `message` as plain text, and does not wait for it to be read.
inline void tell(QWidget& window, const QString& title, const QString& message,
                 QMessageBox::Icon icon = QMessageBox::Warning) {
    auto* box = new QMessageBox(icon, title, {}, QMessageBox::Ok, &window);
    box->setTextFormat(Qt::PlainText);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

/// Returns the role of the button that was pressed. The first is the default, and the last is
/// Escape.
inline QMessageBox::ButtonRole
ask(QWidget& window, const QString& title, const QString& question,
    const QList<std::pair<QString, QMessageBox::ButtonRole>>& answers) {
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::NoButton, &window);
    box.setTextFormat(Qt::PlainText);
    for (const auto& [text, role] : answers) {
        QPushButton* button = box.addButton(text, role);
        box.setDefaultButton(box.defaultButton() ? box.defaultButton() : button);
        box.setEscapeButton(button);
    }
    box.exec();
    return box.clickedButton() ? box.buttonRole(box.clickedButton()) : QMessageBox::RejectRole;
}

} // namespace sledscope
