#include "core/analysis/parameters.h"
#include "core/analysis/short_table.h"
#include "core/analysis/time_conversion.h"
#include "core/evaluation/validation.h"
#include "core/expression/shorthand.h"
#include "core/model/edits.h"
#include "core/model/timing.h"
#include "core/model/typed_value.h"
#include "core/model/unit_mismatches.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"

#include <array>
#include <cmath>
#include <random>

namespace nines::test {
namespace {

constexpr std::array shippedExamples = {"monitoring-network", "service-chain", "ordered-failures", "bridge-network",
                                        "software-growth"};

/// One part that fails at 0.01 per hour, and parameters with and without units.
Project partRepairedAt(const QString& repair) {
    Project project;
    project.parameters = {{"MDT", "8 h"}, {"wear", "1/(800 h)"}, {"bare", "0.002"}, {"n", "3"}};
    addTree(project, "Tree", "Top = or A", lifeOf("0.01", repair));
    return project;
}

QString mismatchesOf(const Project& project) {
    QStringList messages;
    for (const Problem& problem : unitMismatches(project))
        messages << problem.message();
    return messages.join('\n');
}

TEST(Dimensions, WarnOfATimeWhereARateBelongsAndKeepItsNumber) {
    const Project project = partRepairedAt("2 h");
    const std::vector<Problem> problems = validate(project);
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_EQ(problems[0].severity, Problem::Severity::Warning);
    EXPECT_MENTIONS(problems[0].message(), "“A”, repair", "“2 h” is a time, but a rate belongs here", "1/(2 h)");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 0.01 / 2.01, 1e-12);
}

TEST(Dimensions, FindEveryKindOfMismatch) {
    for (const auto& [repair, fault] : std::initializer_list<std::pair<const char*, const char*>>{
             {"MDT", "“MDT” is a time"},
             {"n * MDT", "is a time"},
             {"1/wear", "is a time"},
             {"wear + MDT", "“wear” is a rate, but “MDT” is a time"},
             {"2*wear - 3*MDT", "The units do not match"},
             {"if(wear < 5 min, 1, 2)", "The units do not match"},
             {"wear * MDT", "is a pure number"},
             {"exp(-MDT)", "a pure number belongs"},
             {"weibull(2, wear)", "“wear” is a rate, but a time belongs here"},
             {"deterministic(50 FIT)", "a time belongs"},
             {"erlang(3, 2 h)", "a rate belongs"},
             {"lognormal(2 h, 0.5)", "a pure number belongs"},
             {"with(wear = 2 h, wear)", "“2 h” is a time"}})
        EXPECT_MENTIONS(mismatchesOf(partRepairedAt(repair)), fault) << repair;
    Project project = partRepairedAt("1");
    project.measures = {{.expression = "reliability(top, wear)"}};
    project.scenarios = {{"Slow", {{"MDT", "1/(400 h)"}}}};
    project.properties.set(study::target, "30 min");
    EXPECT_MENTIONS(mismatchesOf(project), "measure “reliability(top, wear)”", "scenario “Slow”", "Target");
}

TEST(Dimensions, LetABareNumberFitAnything) {
    for (const char* repair : {"2", "bare", "1/bare", "wear + 0.5", "n * wear", "n / MDT", "1/30 min", "50 FIT",
                               "2 * bare^2 * MDT", "wear * exp(-bare * MDT)", "weibull(2, 1000)", "weibull(n, MDT, 5)",
                               "lognormal(ln(2 h), 0.3)", "sqrt(wear / MDT)", "1/(MDT + 2)", "max(wear, 1/MDT, 1)"})
        EXPECT_EQ(mismatchesOf(partRepairedAt(repair)), "") << repair;
}

TEST(Dimensions, TakeTheArcsOfADiscreteChainAsProbabilities) {
    Project project;
    addChain(project, "Steps", "up>down p, down>up 0.5", {"down"});
    project.parameters = {{"p", "1/(800 h) * 2 h"}};
    EXPECT_MENTIONS(mismatchesOf(project), "a rate belongs");
    project.models[0].properties.set(modelClock, "discrete");
    EXPECT_EQ(mismatchesOf(project), "");
}

TEST(Dimensions, RaiseNoWarningInTheExamples) {
    for (const char* name : shippedExamples)
        EXPECT_EQ(mismatchesOf(example(name)), "") << name;
}

TEST(Dimensions, AreToldFromUnitsThenUsesThenNames) {
    Project project = partRepairedAt("1/span");
    project.parameters << QList<Parameter>{{"span", "2*half"}, {"half", "4"}, {"mu_x", "5"}, {"separate", "1"}};
    for (const auto& [name, dimension] : {std::pair{"wear", Dimension::Rate},
                                          {"span", Dimension::Time},
                                          {"half", Dimension::Time},
                                          {"mu_x", Dimension::Rate},
                                          {"separate", Dimension::None},
                                          {"n", Dimension::None}})
        EXPECT_EQ(dimensionOf(project, name), dimension) << name;
}

TEST(TypedValues, BecomeWhatWasMeant) {
    const Project project = partRepairedAt("1");
    for (const auto& [typed, stored] :
         std::initializer_list<std::pair<const char*, const char*>>{{"2 h", "1/(2 h)"},
                                                                    {"2,5h", "1/(2.5h)"},
                                                                    {"10 seconds", "1/(10 s)"},
                                                                    {"1 h + 30 min", "1/(1 h + 30 min)"},
                                                                    {"MDT", "1/MDT"},
                                                                    {"1/wear", "wear"},
                                                                    {"erlang(3, 20 min)", "erlang(3, 1/(20 min))"},
                                                                    {"0.5/h", "0.5/(1 h)"},
                                                                    {"2 per year", "2/(1 y)"},
                                                                    {"2", "2"},
                                                                    {"1/(2 h)", "1/(2 h)"},
                                                                    {"weibull(2, 1000 h)", "weibull(2, 1000 h)"},
                                                                    {"2 * bare^2 * MDT", "2 * bare^2 * MDT"},
                                                                    {"2 h +", "2 h +"}})
        EXPECT_EQ(meantExpression(project, {.takesLaw = true}, typed), stored);
    EXPECT_EQ(meantExpression(project, {}, "Infinite"), "inf");
    EXPECT_EQ(meantExpression(project, Demand::of(Dimension::Time), "2 h"), "2 h");
}

TEST(Percentages, AreTheVeryDecimalsThatTheyStandFor) {
    for (const auto& [text, value] :
         {std::pair{"99.9999%", 0.999999}, {"5 %", 0.05}, {".7%", 0.007}, {"1e-3%", 1e-5}, {"1234.5%", 12.345}})
        EXPECT_EQ(valueOf({}, text), value) << text;
    EXPECT_ERROR(valueOf({}, "(7) % 2"), "mod(a, b)");
}

TEST(Shorthand, LeadsToTheMeasure) {
    for (const auto& [typed, meant] : std::initializer_list<std::pair<const char*, const char*>>{
             {"MTTF", "mttf(Tree)"},
             {"mttf()", "mttf(Tree)"},
             {"MTTR(Other)", "mdt(Other)"},
             {"R(1000)", "reliability(Tree, 1000)"},
             {"R(life)", "reliability(Tree, life)"},
             {"R", "reliability(Tree, 1 y)"},
             {"R(Other)", "reliability(Other, 1 y)"},
             {"1 - reliability(30 d)", "1 - reliability(Tree, 30 d)"},
             {"A * U", "A * unavailability(Tree)"},
             {"probability(Other, F) / MTBF", "probability(Other, F) / mtbf(Tree)"}})
        EXPECT_EQ(withMeasuresSpelledOut(typed, "Tree", "1 y", {"A", "life"}), meant);
    const Project project = partRepairedAt("1");
    EXPECT_ERROR(valueOf(project, "R(1000)"), "reliability(top, 1000)");
    EXPECT_ERROR(valueOf(project, "MTTF"), "mttf(top)");
}

TEST(TimeUnit, IsWrittenOutWhereItWasImplied) {
    Project project;
    project.parameters = {{"lambda", "1/800"}, {"down", "4"}, {"mu", "1/down"}, {"n", "2"}};
    addBlocks(project, "Plant", "source A B sink", lifeOf("lambda", "mu"));
    set(project.models[0], "A", {{"copies", "n"}});
    set(project.models[0], "B", {{"failure", "weibull(2, 1000)"}, {"repair", "0.5"}});
    EXPECT_EQ(convertTimeUnit(project, "min"), QStringList());
    EXPECT_EQ(project.parameters,
              (QList<Parameter>{{"lambda", "1/(800 h)"}, {"down", "4 h"}, {"mu", "1/down"}, {"n", "2"}}));
    const double a = 4.0 / 804;
    const double b = 2 / (2 + 1000 * std::tgamma(1.5));
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 1 - (1 - a * a) * (1 - b), 1e-11);
}

TEST(TimeUnit, LeavesTheResultsOfTheExamples) {
    for (const char* name : {"monitoring-network", "service-chain", "ordered-failures", "bridge-network"}) {
        const Project before = example(name);
        Project after = before;
        EXPECT_EQ(convertTimeUnit(after, "d"), QStringList());
        EXPECT_CLOSE(valueOf(after, "unavailability(top)"), valueOf(before, "unavailability(top)"), 1e-9) << name;
        EXPECT_EQ(mismatchesOf(after), "") << name;
    }
    Project growth = example("software-growth");
    convertTimeUnit(growth, "min");
    EXPECT_CLOSE(valueOf(growth, growth.measures[3].expression), 60 * 20867.04041728, 1e-8);
    EXPECT_CLOSE(valueOf(growth, growth.measures[4].expression), 0.9967868758287, 1e-10);
}

TEST(TimeUnit, LeavesDataInTheirOwnUnitAndMeasuresTheirNames) {
    Project project = partRepairedAt("1");
    addDataSet(project, {.name = "Lives", .columns = {DataSet::Column{"time", "time", {30, 90}}}});
    addAnalysis(project, {.name = "Life", .kind = "fit"});
    const QStringList named = {"\"Life\" = mttf(top)"};
    addAnalysis(project, {.name = "Sweep", .kind = "sweep", .settings = Properties().set(option::also, named)});
    convertTimeUnit(project, "s");
    EXPECT_CLOSE(valueOf(project, "fitted(Life, mean)"), 60 * 3600, 1e-12);
    EXPECT_EQ(project.analyses.last().settings.list(option::also), named);
}

/// Positive, and with no regard for dimensions.
QString randomFormula(std::mt19937& random, int depth) {
    static const QStringList leaves = {"2", "0.3", "1", "bare", "n", "MDT", "wear", "90 min", "(n) d", "2e6 FIT"};
    static const QStringList forms = {"%1 + %2",
                                      "(%1) * (%2)",
                                      "(%1) / (%2)",
                                      "min(%1, %2, 7)",
                                      "sqrt(%1) + %2",
                                      "(%1)^2 / (%2)",
                                      "ln(2 + %1) * (%2)",
                                      "if(%1 < 1.37 * (%2), 3, MDT)",
                                      "n^(1/(1 + %1)) + %2",
                                      "with(bare = %1, bare + %2)",
                                      "exp(-1/(1 + %1)) + %2"};
    if (depth == 0)
        return leaves[qsizetype(random() % leaves.size())];
    const QString& form = forms[qsizetype(random() % forms.size())];
    const QString first = randomFormula(random, depth - 1);
    return form.arg(first, randomFormula(random, int(random() % depth)));
}

TEST(TimeUnit, KeepsTheMeaningOfAnyFormula) {
    std::mt19937 random(15);
    for (int trial = 0; trial < 200; ++trial) {
        const QString formula = randomFormula(random, 1 + trial % 3);
        const Project before =
            partRepairedAt(trial % 4 == 0 ? "lognormal(ln(2) + 1/(1 + " + formula + "), 0.5)" : formula);
        Project after = before;
        convertTimeUnit(after, "s");
        EXPECT_CLOSE(valueOf(after, "mdt(top)"), 3600 * valueOf(before, "mdt(top)"), 1e-10) << formula.toStdString();
    }
}

} // namespace
} // namespace nines::test
