#pragma once

class QWidget;

namespace sledscope {
/// Decides when Space and Undo are the window's, and when the control's that has the focus.
void share_keys_with_controls(QWidget& window);

} // namespace sledscope
