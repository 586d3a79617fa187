#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace nines {
namespace {

QJsonValue meanOfFit(const QString& file, const QStringList& options) {
    QProcess process;
    process.start(test::executablePath(),
                  QStringList{"fit", test::sourcePath("tests/data/faults/data/" + file), "--json"} + options);
    EXPECT_TRUE(process.waitForFinished(-1));
    EXPECT_EQ(process.exitCode(), 0) << process.readAllStandardError().constData();
    return QJsonDocument::fromJson(process.readAllStandardOutput())["results"][2]["value"];
}

TEST(FitCommand, TheTimesOfALogAreInHoursWhateverItsOtherColumns) {
    for (const char* file : {"log.csv", "log-newest-first.csv", "log-status.csv", "log-priority.csv"})
        EXPECT_CLOSE(meanOfFit(file, {"--times", "down"}).toDouble(), 4.136904761905, 1e-12) << file;
    EXPECT_CLOSE(meanOfFit("log-status.csv", {}).toDouble(), 60 * 4.136904761905, 1e-12);
}

TEST(FitCommand, ColumnsAreNamedOneByOne) {
    EXPECT_CLOSE(meanOfFit("late-entry.csv", {"--column", "entry=unused", "--column", "event=unused"}).toDouble(),
                 275.0 / 4, 1e-14);
}

} // namespace
} // namespace nines
