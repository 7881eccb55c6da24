#include "widgets/export/export_dialog.h"

#include "core/study/views.h"
#include "core/support/error.h"
#include "core/support/files.h"
#include "core/support/numbers.h"
#include "widgets/figures/legend.h"
#include "widgets/figures/plot_ranges.h"
#include "widgets/format.h"
#include "widgets/translated.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace sledscope {
namespace {

/// Leaves out a value that the figure has anyway.
template <typename T>
void set_unless(std::optional<T>& setting, const T& usual, const T& value) {
    setting = value;
    if (value == usual) {
        setting.reset();
    }
}

std::optional<double> number_in(const QLineEdit& edit) {
    const QString text = edit.text().trimmed().replace(u'−', '-');
    // Either decimal mark will do, whatever the locale.
    const auto number = parse_real(QString(text).replace(',', '.').toStdString());
    if (!text.isEmpty() && (!number || std::abs(*number) > 1e15)) {
        throw InputError(Text::tr("\"%1\" is not a number. Leave the box empty to fit the data.")
                             .arg(text.toStdString()));
    }
    return number;
}

} // namespace

ExportDialog::ExportDialog(std::vector<FigureExport> figures, std::size_t first, QWidget* parent)
    : QDialog(parent),
      figures_(std::move(figures)),
      is_touched_(figures_.size()),
      choice_(new QComboBox),
      format_(new QComboBox),
      title_(new QLineEdit),
      legend_(new QComboBox),
      preview_(new ProofView) {
    setWindowTitle(tr("Export a figure"));
    auto* layout = new QGridLayout(this);
    auto* form = new QFormLayout;
    layout->addLayout(form, 0, 0);
    for (const FigureExport& item : figures_) {
        choice_->addItem(to_qstring(item.name));
        choice_->setItemData(choice_->count() - 1, translated(view_named(item.name).title),
                             Qt::ToolTipRole);
    }
    choice_->setObjectName("figure");
    choice_->setMaxVisibleItems(25);
    choice_->setCurrentIndex(static_cast<int>(first));
    format_->setObjectName("format");
    format_->setAccessibleName(tr("Format"));
    format_->addItems({tr("PDF"), tr("SVG"), tr("PNG"), tr("CSV")});
    title_->setObjectName("title");
    title_->setPlaceholderText(tr("None"));
    for (const Choice& place : legend_choices()) {
        legend_->addItem(translated(place.label));
    }
    add_row(*form, tr("&Figure"), {choice_, format_});
    page_ = new PageForm(*form);
    add_row(*form, tr("&Title"), {title_});
    add_row(*form, tr("&Legend"), {legend_});
    x_ = add_axis(*form, Qt::Horizontal);
    y_ = add_axis(*form, Qt::Vertical);
    layout->addWidget(preview_, 0, 1);
    layout->addLayout(make_buttons(), 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setSpacing(fontMetrics().height() * 2 / 3);
    resize(QSize(64, 34) * fontMetrics().height());

    connect(choice_, &QComboBox::currentIndexChanged, this, &ExportDialog::show_current);
    connect(page_, &PageForm::edited, this, &ExportDialog::refresh);
    connect(title_, &QLineEdit::textEdited, this, &ExportDialog::refresh);
    connect(legend_, &QComboBox::activated, this, &ExportDialog::refresh);
    show_current();
}

std::vector<const FigureExport*> ExportDialog::touched() const {
    std::vector<const FigureExport*> result;
    for (std::size_t i = 0; i < figures_.size(); ++i) {
        if (is_touched_[i]) {
            result.push_back(&figures_[i]);
        }
    }
    return result;
}

void ExportDialog::warn(const QString& message) {
    preview_->say(message, PlainLabel::Tone::warning);
}

void ExportDialog::save_to(const QString& path) {
    attempt(tr("Saved as %1.").arg(QDir::toNativeSeparators(path)),
            [&] { return write_figure(read_controls(), path_from_utf8(path.toStdString())); });
}

void ExportDialog::save_all_to(const QString& folder) {
    const std::filesystem::path place = path_from_utf8(folder.toStdString());
    std::vector<std::filesystem::path> paths;
    paths.reserve(figures_.size());
    for (const FigureExport& item : figures_) {
        paths.push_back(path_in(place, item, format()));
    }
    if (!may_replace(*this, paths)) {
        return;
    }
    attempt(tr("Saved in %1.").arg(QDir::toNativeSeparators(folder)), [&] {
        for (FigureExport& item : figures_) {
            set_page(item.settings, page_->page());
        }
        is_touched_.assign(figures_.size(), true);
        return write_figures(figures_, place, std::array{format()});
    });
}

void ExportDialog::copy() {
    attempt(tr("Copied to the clipboard."), [&] {
        copy_figure(read_controls(), format());
        return std::vector<Text>();
    });
}

ExportDialog::AxisRow ExportDialog::add_axis(QFormLayout& form, Qt::Orientation orientation) {
    const QString name = orientation == Qt::Horizontal ? "x" : "y";
    const auto edit = [&](const char* part, const QString& description) {
        auto* box = new QLineEdit;
        box->setObjectName(name + part);
        box->setAccessibleName(description.arg(name));
        connect(box, &QLineEdit::textEdited, this, &ExportDialog::refresh);
        return box;
    };
    const AxisRow row{orientation, edit("_label", tr("Label of the %1 axis")),
                      edit("_min", tr("Start of the %1 axis")),
                      edit("_max", tr("End of the %1 axis")), new QCheckBox(tr("Log"))};
    row.is_log->setObjectName(name + "_log");
    row.is_log->setAccessibleName(tr("Logarithmic %1 axis").arg(name));
    connect(row.is_log, &QCheckBox::clicked, this, [this] { refresh(); });
    add_row(form, tr("&%1 label").arg(name), {row.label});
    add_row(form, tr("%1 range").arg(name), {row.min, row.max, row.is_log});
    return row;
}

QLayout* ExportDialog::make_buttons() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        // Return ends the typing of a number, and should do no more.
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    buttons_ << add(tr("Save &all…"), [this] {
        const QString folder =
            QFileDialog::getExistingDirectory(this, tr("A folder for all the figures"));
        if (!folder.isEmpty()) {
            save_all_to(folder);
        }
    });
    buttons_.front()->setToolTip(tr("Every figure in the list, on this page and in this format."));
    row->addStretch();
    buttons_ << add(tr("&Copy"), [this] { copy(); }) << add(tr("&Save…"), [this] {
        const QString path = choose_file(*this, to_qstring(current().name),
                                         figure_endings.at(static_cast<std::size_t>(format())));
        if (!path.isEmpty()) {
            save_to(path);
        }
    });
    add(tr("Close"), [this] { accept(); });
    return row;
}

FigureFormat ExportDialog::format() const {
    return static_cast<FigureFormat>(format_->currentIndex());
}

FigureExport& ExportDialog::current() {
    return figures_[static_cast<std::size_t>(choice_->currentIndex())];
}

void ExportDialog::show_current() {
    const Figure& figure = current().figure;
    FigureSettings& settings = current().settings;
    page_->show_page(page_of(settings));
    title_->setText(settings.title ? to_qstring(*settings.title) : figure.title);
    legend_->setCurrentIndex(static_cast<int>(legend_place_of(settings, figure.legend)));
    legend_->setEnabled(!legend_of(figure).empty());
    for (const AxisRow& row : {x_, y_}) {
        const AxisSettings& wishes = row.orientation == Qt::Horizontal ? settings.x : settings.y;
        const AxisSpec* axis = axis_of(figure, row.orientation);
        const AxisSpec usual = axis ? *axis : AxisSpec();
        const Range range = axis ? shown_range(figure, row.orientation) : Range();
        row.label->setText(wishes.label ? to_qstring(*wishes.label) : usual.label);
        row.min->setText(wishes.min ? to_qstring(format_exact(*wishes.min)) : QString());
        row.max->setText(wishes.max ? to_qstring(format_exact(*wishes.max)) : QString());
        row.min->setPlaceholderText(axis ? tr("from %1").arg(format_compact(range.min, 3)) : "");
        row.max->setPlaceholderText(axis ? tr("to %1").arg(format_compact(range.max, 3)) : "");
        row.is_log->setChecked(wishes.is_log.value_or(usual.is_log));
        row.is_log->setEnabled(can_change_scale(figure, row.orientation));
        for (QLineEdit* edit : {row.label, row.min, row.max}) {
            edit->setEnabled(axis != nullptr);
        }
    }
    // Only looking at a figure changes nothing that is worth keeping.
    const std::vector<bool> was_touched = is_touched_;
    refresh();
    is_touched_ = was_touched;
}

FigureExport& ExportDialog::read_controls() {
    const Figure& figure = current().figure;
    FigureSettings& settings = current().settings;
    is_touched_[static_cast<std::size_t>(choice_->currentIndex())] = true;
    set_page(settings, page_->page());
    set_unless(settings.title, figure.title.toStdString(), title_->text().toStdString());
    const auto place = [](auto index) {
        return std::string(legend_choices().at(static_cast<std::size_t>(index)).name);
    };
    set_unless(settings.legend, place(figure.legend), place(legend_->currentIndex()));
    for (const AxisRow& row : {x_, y_}) {
        if (const AxisSpec* axis = axis_of(figure, row.orientation)) {
            AxisSettings& wishes = row.orientation == Qt::Horizontal ? settings.x : settings.y;
            set_unless(wishes.label, axis->label.toStdString(), row.label->text().toStdString());
            set_unless(wishes.is_log, axis->is_log, row.is_log->isChecked());
            wishes.min = number_in(*row.min);
            wishes.max = number_in(*row.max);
        }
    }
    return current();
}

void ExportDialog::refresh() {
    const bool is_sound = preview_->show_figure([this] { return read_controls(); });
    for (QWidget* button : buttons_) {
        button->setEnabled(is_sound);
    }
}

void ExportDialog::attempt(const QString& success, const std::function<std::vector<Text>()>& work) {
    try {
        const std::vector<Text> notices = work();
        preview_->say(notices.empty() ? success : success + ' ' + translated(notices.front()),
                      notices.empty() ? PlainLabel::Tone::normal : PlainLabel::Tone::warning);
    } catch (const Error& error) {
        preview_->say(translated(error.text()), PlainLabel::Tone::error);
    }
}

} // namespace sledscope
