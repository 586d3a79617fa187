// Rates and means where components do not change one at a time: in discrete time, at tests, and as a life sets in.

#include "core/io/formats.h"
#include "core/notations/chain/chain_notation.h"
#include "core/support/numbers.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <bit>
#include <cmath>
#include <numbers>
#include <random>

namespace nines::test {
namespace {

constexpr double nearlyAll = 1e-12;

Project sampleProject(const QString& name) {
    return openFiles({sourcePath("tests/data/faults/numbers/" + name + ".nines.json")}).project;
}

void addStepper(Project& project, const QString& name, double fails, double mends) {
    addChain(project, name, QString("up>down %1, down>up %2").arg(exactText(fails), exactText(mends)), {"down"})
        .properties.set(chain::time, "discrete");
}

/// Random gates over five units in discrete time, and the same system as one drawn chain of 32 states.
Project randomSteppers(std::mt19937& random, bool isRepaired) {
    constexpr int count = 5;
    Project project;
    std::array<std::array<double, 2>, count> moves{};
    for (int unit = 0; unit < count; ++unit) {
        moves[unit] = unit > 2 ? moves[2] : std::array{0.05 * double(1 + random() % 9), isRepaired ? 0.6 : 0};
        if (unit <= 2)
            addStepper(project, "U" + QString::number(unit), moves[unit][0], moves[unit][1]);
    }
    const int required = 1 + int(random() % 3);
    set(addBlocks(project, "Bank", "source X sink", useOf("U2")), "X",
        {{"copies", "3"}, {"required", QString::number(required)}});
    const QStringList kinds = isRepaired ? QStringList{"and", "or", "xor", "nand"} : QStringList{"and", "or"};
    const std::array gates = {kinds[random() % kinds.size()], kinds[random() % kinds.size()],
                              kinds[random() % kinds.size()]};
    const bool isShared = random() % 2 == 0;
    Model& tree = addTree(
        project, "Tree",
        QString("Top = %1 G H; G = %2 A B; H = %3 C").arg(gates[0], gates[1], isShared ? gates[2] + " A" : "or"),
        useOf("U0"));
    set(tree, "B", useOf("U1"));
    set(tree, "C", useOf("Bank"));

    const auto gate = [](const QString& kind, bool a, bool b) {
        return kind == u"and" ? a && b : kind == u"or" ? a || b : kind == u"xor" ? a != b : !(a && b);
    };
    QStringList arcs;
    QStringList down;
    for (unsigned from = 0; from < 1 << count; ++from) {
        const bool a = (from & 1) != 0;
        const bool c = 3 - std::popcount(from >> 2) < required;
        if (gate(gates[0], gate(gates[1], a, (from & 2) != 0), isShared ? gate(gates[2], a, c) : c))
            down << "s" + QString::number(from);
        for (unsigned to = 0; to < 1 << count; ++to) {
            double probability = 1;
            for (int unit = 0; unit < count; ++unit) {
                const double move = moves[unit][from >> unit & 1];
                probability *= ((from ^ to) >> unit & 1) != 0 ? move : 1 - move;
            }
            if (from != to && probability > 0)
                arcs << QString("s%1>s%2 %3").arg(from).arg(to).arg(exactText(probability));
        }
    }
    addChain(project, "Joint", arcs.join(", "), down).properties.set(chain::time, "discrete");
    return project;
}

Bindings testedLife(const QString& rate, const QString& repair, const QString& interval, const QString& first = {}) {
    return lifeOf(rate, repair) + Bindings{{"test-interval", interval}, {"first-test", first}};
}

} // namespace

TEST(DiscreteTime, AMeanIsASumOverSteps) {
    const Estimate mean = estimateOf(sampleProject("discrete-interval"), "interval_availability(top, 365)");
    EXPECT_CLOSE(mean.value, 1 / (0.51 * 365), nearlyAll);
    EXPECT_LT(mean.relativeError(), targetAccuracy);
}

TEST(DiscreteTime, ATreeAgreesWithItsJointChain) {
    std::mt19937 random(2);
    for (int round = 0; round < 24; ++round) {
        const bool isRepaired = round % 2 == 0;
        const Project project = randomSteppers(random, isRepaired);
        const QStringList measures =
            QStringList{"frequency(%1, 0)", "frequency(%1, 2.5)", "interval_unavailability(%1, 7.25)"} +
            (isRepaired ? QStringList{"frequency(%1)", "mut(%1)", "mdt(%1)"}
                        : QStringList{"hazard(%1, 0)", "hazard(%1, 3)", "mttf(%1)", "ttf_variance(%1)"});
        for (const QString& measure : measures) {
            EXPECT_CLOSE(valueOf(project, measure.arg("Tree")), valueOf(project, measure.arg("Joint")), 1e-11)
                << measure.toStdString() << " in round " << round;
        }
    }
}

TEST(DiscreteTime, RepairedPartsInSeriesHaveAnExactHazardAndMean) {
    for (const double p : {0.3, 1e-3, 1e-9}) {
        Project project;
        addStepper(project, "Unit", p, 0.5);
        set(addBlocks(project, "Line", "source A B sink", useOf("Unit")), "B", {{"copies", "2"}, {"required", "2"}});
        const double hazard = -std::expm1(3 * std::log1p(-p));
        EXPECT_CLOSE(valueOf(project, "hazard(Line, 4)"), hazard, nearlyAll);
        const Estimate mttf = estimateOf(project, "mttf(Line)");
        EXPECT_CLOSE(mttf.value, 1 / hazard, 1e-11);
        EXPECT_LT(mttf.relativeError(), targetAccuracy);
        EXPECT_CLOSE(valueOf(project, "ttf_variance(Line)"), (1 - hazard) / (hazard * hazard), 1e-10);
    }
}

TEST(DiscreteTime, StepsBesideContinuousTimeAreExactOrRefused) {
    constexpr double p = 1e-4;
    constexpr double lambda = 2e-4;
    Project project;
    addStepper(project, "Unit", p, 0.5);
    set(addBlocks(project, "Line", "source A B sink", useOf("Unit")), "B", lifeOf(exactText(lambda), "0.25"));
    EXPECT_CLOSE(valueOf(project, "mttf(Line)"), std::expm1(-lambda) / lambda / std::expm1(std::log1p(-p) - lambda),
                 1e-11);
    EXPECT_CLOSE(valueOf(project, "mut(Line)"), 1 / (p + lambda), nearlyAll);
    EXPECT_ERROR(valueOf(project, "hazard(Line, 3)"), "discrete steps", "no one rate");
    EXPECT_ERROR(valueOf(project, "frequency(Line, 3)"), "no one rate");
    EXPECT_ERROR(valueOf(project, "interval_availability(Line, 1e7)"), "too many steps");
    set(addBlocks(project, "Tested", "source A B sink", useOf("Unit")), "B", testedLife("0.01", {}, "10"));
    EXPECT_ERROR(valueOf(project, "frequency(Tested)"), "same instant");
}

TEST(Onset, TheHazardAtZeroIsItsLimit) {
    const Project sample = sampleProject("hazard-at-zero");
    EXPECT_CLOSE(valueOf(sample, "hazard(top, 0)"), 0.01, nearlyAll);
    EXPECT_CLOSE(valueOf(sample, "frequency(top, 0)"), 0.01, nearlyAll);

    const auto hazardOf = [](const QString& life, int copies, int required, double time) {
        Project project;
        addBlocks(project, "One", "source A sink", lifeOf(life));
        set(addBlocks(project, "Bank", "source B sink", useOf("One")), "B",
            {{"copies", QString::number(copies)}, {"required", QString::number(required)}});
        return valueOf(project, QString("hazard(Bank, %1)").arg(time));
    };
    EXPECT_CLOSE(hazardOf("weibull(1/3, 100)", 4, 2, 0), 0.04, nearlyAll);
    EXPECT_CLOSE(hazardOf("weibull(0.5, 100, 7)", 2, 1, 7), 0.01, nearlyAll);
    EXPECT_CLOSE(hazardOf("gamma(0.5, 100)", 2, 1, 0), 0.04 / std::numbers::pi, nearlyAll);
    EXPECT_EQ(hazardOf("weibull(0.4, 100)", 2, 1, 0), infinity);
    EXPECT_EQ(hazardOf("weibull(0.6, 100)", 2, 1, 0), 0);
    EXPECT_EQ(hazardOf("weibull(0.5, 100)", 1000, 500, 0), 0);
}

TEST(Onset, UnlikeShapesAddUpAcrossGates) {
    Project project;
    Model& tree = addTree(project, "T", "Top = or G H; G = and A B F; H = and F C", lifeOf("weibull(0.25, 16)"));
    set(tree, "B", lifeOf("weibull(0.75, 16)"));
    set(tree, "C", lifeOf("0.5"));
    set(tree, "F", {{"behaviour", "probability"}, {"probability", "0.1"}});
    EXPECT_CLOSE(valueOf(project, "hazard(T, 0)"), 0.1 * (1.0 / 16 + 0.5), nearlyAll);
}

TEST(Negation, ASubmodelsRepairsFailTheSystemAtAnyTime) {
    Project project;
    addChain(project, "Chain", "up>down 0.3, down>up 2", {"down"});
    addBlocks(project, "Pair", "source A sink; source B sink", lifeOf("0.5", "1"));
    addTree(project, "Plain", "Top = xor N G; N = not X; G = and A B", lifeOf("0.5", "1"));
    set(project.models.last(), "X", lifeOf("0.3", "2"));
    Model& nested = addTree(project, "Nested", "Top = xor N G; N = not X", useOf("Pair"));
    set(nested, "X", useOf("Chain"));
    for (const QString measure : {"frequency(%1, 0.7)", "frequency(%1)", "mut(%1)", "mdt(%1)"})
        EXPECT_CLOSE(valueOf(project, measure.arg("Nested")), valueOf(project, measure.arg("Plain")), nearlyAll);

    // The repair of either input ends the failure of the priority gate.
    addTree(project, "Ordered", "Top = not P; P = pand A B", lifeOf("erlang(2, 1)", "1"));
    EXPECT_CLOSE(valueOf(project, "frequency(Ordered, 2)"), 2 * valueOf(project, "unavailability(Ordered.P, 2)"),
                 nearlyAll);
}

TEST(Negation, ASystemFailsAsOftenAsItsOppositeInTheLongRun) {
    std::mt19937 random(4);
    const auto oneOf = [&](const QStringList& words) { return words[random() % words.size()]; };
    for (int round = 0; round < 30; ++round) {
        Project project;
        const auto draw = [&] {
            return testedLife(oneOf({"0.3", "1"}), oneOf({"", "", "4"}), oneOf({"0.1", "0.2", "0.3"}),
                              oneOf({"", "0.05", "0.3"}));
        };
        set(addBlocks(project, "Bank", "source X sink", draw()), "X", {{"copies", "3"}, {"required", "2"}});
        Model& tree = addTree(project, "T",
                              QString("Top = not G; G = %1 A H; H = %2 B C")
                                  .arg(oneOf({"and", "or", "xor"}), oneOf({"and", "or", "nor"})),
                              draw());
        set(tree, "B", draw());
        set(tree, "C", useOf("Bank"));
        EXPECT_CLOSE(valueOf(project, "frequency(T)"), valueOf(project, "frequency(G)"), 1e-10) << round;
        EXPECT_CLOSE(valueOf(project, "mdt(T)"), valueOf(project, "mut(G)"), 1e-10) << round;
    }
}

TEST(Negation, TestsAtTheSameInstantMendTogether) {
    Project project;
    addTree(project, "T", "Top = xor A B", testedLife("0.1", {}, "5"));
    // It fails once in each interval in which either does. A test that finds both failed leaves it up.
    EXPECT_CLOSE(valueOf(project, "frequency(T)"), -std::expm1(-1.0) / 5, 1e-11);
    EXPECT_MENTIONS(estimateOf(project, "frequency(T, 2)").notes.join(' '), "no rate");
    addTree(project, "Slow", "Top = not A", testedLife("0.1", "2", "5"));
    EXPECT_CLOSE(valueOf(project, "frequency(Slow, 6)"), -std::expm1(-0.5) * 2 * std::exp(-2), nearlyAll);
}

} // namespace nines::test
