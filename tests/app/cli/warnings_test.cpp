#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace nines {
namespace {

QJsonDocument answerOn(const QString& command, const QString& example, const QStringList& options) {
    const QString path =
        test::sourcePath((example.contains('/') ? "tests/data/" : "resources/examples/") + example + ".nines.json");
    QProcess process;
    process.start(test::executablePath(), QStringList{command, path, "--json"} + options);
    EXPECT_TRUE(process.waitForFinished(-1));
    EXPECT_EQ(process.exitCode(), 0) << process.readAllStandardError().constData();
    return QJsonDocument::fromJson(process.readAllStandardOutput());
}

TEST(Warnings, NameUnitsThatDoNotMatchAndTheNumberStays) {
    const QJsonDocument answer = answerOn(
        "solve", "monitoring-network",
        {"--set", "mu_sensor=2 h", "--measure", "availability(Sensor)", "--measure", "reliability(Sensor, 1/(2 h))"});
    EXPECT_CLOSE(answer["results"][0]["value"].toDouble(), 2 / 2.0025, 1e-12);
    ASSERT_EQ(answer["warnings"].toArray().size(), 2);
    EXPECT_MENTIONS(answer["warnings"][0].toString(), "“mu_sensor” is a time, but a rate belongs here");
    EXPECT_MENTIONS(answer["warnings"][1].toString(), "“1/(2 h)” is a rate, but a time belongs here");
}

TEST(Warnings, NameACrewThatHasNoEffect) {
    const QString said = answerOn("solve", "faults/idle-crews", {"--measure", "unavailability(top)"}).toJson();
    EXPECT_MENTIONS(said, "Nothing uses the crew “T”", "There is no crew “Tx”", "has no effect here");
}

TEST(Warnings, AreNoneWhereACrewServesANetThatHasOnlyACapacity) {
    const QJsonDocument answer = answerOn("solve", "faults/crew-and-capacity", {"--measure", "utilisation(top, T)"});
    EXPECT_CLOSE(answer["results"][0]["value"].toDouble(), 0.380342, 2e-6);
    EXPECT_TRUE(answer["warnings"].toArray().isEmpty());
}

TEST(Warnings, SayWhereOverridesHideAParameter) {
    EXPECT_MENTIONS(answerOn("solve", "service-chain", {"--set", "mu_CNT=1"})["warnings"][0].toString(),
                    "overridden in N1, N2, N3, N4");
    EXPECT_MENTIONS(answerOn("rank", "service-chain", {})["warnings"][0].toString(), "“mu_CNT” is overridden",
                    "--vary-overrides");
    const QJsonDocument varied = answerOn("rank", "service-chain", {"--vary-overrides"});
    EXPECT_TRUE(varied["warnings"].toArray().isEmpty());
    EXPECT_MENTIONS(varied.toJson(), "\"mu_CNT_N4\"");
}

} // namespace
} // namespace nines
