#include "widgets/export/page_form.h"

#include "core/support/error.h"
#include "widgets/translated.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFontComboBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QScopedValueRollback>

namespace sledscope {

PageForm::PageForm(QFormLayout& form)
    : QObject(&form),
      preset_(new QComboBox),
      unit_(new QComboBox),
      width_(add_number("width_mm", tr("Width"), &Page::width_mm)),
      height_(add_number("height_mm", tr("Height"), &Page::height_mm)),
      font_pt_(add_number("font_pt", tr("Size of the type"), &Page::font_pt)),
      dpi_(add_number("dpi", tr("Resolution of a PNG"), &Page::dpi)),
      font_(new QFontComboBox),
      greyscale_(new QCheckBox(tr("&Greyscale"))) {
    for (const PagePreset& preset : page_presets()) {
        preset_->addItem(translated(preset.label));
    }
    preset_->setPlaceholderText(tr("Your own size"));
    preset_->setObjectName("page_preset");
    unit_->addItems({tr("mm"), tr("inches")});
    unit_->setObjectName("unit");
    unit_->setAccessibleName(tr("Unit"));
    font_->setFontFilters(QFontComboBox::ScalableFonts);
    font_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    font_pt_->setSuffix(tr(" pt"));
    dpi_->setSuffix(tr(" dpi"));
    greyscale_->setObjectName("greyscale");
    greyscale_->setToolTip(tr("Hatching and dashes take the place of colours."));
    add_row(form, tr("&Page"), {preset_});
    add_row(form, tr("Si&ze"), {width_, height_, unit_});
    add_row(form, tr("F&ont"), {font_, font_pt_});
    add_row(form, tr("&Resolution"), {dpi_, greyscale_});

    connect(preset_, &QComboBox::activated, this, [this](int index) {
        Page page = page_presets()[static_cast<std::size_t>(index)].page;
        page.font = page_.font;
        page.is_greyscale = page_.is_greyscale;
        show_page(page);
        emit edited();
    });
    connect(unit_, &QComboBox::currentIndexChanged, this, [this] { show_page(page_); });
    connect(font_, &QFontComboBox::currentFontChanged, this, [this](const QFont& font) {
        Page page = page_;
        page.font = font.family().toStdString();
        edit(page);
    });
    connect(greyscale_, &QCheckBox::toggled, this, [this](bool is_on) {
        Page page = page_;
        page.is_greyscale = is_on;
        edit(page);
    });
}

void PageForm::show_page(const Page& page) {
    const QScopedValueRollback showing(is_showing_, true);
    page_ = page;
    const auto show = [](QDoubleSpinBox& box, double value, double unit, int decimals) {
        const Range limits = key_named(page_keys(), box.objectName().toStdString()).limits;
        box.setDecimals(decimals);
        box.setSingleStep(decimals > 1 ? 0.1 : 1);
        box.setRange(limits.min / unit, limits.max / unit);
        box.setValue(value / unit);
    };
    show(*width_, page.width_mm, mm_per_unit(), 1 + unit_->currentIndex());
    show(*height_, page.height_mm, mm_per_unit(), 1 + unit_->currentIndex());
    show(*font_pt_, page.font_pt, 1, 1);
    show(*dpi_, page.dpi, 1, 1);
    font_->setCurrentFont(QFont(installed_font(page.font)));
    greyscale_->setChecked(page.is_greyscale);
    const auto preset = std::ranges::find_if(page_presets(), [&](const PagePreset& known) {
        return known.page.width_mm == page.width_mm && known.page.height_mm == page.height_mm;
    });
    // One past the last stands for none.
    preset_->setCurrentIndex(static_cast<int>(preset - page_presets().begin()));
}

QDoubleSpinBox* PageForm::add_number(const char* name, const QString& label, double Page::* field) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setToolTip(label);
    box->setKeyboardTracking(false);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, field, name](double value) {
        const bool is_length = field == &Page::width_mm || field == &Page::height_mm;
        const Range limits = key_named(page_keys(), name).limits;
        Page page = page_;
        page.*field = std::clamp(value * (is_length ? mm_per_unit() : 1), limits.min, limits.max);
        edit(page);
    });
    return box;
}

double PageForm::mm_per_unit() const {
    return unit_->currentIndex() == 0 ? 1 : mm_per_inch;
}

void PageForm::edit(const Page& page) {
    if (!is_showing_) {
        show_page(page);
        emit edited();
    }
}

ProofView::ProofView(QWidget* parent)
    : QWidget(parent),
      stage_(new QWidget),
      is_actual_size_(new QCheckBox(tr("Show at the pr&inted size"))),
      message_(new PlainLabel) {
    stage_->setAccessibleName(tr("Preview"));
    stage_->setMinimumSize(QSize(22, 14) * fontMetrics().height());
    message_->setObjectName("export_message");
    message_->set_wrapping();
    message_->setMinimumHeight(3 * fontMetrics().height());
    message_->setAlignment(Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(stage_, 1);
    layout->addWidget(is_actual_size_);
    layout->addWidget(message_);
    connect(is_actual_size_, &QCheckBox::toggled, this, qOverload<>(&QWidget::update));
}

bool ProofView::show_figure(const std::function<FigureExport()>& make) {
    drawn_ = {};
    update();
    try {
        Proof proof = proof_of(make());
        sheet_ = std::move(proof.sheet);
        QStringList notices;
        std::ranges::transform(proof.notices, std::back_inserter(notices), translated);
        say(notices.join(' '), PlainLabel::Tone::warning);
        return true;
    } catch (const InputError& error) {
        sheet_.marks.clear();
        say(translated(error.text()), PlainLabel::Tone::error);
        return false;
    }
}

void ProofView::say(const QString& message, PlainLabel::Tone tone) {
    message_->set_tone(message.isEmpty() ? PlainLabel::Tone::normal : tone);
    message_->setText(message);
}

void ProofView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    const QRectF stage = stage_->geometry();
    painter.fillRect(stage, theme.tint(theme.muted, 0.3));
    const QSizeF size =
        is_actual_size_->isChecked()
            ? sheet_.size_pt() * physicalDpiX() / 72
            : sheet_.size().scaled(stage.size() - QSizeF(16, 16), Qt::KeepAspectRatio);
    if (const QSize pixels = (size * devicePixelRatioF()).toSize(); drawn_.size() != pixels) {
        drawn_ = sheet_image(sheet_, pixels.expandedTo({1, 1}));
        drawn_.setDevicePixelRatio(devicePixelRatioF());
    }
    painter.setClipRect(stage);
    painter.drawImage(anchored(size, stage.center(), Qt::AlignCenter).topLeft().toPoint(), drawn_);
}

void add_row(QFormLayout& form, const QString& label, const QList<QWidget*>& controls) {
    auto* row = new QHBoxLayout;
    for (QWidget* control : controls) {
        row->addWidget(control, control == controls.front() ? 1 : 0);
    }
    auto* caption = new QLabel(label);
    caption->setBuddy(controls.front());
    if (controls.front()->accessibleName().isEmpty()) {
        controls.front()->setAccessibleName(QString(label).remove('&'));
    }
    form.addRow(caption, row);
}

QString choose_file(QWidget& parent, const QString& name, const QString& ending) {
    QFileDialog dialog(&parent, Ui::tr("Export"), {},
                       QString("%1 (*.%2)").arg(ending.toUpper(), ending));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(ending);
    dialog.selectFile(name + '.' + ending);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

bool may_replace(QWidget& parent, const std::vector<std::filesystem::path>& paths) {
    const auto count = std::ranges::count_if(paths, [](const std::filesystem::path& path) {
        std::error_code ignored;
        return std::filesystem::exists(path, ignored);
    });
    return count == 0 ||
           QMessageBox::question(
               &parent, Ui::tr("Export"),
               Ui::tr("Files of the same names are there already: %1. Replace them?").arg(count),
               QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
}

} // namespace sledscope
