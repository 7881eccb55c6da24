#include "core/support/files.h"
#include "core/support/large_vector.h"
#include "core/support/numbers.h"
#include "tests/support/checks.h"
#include "tests/support/test_files.h"

#include <QDir>

using namespace sledscope;
using namespace sledscope::test;

class SupportTest : public QObject {
    Q_OBJECT
private slots:
    void fetching_pages_leaves_what_is_written_meanwhile() {
        constexpr std::size_t count = 2'000'000;
        std::vector<std::size_t> values;
        reserve_large(values, count);
        {
            const std::jthread fetcher = fetch_pages(values, count);
            values.resize(count, 7);
        }
        QCOMPARE(std::ranges::count(values, 7), std::ptrdiff_t{count});
    }

    void users_text_is_not_a_pattern() {
        const Text text = Text::tr("%2 in %1: 5%").arg("file %2").arg(Text::tr("line %1").arg(7));
        QCOMPARE(text.english(), "line 7 in file %2: 5%");
        QCOMPARE(text.render([](const std::string& pattern) { return "[" + pattern + "]"; }),
                 "[[line 7] in file %2: 5%]");
    }

    void numbers_read_back_exactly() {
        for (const double value : {0.0, 0.1, 803.6, 1.0 / 3, 1e-9, 1e12, 1.5e300}) {
            QCOMPARE(parse_real(format_exact(value)), value);
        }
        for (const char* bad : {"", "1,5", "1.5x", "nan", "inf", "1e999", "+-1"}) {
            QVERIFY2(!parse_real(bad), bad);
        }
        QCOMPARE(format_rounded(1234567.8, 3), "1234568");
        QCOMPARE(format_rounded(3.456, 3), "3.46");
    }

    void an_unfinished_write_keeps_the_old_file() {
        Scratch scratch;
        const std::string path = scratch.write("kept.txt", "old");
        AtomicFile(path).write("new");
        QCOMPARE(read_file(path, 100), "old");
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files | QDir::Hidden), {"kept.txt"});
        write_file(path, "new");
        QCOMPARE(read_file(path, 100), "new");
    }

    void a_protected_file_is_not_replaced() {
        const Scratch scratch;
        const std::string path = scratch.write("kept.txt", "old");
        QVERIFY(QFile::setPermissions(scratch.path("kept.txt"), QFile::ReadOwner));
        QVERIFY_THROWS_EXCEPTION(Error, write_file(path, "new"));
        QCOMPARE(read_file(path, 100), "old");
    }

    void failures_name_their_cause() {
        const Scratch scratch;
        VERIFY_REFUSED(read_file(scratch.path("missing").toStdString(), 100), "No such file");
        VERIFY_REFUSED(read_file(scratch.path("").toStdString(), 100), "directory");
        QVERIFY_THROWS_EXCEPTION(Error, write_file(scratch.path("missing/a").toStdString(), "x"));
    }
};

SLEDSCOPE_TEST(SupportTest);
#include "support_test.moc"
