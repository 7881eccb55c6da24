#include "app/window/headline_bar.h"

#include "core/scenario/parameters.h"
#include "widgets/controls/parameter_row.h"
#include "widgets/translated.h"

#include <QAction>
#include <QBoxLayout>

namespace sledscope {
namespace {

constexpr qsizetype most_listed = 6;

} // namespace

HeadlineBar::HeadlineBar(Document& document, Pins& pins, QWidget* parent)
    : QWidget(parent),
      document_(document),
      pins_(pins),
      headline_(new Headline),
      differences_(new PlainLabel({}, PlainLabel::Tone::muted)),
      unpin_(new QAction(tr("Unpin"), this)) {
    differences_->setObjectName("differences");
    differences_->set_wrapping();
    differences_->setContentsMargins(6, 0, 0, 0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(headline_);
    layout->addWidget(differences_);

    QAction* pin = addAction(tr("Pin as baseline"), Qt::CTRL | Qt::Key_B, this, [this] {
        if (document_.run()) {
            pins_.pin(document_.run()->result());
        }
    });
    pin->setObjectName("pin");
    pin->setToolTip(tr("Keep these figures, and show later ones against them"));
    unpin_->setObjectName("unpin");
    addAction(unpin_);
    connect(unpin_, &QAction::triggered, &pins, &Pins::unpin);
    connect(&pins, &Pins::changed, this, &HeadlineBar::refresh);
    connect(&document, &Document::run_changed, this, &HeadlineBar::refresh);
    connect(&document, &Document::fault_changed, this,
            [this] { headline_->set_stale(document_.fault() != nullptr); });
    refresh();
}

void HeadlineBar::refresh() {
    const bool has_baseline = pins_.baseline() != nullptr && document_.run();
    unpin_->setEnabled(has_baseline);
    differences_->setVisible(has_baseline);
    if (document_.run()) {
        headline_->show_summary(document_.run()->result().summary, pins_.baseline());
    }
    if (!has_baseline) {
        return;
    }
    const Pin& baseline = pins_.all().back();
    const Scenario& present = document_.run()->result().scenario;
    QStringList changes;
    for (const Parameter* entry : differences(baseline.scenario, present)) {
        changes.append(QString("%1 %2 → %3")
                           .arg(translated(entry->label),
                                describe(*entry, entry->get(baseline.scenario)),
                                describe(*entry, entry->get(present))));
    }
    differences_->setToolTip(plain_tooltip(changes.join('\n')));
    if (changes.size() > most_listed) {
        const QString more = tr("%1 more in the tooltip").arg(changes.size() - most_listed);
        changes = changes.first(most_listed) << more;
    }
    differences_->setText(tr("Against %1: %2")
                              .arg(to_qstring(baseline.name), changes.isEmpty()
                                                                  ? tr("nothing differs yet")
                                                                  : changes.join("; ")));
}

} // namespace sledscope
