#include "core/evaluation/validation.h"
#include "core/storage/files.h"
#include "tests/core/exchange/reading.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QDir>

#include <random>

namespace nines::test {
namespace {

QList<QByteArray> seedsOf(const QString& format) {
    QList<QByteArray> seeds;
    for (const QFileInfo& file : QDir(sourcePath("tests/fuzz/seeds/" + format)).entryInfoList(QDir::Files))
        seeds << readFile(file.filePath());
    return seeds;
}

TEST(DamagedFiles, EverySeedOfTheFuzzersOpens) {
    for (const char* format :
         {"sharpe", "timenet", "greatspn", "pnml", "open_psa", "galileo", "storm_json", "project_json"}) {
        for (const QByteArray& seed : seedsOf(format))
            EXPECT_FALSE(openBytes(seed).project.models.isEmpty()) << format;
    }
}

TEST(DamagedFiles, AnEndlessSharpeStatementIsRefusedBeforeItIsParsed) {
    const QByteArray file = "bind\na 1\nend\nexpr a" + QByteArray(", a").repeated(400'000) + "\nend\n";
    EXPECT_ERROR(openBytes(file), "line 4", "longer than");
}

TEST(DamagedFiles, OpenOrAreRefusedWithTheirName) {
    std::mt19937 random(9);
    for (const char* format : {"sharpe", "timenet", "greatspn", "pnml", "storm_json"}) {
        for (const QByteArray& seed : seedsOf(format)) {
            const auto anywhere = [&] { return qsizetype(random() % std::size_t(seed.size())); };
            for (int trial = 0; trial < 200; ++trial) {
                const qsizetype place = anywhere();
                const qsizetype removed = anywhere() % 6;
                const qsizetype copied = anywhere();
                const QByteArray damaged = QByteArray(seed).replace(place, removed, seed.mid(copied, anywhere() % 6));
                try {
                    validate(openBytes(damaged).project);
                } catch (const Error& error) {
                    EXPECT_MENTIONS(error.message(), "model.txt") << damaged.toStdString();
                }
            }
        }
    }
}

} // namespace
} // namespace nines::test
