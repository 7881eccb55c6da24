#pragma once

#include "app/document/document.h"
#include "app/views/view_board.h"
#include "core/study/study.h"

#include <QWidget>

namespace sledscope {

/// A page of the Studies tab. It follows the document, but works only while it is seen.
class StudyPage : public QWidget {
public:
    StudyPage(Document& document, ViewBoard& board);

protected:
    /// Called when the page is shown, and when the scenario or its run changes while it is.
    virtual void refresh() = 0;

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] ViewBoard& board() const { return board_; }
    /// Empty if the saved one cannot be read.
    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] const std::optional<InputError>& study_fault() const { return study_fault_; }
    /// The scenario without its attachments: all that a run depends on.
    [[nodiscard]] Scenario settings() const;

    void edit_study(const Study& study);
    /// Moves the sliders to `settings`, as one step that can be undone. The study stays.
    void load(Scenario settings, const QString& description);

    /// The same, with the study of `scenario`, and beside a design or a workload that is the user's
    /// own.
    void load_beside(const Scenario& scenario, const QString& description);
    void showEvent(QShowEvent* event) override;

private:
    void follow_document();

    Document& document_;
    ViewBoard& board_;
    Study study_;
    std::optional<InputError> study_fault_;
};

} // namespace sledscope
