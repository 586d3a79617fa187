#include "core/analysis/time_conversion.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/validation.h"
#include "core/io/formats.h"
#include "core/io/project/project_json.h"
#include "core/model/edits.h"
#include "core/notations/components/component.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <cmath>
#include <numbers>
#include <random>

namespace nines::test {
namespace {

Parameter iterated(const QString& name, const QString& expression, const QString& start) {
    return {.name = name, .expression = expression, .start = start};
}

Estimate fixedPointOf(const QString& expression, const QString& start) {
    return estimateOf({.parameters = {iterated("x", expression, start)}}, "x");
}

/// Each of two units is repaired only while the other is up.
Project mutualRepair(const QString& start = "1") {
    Project project{.parameters = {iterated("a", "availability(B)", start), {"lambda", "0.002"}}};
    addChain(project, "A", "up>down 0.001, down>up 0.1*a", {"down"});
    addChain(project, "B", "up>down lambda, down>up 0.1*availability(A)", {"down"});
    return project;
}

/// That of B, by substitution in long doubles.
double mutualUnavailability(double lambda) {
    long double down = 0;
    for (int i = 0; i < 200; ++i) {
        const long double other = (1 - down) / (1.01L - down);
        down = lambda / (lambda + 0.1L * other);
    }
    return double(down);
}

} // namespace

TEST(FixedPoint, TwoUnitsThatRepairEachOtherSettleAndSaySo) {
    const Estimate down = estimateOf(mutualRepair(), "unavailability(B)");
    EXPECT_CLOSE(down.value, 0.0198039215686, 1e-11);
    EXPECT_NEAR(down.value, mutualUnavailability(0.002), down.error);
    EXPECT_LT(down.relativeError(), 1e-12);
    EXPECT_MENTIONS(down.method, "fixed-point iteration");
    ASSERT_EQ(down.notes.size(), 1);
    EXPECT_MENTIONS(down.notes.first(), "Fixed point of a", "iterations", "0.9801960784", "±");
    EXPECT_TRUE(validate(mutualRepair()).empty());
}

TEST(FixedPoint, TheComplementKeepsItsDigits) {
    Project project = mutualRepair();
    setParameter(project, "lambda", "1e-20");
    EXPECT_CLOSE(valueOf(project, "1 - a"), 1.01e-19, 1e-12);
}

TEST(FixedPoint, FollowsWithAndOverridesAndCanBePinned) {
    Project project = mutualRepair();
    EXPECT_CLOSE(valueOf(project, "with(lambda = 0.05, unavailability(B))"), mutualUnavailability(0.05), 1e-12);
    EXPECT_CLOSE(valueOf(project, "with(a = 0.5, unavailability(A))"), 1.0 / 51, 1e-14);

    Model& pair = addBlocks(project, "Pair", "source X sink; source Y sink", useOf("B"));
    pair.diagram.editNode(pair.diagram.nodeNamed("Y")->id)
        .properties.set(component::overrides, Bindings{{"lambda", "0.03"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(Pair)"), mutualUnavailability(0.002) * mutualUnavailability(0.03),
                 1e-12);
}

TEST(FixedPoint, AnyParametersOfACycleMayHaveTheStart) {
    for (const auto& [first, second] : {std::pair("1", ""), std::pair("", "0.3"), std::pair("0.5", "0.9")}) {
        Project project{
            .parameters = {iterated("a", "availability(B)", first), iterated("b", "availability(A)", second)}};
        addChain(project, "A", "up>down 0.001, down>up 0.1*a", {"down"});
        addChain(project, "B", "up>down 0.002, down>up 0.1*b", {"down"});
        EXPECT_CLOSE(valueOf(project, "1 - a"), mutualUnavailability(0.002), 1e-12);
        EXPECT_CLOSE(valueOf(project, "unavailability(B)"), mutualUnavailability(0.002), 1e-12);
    }
}

TEST(FixedPoint, AnInnerCycleIsSolvedUnderEachOverrideOfTheOuterOne) {
    // y = 2 (k + x / 10), so x = (6 + 0.4 x) / 4 = 5 / 3.
    const Project project{.parameters = {iterated("y", "y / 2 + k + x / 10", "0"),
                                         iterated("x", "(with(k = 1, y) + with(k = 2, y)) / 4", "0"),
                                         {"k", "7"}}};
    EXPECT_CLOSE(valueOf(project, "x"), 5.0 / 3, 1e-13);
    EXPECT_CLOSE(valueOf(project, "y"), 14 + 1.0 / 3, 1e-13);
}

TEST(FixedPoint, SlowAndSwingingContractionsSettleWithinTheirError) {
    const std::vector<std::tuple<QString, QString, double>> cases = {
        {"cos(x)", "1", 0.7390851332151607},           {"0.9999 * x + 0.0003", "0", 3}, {"1.99 - 0.99 * x", "5", 1},
        {"(x + 2 / x) / 2", "1", std::numbers::sqrt2}, {"min(1, 2 * x)", "1e-6", 1},    {"7", "1", 7}};
    for (const auto& [expression, start, exact] : cases) {
        const Estimate found = fixedPointOf(expression, start);
        EXPECT_NEAR(found.value, exact, found.error) << expression.toStdString();
        EXPECT_LT(found.relativeError(), 1e-10) << expression.toStdString();
    }
    EXPECT_NEAR(fixedPointOf("x / (2 + x)", "1").value, 0, 1e-300);
}

TEST(FixedPoint, RandomLinearCyclesComeToTheSolutionThatTheyWereBuiltFrom) {
    std::mt19937 random(3);
    for (int round = 0; round < 40; ++round) {
        const int size = 2 + int(random() % 3);
        Project project;
        for (int i = 0; i < size; ++i) {
            QString expression = QString::number(i + 1);
            for (int j = 0; j < size; ++j)
                expression +=
                    QString(" + (%1) / 21 / %2 * (x%3 - %4)").arg(int(random() % 41) - 20).arg(size).arg(j).arg(j + 1);
            project.parameters << iterated(QString("x%1").arg(i), expression, QString::number(random() % 20));
        }
        for (int i = 0; i < size; ++i) {
            const Estimate found = estimateOf(project, QString("x%1").arg(i));
            EXPECT_NEAR(found.value, i + 1, found.error) << round;
            EXPECT_LT(found.error / found.value, 1e-12) << round;
        }
    }
}

TEST(FixedPoint, ACycleThatDoesNotSettleGivesNoNumber) {
    for (const QString expression :
         {"1 - x", "x + 1", "2 * x + 1", "x^2 + 1", "3.9 * x * (1 - x)", "if(x > 0.5, 0, 1)", "sin(x)", "x + 1e-12"})
        EXPECT_ERROR(fixedPointOf(expression, "0.2"), "parameter “x”", "does not settle") << expression.toStdString();
}

TEST(FixedPoint, AFaultOnTheWayNamesTheValues) {
    EXPECT_ERROR(valueOf(mutualRepair("-1"), "a"), "model “A”", "must not be negative", "fixed point", "a = -1");
    EXPECT_ERROR(valueOf(mutualRepair("availability(A)"), "a"), "start value", "its own cycle");
    EXPECT_MENTIONS(validate(mutualRepair("a")).at(0).message(), "start value", "its own cycle");
    EXPECT_EQ(validate(mutualRepair("guess")).at(0).undefinedName, "guess");
}

TEST(FixedPoint, ACycleWithoutAStartIsAnErrorThatOffersOne) {
    const Project project = mutualRepair({});
    EXPECT_ERROR(valueOf(project, "unavailability(B)"), "depends on itself", "give “a” a start value");
    const std::vector<Problem> problems = validate(project);
    ASSERT_FALSE(problems.empty());
    for (const Problem& problem : problems)
        EXPECT_EQ(problem.needsStart, "a");
}

TEST(FixedPoint, TheStartIsSavedRenamedAndConverted) {
    Project project{
        .parameters = {iterated("mttr", "2 + 10 * unavailability(Unit) * mttr", "guess + 1"), {"guess", "3"}}};
    addChain(project, "Unit", "up>down 0.01, down>up 1/mttr", {"down"});
    EXPECT_EQ(projectFromJson(projectToJson(project)).parameters, project.parameters);
    renameParameter(project, "guess", "first");
    EXPECT_EQ(project.parameters[0].start, "first + 1");

    const double hours = valueOf(project, "mttr");
    convertTimeUnit(project, "min");
    EXPECT_CLOSE(valueOf(project, project.parameters[0].start), 240, 1e-14);
    EXPECT_CLOSE(valueOf(project, "mttr"), 60 * hours, 1e-12);
}

TEST(FixedPoint, AnExportHoldsTheValueAndSaysSo) {
    Project project{.parameters = {iterated("x", "1 / (1 + x)", "1")}};
    addNet(project, "Net", "Up=1, Down", {"fail: Up -> Down | rate=x", "mend: Down -> Up | rate=1"}, "#Up > 0");
    addTree(project, "Tree", "Top = and A B", chanceOf("x"));
    for (const auto& [file, model] :
         Bindings{{"a.pnml", "Net"}, {"a.prism", "Net"}, {"a.sharpe", "Net"}, {"a.opsa", "Tree"}}) {
        const Exported exported = formatToWrite(file)->write(project, requireModel(project, model), Job());
        EXPECT_MENTIONS(QString(exported.bytes), "0.61803398874989");
        EXPECT_MENTIONS(exported.summary.join(' '), "x", "value");
    }
}

} // namespace nines::test
