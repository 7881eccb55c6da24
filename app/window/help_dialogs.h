#pragma once

class QWidget;

namespace sledscope {

/// Maps the papers' terms onto each other.
void show_glossary(QWidget& parent);
/// The version, the licences, and the papers to cite.
void show_about(QWidget& parent);

} // namespace sledscope
