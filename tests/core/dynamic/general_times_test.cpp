#include "core/analysis/analysis.h"
#include "core/analysis/time_conversion.h"
#include "core/analysis/wording.h"
#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "core/model/notation.h"
#include "core/model/unit_mismatches.h"
#include "core/notations/joint/chain_system.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>
#include <numbers>
#include <random>

namespace nines::test {
namespace {

constexpr double exactly = 1e-9;
constexpr double overTime = 1e-4;

Project oneBlock(const Bindings& properties) {
    Project project;
    addBlocks(project, "M", "source A sink", properties);
    return project;
}

Bindings replacedAt(const QString& age, const QString& replacement = {}) {
    return {{"replace-at", age}, {"replacement", replacement}};
}

Bindings testedEvery(const QString& interval, const QString& first = {}) {
    return {{"test-interval", interval}, {"first-test", first}};
}

Bindings coldCopies(const QString& copies) {
    return {{"copies", copies}, {"redundancy", "standby"}, {"standby-dormancy", "0"}};
}

double onceRefused(const QString& name, const QString& measure) {
    return valueOf(openFiles({sourcePath("tests/data/faults/refused/" + name + ".nines.json")}).project, measure);
}

/// Passes over every closed form and every decision diagram.
double byJointChain(const Project& project, Measure measure, std::optional<double> time = {}) {
    Evaluator evaluator(project);
    const auto system = evaluator.scope().system(*evaluator.scope().project().mainModel());
    return joint::chainSystem(*logic::instanceOf(*system))->solve({measure, time}, evaluator.scope()).value;
}

/// Within twice the half-width of the interval, which is four standard deviations.
void expectSimulationAgrees(const Project& project, const QString& measure, double exact) {
    const Analysis& analysis = *findAnalysis("simulate");
    Properties settings;
    const Field& measures = *findField(analysis.options, "measure");
    settings.set(measures, measures.isList() ? Properties::Value(QStringList{measure}) : measure);
    settings.set(*findField(analysis.options, "precision"), "0.02");
    const Estimate simulated = runAnalysis(analysis, {project, settings, Job(), {}}).results.at(0).estimate;
    EXPECT_NEAR(simulated.value, exact, 2 * simulated.error + overTime * exact) << measure.toStdString();
    EXPECT_LT(simulated.error, 0.05 * exact + 1e-12) << measure.toStdString();
}

/// The mean time for which one of two exponential lives lasts, up to `span`.
double pairLasts(double rate, double span) {
    return (-2 * std::expm1(-rate * span) + std::expm1(-2 * rate * span) / 2) / rate;
}

TEST(GeneralTimes, SolveWhatWasOnceRefused) {
    EXPECT_CLOSE(onceRefused("iec-mrt", "unavailability(top)"), 0.00437513392206, exactly);
    EXPECT_CLOSE(onceRefused("weibull-proof-test", "unavailability(top)"), 0.0899543827660, exactly);
    EXPECT_CLOSE(onceRefused("weibull-cold-standby", "mttf(top)"), 1772.45385091, exactly);
    EXPECT_CLOSE(onceRefused("1oo2-tested-mttf", "mttf(top)"), 1242282.41807, exactly);
    EXPECT_CLOSE(onceRefused("duplex-fixed-repair", "mttf(top)"), 63750.3333330, exactly);
    EXPECT_CLOSE(onceRefused("phased", "unreliability(top, 30)"), 0.0286779245282, overTime);
}

TEST(GeneralTimes, FollowOneRepairableComponentOverTime) {
    const Project fixedRepair = oneBlock(lifeOf("0.01", "deterministic(8)"));
    EXPECT_CLOSE(valueOf(fixedRepair, "unavailability(top, 5)"), 0.0487705754993, overTime);
    EXPECT_CLOSE(valueOf(fixedRepair, "unavailability(top, 20)"), 0.0740701629646, overTime);
    EXPECT_CLOSE(valueOf(fixedRepair, "unavailability(top)"), 2.0 / 27, exactly);
    EXPECT_CLOSE(valueOf(fixedRepair, "interval_unavailability(top, 5)"), 1 + std::expm1(-0.05) / 0.05, overTime);

    // Cut off so far out that only the method changes.
    const Project general = oneBlock(lifeOf("truncated(erlang(3, 0.1), 0, 1000)", "truncated(erlang(2, 1), 0, 100)"));
    const Project phases = oneBlock(lifeOf("erlang(3, 0.1)", "erlang(2, 1)"));
    for (const char* measure : {"unavailability(top, 12)", "unavailability(top, 70)", "frequency(top, 40)"})
        EXPECT_CLOSE(valueOf(general, measure), valueOf(phases, measure), overTime) << measure;

    const auto meanOfPair = [](Project project) {
        set(project.models[0], "A", {{"copies", "2"}});
        return valueOf(project, "interval_unavailability(top, 90)");
    };
    EXPECT_CLOSE(meanOfPair(general), meanOfPair(phases), overTime);
}

TEST(GeneralTimes, LoseNoShortOutageInAMeanOverALongTime) {
    Project weekly = oneBlock(
        {{"behaviour", "life"}, {"failure", "deterministic(167)"}, {"repair", "deterministic(1)"}, {"copies", "2"}});
    EXPECT_CLOSE(valueOf(weekly, "interval_unavailability(top, 840)"), 1.0 / 168, 1e-10);
    EXPECT_CLOSE(valueOf(weekly, "interval_unavailability(top, 1 y)"), 52.0 / 8760, 1e-10);

    const Project nested = openFiles({sourcePath("tests/data/faults/weekly-restart.nines.json")}).project;
    EXPECT_CLOSE(valueOf(nested, "interval_unavailability(top, 840)"), 0.00605165675, 1e-9);
}

TEST(GeneralTimes, GiveARepairedPairTheMeanLifeOfTheClosedForm) {
    for (const double rate : {1e-2, 1e-9}) {
        const Project pair = oneBlock(lifeOf(QString::number(rate), "uniform(2, 14)") + Bindings{{"copies", "2"}});
        // The chance that the other copy fails during a repair, by its series where the closed form would cancel.
        const double caught =
            rate > 1e-6 ? 1 - (std::exp(-2 * rate) - std::exp(-14 * rate)) / (12 * rate) : 8 * rate - 38 * rate * rate;
        EXPECT_CLOSE(valueOf(pair, "mttf(top)"), (0.5 / caught + 1) / rate, exactly);
    }
}

TEST(GeneralTimes, KeepEveryDigitOfAMeanLifeInSeries) {
    Project project;
    set(addBlocks(project, "M", "source A B sink", lifeOf("0.001")), "A", lifeOf("uniform(0, 500)") + coldCopies("2"));
    // The mean of the shorter of A and an exponential life follows from the Laplace transform of A.
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 1000 * (1 - std::pow(-std::expm1(-0.5) / 0.5, 2)), exactly);
}

TEST(GeneralTimes, AddUpTheLivesOfColdSpares) {
    const Project three = oneBlock(lifeOf("lognormal(1, 0.5)") + coldCopies("3"));
    EXPECT_CLOSE(valueOf(three, "mttf(top)"), 3 * std::exp(1.125), exactly);
    const Project two = oneBlock(lifeOf("uniform(0, 1)") + coldCopies("2"));
    EXPECT_CLOSE(valueOf(two, "unreliability(top, 0.6)"), 0.18, overTime);
}

TEST(GeneralTimes, RunInAHotSpareButNotInAWarmOne) {
    Project project;
    Model& tree = addTree(project, "T", "Top = por G Z; G = spare A B", lifeOf("0"));
    set(tree, "A", lifeOf("1"));
    set(tree, "B", lifeOf("weibull(2, 3)") + Bindings{{"dormancy", "0.5"}});
    EXPECT_ERROR(valueOf(project, "mttf(top)"), "“B”", "changes its speed", "“A” down");
    set(tree, "B", {{"dormancy", "1"}});
    // E max(A, B) = 1 + E B − E min(A, B).
    const double shorter = 1.5 * std::sqrt(std::numbers::pi) * std::exp(2.25) * std::erfc(1.5);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), 1 + 3 * std::tgamma(1.5) - shorter, exactly);
}

TEST(GeneralTimes, NestAtAnyDepth) {
    Project flat;
    set(addTree(flat, "T", "Top = and A B", lifeOf("0.02", "0.5")), "A", lifeOf("0.01", "deterministic(8)"));

    Project nested;
    set(addTree(nested, "T", "Top = and A B", lifeOf("0.02", "0.5")), "A", useOf("Middle"));
    addBlocks(nested, "Middle", "source X sink", useOf("Net"));
    addNet(nested, "Net", "Up=1, Down", {"fail: Up -> Down | rate=0.01", "mend: Down -> Up | rate=deterministic(8)"},
           "#Up == 1");
    EXPECT_CLOSE(valueOf(nested, "mttf(top)"), valueOf(flat, "mttf(top)"), exactly);
    EXPECT_CLOSE(byJointChain(nested, Measure::Unavailability), 2.0 / 27 / 26, exactly);
}

TEST(GeneralTimes, NameTheTwoClocksThatOverlapAndTheState) {
    Project project;
    Model& tree = addTree(project, "T", "Top = and A B C", lifeOf("0.01", "deterministic(8)"));
    set(tree, "B", {{"repair", "uniform(1, 2)"}});
    EXPECT_THROW(valueOf(project, "mttf(top)"), NoExactMethod);
    EXPECT_ERROR(valueOf(project, "mttf(top)"), "the repair of “A”, deterministic(8)",
                 "the repair of “B”, uniform(1, 2)", "with “A”, “B” down");

    const Project tested = oneBlock(lifeOf("weibull(2, 100)") + testedEvery("10") + Bindings{{"copies", "2"}});
    EXPECT_ERROR(valueOf(tested, "mttf(top)"), "the test interval of copy 1 of “A”", "weibull(2, 100)", "nothing down");
}

TEST(GeneralTimes, AgreeWithTheSimulatorOnRandomTrees) {
    const QList<Bindings> timed = {lifeOf("0.3", "deterministic(1.5)"),
                                   lifeOf("weibull(2, 4)", "lognormal(0, 0.5)"),
                                   lifeOf("truncated(normal(3, 2), 1, 6)", "1"),
                                   lifeOf("weibull(3, 4)", "0.4") + replacedAt("2.5", "uniform(0.2, 1)"),
                                   lifeOf("erlang(2, 0.5)", "0.7") + replacedAt("2"),
                                   lifeOf("0.2", "deterministic(0.5)") + testedEvery("2", "0.7"),
                                   lifeOf("erlang(2, 0.6)", "2") + testedEvery("1.5")};
    const QList<Bindings> plain = {lifeOf("0.25", "0.8"), lifeOf("erlang(2, 0.7)", "erlang(2, 1.5)"),
                                   lifeOf("0.4", "1") + Bindings{{"initially-failed", "0.3"}}};
    const QStringList shapes = {"Top = and A B", "Top = vote/2 A B C", "Top = pand A B", "Top = pand B A",
                                "Top = or G C; G = spare A B"};
    std::mt19937 random(5);
    const auto anyOf = [&](const auto& list) { return list[qsizetype(random() % list.size())]; };
    for (int round = 0; round < 21; ++round) {
        const QString shape = anyOf(shapes);
        SCOPED_TRACE(QString("round %1: %2").arg(round).arg(shape).toStdString());
        Project project;
        const bool isNested = round % 3 == 0;
        const Bindings& life = timed[round % timed.size()];
        Model& tree = addTree(project, "T", shape, anyOf(plain));
        set(tree, "B", {{"dormancy", "0.4"}});
        set(tree, "A", Bindings{{"initially-failed", "0"}} + (isNested ? useOf("Part") : life));
        addBlocks(project, "Part", "source X sink", life);
        for (const char* measure : {"mttf(top)", round % 2 == 0 ? "unavailability(top)" : "unreliability(top, 7.3)"})
            expectSimulationAgrees(project, measure, valueOf(project, measure));
    }
}

TEST(Replacement, AtAnAgeGivesTheUnavailabilityOfRenewalTheory) {
    const auto replaced = [](const QString& age) {
        return oneBlock(lifeOf("weibull(2.5, 1000)", "1/40") + replacedAt(age, "1/4"));
    };
    EXPECT_CLOSE(valueOf(replaced("400"), "unavailability(top)"), 0.0188391280021, exactly);
    EXPECT_CLOSE(byJointChain(replaced("400"), Measure::Unavailability), 0.0188391280021, exactly);
    EXPECT_CLOSE(valueOf(replaced("354.57440963"), "unavailability(top)"), 0.018647837497, exactly);
    EXPECT_CLOSE(valueOf(replaced("255.843867424"), "unavailability(top)"), 0.02, exactly);
    EXPECT_CLOSE(valueOf(replaced("486.913057947"), "unavailability(top)"), 0.02, exactly);
    EXPECT_CLOSE(valueOf(replaced("400"), "frequency(top)"), byJointChain(replaced("400"), Measure::Frequency),
                 exactly);
    expectSimulationAgrees(replaced("400"), "unavailability(top)", 0.0188391280021);

    const double survives = std::exp(-std::pow(0.4, 2.5));
    EXPECT_CLOSE(valueOf(replaced("400"), "1 - maintainability(top, 8)"),
                 survives * std::exp(-2) + (1 - survives) * std::exp(-0.2), exactly);
    EXPECT_CLOSE(valueOf(replaced("400"), "reliability(top, 399)"), std::exp(-std::pow(0.399, 2.5)), exactly);
    EXPECT_EQ(valueOf(replaced("400"), "reliability(top, 401)"), 0);
    EXPECT_CLOSE(valueOf(replaced("400"), "mttf(top)"), byJointChain(replaced("400"), Measure::Mttf), exactly);
}

// With the costs for times, the time down for each hour up is the cost of an hour.
TEST(Replacement, CostsLeastAtTheKnownAge) {
    const auto cost = [](double age) {
        return valueOf(oneBlock(lifeOf("weibull(2.5, 1000)", "deterministic(5)") +
                                replacedAt(QString::number(age, 'g', 17), "deterministic(1)")),
                       "unavailability(top) / availability(top)");
    };
    constexpr double best = 493.046958;
    EXPECT_CLOSE(cost(best), 0.00346204274, 2e-9);
    constexpr double step = 0.02;
    const double vertex = best - step * (cost(best + step) - cost(best - step)) /
                                     (2 * (cost(best + step) - 2 * cost(best) + cost(best - step)));
    EXPECT_CLOSE(vertex, best, 1e-6);
}

TEST(Replacement, ThatTakesNoTimeOnlyRenewsTheLife) {
    const Project project = oneBlock(lifeOf("weibull(2, 1000)") + replacedAt("300"));
    EXPECT_CLOSE(valueOf(project, "reliability(top, 1000)"), std::exp(-3 * 0.09 - 0.01), exactly);
    EXPECT_CLOSE(valueOf(project, "hazard(top, 1000)"), 2 * 100 / 1e6, exactly);
    const auto meanLife = [](double age) {
        return 500 * std::sqrt(std::numbers::pi) * std::erf(age / 1000) / -std::expm1(-age * age / 1e6);
    };
    EXPECT_CLOSE(valueOf(project, "mttf(top)"), meanLife(300), exactly);
    EXPECT_CLOSE(valueOf(oneBlock(lifeOf("weibull(2, 1000)") + replacedAt("0.5")), "mttf(top)"), meanLife(0.5),
                 exactly);
    expectSimulationAgrees(project, "mttf(top)", meanLife(300));

    const Project pair = oneBlock(lifeOf("weibull(2, 1000)") + replacedAt("300") + Bindings{{"copies", "2"}});
    expectSimulationAgrees(pair, "mttf(top)", valueOf(pair, "mttf(top)"));
    EXPECT_EQ(valueOf(oneBlock(lifeOf("uniform(400, 500)") + replacedAt("300")), "mttf(top)"), infinity);
}

TEST(Replacement, CountsOnlyTheAgeThatAColdSpareHasRun) {
    const Project project = oneBlock(lifeOf("weibull(2, 10)", "0.2") + replacedAt("6", "1") + coldCopies("2"));
    expectSimulationAgrees(project, "unavailability(top)", valueOf(project, "unavailability(top)"));
}

TEST(Replacement, EndsAFailureThatNoTestHasFound) {
    const Project project = oneBlock(lifeOf("0.5") + replacedAt("2") + testedEvery("1000"));
    expectSimulationAgrees(project, "unavailability(top, 5)", -std::expm1(-0.5));
}

TEST(Replacement, TakesTheMembersOfACommonCauseDownOneByOne) {
    Project project;
    Model& tree = addTree(project, "T", "Top = and A B", lifeOf("1e-9", "1") + replacedAt("90", "0.1"));
    const Id group = put(tree, "common-cause", "Cause");
    const Fields& fields = notationOf(tree).nodeKind("common-cause")->fields;
    tree.diagram.editNode(group).properties.set(*findField(fields, "members"), QStringList{"A", "B"});
    tree.diagram.editNode(group).properties.set(*findField(fields, "factors"), QStringList{"0.1"});
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), 0.01, 1e-6);
}

TEST(PeriodicTests, TakeAnyLifeAndRepairAsTheyTakeExponentialOnes) {
    const Bindings schedule = testedEvery("50", "20") + Bindings{{"initially-failed", "0.1"}};
    const Project memoryless = oneBlock(lifeOf("0.02", "0.05") + schedule);
    for (const Bindings& life : {lifeOf("0.02", "weibull(1, 20)"), lifeOf("weibull(1, 50)", "0.05")}) {
        const Project general = oneBlock(life + schedule);
        for (const char* measure : {"unavailability(top)", "unavailability(top, 10)", "unavailability(top, 120)",
                                    "unavailability(top, 3333)", "frequency(top, 133)", "frequency(top)"})
            EXPECT_CLOSE(valueOf(general, measure), valueOf(memoryless, measure), exactly) << measure;
    }
}

TEST(PeriodicTests, GiveTheSameByCohortsAndByTheJointChain) {
    for (const char* repair : {"", "deterministic(7)", "deterministic(20)", "deterministic(33)", "erlang(2, 0.3)"}) {
        SCOPED_TRACE(repair);
        Project project;
        Model& tree =
            addTree(project, "T", "Top = and A B", lifeOf("erlang(3, 0.05)", repair) + testedEvery("20", "45"));
        set(tree, "B", lifeOf("0.01", repair) + testedEvery("30", "5"));
        EXPECT_CLOSE(valueOf(project, "unavailability(top)"), byJointChain(project, Measure::Unavailability), exactly);
        for (const double time : {99, 125}) {
            EXPECT_CLOSE(valueOf(project, QString("unavailability(top, %1)").arg(time)),
                         byJointChain(project, Measure::Unavailability, time), overTime)
                << time;
        }
    }
}

TEST(PeriodicTests, InTurnsLengthenTheLifeOfAPair) {
    Project project;
    set(addTree(project, "T", "Top = and A B", lifeOf("0.001") + testedEvery("100")), "A", testedEvery("100", "50"));
    const double lasts = std::exp(-0.05);
    const double missed = lasts * (1 - lasts);
    EXPECT_CLOSE(valueOf(project, "mttf(top)"),
                 (pairLasts(0.001, 50) + missed * (1 - lasts) / 0.001) / (1 - lasts - missed * lasts), exactly);
}

TEST(PeriodicTests, WithAFixedRepairGiveAPairTheMeanLifeOfTheClosedForm) {
    const Project pair = oneBlock(lifeOf("0.001", "deterministic(8)") + testedEvery("100") + Bindings{{"copies", "2"}});
    // From a test that finds both working, the mean life is a + b times that from one that finds one failed.
    const double whole = std::exp(-0.1);
    const double a = pairLasts(0.001, 100) / (1 - whole * whole);
    const double b = 2 * whole / (1 + whole);
    const double during = std::exp(-0.008);
    const double after = std::exp(-0.092);
    const double fromOne = ((1 - during) / 0.001 + during * (pairLasts(0.001, 92) + after * after * a)) /
                           (1 - during * (after * after * b + 2 * after * (1 - after)));
    EXPECT_CLOSE(valueOf(pair, "mttf(top)"), a + b * fromOne, exactly);
}

TEST(PeriodicTests, KeepAStandbyBlockInStepWithOtherParts) {
    const Bindings life = lifeOf("0.01") + testedEvery("50");
    Project project;
    Model& blocks = addBlocks(project, "M", "source A sink; source B sink", life);
    set(blocks, "A", coldCopies("2") + Bindings{{"standby-dormancy", "1"}});
    const Project three = oneBlock(life + Bindings{{"copies", "3"}});
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), valueOf(three, "unavailability(top)"), exactly);
    EXPECT_CLOSE(valueOf(project, "unavailability(top, 100)"), valueOf(three, "unavailability(top, 100)"), overTime);
    EXPECT_CLOSE(valueOf(project, "interval_unavailability(top, 130)"),
                 valueOf(three, "interval_unavailability(top, 130)"), overTime);
}

TEST(PeriodicTests, RefuseALifeThatKeepsARhythmOfItsOwn) {
    EXPECT_ERROR(valueOf(oneBlock(lifeOf("uniform(100, 110)") + testedEvery("60")), "unavailability(top)"), "in step");
}

TEST(Truncation, FollowsAChangeOfTheTimeUnit) {
    Project project = oneBlock(lifeOf("truncated(lognormal(5, 1), 20, inf)", "truncated(exponential(0.1), 1, 30)"));
    const double before = valueOf(project, "unavailability(top)");
    const double repair = 10 + (std::exp(-0.1) - 30 * std::exp(-3)) / (std::exp(-0.1) - std::exp(-3));
    EXPECT_CLOSE(valueOf(project, "mdt(top)"), repair, exactly);
    EXPECT_EQ(convertTimeUnit(project, "min"), QStringList());
    EXPECT_CLOSE(valueOf(project, "mdt(top)"), 60 * repair, exactly);
    EXPECT_CLOSE(valueOf(project, "unavailability(top)"), before, exactly);
    EXPECT_TRUE(unitMismatches(project).empty());
    EXPECT_EQ(unitMismatches(oneBlock(lifeOf("truncated(weibull(2, 50 FIT), 0, 1 y)"))).size(), 1);
    EXPECT_EQ(unitMismatches(oneBlock(lifeOf("truncated(weibull(2, 50 h), 0, 1 FIT)"))).size(), 1);
}

TEST(Truncation, NeedsADistribution) {
    EXPECT_ERROR(valueOf(oneBlock(lifeOf("truncated(0.1, 1, 30)")), "mttf(top)"), "“A”", "exponential(0.1)");
}

TEST(Truncation, IsPutInWords) {
    EXPECT_MENTIONS(formulaText({}, "truncated(normal(8, 4), 0, inf)").plain(), "Normal with", "from 0 to ∞");
}

TEST(Truncation, BoundsAnUncertainParameter) {
    Project project = oneBlock(chanceOf("p"));
    project.parameters = {{.name = "p", .expression = "0.1", .uncertainty = "truncated(normal(0, 0.1), 0, 1)"}};
    const Analysis& analysis = *findAnalysis("uncertainty");
    Properties settings;
    settings.set(*findField(analysis.options, "measure"), "unavailability(top)");
    const Outcome outcome = runAnalysis(analysis, {project, settings, Job(), {}});
    const auto mean = std::ranges::find(outcome.results, "mean", &Result::name);
    ASSERT_NE(mean, outcome.results.end());
    EXPECT_CLOSE(mean->estimate.value, 0.1 * std::sqrt(2 / std::numbers::pi), 1e-2);
}

} // namespace
} // namespace nines::test
