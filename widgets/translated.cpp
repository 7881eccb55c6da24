#include "widgets/translated.h"

namespace sledscope {

QString translated(const Text& text) {
    return to_qstring(text.render([](const std::string& pattern) {
        return QCoreApplication::translate("sledscope::Text", pattern.c_str()).toStdString();
    }));
}

} // namespace sledscope
