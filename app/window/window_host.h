#pragma once

#include "app/window/main_window.h"
#include "app/window/preferences.h"

namespace sledscope {

/// Shows a window on a document, and replaces it with a new one when the language changes.
class WindowHost : public QObject {
public:
    WindowHost(Document& document, const QString& path);

    [[nodiscard]] MainWindow& window() const { return *window_; }

private:
    void rebuild();

    Document& document_;
    Preferences preferences_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace sledscope
