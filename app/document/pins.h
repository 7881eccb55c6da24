#pragma once

#include "core/study/comparison.h"

#include <QObject>

namespace sledscope {

/// The configurations that the user has pinned. The latest is the baseline of the headline figures.
class Pins : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    void pin(const Result& result) {
        pins_.push_back({tr("Pin %1").arg(++pinned_).toStdString(), result.scenario});
        summaries_.push_back(result.summary);
        emit changed();
    }

    /// Drops the latest, which makes the one before it the baseline.
    void unpin() {
        if (!pins_.empty()) {
            pins_.pop_back();
            summaries_.pop_back();
            emit changed();
        }
    }

    [[nodiscard]] const std::vector<Pin>& all() const { return pins_; }
    /// Null if nothing is pinned.
    [[nodiscard]] const Summary* baseline() const {
        return summaries_.empty() ? nullptr : &summaries_.back();
    }

signals:
    void changed();

private:
    std::vector<Pin> pins_;
    std::vector<Summary> summaries_;
    int pinned_ = 0;
};

} // namespace sledscope
