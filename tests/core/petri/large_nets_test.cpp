#include "core/analysis/solve.h"
#include "core/evaluation/evaluator.h"
#include "core/model/edits.h"
#include "core/notations/net/bound_net.h"
#include "core/notations/net/net_notation.h"
#include "core/numerics/petri/state_space.h"
#include "core/support/memory_limit.h"
#include "core/support/parallel.h"
#include "tests/support/expect.h"
#include "tests/support/nets.h"
#include "tests/support/projects.h"

#include <QScopeGuard>

#include <cmath>

namespace nines::test {
namespace {

/// Units that fail at 0.001 and are each repaired at `mending`, in which %1 is the unit's number.
Project fleetOf(int units, const QString& mending, const QString& up = "failed < 2") {
    QStringList places;
    QStringList transitions;
    QStringList down;
    for (int unit = 0; unit < units; ++unit) {
        places << QString("U%1=1, D%1").arg(unit);
        transitions << QString("fail%1: U%1 -> D%1 | rate=0.001").arg(unit)
                    << QString("mend%1: D%1 -> U%1 | rate=" + mending).arg(unit);
        down << QString("#D%1").arg(unit);
    }
    Project project;
    project.parameters << Parameter{"mu", "1"};
    addNet(project, "N", places.join(", "), transitions, up)
        .properties.set(net::rewards, Bindings{{"failed", down.join(" + ")}});
    return project;
}

/// Of so many independent units.
double twoOrMoreDown(int units, double down) {
    return -std::expm1((units - 1) * std::log1p(-down) + std::log1p((units - 1) * down));
}

TEST(VastNet, IsSolvedThroughItsLikelyStates) {
    Evaluator evaluator(fleetOf(30, "mu"), Job({}, 256 << 20).withPrecision(1e-5));
    const auto expect = [&](const QString& measure, double truth) {
        const Estimate estimate = evaluator.evaluate(measure);
        EXPECT_NEAR(estimate.value, truth, estimate.error + 1e-12 * truth) << qPrintable(measure);
        EXPECT_LE(estimate.relativeError(), 1e-5) << qPrintable(measure);
    };
    const double down = 1.0 / 1001;
    expect("unavailability(N)", twoOrMoreDown(30, down));
    expect("unavailability(N, 2)", twoOrMoreDown(30, -down * std::expm1(-2.002)));
    expect("reward(N, failed)", 30 * down);
    expect("throughput(N, mend7)", down);
    expect("frequency(N)", 30 * down * std::pow(1 - down, 29) * 0.029);
    expect("mttf(N)", (0.03 + 0.029 + 1) / (0.03 * 0.029));
    expect("firings(N, mend0, 1)", down * (1 + std::expm1(-1.001) / 1.001));

    const Estimate rough = evaluator.evaluate("unavailability(N)");
    EXPECT_MENTIONS(rough.method, "partial state space");
    EXPECT_MENTIONS(rough.notes.join(' '), "misses the target");
}

TEST(VastNet, ShowsItsTokensAndThroughputs) {
    const Project project = fleetOf(24, "mu");
    const Solution solution = solveModel(project, project.models.first().id, Job({}, 256 << 20).withPrecision(1e-4));
    ASSERT_EQ(solution.annotations.size(), 96U);
    const Estimate& firstDown = solution.annotations[1].estimate;
    EXPECT_NEAR(firstDown.value, 1.0 / 1001, firstDown.error);
    EXPECT_LT(firstDown.relativeError(), 0.1);
}

TEST(VastNet, TakesAPrecisionOrDigits) {
    const auto solveTo = [](const QString& precision) {
        Properties settings;
        settings.set(option::measures, QStringList{"unavailability(N)"});
        settings.set(*findField(solveAnalysis().options, "precision"), precision);
        return runAnalysis(solveAnalysis(), {fleetOf(24, "mu"), settings, Job({}, 256 << 20)}).results.front().estimate;
    };
    const Estimate few = solveTo("0.01");
    const Estimate many = solveTo("7");
    EXPECT_LE(few.relativeError(), 0.01);
    EXPECT_LE(many.relativeError(), 5e-8);
    EXPECT_LT(few.size, many.size);
    EXPECT_ERROR(solveTo("2.5"), "2.5", "digits");
}

TEST(VastNet, RefusesToCountItsStatesAndBlamesNoPlace) {
    Evaluator evaluator(fleetOf(30, "mu"), Job({}, 8 << 20));
    try {
        evaluator.evaluate("states(N)");
        FAIL();
    } catch (const NoExactMethod& refusal) {
        EXPECT_MENTIONS(refusal.cause(), "8 MB", "still growing");
        EXPECT_FALSE(refusal.cause().contains("grown most"));
    }
}

TEST(VastNet, FindsRoomForPlacesThatFillUp) {
    // With so many places, each starts with one bit.
    Project project = fleetOf(31, "mu");
    Model& model = project.models.first();
    put(model, net::place, "Queue");
    put(model, net::timed, "arrive", {{"rate", "0.001"}, {"guard", "#Queue < 100000"}});
    put(model, net::timed, "serve", {{"rate", "1"}});
    join(model, "arrive", "Queue");
    join(model, "Queue", "serve");
    const Estimate mean = Evaluator(project, Job({}, 256 << 20).withPrecision(1e-2)).evaluate("reward(N, #Queue)");
    EXPECT_NEAR(mean.value, 1.0 / 999, mean.error);
    EXPECT_LE(mean.relativeError(), 1e-2);
}

TEST(MemoryLimit, CountsAllArraysTogether) {
    const auto lift = qScopeGuard([] { limitProcessMemory(0); });
    limitProcessMemory(1 << 30);
    const std::size_t twoFifths = processMemoryLeft() / 5 * 2;
    markov::Array<char> first;
    markov::Array<char> second;
    markov::Array<char> third;
    first.reserve(twoFifths);
    second.reserve(twoFifths);
    EXPECT_THROW(third.reserve(twoFifths), OutOfMemory);
    first = markov::Array<char>();
    EXPECT_NO_THROW(third.reserve(twoFifths));
}

TEST(RateTerms, ServeForOtherParametersWhereRatesReadManyPlaces) {
    // Like units make a birth-death process.
    const auto allUp = [](int units, const std::function<double(int)>& mending) {
        double weight = 1;
        double total = 1;
        for (int failed = 1; failed <= units; ++failed)
            total += weight *= (units - failed + 1) * 0.001 / (failed * mending(failed));
        return 1 / total;
    };
    QStringList weighted; // each term holds a parameter, so that no sum stands for them all
    for (int unit = 0; unit < 14; ++unit)
        weighted << QString("#D%1 / mu").arg(unit);
    for (const QString& mending : {QString("mu / failed"), "1 / (" + weighted.join(" + ") + ")"}) {
        Evaluator evaluator(fleetOf(14, mending, "failed == 0"));
        for (const double mu : {0.02, 0.05}) {
            EXPECT_CLOSE(evaluator.scope().with("mu", mu).number(Expression::parse("availability(N)")),
                         allUp(14, [&](int failed) { return mu / failed; }), 1e-9);
        }
    }
}

TEST(SparseMarkings, HoldTokensThatSplitMeetAndPileUp) {
    // Three tokens go round a ring each by itself, and most places lie idle.
    QStringList places = {"P0=3"};
    QStringList transitions;
    for (int i = 0; i < 3000; ++i)
        places << QString("Idle%1").arg(i);
    for (int i = 0; i < 5; ++i) {
        places << QString("P%1").arg(i + 1);
        transitions << QString("t%1: P%1 -> P%2 | rate=%2; servers=inf").arg(i).arg(i + 1);
    }
    transitions << "back: P5 -> P0";
    Project project;
    addNet(project, "N", places.join(", "), transitions, "#P0 > 0");
    Evaluator evaluator(project);
    EXPECT_TRUE(evaluator.scope().system(project.models.first())->asNet()->stateSpace(Job()).isSparse());
    EXPECT_EQ(evaluator.evaluate("states(N)").value, 35);
    const double inFirst = 60.0 / 137;
    EXPECT_CLOSE(evaluator.evaluate("unavailability(N)").value, std::pow(1 - inFirst, 3), 1e-13);
    EXPECT_CLOSE(solveModel(project, project.models.first().id, Job()).annotations.front().estimate.value, 3 * inFirst,
                 1e-13);
}

template <class Work>
void expectSameOnAnyThreads(Work work) {
    const auto restore = qScopeGuard([usual = threadCount()] { setThreadCount(usual); });
    setThreadCount(1);
    const auto alone = work();
    for (const int threads : {2, 5}) {
        setThreadCount(threads);
        EXPECT_TRUE(work() == alone) << threads << " threads";
    }
}

TEST(Threads, ChangeNoStateAndNoArc) {
    for (const Project& project : {benchmarkNet("kanban", 3), benchmarkNet("fms", 4)}) {
        expectSameOnAnyThreads([&] {
            Evaluator evaluator(project);
            BoundNet& net = *evaluator.scope().system(project.models.first())->asNet();
            const petri::StateSpace& states = net.stateSpace(Job());
            std::vector<double> all;
            states.processOf(net.net())->chain.forEachArc([&](markov::State from, markov::State to, double rate) {
                all.insert(all.end(), {double(from), double(to), rate, double(states.tokens(to, 0))});
            });
            return all;
        });
    }
}

TEST(Threads, ChangeNoDigit) {
    expectSameOnAnyThreads([] {
        Evaluator kanban(benchmarkNet("kanban", 3));
        Evaluator fleet(fleetOf(24, "mu"), Job({}, 256 << 20).withPrecision(1e-6));
        std::vector<double> all;
        for (const Estimate& estimate :
             {kanban.evaluate("throughput(top, enter)"), kanban.evaluate("throughput(top, enter, 2)"),
              fleet.evaluate("unavailability(N)")})
            all.insert(all.end(), {estimate.value, estimate.error});
        return all;
    });
}

} // namespace
} // namespace nines::test
