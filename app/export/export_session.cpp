#include "app/export/export_session.h"

#include "app/export/animation_dialog.h"
#include "app/export/catalogue.h"
#include "app/papers/papers_tab.h"
#include "widgets/export/export_dialog.h"
#include "widgets/figures/figure_view.h"
#include "widgets/papers/paper_figure.h"
#include "widgets/sled/sled_view.h"
#include "widgets/translated.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QMenu>
#include <QMessageBox>

namespace sledscope {

namespace {

/// Their views hold no Figure, or one that suits only the screen: coarse, with a cursor, or with
/// its legend elsewhere.
constexpr std::array made_afresh = {"sled",   "timeline", "seek-map",
                                    "states", "position", "velocity"};

} // namespace

ExportSession::ExportSession(Document& document, Playback& playback, QWidget& window)
    : QObject(&window),
      document_(document),
      playback_(playback),
      window_(window),
      views_(playback, window) {
    const auto add = [&](const char* name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setEnabled(document.run() != nullptr);
        connect(action, &QAction::triggered, this, [this, act] { attempt(act); });
        connect(&document, &Document::run_changed, action, [action] { action->setEnabled(true); });
        actions_.append(action);
    };
    add("export", tr("&Export…"), Qt::CTRL | Qt::Key_E,
        [this] { open_dialog(window_.focusWidget()); });
    add("export_animation", tr("Export an a&nimation…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
        [this] { open_animation_dialog(); });
    add("copy_figure", tr("&Copy the figure"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
        [this] { copy(window_.focusWidget(), FigureFormat::pdf); });

    // Views come and go, so it is simplest to watch them all.
    qApp->installEventFilter(this);
}

std::vector<FigureExport> ExportSession::figures() const {
    // While a fault stands, the figures are those of an earlier scenario.
    Scenario scenario = document_.run()->result().scenario;
    scenario.attachments = document_.scenario().attachments;
    FigureSource source(scenario, document_.run());
    std::vector<FigureExport> all;
    const auto is_new = [&](std::string_view name) {
        return std::ranges::count(all, name, &FigureExport::name) == 0;
    };
    const auto add_from_catalogue = [&](const CatalogueEntry& entry) {
        using Needs = CatalogueEntry::Needs;
        if (is_new(entry.name) &&
            (entry.needs == Needs::run || (entry.needs == Needs::sled && scenario.has_sled()))) {
            all.push_back(entry.export_from(source, settings_of(entry.name)));
        }
    };
    for (const QWidget* widget : views_in_sight()) {
        const std::string name = ViewSettings::name_of(widget);
        const auto* view = qobject_cast<const FigureView*>(widget);
        if (const auto* tab = ancestor_of<PapersTab>(widget)) {
            if (const Reproduction* shown = tab->shown()) {
                all.push_back(paper_export(*shown, scenario));
            }
        } else if (const auto* sled = qobject_cast<const SledView*>(widget);
                   sled && name != "sled") {
            all.push_back(
                {name, sled_figure(sled->frame(), sled->viewport()), scenario, settings_of(name)});
        } else if (std::ranges::count(made_afresh, name) > 0) {
            add_from_catalogue(*std::ranges::find(figure_catalogue(), name, &CatalogueEntry::name));
        } else if (is_new(name)) {
            all.push_back({name, view->figure(), scenario, settings_of(name)});
            if (name.starts_with("sweep-chart")) {
                // On screen, these may share one legend.
                all.back().figure.legend = LegendPlace::top;
            }
        }
    }
    std::ranges::for_each(figure_catalogue(), add_from_catalogue);
    return all;
}

bool ExportSession::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ContextMenu) {
        return false;
    }
    auto* view = qobject_cast<QWidget*>(watched);
    if (!document_.run() || !views_in_sight().contains(view)) {
        return false;
    }
    auto* menu = new QMenu(view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto add = [&](const QString& text, const std::function<void()>& act) {
        menu->addAction(text, this, [this, act] { attempt(act); });
    };
    add(tr("&Export…"), [this, view] { open_dialog(view); });
    add(tr("&Copy the figure"), [this, view] { copy(view, FigureFormat::pdf); });
    add(tr("Copy the &numbers"), [this, view] { copy(view, FigureFormat::csv); });
    if (qobject_cast<FigureView*>(view) == nullptr) {
        add(tr("Export an &animation…"), [this] { open_animation_dialog(); });
    }
    menu->popup(static_cast<QContextMenuEvent*>(event)->globalPos());
    return true;
}

QList<QWidget*> ExportSession::views_in_sight() const {
    QList<QWidget*> views = window_.findChildren<QWidget*>();
    views.removeIf([](const QWidget* view) {
        return !view->isVisible() || ViewSettings::name_of(view).empty();
    });
    return views;
}

FigureSettings ExportSession::settings_of(std::string_view name) const {
    FigureSettings settings = figure_settings_of(document_.scenario(), name);
    views_.read(name, settings);
    return settings;
}

std::pair<std::vector<FigureExport>, std::size_t>
ExportSession::figures_around(const QWidget* view) const {
    std::vector<FigureExport> all = figures();
    const auto found = std::ranges::find(all, ViewSettings::name_of(view), &FigureExport::name);
    const auto place = static_cast<std::size_t>(found == all.end() ? 0 : found - all.begin());
    return {std::move(all), place};
}

void ExportSession::open_dialog(const QWidget* view) {
    playback_.set_playing(false);
    auto [all, place] = figures_around(view);
    auto* dialog = new ExportDialog(std::move(all), place, &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog] { keep_settings(dialog->touched()); });
    dialog->open();
}

void ExportSession::open_animation_dialog() {
    playback_.set_playing(false);
    FigureSettings settings = settings_of(animation_name);
    // The stretch starts at the cursor, unless that is at the very end.
    settings.begin_ms =
        playback_.time_ms() < document_.run()->duration_ms() ? playback_.time_ms() : 0;
    settings.end_ms.reset();
    auto* dialog = new AnimationDialog(Animation(document_.run(), settings), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &AnimationDialog::saved, this,
            [this](const FigureExport& frame) { keep_settings(std::array{&frame}); });
    dialog->open();
}

void ExportSession::copy(const QWidget* view, FigureFormat format) {
    const auto [all, place] = figures_around(view);
    copy_figure(all[place], format);
}

void ExportSession::keep_settings(std::span<const FigureExport* const> figures) {
    Scenario scenario = document_.scenario();
    for (const FigureExport* figure : figures) {
        attach_figure_settings(scenario, figure->name, figure->settings);
    }
    if (scenario != document_.scenario()) {
        document_.edit(scenario, tr("Change the export settings"));
    }
}

void ExportSession::attempt(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        auto* box = new QMessageBox(QMessageBox::Warning, tr("Nothing was exported"), {},
                                    QMessageBox::Ok, &window_);
        box->setTextFormat(Qt::PlainText);
        box->setText(translated(error.text()));
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

} // namespace sledscope
