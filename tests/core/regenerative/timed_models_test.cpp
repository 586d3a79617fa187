#include "core/analysis/analysis.h"
#include "core/evaluation/evaluator.h"
#include "core/io/formats.h"
#include "core/model/edits.h"
#include "core/notations/chain/chain_notation.h"
#include "core/notations/net/bound_net.h"
#include "core/support/numbers.h"
#include "tests/support/drawings.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <cmath>
#include <numbers>

namespace nines::test {
namespace {

Project dataFile(const QString& name) {
    return openFiles({sourcePath("tests/data/" + name + ".nines.json")}).project;
}

Project chainOf(const QString& transitions, const QStringList& down = {"down"}) {
    Project project;
    addChain(project, "M", transitions, down);
    return project;
}

Project netOf(const QString& places, const QStringList& transitions, const QString& up = {}) {
    Project project;
    addNet(project, "M", places, transitions, up);
    return project;
}

/// Two units that share one repairer.
Project duplex(const QString& failure, const QString& repair) {
    return netOf("Up=2, Down",
                 {"fail: Up -> Down | rate=" + failure + "; servers=inf", "repair: Down -> Up | rate=" + repair},
                 "#Up > 0");
}

/// Within the tolerance, and with an error figure that both covers the truth and promises as much.
testing::AssertionResult answers(const Project& project, const QString& measure, double truth,
                                 double tolerance = 1e-9) {
    const Estimate estimate = estimateOf(project, measure);
    constexpr double ofReference = 1e-11;
    if (std::abs(estimate.value - truth) <= estimate.error + ofReference * std::abs(truth) &&
        estimate.error <= tolerance * std::abs(truth))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << qPrintable(
               QString("%1 is %2 ± %3, not %4")
                   .arg(measure, exactText(estimate.value), exactText(estimate.error), exactText(truth)));
}

constexpr double overTime = 1e-4;

TEST(TimedModels, AgeReplacementIsASemiMarkovRace) {
    const Project project = dataFile("timers/age-replacement");
    EXPECT_TRUE(answers(project, "unavailability(top)", 0.0188391280021));
    EXPECT_CLOSE(valueOf(project, "with(T = 354.57440963, unavailability(top))"), 0.018647837497, 1e-9);
    EXPECT_CLOSE(valueOf(project, "with(T = 255.843867424, unavailability(top))"), 0.02, 1e-9);
    EXPECT_CLOSE(valueOf(project, "with(T = 486.913057947, unavailability(top))"), 0.02, 1e-9);
    const double failed = -std::expm1(-std::pow(0.4, 2.5));
    EXPECT_TRUE(answers(project, "mdt(top)", 40 * failed + 4 * (1 - failed)));
    EXPECT_TRUE(
        answers(project, "maintainability(top, 10)", 1 - failed * std::exp(-0.25) - (1 - failed) * std::exp(-2.5)));
    EXPECT_TRUE(answers(project, "unreliability(top, 300)", -std::expm1(-std::pow(0.3, 2.5)), overTime));
    EXPECT_TRUE(answers(project, "hazard(top, 300)", 2.5e-3 * std::pow(0.3, 1.5), overTime));
    EXPECT_CLOSE(valueOf(project, "unreliability(top, 400)"), 1, 1e-12);
}

TEST(TimedModels, RejuvenationKeepsItsClockWhileTheSoftwareAges) {
    const Project project = dataFile("timers/rejuvenation");
    EXPECT_TRUE(answers(project, "unavailability(top)", 0.00133953613188));
    EXPECT_TRUE(answers(project, "with(delta = 335.185658144, unavailability(top))", 0.00130201886493));
    EXPECT_TRUE(answers(project, "unavailability(top, 1e7)", 0.00133953613188, overTime));
    EXPECT_EQ(valueOf(project, "states(top)"), 4);
    EXPECT_TRUE(answers(dataFile("faults/refused/rejuvenation"), "unavailability(top)", 5.77735834554e-4));
}

TEST(TimedModels, RestartsStillComeInPulsesAfterManyCycles) {
    // Without failures, the restart after n cycles is under way with a Poisson probability.
    const Project project = chainOf("ok>down deterministic(100), down>ok 2");
    EXPECT_TRUE(answers(project, "unavailability(M, 100.5)", std::exp(-1.0), overTime));
    EXPECT_TRUE(answers(project, "unavailability(M, 1005)", std::exp(-10.0) * 1e9 / std::tgamma(10), overTime));
    EXPECT_EQ(valueOf(project, "unavailability(M, 99)"), 0);
}

TEST(TimedModels, AQueueWithAFixedService) {
    const Project project =
        netOf("Room=5, Queue", {"arrive: Room -> Queue | rate=0.9", "serve: Queue -> Room | rate=deterministic(1)"});
    EXPECT_TRUE(answers(project, "probability(M, #Room == 0)", 0.0643618971855));
    EXPECT_TRUE(answers(project, "throughput(M, serve)", 0.9 * (1 - 0.0643618971855)));
    EXPECT_TRUE(answers(project, "probability(M, #Room == 0, 1e5)", 0.0643618971855, overTime));
}

TEST(TimedModels, OneRepairerWithThreeKindsOfRepair) {
    QStringList transitions;
    const QStringList rates = {"0.01", "0.03", "0.02"};
    const QStringList repairs = {"lognormal(1, 0.8)", "deterministic(5)", "weibull(1.5, 6)"};
    for (int unit = 0; unit < 3; ++unit) {
        transitions << QString("fail%1: Up%1 -> Waits%1 | rate=%2").arg(unit).arg(rates[unit])
                    << QString("take%1: Waits%1, Free -> Mending%1 | priority=%2").arg(unit).arg(3 - unit)
                    << QString("mend%1: Mending%1 -> Up%1, Free | rate=%2").arg(unit).arg(repairs[unit]);
    }
    const Project project = netOf("Up0=1, Up1=1, Up2=1, Free=1, Waits0, Waits1, Waits2, Mending0, Mending1, Mending2",
                                  transitions, "#Up0 + #Up1 + #Up2 >= 2");
    EXPECT_TRUE(answers(project, "unavailability(M)", 0.02955505333317));
    EXPECT_TRUE(answers(project, "mttf(M)", 133.0240484639));
    EXPECT_TRUE(answers(project, "unavailability(M, 2000)", 0.02955505333317, overTime));
    EXPECT_TRUE(answers(project, "throughput(M, take1)", valueOf(project, "throughput(M, fail1)")));
}

TEST(TimedModels, AFixedRepairOverTime) {
    const Project project = chainOf("ok>down 0.01, down>ok deterministic(8)");
    EXPECT_TRUE(answers(project, "unavailability(M, 5)", 0.0487705754993, overTime));
    EXPECT_TRUE(answers(project, "unavailability(M, 20)", 0.0740701629646, overTime));
    EXPECT_TRUE(answers(project, "unavailability(M)", 2.0 / 27));
    EXPECT_EQ(valueOf(project, "unavailability(M, 0)"), 0);
    EXPECT_TRUE(answers(project, "interval_unavailability(M, 5)", 1 + std::expm1(-0.05) / 0.05, overTime));
    EXPECT_TRUE(answers(project, "frequency(M, 20)", 0.01 * (1 - 0.0740701629646), overTime));
    EXPECT_TRUE(answers(project, "sojourn(M, down)", 8));
    EXPECT_EQ(valueOf(project, "maintainability(M, 7.9)"), 0);
    EXPECT_EQ(valueOf(project, "maintainability(M, 8)"), 1);
}

TEST(TimedModels, CostsPerEventFollowFromThroughputs) {
    const Project net =
        netOf("New=1, Spent", {"fail: New -> Spent | rate=weibull(2.5, 1000)",
                               "retire: New -> Spent | rate=deterministic(493.046958)", "replace: Spent -> New"});
    EXPECT_CLOSE(valueOf(net, "throughput(M, retire) + 5 * throughput(M, fail)"), 0.00346204274, 2e-9);
    const Project chain = chainOf("ok>broken weibull(2.5,1000), ok>old deterministic(493.046958), "
                                  "broken>ok deterministic(0), old>ok deterministic(0)",
                                  {});
    EXPECT_CLOSE(valueOf(chain, "throughput(M, old) + 5 * throughput(M, broken)"), 0.00346204274, 2e-9);
    EXPECT_CLOSE(valueOf(net, "(firings(M, retire, 1e9) + 5 * firings(M, fail, 1e9)) / 1e9"), 0.00346204274, 1e-5);
    EXPECT_TRUE(answers(chain, "firings(M, broken, 3000)", valueOf(net, "firings(M, fail, 3000)"), overTime));
}

TEST(TimedModels, ModelsThatWereOnceRefused) {
    EXPECT_TRUE(answers(dataFile("faults/refused/semi-markov"), "unavailability(top)", 0.00894627501397));
    EXPECT_TRUE(answers(dataFile("faults/refused/semi-markov"), "ttf_variance(top)", 1e6 * (1 - std::numbers::pi / 4)));
    EXPECT_TRUE(answers(dataFile("faults/refused/erlang-net"), "unavailability(top)", 0.00990099009901));
    EXPECT_TRUE(answers(dataFile("faults/refused/erlang-net"), "maintainability(top, 10)", 1 - 8.5 * std::exp(-3.0)));
    EXPECT_TRUE(answers(dataFile("faults/refused/phased"), "unreliability(top, 30)", 0.0286779245282));
}

TEST(TimedModels, TinyUnavailabilitiesKeepTheirDigits) {
    // To first order in the failure rate it is that rate squared, times the mean square of the repair.
    EXPECT_TRUE(answers(duplex("1e-15", "deterministic(8)"), "unavailability(M)", 64e-30));
    EXPECT_TRUE(answers(duplex("1e-25", "lognormal(0, 3)"), "unavailability(M)", 1e-50 * std::exp(18.0)));
    EXPECT_TRUE(answers(duplex("1e-20", "weibull(0.25, 1)"), "unavailability(M)", 1e-40 * std::tgamma(9)));
    EXPECT_TRUE(answers(duplex("1e-15", "weibull(0.5, 2, 3)"), "unavailability(M)", 1e-30 * (9 + 6 * 4 + 4 * 24)));
    EXPECT_TRUE(answers(duplex("1e-15", "triangular(0, 1, 4)"), "unavailability(M)", 1e-30 * 21 / 6));
    EXPECT_TRUE(answers(duplex("1e-15", "normal(1000, 0.001)"), "unavailability(M)", 1e-30 * (1e6 + 1e-6)));
    EXPECT_TRUE(answers(duplex("1e-15", "normal(0, 2)"), "unavailability(M)", 2e-30)); // a negative delay is none
    EXPECT_TRUE(answers(duplex("1e-15", "truncated(exponential(1), 0, 1)"), "unavailability(M)",
                        1e-30 * (2 * std::numbers::e - 5) / (std::numbers::e - 1)));
    EXPECT_TRUE(answers(duplex("1e-15", "uniform(2, 6)"), "mttf(M)", 1 / (2e-30 * 4)));
    EXPECT_TRUE(answers(duplex("1e-15", "deterministic(8)"), "unavailability(M, 30)", 64e-30, overTime));
    EXPECT_TRUE(answers(duplex("1e-15", "deterministic(8)"), "unreliability(M, 30)", 2e-30 * (8 * 30 - 32), overTime));
}

TEST(TimedModels, AStiffSubordinatedChainChangesNothingThatDoesNotDependOnIt) {
    for (const QString repair : {"deterministic(1000)", "lognormal(5, 1.5)"}) {
        const Project stiff = netOf("Up=2, Down, A=1, B",
                                    {"fail: Up -> Down | rate=1e-7; servers=inf", "repair: Down -> Up | rate=" + repair,
                                     "tick: A -> B | rate=1e6", "tock: B -> A | rate=3e5"},
                                    "#Up > 0");
        for (const QString measure : {"unavailability(M)", "mttf(M)", "ttf_variance(M)"})
            EXPECT_TRUE(answers(stiff, measure, valueOf(duplex("1e-7", repair), measure)));
    }
}

TEST(TimedModels, ManyEntriesAreSolvedByIteration) {
    for (const QString repair : {"deterministic(10)", "lognormal(1, 0.7)"}) {
        const Project large = netOf("Up=2, Down, A=800, B",
                                    {"fail: Up -> Down | rate=1e-6; servers=inf", "repair: Down -> Up | rate=" + repair,
                                     "tick: A -> B | rate=0.001; servers=inf", "tock: B -> A | rate=0.01; servers=inf"},
                                    "#Up > 0");
        EXPECT_MENTIONS(estimateOf(large, "unavailability(M)").method, "by iteration");
        for (const QString measure : {"unavailability(M)", "mttf(M)"})
            EXPECT_TRUE(answers(large, measure, valueOf(duplex("1e-6", repair), measure)));
    }
}

TEST(TimedModels, JoinAChainWithOtherComponents) {
    Project project = chainOf("ok>down 0.001, down>ok deterministic(8)");
    addBlocks(project, "Pair", "source A sink; source B sink", useOf("M"));
    EXPECT_CLOSE(valueOf(project, "mttf(Pair)"), 63750.3333330, 1e-9);
}

TEST(TimedModels, AbsorbingAndReducibleModels) {
    const Project project = chainOf("test>good uniform(0,4), test>bad deterministic(1), good>down weibull(2,10), "
                                    "down>good deterministic(1)",
                                    {"down", "bad"});
    const double life = 10 * std::sqrt(std::numbers::pi) / 2;
    EXPECT_TRUE(answers(project, "unavailability(M)", 0.75 + 0.25 / (1 + life)));
    EXPECT_TRUE(answers(project, "ever(M, good)", 0.25));
    EXPECT_TRUE(answers(project, "mttf(M)", 0.875 + 0.25 * life));
    EXPECT_TRUE(answers(project, "accumulated(M, test)", 0.875));
    EXPECT_TRUE(answers(project, "sojourn(M, test)", 0.875));
    EXPECT_TRUE(answers(project, "firings(M, test)", 1));
    EXPECT_EQ(valueOf(project, "firings(M, good)"), infinity);
    EXPECT_EQ(valueOf(chainOf("ok>safe deterministic(1), ok>down deterministic(2)"), "mttf(M)"), infinity);
    EXPECT_ERROR(valueOf(chainOf("a>b deterministic(0), b>a deterministic(0)"), "probability(M, a)"), "no time passes");
}

TEST(TimedModels, AClockIsLostInAVanishingMarking) {
    const auto watchdog = [](const QStringList& kick) {
        return netOf("Armed=1, Kicked, Down", QStringList{"expire: Armed -> Down | rate=deterministic(2)"} + kick,
                     "#Down == 0");
    };
    EXPECT_TRUE(answers(watchdog({"kick: Armed -> Armed | rate=1"}), "mttf(M)", 2));
    EXPECT_TRUE(
        answers(watchdog({"kick: Armed -> Kicked | rate=1", "arm: Kicked -> Armed"}), "mttf(M)", std::expm1(2.0)));
}

TEST(TimedModels, ErlangDelaysMayOverlap) {
    const auto fleet = [](const QString& repair) {
        return netOf("Up=12, Down",
                     {"fail: Up -> Down | rate=0.1; servers=inf", "repair: Down -> Up | servers=inf; rate=" + repair},
                     "#Up > 0");
    };
    EXPECT_TRUE(answers(fleet("erlang(3, 9)"), "unavailability(M)", std::pow(1.0 / 31, 12)));
    EXPECT_TRUE(answers(fleet("gamma(2, 0.5)"), "reward(M, #Down)", 12.0 / 11));
    const Project mixed =
        netOf("A=1, B=1, DownA, DownB",
              {"failA: A -> DownA | rate=erlang(2, 0.2)", "mendA: DownA -> A | rate=erlang(3, 1)",
               "failB: B -> DownB | rate=weibull(2, 10)", "mendB: DownB -> B | rate=deterministic(1)"},
              "#A + #B > 0");
    EXPECT_TRUE(answers(mixed, "unavailability(M)", 3.0 / 13 / (1 + 5 * std::sqrt(std::numbers::pi))));
}

TEST(TimedModels, OverlappingClocksAreNamedWithTheirMarking) {
    const Project project = netOf("A=1, B=1, DownA, DownB",
                                  {"failA: A -> DownA | rate=0.001", "mendA: DownA -> A | rate=deterministic(8)",
                                   "failB: B -> DownB | rate=0.001", "mendB: DownB -> B | rate=deterministic(8)"},
                                  "#A + #B > 0");
    EXPECT_THROW(valueOf(project, "unavailability(M)"), NoExactMethod);
    EXPECT_ERROR(valueOf(project, "unavailability(M, 5)"), "mendA", "mendB", "overlap", "DownA=1, DownB=1");
    EXPECT_CLOSE(valueOf(project, "mttf(M)"), 63750.3333330, 1e-9); // they overlap only once it is down
    EXPECT_THROW(valueOf(duplex("0.1", "deterministic(1)"), "maintainability(M, 0.5)"), NoExactMethod);
}

TEST(TimedModels, ADistributionHasNoPlaceInDiscreteTime) {
    Project project = chainOf("ok>down deterministic(3), down>ok 0.5");
    project.models.front().properties.set(chain::time, "discrete");
    EXPECT_ERROR(valueOf(project, "unavailability(M)"), "discrete time", "distribution");
}

TEST(Firings, AreCountedWithoutTimersToo) {
    const Project project =
        netOf("Start=2, Up, Down, Gone", {"boot: Start -> Up", "fail: Up -> Down | rate=0.5; servers=inf",
                                          "retry: Down -> Up | weight=3", "quit: Down -> Gone"});
    EXPECT_TRUE(answers(project, "firings(M, fail)", 8));
    EXPECT_TRUE(answers(project, "firings(M, retry, 4)", -6 * std::expm1(-0.5)));
    EXPECT_TRUE(answers(project, "firings(M, boot, 0)", 2));
    EXPECT_EQ(valueOf(netOf("P=1", {"spin: P -> P | rate=1"}), "firings(M, spin)"), infinity);
    EXPECT_TRUE(answers(chainOf("ok>down 2, down>ok 2"), "firings(M, ok, 3)", 3 - std::expm1(-12.0) / 4));
    EXPECT_EQ(valueOf(netOf("P=1", {"tick: P -> P | rate=deterministic(0.1)"}), "round(firings(M, tick, 100))"), 1000);
}

TEST(TimedModels, NestLikeAnyOther) {
    Project project = chainOf("ok>down 0.01, down>ok deterministic(8)");
    addBlocks(project, "Pair", "source A sink; source B sink", useOf("M"));
    EXPECT_TRUE(answers(project, "unavailability(Pair)", 4.0 / 729));
    EXPECT_TRUE(answers(project, "frequency(Pair)", 2 * (2.0 / 27) / 108));
    EXPECT_TRUE(answers(project, "unavailability(Pair, 20)", std::pow(0.0740701629646, 2), overTime));
    EXPECT_TRUE(answers(project, "interval_unavailability(Pair, 5)",
                        1 + 2 * std::expm1(-0.05) / 0.05 - std::expm1(-0.1) / 0.1, overTime));

    Project worn = chainOf("ok>down weibull(2,1000)");
    addBlocks(worn, "Line", "source A B sink", useOf("M"));
    EXPECT_TRUE(answers(worn, "mttf(Line)", 500 * std::sqrt(std::numbers::pi / 2), overTime));
}

TEST(TimedModels, ThoseOnAScheduleAreNotIndependentInTheLongRun) {
    Project project;
    addNet(project, "M", "Up=1, Down",
           {"fail: Up -> Down | rate=0.001", "test: Down:#Down -> Up:#Down | rate=deterministic(100)"}, "#Up > 0");
    addBlocks(project, "Pair", "source A sink; source B sink", useOf("M"));
    EXPECT_TRUE(answers(project, "unavailability(M)", 1 + std::expm1(-0.1) / 0.1));
    EXPECT_TRUE(answers(project, "unavailability(M, 1030)", -std::expm1(-0.03)));
    EXPECT_THROW(valueOf(project, "unavailability(Pair)"), NoExactMethod);
}

TEST(TimedModels, KeepTheirMarkingsAcrossRatesAndDelays) {
    const Project project = dataFile("timers/rejuvenation");
    Evaluator evaluator(project, Job());
    const auto markingsAt = [&](double delta) {
        const Scope scope = evaluator.scope().with("delta", delta);
        return &scope.system(scope.project().models.front())->asNet()->stateSpace(scope.job());
    };
    EXPECT_EQ(markingsAt(100), markingsAt(200));
}

Outcome analyse(const Project& project, const QString& kind) {
    const Analysis& analysis = *findAnalysis(kind);
    return runAnalysis(analysis, {project, analysis.suggest(project, project.models.front().id).value(), Job(), {}});
}

TEST(TimedModels, AnalysesWorkOrSayWhyNot) {
    const Project fixed =
        netOf("Up=1, Down", {"fail: Up -> Down | rate=0.01", "repair: Down -> Up | rate=deterministic(8)"}, "#Up > 0");
    const std::vector<Cell> down = analyse(fixed, "states").tables.at(0).rows.at(1).cells;
    EXPECT_CLOSE(std::get<double>(down.at(3)), 8, 1e-9);
    EXPECT_CLOSE(std::get<double>(down.at(4)), 1.0 / 108, 1e-9);
    const Outcome tokens = analyse(fixed, "tokens");
    EXPECT_CLOSE(tokens.results.at(1).estimate.value, 2.0 / 27, 1e-9);
    EXPECT_CLOSE(tokens.results.at(3).estimate.value, 1.0 / 108, 1e-9);
    EXPECT_EQ(analyse(fixed, "structure").results.at(0).estimate.value, 2);
    EXPECT_CLOSE(analyse(fixed, "curve").figures.at(0).series.at(0).y.back(), 25.0 / 27, 1e-2);
    EXPECT_CLOSE(analyse(fixed, "causes").results.at(0).estimate.value, 8760 * 2.0 / 27, 1e-9);
    EXPECT_ERROR(analyse(fixed, "generator"), "repair", "deterministic(8)", "no Markov chain");
    EXPECT_ERROR(analyse(fixed, "reachability"), "repair", "no Markov chain");
    EXPECT_EQ(analyse(dataFile("faults/refused/erlang-net"), "reachability").results.at(0).estimate.value, 4);
}

} // namespace
} // namespace nines::test
