#pragma once

#include <QMap>
#include <QString>
#include <QTemporaryDir>

namespace sledscope::test {

/// A file of the project, from its top folder.
QString project_file(const QString& path);
/// A file of the reference material, which may lie in a folder `shared` beside the project.
QString shared_file(const QString& path);

/// The rows of a plain CSV file, each by column name.
QList<QMap<QString, QString>> read_csv(const QString& path);
QByteArray read_bytes(const QString& path);

/// A folder that is removed afterwards.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    /// Returns the file's path.
    std::string write(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir folder_;
};

} // namespace sledscope::test

/// Only a missing folder skips. A file that is missing from it fails, or its test would lapse
/// unseen.
#define SKIP_WITHOUT_SHARED(path)                                                                  \
    if (!QFile::exists(sledscope::test::shared_file(""))) {                                        \
        QSKIP("The reference material is not beside the project.");                                \
    }                                                                                              \
    if (!QFile::exists(sledscope::test::shared_file(path))) {                                      \
        QFAIL(qPrintable("The reference material lacks " + QString(path)));                        \
    }
