#pragma once

#include "core/study/lesson.h"

// What one student has done. It belongs to the user's settings, not to any project.
namespace sledscope {

/// The step that the student last saw, counted from 0, or the number of steps once they finished.
std::optional<std::size_t> progress_in(const Lesson& lesson);
void note_progress(const Lesson& lesson, std::size_t step);

/// Keeps the first prediction for each step: a later one is made knowing the answer.
void note_prediction(const Lesson& lesson, std::size_t step, std::size_t guess, std::size_t best);
/// In English, whatever the language, so that a class's files can be added up.
std::string predictions_csv();
void forget_lessons();

} // namespace sledscope
