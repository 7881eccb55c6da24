#include "app/commands/console.h"

#include "core/support/error.h"
#include "widgets/translated.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace sledscope {
namespace {

bool write(std::FILE* stream, const QString& text) {
    const QByteArray bytes = text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

} // namespace

QString printable(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control) {
            character = QChar::ReplacementCharacter;
        }
    }
    return text;
}

void print(const QString& text) {
    if (!write(stdout, text)) {
        throw Error(
            Text::tr("Cannot write the result: %1.").arg(std::generic_category().message(errno)));
    }
}

void print(const QJsonDocument& document) {
    print(QString::fromUtf8(document.toJson()));
}

void print_notice(const Text& notice) {
    write(stderr, printable(translated(Text::tr("Note: %1").arg(notice))) + '\n');
}

void print_error(const Text& error) {
    write(stderr, "sledscope: " + printable(translated(error)) + '\n');
}

QString text_table(const QList<QStringList>& rows) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i + 1 < row.size(); ++i) {
            widths[i] = std::max(widths[i], row[i].size());
        }
    }
    QString table;
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            table += i + 1 < row.size() ? row[i].leftJustified(widths[i] + 2) : row[i];
        }
        table += '\n';
    }
    return table;
}

void ProgressNotes::tell(const Text& progress) {
    constexpr int pause_ms = 5000;
    if (timer_.hasExpired(pause_ms)) {
        timer_.restart();
        print_notice(progress);
    }
}

} // namespace sledscope
