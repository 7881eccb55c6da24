#include "app/export/export_session.h"

namespace sledscope {

ExportSession::ExportSession(Document& /*document*/, Playback& /*playback*/, QWidget& window)
    : QObject(&window) {}

} // namespace sledscope
