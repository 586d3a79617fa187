#include "tests/core/analysis/estimation/running.h"
#include "tests/support/paths.h"

#include <numbers>

// Files of the kinds that people keep, each with its right answer.
namespace nines {
namespace {

using namespace test;

Opened openCase(const QString& name, const Properties& options = {}) {
    return openFiles({sourcePath("tests/data/faults/data/" + name)}, options);
}

double fitOfCase(const QString& name, const QString& result, const Properties& options = {}) {
    return resultNamed(runOn(openCase(name, options).project, "fit"), result);
}

TEST(DataCases, LifeData) {
    EXPECT_CLOSE(fitOfCase("late-entry.csv", "rate"), 0.02, 1e-14);
    EXPECT_CLOSE(fitOfCase("mode-dropped.csv", "rate"), 0.02, 1e-14);
    EXPECT_CLOSE(fitOfCase("mode-refused.csv", "rate"), 0.01, 1e-14);
    EXPECT_CLOSE(fitOfCase("censor-kind.csv", "rate"), std::log(17.0 / 12) / 10, 1e-12);
    EXPECT_CLOSE(fitOfCase("censor-kind-dropped.csv", "rate"), 0.02231436, 3e-7);
    EXPECT_CLOSE(fitOfCase("age-covariate.csv", "rate"), 0.03, 1e-14);
    EXPECT_CLOSE(fitOfCase("age-refused.csv", "rate"), 0.03, 1e-14);
    EXPECT_CLOSE(fitOfCase("octave.mat", "mean"), 1572, 1e-14);
}

TEST(DataCases, EveryFitSaysWhichColumnsItUsed) {
    EXPECT_MENTIONS(findingsOf(runOn(openCase("late-entry.csv").project, "fit")), "“time” (time)",
                    "“event” (flag: 1 is failed)", "“entry” (age at entry)");
    EXPECT_MENTIONS(findingsOf(runOn(openCase("mode-dropped.csv").project, "fit")), "“Failure Mode” (failure mode)",
                    "“Suspended”");
    EXPECT_MENTIONS(findingsOf(runOn(openCase("growth-counts.csv").project, "growth")), "“T” (end of the period)",
                    "“FC”");
    EXPECT_MENTIONS(findingsOf(runOn(projectOfData("demands,failures\n9,1\n"), "fit")),
                    "“demands” (number of demands)");
}

TEST(DataCases, OneFailureMode) {
    const Project project = openCase("mode-dropped.csv").project;
    EXPECT_CLOSE(resultNamed(runOn(project, "fit", {{"mode", "seal"}}), "rate"), 0.01, 1e-14);
    EXPECT_CLOSE(resultNamed(runOn(project, "fit", {{"mode", "Seal;Shaft"}}), "rate"), 0.02, 1e-14);
    EXPECT_CLOSE(numberIn(runOn(project, "fit").tables.back(), 1, 3), 0.01, 1e-14);
    EXPECT_ERROR(runOn(project, "fit", {{"mode", "Rotor"}}), "Rotor", "Seal, Shaft");
    EXPECT_ERROR(runOn(openCase("late-entry.csv").project, "fit", {{"mode", "Rotor"}}),
                 "no column has the role “mode”");
}

TEST(DataCases, GrowthTablesThatSayTheSameThingTwice) {
    const Bindings model{{"model", "goel-okumoto"}};
    EXPECT_CLOSE(resultNamed(runOn(openCase("growth-redundant.csv").project, "growth", model), "a"), 6.575187, 1e-7);
    const Outcome counts = runOn(openCase("growth-counts.csv").project, "growth", model);
    EXPECT_CLOSE(resultNamed(counts, "a"), 16, 1e-10);
    EXPECT_CLOSE(resultNamed(counts, "b"), std::numbers::ln2, 1e-10);
}

TEST(DataCases, OneLogInFourForms) {
    for (const char* name : {"log.csv", "log-newest-first.csv", "log-status.csv", "log-priority.csv"}) {
        SCOPED_TRACE(name);
        Project project = openCase(name).project;
        project.properties.set(study::timeUnit, "h");
        const Outcome down = runOn(project, "fit", {{"times", "down"}});
        EXPECT_CLOSE(resultNamed(down, "mean"), 4.136904761905, 1e-12);
        EXPECT_MENTIONS(findingsOf(down), "Lengths of outages: 14", "Assets: 2");
        const Outcome up = runOn(project, "fit", {{"times", "up"}});
        EXPECT_CLOSE(resultNamed(up, "mean"), 588.079166667, 1e-12);
        EXPECT_MENTIONS(findingsOf(up), "Times between outages: 12");
        EXPECT_CLOSE(resultNamed(up, "availability"), 12 * 588.079166667 / (12 * 588.079166667 + 14 * 4.136904761905),
                     1e-12);
    }
    EXPECT_ERROR(fitOfCase("log-priority.csv", "mean"), "--times up", "--times down");
    EXPECT_CLOSE(fitOfCase("log-newest-first.csv", "mean"), 60 * 4.136904761905, 1e-12);
}

TEST(DataCases, Workbooks) {
    EXPECT_CLOSE(fitOfCase("sum-row.xlsx", "mean"), 982.5, 1e-14);
    EXPECT_MENTIONS(openCase("sum-row.xlsx").summary.join(' '), "A10");
    EXPECT_CLOSE(fitOfCase("hidden-sheet.xlsx", "mean"), 982.5, 1e-14);
    EXPECT_MENTIONS(openCase("hidden-sheet.xlsx").summary.join(' '), "Lookups (hidden)");
    EXPECT_ERROR(openCase("unsaved-formulas.xlsx"), "cell A7", "without its value");
    EXPECT_CLOSE(fitOfCase("durations.xlsx", "mean"), 98.25, 1e-14);
    EXPECT_CLOSE(fitOfCase("durations-and-cost.xlsx", "mean"), 9.825, 1e-14);

    EXPECT_ERROR(fitOfCase("dates.xlsx", "mean"), "“Failed on” holds dates");
    EXPECT_CLOSE(resultNamed(runOn(openCase("dates.xlsx").project, "fit", {{"times", "up"}}), "mean"),
                 24.0 * (47100 - 45120) / 7, 1e-14);

    EXPECT_MENTIONS(openCase("filtered.xlsx").summary.join(' '), "hidden", "4, from row 6");
    EXPECT_CLOSE(fitOfCase("filtered.xlsx", "mean"), 982.5, 1e-14);
    EXPECT_CLOSE(fitOfCase("filtered.xlsx", "mean", Properties().set(data::option::hiddenRows, "skip")), 450, 1e-14);

    EXPECT_ERROR(openCase("grouped-thousands.xlsx"), "“1.300”", "--decimal");
    EXPECT_CLOSE(fitOfCase("grouped-thousands.xlsx", "mean", Properties().set(data::option::decimal, "comma")), 1572,
                 1e-14);
}

TEST(DataCases, MatlabObjects) {
    SKIP_WITHOUT_SHARED("corpus/matlab");
    EXPECT_ERROR(openFiles({sharedPath("corpus/matlab/tables.mat")}), "writetable", "table_numeric");
    const Project project = openFiles({sharedPath("corpus/matlab/vector-beside-strings.mat")}).project;
    ASSERT_EQ(project.dataSets[0].columns.size(), 1);
    EXPECT_CLOSE(resultNamed(runOn(project, "fit"), "mean"), 982.5, 1e-14);
}

} // namespace
} // namespace nines
