#pragma once

#include "app/studies/studies_tab.h"
#include "core/scenario/scenario_file.h"
#include "tests/app/window_driver.h"
#include "tests/support/scenarios.h"
#include "widgets/studies/point_chart.h"
#include "widgets/studies/point_table.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTest>

namespace sledscope::test {

/// The tab on a live document, with the means to work it as a user does.
class TabDriver {
public:
    explicit TabDriver(const QString& settings, const std::string& study = {})
        : document(scenario_from_toml("[study]\n" + study, "test", scenario_with(settings))),
          tab(document, board) {
        tab.resize(1070, 600);
        tab.show();
    }

    template <typename Widget>
    Widget& find(const QString& name, qsizetype index = 0) {
        QList<Widget*> found = tab.findChildren<Widget*>(name);
        found.removeIf([](const Widget* widget) { return !widget->isVisible(); });
        if (index >= found.size()) {
            qFatal("The tab shows no %s", qPrintable(name));
        }
        return *found[index];
    }

    void show_page(const char* name) {
        find<QTabWidget>("study_pages").setCurrentWidget(tab.findChild<QWidget*>(name));
    }
    void click(const char* name) {
        QTest::mouseClick(&find<QAbstractButton>(name), Qt::LeftButton);
        QCoreApplication::processEvents();
    }
    void type(const char* name, const QString& text, qsizetype index = 0) {
        auto& field = find<QWidget>(name, index);
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }
    void pick(const char* name, const char* key, qsizetype index = 0) {
        auto& combo = find<QComboBox>(name, index);
        combo.setCurrentIndex(combo.findData(key));
        emit combo.activated(combo.currentIndex());
    }
    QString text(const char* name) { return find<QLabel>(name).text(); }

    PointChart& chart(int number = 1) {
        return find<PointChart>(QString("sweep-chart-%1").arg(number));
    }
    QStringList legend(int number = 1) {
        QStringList names;
        for (const Series& series : std::get<Plot>(chart(number).figure().content).series) {
            names.append(series.name);
        }
        names.removeAll(QString());
        return names;
    }

    Document document;
    ViewBoard board;
    StudiesTab tab;
};

inline void click_mark(PointChart& chart, std::size_t id) {
    const QPointF at = std::ranges::find(chart.marks(), id, &Mark::id)->at;
    QTest::mouseClick(&chart, Qt::LeftButton, {},
                      chart.figure_layout().frame.to_pixel(at).toPoint());
}

inline QString cell(const PointTable& table, int row, int column) {
    return table.model()->index(row, column).data().toString();
}

#define WAIT_FOR_STATUS(bench, status)                                                             \
    QTRY_COMPARE_WITH_TIMEOUT((bench).text("job_status"), status, 20'000)

} // namespace sledscope::test
