// What users stored with a release must open, whole, in every later one. Never edit a file of tests/data/formats.

#include "core/analysis/analysis.h"
#include "core/evaluation/validation.h"
#include "core/io/formats.h"
#include "core/io/project/json_schema.h"
#include "core/io/project/project_json.h"
#include "core/storage/files.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"
#include "tests/support/tools.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace nines {
namespace {

QString versionOnePath(const char* extension) {
    return test::sourcePath(QString("tests/data/formats/version-1.") + extension);
}

QString versionTwoPath(const char* extension) {
    return test::sourcePath(QString("tests/data/formats/version-2.") + extension);
}

QString timersAndCrewsPath() {
    return test::sourcePath("tests/data/formats/version-2-timers-and-crews.nines.json");
}

bool meetsSchema(const QString& path) {
    QProcess validator;
    validator.start("jsonschema", {"--instance", path, test::sourcePath("docs/nines.schema.json")});
    return validator.waitForFinished(-1) && validator.exitCode() == 0;
}

} // namespace

TEST(VersionOne, OpensWholeInBothForms) {
    const Project project = openFiles({versionOnePath("nines.json")}).project;
    EXPECT_TRUE(openFiles({versionOnePath("nines")}).project == project);
    QJsonObject stored = QJsonDocument::fromJson(readFile(versionOnePath("nines.json"))).object();
    stored["version"] = projectFormatVersion;
    EXPECT_EQ(QJsonDocument::fromJson(projectToJson(project)), QJsonDocument(stored));
    for (const Problem& problem : validate(project))
        EXPECT_EQ(problem.severity, Problem::Severity::Warning) << problem.message().toStdString();
}

TEST(VersionOne, KeepsItsMeaning) {
    // Each saved measure is named after its value in closed form.
    const Project project = openFiles({versionOnePath("nines")}).project;
    EXPECT_GE(project.measures.size(), 10);
    for (const SavedMeasure& measure : project.measures)
        EXPECT_CLOSE(test::valueOf(project, measure.expression), test::valueOf({}, measure.name), 1e-9)
            << measure.expression.toStdString();
}

TEST(VersionOne, ItsAnalysesRun) {
    const Project project = openFiles({versionOnePath("nines")}).project;
    EXPECT_GE(project.analyses.size(), 30);
    for (const SavedAnalysis& saved : project.analyses) {
        const Outcome outcome = runAnalysis(project, saved);
        EXPECT_GT(outcome.results.size() + outcome.tables.size() + outcome.newModels.size(), 0U)
            << saved.name.toStdString();
    }
}

TEST(VersionTwo, OpensWholeInBothForms) {
    const Project project = openFiles({versionTwoPath("nines.json")}).project;
    EXPECT_TRUE(openFiles({versionTwoPath("nines")}).project == project);
    EXPECT_EQ(QJsonDocument::fromJson(projectToJson(project)),
              QJsonDocument::fromJson(readFile(versionTwoPath("nines.json"))));
}

TEST(VersionTwo, KeepsItsMeaning) {
    const Project project = openFiles({versionTwoPath("nines")}).project;
    EXPECT_CLOSE(test::valueOf(project, "unavailability(top)"), 1.0 / (26 * 26), 1e-9);
    // One failure of a seal, in up times of 100, 100 and 52 hours.
    const Outcome fit = runAnalysis(project, *find(project.analyses, QString("Seals")));
    EXPECT_CLOSE(fit.results.at(1).estimate.value, 1.0 / 252, 1e-9);
    for (const SavedAnalysis& saved : project.analyses)
        EXPECT_FALSE(runAnalysis(project, saved).tables.empty()) << saved.name.toStdString();
}

TEST(VersionTwoWithTimersAndCrews, OpensWhole) {
    const Project project = openFiles({timersAndCrewsPath()}).project;
    EXPECT_EQ(QJsonDocument::fromJson(projectToJson(project)), QJsonDocument::fromJson(readFile(timersAndCrewsPath())));
    for (const Problem& problem : validate(project))
        ADD_FAILURE() << problem.message().toStdString();
}

TEST(VersionTwoWithTimersAndCrews, KeepsItsMeaning) {
    // Each saved measure is named after its value, which is from a closed form or another solver.
    const Project project = openFiles({timersAndCrewsPath()}).project;
    EXPECT_GE(project.measures.size(), 12);
    for (const SavedMeasure& measure : project.measures)
        EXPECT_CLOSE(test::valueOf(project, measure.expression), test::valueOf({}, measure.name), 1e-9)
            << measure.expression.toStdString();
    for (const SavedAnalysis& saved : project.analyses)
        EXPECT_FALSE(runAnalysis(project, saved).tables.empty()) << saved.name.toStdString();
}

TEST(Schema, TheManualHasTheCurrentOne) {
    EXPECT_TRUE(readFile(test::sourcePath("docs/nines.schema.json")) == projectSchema())
        << "Run: nines schema > docs/nines.schema.json";
}

TEST(Schema, AcceptsOurFilesAndRefusesAMisspeltKey) {
    SKIP_WITHOUT_PROGRAM("jsonschema");
    EXPECT_TRUE(meetsSchema(versionOnePath("nines.json")));
    EXPECT_TRUE(meetsSchema(versionTwoPath("nines.json")));
    EXPECT_TRUE(meetsSchema(timersAndCrewsPath()));
    for (const QFileInfo& example : QDir(test::sourcePath("resources/examples")).entryInfoList(QDir::Files))
        EXPECT_TRUE(meetsSchema(example.filePath())) << example.fileName().toStdString();
    const QTemporaryDir folder;
    writeFile(folder.filePath("wrong.json"), readFile(versionOnePath("nines.json")).replace("\"status\"", "\"state\""));
    EXPECT_FALSE(meetsSchema(folder.filePath("wrong.json")));
}

} // namespace nines
