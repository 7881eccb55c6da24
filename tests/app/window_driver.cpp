#include "tests/app/window_driver.h"

#include "widgets/controls/headline.h"
#include "widgets/controls/parameter_panel.h"
#include "widgets/controls/slider.h"

#include <QLineEdit>
#include <QTabWidget>
#include <QTest>
#include <QWindow>

namespace sledscope::test {

WindowDriver::WindowDriver(const Scenario& scenario, QSize size)
    : document(scenario), window(document) {
    window.playback().set_playing(false);
    window.resize(size);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        qFatal("The window did not open");
    }
    settle();
}

ParameterRow& WindowDriver::row(const char* key) const {
    return *window.parameter_panel().reveal(key);
}

void WindowDriver::settle() const {
    if (!QTest::qWaitFor([&] { return !document.is_busy(); }, 60'000)) {
        qFatal("The run did not end");
    }
    QCoreApplication::processEvents();
}

void WindowDriver::drag_slider(const char* key, double to_share) const {
    auto& slider = *static_cast<Slider*>(row(key).findChild<QSlider*>());
    drag(slider, slider.point_of(slider.value()),
         slider.point_of(qRound(to_share * slider.maximum())));
    settle();
}

void WindowDriver::type_value(const char* key, const QString& text) const {
    auto* box = row(key).findChild<QLineEdit*>();
    box->selectAll();
    QTest::keyClicks(box, text);
    QTest::keyClick(box, Qt::Key_Return);
    settle();
}

void WindowDriver::show_tab(const QString& name) {
    find<QTabWidget>("tabs").setCurrentWidget(&find<QWidget>(name));
    QCoreApplication::processEvents();
}

QString WindowDriver::headline(std::size_t entry) {
    return QString(find<Headline>().entries().at(entry).value).replace(QChar::Nbsp, ' ');
}

void drag(QWidget& widget, QPoint from, QPoint to) {
    constexpr int moves = 5;
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int move = 1; move <= moves; ++move) {
        QTest::mouseMove(&widget, from + (to - from) * move / moves);
        QCoreApplication::processEvents();
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void turn_wheel(QWidget& widget, QPoint at, int notches) {
    // Through the window and as if from the system, since only then is it passed on to parents.
    QWheelEvent event(widget.mapTo(widget.window(), at), widget.mapToGlobal(at), {},
                      {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(widget.window()->windowHandle(), &event);
}

} // namespace sledscope::test
