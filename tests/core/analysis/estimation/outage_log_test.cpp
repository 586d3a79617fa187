#include "core/io/project/project_file.h"
#include "tests/core/analysis/estimation/running.h"
#include "tests/support/projects.h"

#include <QDateTime>

#include <random>

namespace nines {
namespace {

using namespace test;

Outcome fitOfLog(const QByteArray& log, const Bindings& options, const Properties& reading = {}) {
    Project project = projectOfData(log, reading);
    project.properties.set(study::timeUnit, "h");
    return runOn(project, "fit", options);
}

double meanOfLog(const QByteArray& log, const char* times, const Properties& reading = {}) {
    return resultNamed(fitOfLog(log, {{"times", times}}, reading), "mean");
}

TEST(OutageLog, ReadsAlikeInEveryForm) {
    for (const char* log :
         {"down,up\n2025-01-12T23:00Z,2025-01-13T01:00Z\n2025-01-14T01:00Z,2025-01-14T05:00Z\n",
          "Inizio;Fine\n12/01/2025 23.00;13/01/2025 01.00\n14/01/2025 01.00;14/01/2025 05.00\n",
          "Start,End\n1/12/25 11:00 PM,1/13/25 1:00 AM\n1/14/25 1:00 AM,1/14/25 5:00 AM\n",
          "start,end\n2025-01-13T00:00+01:00,2025-01-12T20:00-05:00\n2025-01-14T01:00Z,2025-01-14T05:00Z\n",
          "Start date,Start time,End date,End time\n2025-1-12,23:00,2025-1-13,1:00\n2025-1-14,1:00,2025-1-14,5:00\n",
          "Date,Start time,End time\n2025-01-12,23:00,01:00\n2025-01-14,01:00,05:00\n",
          "Date,Time,Downtime (min)\n2025-01-12,23:00,120\n2025-01-14,01:00,240\n",
          "Failed at,Duration\n2025-01-12 23:00,2:00:00\n2025-01-14 01:00,4:00:00\n",
          "Opened,Resolved\n45669.958333333333,45670.041666666667\n45671.041666666667,45671.208333333333\n",
          "start,end\n1736722800,1736730000\n1736816400,1736830800\n",
          "failed at,restored at\n202501122300,202501130100\n202501140100,202501140500\n",
          "start,end\n20250112230000,20250113010000\n20250114010000,20250114050000\n",
          "start,end\n2025011223,2025011301\n2025011401,2025011405\n",
          "Start,duration_ms\n2025-01-12 23:00,7200000\n2025-01-14 01:00,14400000\n",
          "Start,duration_min\n2025-01-12 23:00,120\n2025-01-14 01:00,240\n",
          "Start (UTC),End (CET)\n2025-01-12 23:00,2025-01-13 02:00\n2025-01-14 01:00,2025-01-14 06:00\n",
          "Start (UTC-5),End (Europe/Rome)\n2025-01-12 18:00,2025-01-13 02:00\n2025-01-13 20:00,2025-01-14 06:00\n",
          "Failed at (h),Restored at (h)\n100,102\n126,130\n",
          ("Exported,2025-02-01\n\nid,opened,closed,attempts\nA-1,12 Jan 2025 23:00,13 Jan 2025 01:00,3\n7,14 Jan 2025 "
           "01:00,14 Jan 2025 05:00,1\n")}) {
        SCOPED_TRACE(log);
        EXPECT_TRUE(data::dataFormat().recognises({"log.txt", log}));
        EXPECT_NO_THROW(EXPECT_CLOSE(meanOfLog(log, "down"), 3, 1e-14); EXPECT_CLOSE(meanOfLog(log, "up"), 24, 1e-14));
    }
}

TEST(OutageLog, AsksOnlyWhereDayAndMonthCannotBeToldApart) {
    const char* log = "start,end\n01/02/2025 10:00,02/02/2025 10:00\n";
    EXPECT_ERROR(projectOfData(log), "line 2", "01/02/2025", "--dates dmy");
    EXPECT_CLOSE(meanOfLog(log, "down", Properties().set(data::option::dates, "dmy")), 24, 1e-14);
    EXPECT_CLOSE(meanOfLog(log, "down", Properties().set(data::option::dates, "mdy")), 31 * 24, 1e-14);
    EXPECT_CLOSE(meanOfLog("start,end\n12/02/2025,13/02/2025\n", "down"), 24, 1e-14);
    EXPECT_CLOSE(meanOfLog("start,end\n01.02.2025,02.02.2025\n", "down"), 24, 1e-14);
    EXPECT_ERROR(projectOfData("start,end\n13/02/2025,14/02/2025\n02/15/2025,02/16/2025\n"), "line 3", "another order");
    const char* lengths = "date,downtime\n01/02/2025,3\n02/02/2025,5\n";
    EXPECT_CLOSE(meanOfLog(lengths, "auto"), 4, 1e-14);
    EXPECT_ERROR(meanOfLog(lengths, "up"), "--dates dmy");
}

TEST(OutageLog, AsksWhereTheYearMayComeFirst) {
    const char* log = "start,end\n25/03/13 00:00,25/03/13 02:00\n25/03/15 00:00,25/03/15 04:00\n";
    EXPECT_ERROR(projectOfData(log), "“start”", "--dates ymd");
    EXPECT_CLOSE(meanOfLog(log, "up", Properties().set(data::option::dates, "ymd")), 46, 1e-14);
    EXPECT_CLOSE(meanOfLog("start,end\n13/03/25 00:00,13/03/25 02:00\n15/03/25 00:00,15/03/25 04:00\n", "up"), 46,
                 1e-14);
    EXPECT_ERROR(meanOfLog("failed at,restored at\n250313000000,250313020000\n250315000000,250315040000\n", "up"),
                 "“failed at”", "no known form");
}

TEST(OutageLog, TakesTenDigitsThatSpellADateForNoUnixTime) {
    EXPECT_ERROR(projectOfData("start,end\n2503130000,2503130230\n2503312300,2504020000\n"), "“start”",
                 "no known form");
    EXPECT_CLOSE(meanOfLog("start,end\n1741824000,1741831200\n1741996800,1742011200\n", "up"), 46, 1e-14);
    EXPECT_CLOSE(meanOfLog("start,end\n2011031200,2011031202\n2011031400,2011031404\n", "up"), 46, 1e-14);
}

TEST(OutageLog, LengthsInWeeks) {
    EXPECT_CLOSE(meanOfLog("Start,Duration (weeks)\n2025-01-01 00:00,1\n2025-01-15 00:00,2\n", "up"), 168, 1e-14);
}

TEST(OutageLog, AZoneInOnlyOneTitleIsAskedAbout) {
    for (const QByteArray titles : {"Start (CET),End", "Start (UTC),End (local)"}) {
        const QByteArray log = titles + "\n2025-01-13 00:00,2025-01-13 03:00\n";
        EXPECT_ERROR(projectOfData(log), "--time-zone");
    }
}

TEST(OutageLog, APlaceMayBeTheAsset) {
    EXPECT_ERROR(meanOfLog("Location,Begin,Finish\na,2025-01-01,2025-01-02\nb,2025-01-03,2025-01-04\n"
                           "a,2025-01-07,2025-01-08\n",
                           "up"),
                 "“Location”", "asset");
}

TEST(OutageLog, ARemovalCensorsALife) {
    const QByteArray rows =
        "\n2025-01-01,2025-01-11,\n2025-01-01,,2025-01-06\n2025-01-01,2025-01-21,2025-01-22\n2025-01-01,,\n";
    const Bindings until{{"until", "2025-01-31"}};
    EXPECT_CLOSE(resultNamed(fitOfLog("Install date,Failure date,Removal date" + rows, until), "mean"),
                 (10 + 5 + 20 + 30) * 24.0 / 2, 1e-14);
    EXPECT_ERROR(fitOfLog("Install date,Failure date,Sold" + rows, until), "“Sold”", "removed-at");
}

TEST(OutageLog, TimeZones) {
    const Properties rome = Properties().set(data::option::timeZone, "Europe/Rome");
    const char* log = "start,end\n2025-03-30 01:00,2025-03-30 04:00\n";
    EXPECT_CLOSE(meanOfLog(log, "down"), 3, 1e-14);
    EXPECT_CLOSE(meanOfLog(log, "down", rome), 2, 1e-14);
    const char* mixed = "start,end\n2025-07-01 10:00,2025-07-01T09:00Z\n";
    EXPECT_ERROR(projectOfData(mixed), "line 2", "--time-zone");
    EXPECT_CLOSE(meanOfLog(mixed, "down", rome), 1, 1e-14);
    EXPECT_CLOSE(resultNamed(fitOfLog(log, {{"times", "up"}, {"until", "2025-03-30 14:00"}}, rome), "mean_lower"),
                 10 / -std::log(0.05), 1e-12);
}

TEST(OutageLog, TheEndOfTheObservationCensorsWhatGoesOn) {
    const char* log =
        "asset,failed,restored\nA,2025-01-01 00:00,2025-01-01 02:00\nA,2025-01-02 00:00,2025-01-02 04:00\n"
        "B,2025-01-02 18:00,2025-01-03 06:00\nA,2025-02-01 00:00,2025-02-01 01:00\n";
    const Outcome up = fitOfLog(log, {{"times", "up"}, {"until", "2025-01-03"}});
    EXPECT_CLOSE(resultNamed(up, "mean"), 22 + 20, 1e-14);
    EXPECT_CLOSE(resultNamed(up, "availability"), 42.0 / (42 + 12), 1e-14);
    EXPECT_MENTIONS(up.warnings.join(' '), "left out: row 4 (A, 2025-02-01 00:00)",
                    "observation: row 3 (B, 2025-01-02 18:00)");
    EXPECT_CLOSE(resultNamed(fitOfLog(log, {{"times", "down"}, {"until", "2025-01-03"}}), "mean"), 12.0 / 2, 1e-14);
    EXPECT_ERROR(fitOfLog(log, {{"times", "up"}, {"until", "soon"}}), "--until", "soon");
    EXPECT_ERROR(fitOfLog("time\n5\n", {{"until", "2025-01-03"}}), "--until");
    EXPECT_ERROR(fitOfLog("time\n5\n", {{"times", "up"}}), "failed-at");
}

TEST(OutageLog, OverlappingAndOpenOutagesAreNamed) {
    const char* log =
        "asset,failed,restored\nA,2025-01-01 00:00,2025-01-01 02:00\nA,2025-01-01 01:00,2025-01-01 03:00\n"
        "A,2025-01-01 10:00,\nA,2025-01-01 15:00,2025-01-01 16:00\nB,2025-01-01 14:00,ongoing\n";
    const Outcome down = fitOfLog(log, {{"times", "down"}});
    EXPECT_CLOSE(resultNamed(down, "mean"), (3.0 + 1 + 2) / 2, 1e-14);
    EXPECT_MENTIONS(down.warnings.join(' '), "overlap count as one: row 2 (A, 2025-01-01 01:00) with row 1",
                    "last date in the log: row 5", "follows them: row 3");
    EXPECT_CLOSE(meanOfLog(log, "up"), 7, 1e-14);
    EXPECT_ERROR(projectOfData("start,end\n2025-01-02,2025-01-03\n2025-01-09,2025-01-08\n"), "line 3",
                 "before it begins");
    EXPECT_ERROR(projectOfData("start,end\n2025-01-02,2025-01-03\n2025-01-09,2025-01-32\n"), "line 3", "no date");
    EXPECT_ERROR(projectOfData("start,end\nunknown,2025-01-03\n2025-01-09,2025-01-10\n2025-01-11,2025-01-12\n"),
                 "line 2", "unknown");
}

TEST(OutageLog, AsksWhichColumnsHoldTheDatesAndTheAssets) {
    const char* log =
        "thing,opened,resolved,closed\nA,2025-01-01,2025-01-02,2025-01-05\nB,2025-01-03,2025-01-04,2025-01-05\n"
        "A,2025-01-07,2025-01-08,2025-01-09\n";
    const auto naming = [](const QStringList& roles) {
        return Properties().set(data::option::column, Properties::Value(roles));
    };
    EXPECT_ERROR(meanOfLog(log, "up"), "“resolved”", "“closed”", "restored-at");
    EXPECT_ERROR(meanOfLog(log, "up", naming({"resolved=restored-at"})), "“thing”", "asset");
    EXPECT_CLOSE(meanOfLog(log, "up", naming({"resolved=restored-at", "thing=asset"})), 5 * 24, 1e-14);
    EXPECT_CLOSE(meanOfLog(log, "up", naming({"resolved=restored-at", "thing=unused"})), 2 * 24, 1e-14);
}

TEST(OutageLog, OutagesOfOneDayDoNotOverlapForThat) {
    const Outcome down = fitOfLog("date,downtime\n2025-01-01,3\n2025-01-01,5\n2025-01-04,1\n", {{"times", "down"}});
    EXPECT_CLOSE(resultNamed(down, "mean"), 3, 1e-14);
    EXPECT_MENTIONS(down.warnings.join(' '), "no clock times", "row 2");
}

TEST(OutageLog, DatesBesideLivesAndTheirFlagsAreNoLog) {
    for (const char* title : {"status", "mode"}) {
        const QByteArray rows = "\n2025-01-01,2025-01-02,24,failed\n2025-01-01,2025-01-03,48,suspended\n";
        EXPECT_CLOSE(meanOfLog(QByteArray("start,end,duration,") + title + rows, "auto"), 72, 1e-14);
    }
}

TEST(OutageLog, AssetsThatAreSpeltNearlyAlikeAreNamed) {
    const char* log = "asset,start,end\nPUMP-02,2025-01-01,2025-01-02\nPump 2,2025-01-04,2025-01-07\n";
    EXPECT_MENTIONS(fitOfLog(log, {{"times", "down"}}).warnings.join(' '), "“PUMP-02” and “Pump 2”");
}

TEST(OutageLog, AListOfDates) {
    EXPECT_CLOSE(meanOfLog("Failed on\n2025-01-01 10:00\n2025-01-01 13:00\n", "up"), 3, 1e-14);
    EXPECT_ERROR(meanOfLog("Failed on\n2025-01-01 10:00\n2025-01-01 13:00\n", "down"), "restored-at");
}

TEST(OutageLog, PlannedOutagesAreNotCountedInSilence) {
    const char* log = "asset,start,end,type\nA,2025-01-01,2025-01-02,Forced\nA,2025-01-04,2025-01-07,Planned\n";
    EXPECT_MENTIONS(fitOfLog(log, {{"times", "down"}}).warnings.join(' '), "“type”", "--mode");
    EXPECT_CLOSE(resultNamed(fitOfLog(log, {{"times", "down"}, {"mode", "forced"}}), "mean"), 24, 1e-14);
}

TEST(OutageLog, OneAnswerMakesALogOfATableWithoutTitles) {
    const char* log = "Down,2025-01-04 10:00,\"1 hrs, 30 mins\"\nDown,2025-01-01 10:00,\"2 hrs, 30 mins\"\n";
    EXPECT_ERROR(meanOfLog(log, "down"), "“Column 3”", "length");
    const Properties answer = Properties().set(data::option::column, Properties::Value(QStringList{"Column 3=length"}));
    EXPECT_CLOSE(meanOfLog(log, "down", answer), 2, 1e-14);
}

TEST(OutageLog, OneMode) {
    const char* log =
        "start,end,cause\n2025-01-01,2025-01-02,seal\n2025-01-04,2025-01-07,\n2025-01-11,2025-01-12,seal\n";
    EXPECT_CLOSE(resultNamed(fitOfLog(log, {{"times", "up"}, {"mode", "seal"}}), "mean"), 6 * 24, 1e-14);
    EXPECT_CLOSE(resultNamed(fitOfLog(log, {{"times", "down"}, {"mode", "seal"}}), "mean"), 24, 1e-14);
    EXPECT_CLOSE(meanOfLog(log, "down"), 40, 1e-14);
}

TEST(OutageLog, TheDatesTellTheUnitOfTheLengths) {
    EXPECT_EQ(
        projectOfData("start,end,duration\n2025-01-01 10:00,2025-01-01 10:02,119.6\n").properties.text(study::timeUnit),
        "s");
}

TEST(OutageLog, LivesFromInstallationToFailure) {
    const char* record =
        "serial,install date,failure date\nA,2025-01-01,2025-01-03\nB,2025-01-02,\nC,2025-01-03,2025-02-01\n";
    EXPECT_ERROR(fitOfLog(record, {}), "row 2", "--until");
    EXPECT_CLOSE(resultNamed(fitOfLog(record, {{"until", "2025-01-10"}}), "mean"), (2 + 8 + 7) * 24, 1e-14);
}

TEST(OutageLog, AvailabilityIsTheShareOfHoursUp) {
    std::mt19937 random(7);
    constexpr int hours = 400;
    const QDateTime origin = QDateTime::fromString("2025-01-01T00:00:00Z", Qt::ISODate);
    const auto at = [&](int hour) { return origin.addSecs(3600LL * hour).toString(Qt::ISODate); };
    for (int trial = 0; trial < 5; ++trial) {
        std::array<std::array<bool, hours>, 3> isDown{};
        QString log = "host,from,to\n";
        for (int i = 0; i < 40; ++i) {
            const auto asset = random() % isDown.size();
            const int from = int(random() % hours);
            const int to = from + 1 + int(random() % 20);
            std::fill(isDown[asset].begin() + from, isDown[asset].begin() + std::min(to, hours), true);
            log += QString("host%1,%2,%3\n").arg(asset).arg(at(from), at(to));
        }
        double up = 0;
        double watched = 0;
        for (const auto& asset : isDown) {
            up += double(std::count(std::ranges::find(asset, true), asset.end(), false));
            watched += double(asset.end() - std::ranges::find(asset, true));
        }
        EXPECT_CLOSE(resultNamed(fitOfLog(log.toUtf8(), {{"times", "down"}, {"until", at(hours)}}), "availability"),
                     up / watched, 1e-14);
    }
}

TEST(OutageLog, SavesAndBinds) {
    Project project = projectOfData("asset,start,end\nP é,2025-01-01,2025-01-02\nP é,2025-01-12,2025-01-15\n");
    for (const char* times : {"up", "down"})
        addAnalysis(project, {.name = times,
                              .kind = "fit",
                              .settings = Properties().set(*findField(findAnalysis("fit")->options, "times"), times)});
    const Project reopened = projectArchiveFormat().read({{"a.nines", projectToArchive(project)}}, {}).project;
    EXPECT_EQ(reopened, project);
    EXPECT_CLOSE(valueOf(reopened, "fitted(down, rate) / fitted(up, rate)"), 5, 1e-14);
}

} // namespace
} // namespace nines
