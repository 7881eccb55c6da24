#pragma once

#include "app/document/document.h"

namespace sledscope {

/// Writes a document's project with its traces as one archive, in the background.
class Packer : public QObject {
    Q_OBJECT

public:
    Packer(Document& document, QWidget& window);

    /// Asks where, starting from the project's own file or folder.
    void choose_and_pack(const QString& near);
    void pack_to(const QString& path);
    [[nodiscard]] bool is_busy() const { return job_.is_busy(); }

private:
    Document& document_;
    QWidget& window_;
    LatestJob job_;
};

} // namespace sledscope
