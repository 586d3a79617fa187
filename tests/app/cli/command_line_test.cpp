// Runs the built program as a script would, with no display.

#include "core/analysis/analysis.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <map>

namespace nines {
namespace {

struct Finished {
    int status;
    QString output;
    QString messages;

    QJsonValue json(const char* key) const { return QJsonDocument::fromJson(output.toUtf8())[QLatin1String(key)]; }
    double value(int result) const { return json("results")[result]["value"].toDouble(NAN); }
};

class CommandLine : public testing::Test {
protected:
    Finished nines(const QStringList& arguments, const QString& display = {}) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        if (!display.isEmpty())
            environment.insert("DISPLAY", display);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path());
        process.start(test::executablePath(), arguments);
        EXPECT_TRUE(process.waitForFinished(-1));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
    }

    QString written(const char* name) const { return readFile(folder.filePath(name)); }

    QTemporaryDir folder;
    const QString study = test::sourcePath("resources/examples/monitoring-network.nines.json");
};

} // namespace

TEST_F(CommandLine, OneCommandWritesAPapersTableAndScriptsKeepTheirs) {
    const QStringList sweep = {"sweep",   study,     "--parameter", "lambda_DCK", "--x-axis",
                               "inverse", "--table", "t.md",        "--table",    "t.csv"};
    EXPECT_EQ(nines(sweep + QStringList{"--at", "100; 10", "--also", "availability(S2)"}).status, 0);
    EXPECT_MENTIONS(
        written("t.md"),
        "| MTTF of Docker (h) | λ<sub>DCK</sub> (1/h) | Availability of S2 | Availability | Downtime per year |",
        "| 1200 (nominal) | 8.33×10⁻⁴ | 0.997 39 | 0.999 999 832 | 5.3 s |",
        "| **3.605 (critical)** | **2.77×10⁻¹** | **0.990 53** | **0.999 999 000** | **31.5 s** |");
    EXPECT_EQ(written("t.csv").count('\n'), 5);

    const Finished plain = nines(sweep + QStringList("--json"));
    const QString grid = written("t.csv");
    EXPECT_TRUE(grid.startsWith("λ_DCK (1/h),availability(top),MTTF_DCK (h)\n"));
    EXPECT_EQ(grid.count('\n'), 103);
    const Finished styled = nines(sweep + QStringList{"--json", "--style", "x-unit=d", "--style", "digits=2"});
    EXPECT_EQ(styled.output, plain.output);
    EXPECT_EQ(written("t.csv"), grid);
    EXPECT_MENTIONS(written("t.md"), "MTTF of Docker (d)", "| 50 (nominal) |");

    EXPECT_EQ(nines(sweep + QStringList{"--points", "101"}).status, 0);
    EXPECT_EQ(written("t.csv"), grid);
    EXPECT_GT(written("t.md").count('\n'), 103);

    EXPECT_EQ(nines(sweep + QStringList{"--language", "it"}).status, 0);
    EXPECT_MENTIONS(written("t.md"), "| 8,33×10⁻⁴ |");
    EXPECT_EQ(nines(sweep + QStringList{"--style", "preset=journal"}).status, 2);
    EXPECT_MENTIONS(nines(sweep + QStringList{"--style", "x-unit=FIT"}).messages, "x-unit", "does not convert");
}

TEST_F(CommandLine, SolvePrintsOneResultForEachMeasure) {
    const Finished run = nines({"solve", study, "--json", "--measure", "unavailability(top)", "--measure=1/0", "--set",
                                "n1=1", "--set", "n2=n1", "--set", "n3 = 1", "--threads", "1"});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.messages, "");
    const QJsonValue first = run.json("results")[0];
    EXPECT_EQ(first["name"].toString(), "unavailability(top)");
    EXPECT_CLOSE(run.value(0), 1 - 0.9959347453042, 1e-9);
    EXPECT_GT(first["error"].toDouble(), 0);
    EXPECT_LT(first["error"].toDouble(), 1e-9 * run.value(0));
    EXPECT_FALSE(first["method"].toString().isEmpty());
    EXPECT_EQ(run.json("results")[1]["value"].toString(), "inf");
    EXPECT_TRUE(run.json("tables").isArray());
}

TEST_F(CommandLine, CriticalGivesTheValueUnderTheParametersName) {
    const Finished run =
        nines({"critical", study, "--parameter", "λ_DCK", "--measure", "availability(top)", "--target", "0.999999"});
    EXPECT_MENTIONS(run.output, "lambda_DCK = 0.27739443901", "may grow 333 times");
}

TEST_F(CommandLine, SweepWritesItsFigureAndTableInEveryFormat) {
    const Finished run = nines({"sweep",
                                study,
                                "--parameter",
                                "lambda_DCK",
                                "--from",
                                "1e-3",
                                "--to",
                                "1",
                                "--log",
                                "--points",
                                "4",
                                "--measure",
                                "availability(top)",
                                "--target",
                                "0.999999",
                                "--json",
                                "--plot",
                                "f.svg",
                                "--plot",
                                "f.pdf",
                                "--plot",
                                "f.png",
                                "--table",
                                "t.csv",
                                "--table",
                                "t.tex"});
    EXPECT_CLOSE(run.value(0), 0.2773944390088, 1e-9);
    const QJsonArray rows = run.json("tables")[0]["rows"].toArray();
    ASSERT_EQ(rows.size(), 5);
    EXPECT_CLOSE(rows[1][0].toDouble(), 0.01, 1e-14);
    EXPECT_EQ(rows[3][0].toDouble(), run.value(0));
    EXPECT_MENTIONS(written("f.svg"), "<svg", "0.2773944");
    EXPECT_TRUE(written("f.pdf").startsWith("%PDF"));
    EXPECT_GT(QImage(folder.filePath("f.png")).width(), 1000);
    EXPECT_MENTIONS(written("t.csv"), "0.2773944390");
    EXPECT_MENTIONS(written("t.tex"), "\\toprule");
}

TEST_F(CommandLine, EighteenNinesAreNeverPrintedAsOne) {
    const QStringList arguments = {"solve", study,   "--set", "n1=6",    "--set",
                                   "n2=7",  "--set", "n3=7",  "--table", "t.csv"};
    EXPECT_MENTIONS(nines(arguments).output, "availability(top) = 1 − ");
    EXPECT_MENTIONS(nines(arguments + QStringList("--json")).output, "\"value\": 0.99999999999999999");
    EXPECT_MENTIONS(written("t.csv"), "0.99999999999999999");
}

TEST_F(CommandLine, ADiagramTakesAStyleAndItsResults) {
    EXPECT_EQ(nines({"convert", study, "bare.svg", "--model", "Sensor"}).status, 0);
    EXPECT_FALSE(written("bare.svg").contains("π"));
    EXPECT_EQ(nines({"convert", study, "solved.svg", "--model", "Sensor", "--results", "--style", "width=85mm"}).status,
              0);
    EXPECT_MENTIONS(written("solved.svg"), R"(<svg width="85mm")", "π = 0.01961");
    EXPECT_MENTIONS(nines({"convert", study, "tree.svg", "--model", "S1", "--style", "preset=paper"}).messages,
                    "3 sheets", "tree-3.svg");
    EXPECT_EQ(nines({"convert", study, "copy.nines", "--style", "preset=paper"}).status, 2);
}

TEST_F(CommandLine, ExamplesConvertRunAndReportWorkFromAnyFolder) {
    EXPECT_MENTIONS(nines({"examples"}).output, "monitoring-network", "service-chain", "bridge-network");
    EXPECT_EQ(nines({"examples", "service-chain"}).status, 0);
    EXPECT_EQ(nines({"convert", "service-chain.nines.json", "s.nines"}).status, 0);
    EXPECT_EQ(nines({"convert", "s.nines", "back.nines.json"}).status, 0);
    EXPECT_EQ(written("back.nines.json"), written("service-chain.nines.json"));
    EXPECT_EQ(nines({"convert", "s.nines", "node.svg", "--model", "Node"}).status, 0);
    EXPECT_MENTIONS(written("node.svg"), "up_CNT");
    EXPECT_EQ(nines({"run", "s.nines", "Cheapest redundancy", "--json"}).value(0), 15);
    EXPECT_CLOSE(1 / nines({"run", "s.nines", "--json"}).value(0), 612.9075228931, 1e-9);
    EXPECT_EQ(nines({"report", "s.nines", "--output", "r.html"}).status, 0);
    EXPECT_MENTIONS(written("r.html"), "Cheapest redundancy");
}

TEST_F(CommandLine, FitsTakeDataFiles) {
    writeFile(folder.filePath("times.csv"), "time\n1\n2\n3\n6\n");
    writeFile(folder.filePath("flags.csv"), "censoring\n0\n0\n0\n1\n");
    EXPECT_MENTIONS(nines({"fit", "times.csv", "--censoring", "flags.csv", "--distribution", "exponential"}).output,
                    "rate = 0.25", "mean = 4");
}

TEST_F(CommandLine, BadInputEndsWithOneAndWrongUsageWithTwo) {
    const std::vector<std::tuple<QStringList, int, QString>> cases = {
        {{"solve", "absent.nines"}, 1, "absent.nines: There is no such file"},
        {{"solve", study, "--set", "lamda_DCK=1"}, 1, "Did you mean “lambda_DCK”"},
        {{"solve", study, "--set", "mu_VM=-1"}, 1, "repair_VM"},
        {{"solve", study, "--measure", "availability(S9)"}, 1, "S9"},
        {{"run", study, "Nothing"}, 1, "Cheapest redundancy"},
        {{"optimize", study, "--target", "0.9999999", "--most", "2"}, 1, "cannot be reached"},
        {{"solve"}, 2, "nines solve FILE"},
        {{"solv", study}, 2, "Did you mean “solve”"},
        {{"solve", study, "--mesure", "1"}, 2, "Did you mean “measure”"},
        {{"solve", study, "--set", "n1"}, 2, "NAME=VALUE"},
        {{"solve", study, "--threads", "0"}, 2, "--threads"},
        {{"solve", study, "--plot", "a.bmp"}, 2, "svg"},
        {{"critical", study}, 2, "--parameter"},
        {{"convert", study, "out.xyz"}, 2, "nines.json"},
        {{study}, 2, "no display"}};
    for (const auto& [arguments, status, message] : cases) {
        const Finished run = nines(arguments);
        EXPECT_EQ(run.status, status) << arguments.join(' ').toStdString();
        EXPECT_MENTIONS(run.messages, message);
        EXPECT_EQ(run.output, "");
    }
}

TEST_F(CommandLine, OneBadMeasureLeavesTheOthersAndEndsWithOne) {
    const Finished run = nines({"solve", test::sourcePath("tests/data/faults/models/one-bad-measure.xml"), "--json"});
    EXPECT_EQ(run.status, 1);
    EXPECT_TRUE(run.json("results")[0]["value"].isNull());
    EXPECT_CLOSE(run.value(1), 0.8, 1e-12);
    EXPECT_MENTIONS(run.messages, "#Down / #Down", "Some measures have no value");
}

TEST_F(CommandLine, NoOutputDestroysAnInput) {
    const QByteArray times = "time\n1\n2\n3\n6\n";
    const QByteArray flags = "censoring\n0\n0\n0\n1\n";
    const QByteArray tree = R"({"toplevel": "0", "nodes": [{"data": {"id": "0", "type": "be", "rate": "2"}}]})";
    const QByteArray galileo = "toplevel A; A lambda=2;";
    const std::map<QString, QByteArray> files = {
        {"f1.csv", times}, {"c.csv", flags}, {"tree.json", tree}, {"tree.dft", galileo}};
    for (const auto& [name, bytes] : files)
        writeFile(folder.filePath(name), bytes);
    ASSERT_TRUE(QFile::link("f1.csv", folder.filePath("link.csv")));
    for (const QString command :
         {"fit f1.csv --table f1.csv", "fit f1.csv --table ./link.csv", "fit f1.csv --table f{}.csv",
          "fit f1.csv --output f1.csv", "fit f1.csv --censoring c.csv --table c.csv", "convert tree.dft tree.dft",
          "solve tree.json --output tree.json", "convert tree.json tree.json", "report tree.dft --output tree.dft"}) {
        const Finished run = nines(command.split(' '));
        EXPECT_EQ(run.status, 2) << qPrintable(command);
        EXPECT_MENTIONS(run.messages, "would destroy the input");
    }
    for (const auto& [name, bytes] : files)
        EXPECT_EQ(readFile(folder.filePath(name)), bytes);
}

TEST_F(CommandLine, AProjectIsSavedOnlyUnderItsOwnExtensionsAndMayReplaceItself) {
    for (const QStringList& command : {QStringList{"solve", study}, QStringList{"examples", "service-chain"}}) {
        const Finished run = nines(command + QStringList{"--output", "s.pdf"});
        EXPECT_EQ(run.status, 2);
        EXPECT_MENTIONS(run.messages, "s.pdf", ".nines", "--plot");
        EXPECT_FALSE(QFile::exists(folder.filePath("s.pdf")));
    }
    EXPECT_EQ(nines({"solve", study, "--output", "s.nines"}).status, 0);
    EXPECT_EQ(nines({"solve", "s.nines", "--set", "n1=5", "--output", "s.nines"}).status, 0);
    EXPECT_EQ(nines({"convert", "s.nines", "s.nines"}).status, 0);
    EXPECT_EQ(nines({"convert", "s.nines", "s.nines", "--format", "dot"}).status, 2);
    EXPECT_EQ(nines({"solve", "s.nines", "--measure", "n1", "--json"}).value(0), 5);
}

TEST_F(CommandLine, ADisplayThatNothingServesGivesAMessage) {
    int number = 917;
    while (QFile::exists(QString("/tmp/.X11-unix/X%1").arg(number)))
        ++number;
    const QString display = ':' + QString::number(number);
    const Finished run = nines({study}, display);
    EXPECT_EQ(run.status, 2);
    EXPECT_MENTIONS(run.messages, "cannot open on the display “" + display + "”");
}

TEST_F(CommandLine, EveryAnalysisIsADocumentedCommand) {
    const QString overview = nines({"--help"}).output;
    const QString manual = readFile(test::sourcePath("docs/command-line.md"));
    for (const AnalysisGroup& group : analysisGroups()) {
        for (const Analysis* analysis : group.analyses) {
            EXPECT_MENTIONS(overview, QString("  %1 ").arg(analysis->id));
            EXPECT_MENTIONS(manual, QString("`%1`").arg(analysis->id));
            const QString help = nines({analysis->id, "--help"}).output;
            for (const Field* option : analysis->options) {
                EXPECT_MENTIONS(help, option->key);
                EXPECT_LE(help.count(QString("\n  --%1 ").arg(option->key)), 1) << analysis->id << ' ' << option->key;
            }
        }
    }
}

TEST_F(CommandLine, TheExampleInEachHelpWorks) {
    ASSERT_EQ(nines({"examples", "monitoring-network", "--output", "study.nines"}).status, 0);
    writeFile(folder.filePath("failures.csv"), readFile(test::sourcePath("tests/data/failures/musa-run.csv")));
    int count = 0;
    for (const auto& listed : QRegularExpression("\n  ([a-z-]+) ").globalMatch(nines({"--help"}).output)) {
        const QString help = nines({listed.captured(1), "--help"}).output;
        const QString example = QRegularExpression("Example: nines ([^>\n]*)").match(help).captured(1);
        const Finished run = nines(QProcess::splitCommand(example));
        EXPECT_EQ(run.status, 0) << example.toStdString() << ": " << run.messages.toStdString();
        ++count;
    }
    EXPECT_GT(count, 30);
}

TEST_F(CommandLine, ListsTheOptionsOfDataFilesOnlyWhereDataIsRead) {
    EXPECT_MENTIONS(nines({"fit", "--help"}).output, "--time-zone");
    EXPECT_FALSE(nines({"sweep", "--help"}).output.contains("--time-zone"));
    EXPECT_EQ(nines({"solve", study, "--decimal", "point"}).status, 0); // scripts may pass them all the same
}

TEST_F(CommandLine, MessagesFollowTheLanguage) {
    EXPECT_MENTIONS(nines({"solve", "absent.nines", "--language", "it"}).messages, "non esiste");
}

} // namespace nines
