#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace nines {
namespace {

QJsonDocument fitOf(const QString& file, const QStringList& options) {
    QProcess process;
    process.start(test::executablePath(),
                  QStringList{"fit", test::sourcePath("tests/data/faults/data/" + file), "--json"} + options);
    EXPECT_TRUE(process.waitForFinished(-1));
    EXPECT_EQ(process.exitCode(), 0) << process.readAllStandardError().constData();
    return QJsonDocument::fromJson(process.readAllStandardOutput());
}

QJsonValue meanOfFit(const QString& file, const QStringList& options) {
    return fitOf(file, options)["results"][2]["value"];
}

TEST(FitCommand, TheTimesOfALogAreInHoursWhateverItsOtherColumns) {
    for (const char* file : {"log.csv", "log-newest-first.csv", "log-status.csv", "log-priority.csv"})
        EXPECT_CLOSE(meanOfFit(file, {"--times", "down"}).toDouble(), 4.136904761905, 1e-12) << file;
    EXPECT_CLOSE(meanOfFit("log-status.csv", {}).toDouble(), 60 * 4.136904761905, 1e-12);
}

TEST(FitCommand, WeeksAreConvertedOrSaidNotToBe) {
    const QJsonDocument asWritten = fitOf("weeks.csv", {});
    EXPECT_CLOSE(asWritten["results"][2]["value"].toDouble(), 20, 1e-14);
    EXPECT_MENTIONS(asWritten["warnings"][0].toString(), "not converted", "--unit week");
    const QJsonDocument converted = fitOf("weeks.csv", {"--unit", "week"});
    EXPECT_CLOSE(converted["results"][2]["value"].toDouble(), 20 * 168, 1e-14);
    EXPECT_TRUE(converted["warnings"].toArray().isEmpty());
}

TEST(FitCommand, ColumnsAreNamedOneByOne) {
    EXPECT_CLOSE(meanOfFit("late-entry.csv", {"--column", "entry=unused", "--column", "event=unused"}).toDouble(),
                 275.0 / 4, 1e-14);
}

} // namespace
} // namespace nines
