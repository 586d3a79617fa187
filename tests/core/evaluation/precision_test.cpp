#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/support/numbers.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <cmath>
#include <random>

namespace nines::test {
namespace {

constexpr double lastDigits = 2e-15;

Project faultProject(const QString& name) {
    return openFiles({sourcePath("tests/data/faults/numbers/" + name + ".nines.json")}).project;
}

using Wide = boost::multiprecision::cpp_bin_float_100;

struct Written {
    QString text;
    Wide value;
};

/// Built to cancel: small numbers, numbers near 1, and differences of what is made of them.
Written randomExpression(std::mt19937& random, int depth) {
    if (depth == 0) {
        const QString text = QString("%1.%2e-%3").arg(1 + random() % 9).arg(random() % 100).arg(random() % 13);
        return {text, Wide(text.toStdString())};
    }
    const Written a = randomExpression(random, depth - 1);
    const Written b = randomExpression(random, int(random() % depth));
    const auto written = [&](const char* pattern, const Wide& value) {
        return Written{QString(pattern).replace("A", '(' + a.text + ')').replace("B", '(' + b.text + ')'), value};
    };
    const Wide size = abs(a.value);
    switch (random() % 9) {
    case 0: return written("1 - exp(-abs(A))", 1 - exp(-size));
    case 1: return written("1 - (1 - A)^7", 1 - pow(1 - a.value, 7));
    case 2: return written("ln(1 + abs(A))", log(1 + size));
    case 3: return written("(A + B) - B", a.value);
    case 4: return written("sqrt(1 + abs(A)) - 1", sqrt(1 + size) - 1);
    case 5: return written("1 - 1 / (1 + abs(A))", size / (1 + size));
    case 6: return written("(1 + abs(A))^0.3 - 1", pow(1 + size, Wide(3) / 10) - 1);
    case 7:
        return written("1 - 3 * exp(-2 * abs(A)) + 2 * exp(-3 * abs(A))", 1 - 3 * exp(-2 * size) + 2 * exp(-3 * size));
    default: return written("A - B", a.value - b.value);
    }
}

} // namespace

TEST(Precision, AnOverrideKeepsTheComplement) {
    Project project = faultProject("override-complement");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), std::pow(1e6 + 1, -2), lastDigits);
    setParameter(project, "n", "3");
    const Estimate down = estimateOf(project, "unavailability(top)");
    EXPECT_CLOSE(down.value, 9.99997000006e-19, 1e-12);
    EXPECT_GE(down.error, estimateOf(project, "unavailability(Group)").error);
    EXPECT_CLOSE(valueOf(project, "with(A = availability(Group), 1 - A)"), down.value, lastDigits);
    EXPECT_CLOSE(valueOf(project, "with(A = availability(Group), unavailability(Inner))"), down.value, lastDigits);
    EXPECT_CLOSE(valueOf(project, "with(A = 1 - 1e-200, unavailability(Inner))"), 1e-200, lastDigits);
}

TEST(Precision, ASweptValueIsTheDecimalThatIsShown) {
    Evaluator evaluator(faultProject("override-complement"));
    const Scope scope = evaluator.scope().with("A", 0.999999999999);
    EXPECT_CLOSE(scope.estimate(Expression::parse("unavailability(Inner)")).value, 1e-12, lastDigits);
}

TEST(Precision, AProbabilityOfOneMinusExpDoesNotCancel) {
    Project project = faultProject("one-minus-exp");
    setParameter(project, "T", "1 h");
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), -std::expm1(-3e-9), lastDigits);
    setParameter(project, "T", "1e11");
    EXPECT_CLOSE(valueOf(project, "availability(top)"), std::exp(-300.0), lastDigits);
}

TEST(Precision, TheUsualFormulasDoNotCancel) {
    const std::vector<std::pair<QString, double>> cases = {{"1 - exp(-1e-100)", 1e-100},
                                                           {"1 - (1 - 1e-20)^1e6", 1e-14 - 0.5e-28},
                                                           {"1 - (1 - 1e-20)^2.5", 2.5e-20},
                                                           {"ln(1 + 1e-40)", 1e-40},
                                                           {"log10(1000)", 3},
                                                           {"1.000000000001 - 1", 1e-12},
                                                           {"1 - 0.99999999999999999999", 1e-20},
                                                           {"1 - 0.1 / (0.1 + 1e-15)", 1e-14 / (1 + 1e-14)},
                                                           {"1 - cos(1e-9)", 0.5e-18},
                                                           {"(1 y + 1 ms) - 365 d", 1 / 3.6e6},
                                                           {"(-2)^1025 / 2^1000", -infinity},
                                                           {"1 - 0.4 - 0.6", 0},
                                                           {"mod(0.3, 0.1)", 0},
                                                           {"mod(1e18, 7)", 1},
                                                           {"mod(-1e25, 7)", 4},
                                                           {"mod(5, -3)", -1},
                                                           {"floor(4.35 * 100)", 435},
                                                           {"0.1 + 0.2 == 0.3", 1}};
    for (const auto& [text, expected] : cases)
        EXPECT_CLOSE(valueOf({}, text), expected, lastDigits) << text.toStdString();
    EXPECT_EQ(estimateOf({}, "1 / 3 + 0.1").error, 0);
}

TEST(Precision, TheErrorFigureCoversWhatCancels) {
    std::mt19937 random(5);
    int precise = 0;
    constexpr int rounds = 600;
    for (int round = 0; round < rounds; ++round) {
        const Written written = randomExpression(random, 1 + round % 3);
        const Estimate found = estimateOf({}, written.text);
        const auto miss = double(abs(found.value - written.value));
        ASSERT_LE(miss, found.error + 5 * roundoff * std::abs(found.value)) << written.text.toStdString();
        ASSERT_TRUE(miss <= targetAccuracy * abs(written.value) || !found.notes.isEmpty());
        precise += int(found.notes.isEmpty());
    }
    EXPECT_GT(precise, 0.8 * rounds);
}

TEST(Precision, ADoubtfulInputIsFollowedToTheResult) {
    // 3 x² − 5 x³, of which few digits are left. Twenty copies make twenty times as much of that.
    Project project{.parameters = {{"x", "1.7e-13"}, {"q", "1e24 * (1 - 3 * exp(-2 * x) + 2 * exp(-3 * x))"}}};
    const double q = 1e24 * 3 * 1.7e-13 * 1.7e-13;
    const Estimate input = estimateOf(project, "q");
    ASSERT_GT(input.relativeError(), 1e-6);
    set(addBlocks(project, "Bank", "source A sink", chanceOf("q")), "A", {{"copies", "20"}});
    addBlocks(project, "Outer", "source B sink", useOf("Bank"));
    addBlocks(project, "Aging", "source C sink", lifeOf("weibull(20, 1)"));
    for (const char* measure : {"unavailability(Bank)", "unavailability(Outer)", "unreliability(Aging, q)"}) {
        const Estimate down = estimateOf(project, measure);
        EXPECT_NEAR(down.value, std::pow(q, 20), down.error) << measure;
        EXPECT_CLOSE(down.relativeError(), 20 * input.relativeError(), 0.02) << measure;
        EXPECT_MENTIONS(down.notes.join(' '), "misses the target");
    }
}

TEST(Precision, ADifferenceOfMeasuresShowsInARateThatItSets) {
    Project project;
    addChain(project, "A", "up>down 1, down>up 3", {"down"});
    addChain(project, "B", "up>down 1, down>up 3.000000000001", {"down"});
    addChain(project, "C", "up>down availability(B) - availability(A), down>up 1", {"down"});
    const Estimate down = estimateOf(project, "unavailability(C)");
    EXPECT_NEAR(down.value, 1e-12 / 16, down.error);
    EXPECT_LT(down.error, down.value);
    EXPECT_MENTIONS(down.notes.join(' '), "misses the target");
}

TEST(Precision, WhatHasCancelledToNothingKeepsItsError) {
    for (const char* text : {"((1e40 + 1) - 1e40) * ((1e40 + 1) - 1e40)", "floor((1e40 + 1) - 1e40)"}) {
        const Estimate one = estimateOf({}, text);
        EXPECT_NEAR(one.value, 1, one.error) << text;
    }
    Project project{.parameters = {{"A", "0.9"}}};
    addChain(project, "Unit", "up>down 1e-17, down>up 1", {"down"});
    addBlocks(project, "Inner", "source X sink", chanceOf("1 - A"));
    const Estimate half = estimateOf(project, "with(A = 0.5 * (mtbf(Unit) - mut(Unit)), availability(Inner))");
    EXPECT_NEAR(half.value, 0.5, half.error);
    EXPECT_MENTIONS(half.notes.join(' '), "misses the target");
}

TEST(Precision, AnExpressionOfTheMarkingOrTheStateDoesNotCancel) {
    Project project{.parameters = {{"p", "1e-18"}}};
    addNet(project, "N", "Up=3, Down", {"fail: Up -> Down | rate=1 - (1 - p)^#Up"});
    EXPECT_CLOSE(valueOf(project, "mttf(N)"), 1e18 * 11 / 6, 1e-14);
    EXPECT_CLOSE(valueOf(project, "mttf(N) / with(p = 2e-18, mttf(N))"), 2, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(N, 1 - exp(-p * #Down))"), 3e-18, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reward(N, ln(1 + p * #Down))"), 3e-18, 1e-14);
    EXPECT_ERROR(valueOf(project, "reward(N, exp(1e-14 * #Down) - 1 - 1e-14 * #Down)"), "too few digits");
    addChain(project, "M", "good>bad 1, bad>good 1", {"bad"});
    EXPECT_CLOSE(valueOf(project, "reward(M, 1 - exp(-p * bad))"), 0.5e-18, 1e-14);
    EXPECT_ERROR(valueOf(project, "reward(M, exp(1e-14 * bad) - 1 - 1e-14 * bad)"), "too few digits");
}

TEST(Precision, AChanceNearOneKeepsItsComplement) {
    Project project{.parameters = {{"c", "exp(-1e-18)"}}};
    set(addBlocks(project, "Standby", "source A sink", lifeOf("1")), "A",
        {{"redundancy", "standby"}, {"copies", "2"}, {"switch", "c"}});
    EXPECT_CLOSE(valueOf(project, "hazard(Standby, 0)"), 1e-18, 1e-14);
    addBlocks(project, "Doomed", "source B sink", lifeOf("1") + Bindings{{"initially-failed", "c"}});
    EXPECT_CLOSE(valueOf(project, "availability(Doomed, 0)"), 1e-18, 1e-14);
    Model& tree = addTree(project, "Struck", "Top = or V; D = dependency T V", chanceOf("0"));
    set(tree, "T", chanceOf("1"));
    set(tree, "D", {{"chance", "c"}});
    EXPECT_CLOSE(valueOf(project, "availability(Struck, 1)"), 1e-18, 1e-14);
}

TEST(Precision, AStateInDiscreteTimeKeepsWhatIsLeftOver) {
    Project project;
    addChain(project, "M", "up>down 1 - 1e-12 / 3", {"down"}).properties.set(chain::time, "discrete");
    EXPECT_CLOSE(valueOf(project, "availability(M, 1)"), 1e-12 / 3, 1e-14);
    EXPECT_CLOSE(valueOf(project, "reliability(M, 2)"), 1e-24 / 9, 1e-14);
}

} // namespace nines::test
