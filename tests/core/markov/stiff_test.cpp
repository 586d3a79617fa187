#include "core/numerics/markov/krylov/krylov.h"
#include "core/numerics/markov/measures.h"
#include "core/numerics/markov/steady/elimination.h"
#include "core/numerics/markov/steady/iteration.h"
#include "core/support/parallel.h"
#include "tests/core/markov/reference.h"
#include "tests/support/expect.h"
#include "tests/support/projects.h"
#include "tests/support/stiff_models.h"

#include <cmath>

namespace nines::test {
namespace {

using namespace markov;

/// Whether there is an answer, its error figure covers the true error, and it meets the target.
testing::AssertionResult agrees(const std::optional<Estimate>& estimate, const Estimate& exact) {
    if (!estimate)
        return testing::AssertionFailure() << "no answer for " << exact.value;
    const double error = std::abs(estimate->value - exact.value);
    if (error <= estimate->error + exact.error && estimate->error <= targetAccuracy * exact.value)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << estimate->value << " is off " << exact.value << " by " << error / exact.value
                                       << ", and claims " << estimate->error / exact.value;
}

Vector pointAt(State state, State size) {
    Vector rewards(size, 0.0);
    rewards[state] = 1;
    return rewards;
}

/// The same chain, but so many of its last states are never left.
Chain withAbsorption(const Chain& chain, State count) {
    ChainBuilder builder;
    chain.forEachArc(
        [&](State from, State to, double rate) { builder.add(from, to, from + count < chain.size() ? rate : 0); });
    return builder.build(chain.size());
}

/// A line of states. With no way back it never returns, unless it is a ring.
Chain lineOf(State size, double forwards, double backwards, bool isRing = false) {
    ChainBuilder builder;
    for (State state = 0; state + (isRing ? 0 : 1) < size; ++state) {
        builder.add(state, (state + 1) % size, forwards);
        builder.add((state + 1) % size, state, backwards);
    }
    return builder.build(size);
}

/// Compares the first state, the last, and the rarest that is not negligible, in both quantities.
void expectAsBySquaring(const Process& process, const std::vector<double>& times, double negligible = 1e-60) {
    const Job job;
    const State size = process.chain.size();
    Squaring squaring(process);
    Krylov krylov(process, job);
    for (const double time : times) {
        for (const markov::Quantity quantity : {markov::Quantity::Time, markov::Quantity::Probability}) {
            const Solution& exact = squaring.at(time, quantity, job);
            const auto rank = [&](double value) { return value > negligible ? value : infinity; };
            const auto rarest = State(std::ranges::min_element(exact.values, {}, rank) - exact.values.begin());
            for (const State state : {State(0), size - 1, rarest}) {
                const Vector rewards = pointAt(state, size);
                std::optional<Estimate> found = krylov.recall(rewards, time, quantity, 0, job);
                if (!found && exact.values[state] > negligible)
                    found = krylov.weighted(rewards, time, quantity, 0, 10e9, job);
                if (exact.values[state] > negligible) {
                    EXPECT_TRUE(agrees(found, exact.weighted(rewards)))
                        << "state " << state << " at " << time << ", quantity " << int(quantity);
                }
            }
        }
    }
}

class RandomStiffChains : public testing::TestWithParam<int> {
protected:
    std::mt19937 random{unsigned(GetParam() + 100 * GTEST_FLAG_GET(random_seed))};
    Job job;
};

TEST_P(RandomStiffChains, KrylovMatchesSquaring) {
    expectAsBySquaring({randomChain(90, 12, random)}, {1e4, 3e4, 1e7, 1e10, 1e15});
    expectAsBySquaring({productOf({randomChain(10, 10, random), randomChain(9, 3, random)})}, {1e9, 1e6, 1e3});
}

TEST_P(RandomStiffChains, KrylovMatchesSquaringWithAbsorption) {
    expectAsBySquaring(
        {.chain = withAbsorption(randomChain(80, 10, random), 2), .start = {{0, 0.7}, {5, 0.2}, {78, 0.1}}},
        {1e3, 1e6, 1e8, 1e11}, 1e-25);
}

TEST_P(RandomStiffChains, KrylovGivesWholeSolutions) {
    const Process process{withAbsorption(productOf({randomChain(10, 9, random), randomChain(8, 2, random)}), 1)};
    for (const markov::Quantity quantity : {markov::Quantity::Probability, markov::Quantity::Time}) {
        Squaring squaring(process);
        const Solution& exact = squaring.at(1e6, quantity, job);
        const std::optional<Solution> found = Krylov(process, job).solve(1e6, quantity, 10e9, job);
        ASSERT_TRUE(found);
        EXPECT_LT(found->relativeError, targetAccuracy);
        EXPECT_LT(found->absoluteError, 1e-20 * std::ranges::max(exact.values) * 80);
        for (State state = 0; state < process.chain.size(); ++state) {
            EXPECT_NEAR(found->values[state], exact.values[state],
                        (found->relativeError + exact.relativeError) * exact.values[state] + found->absoluteError);
        }
    }
}

TEST_P(RandomStiffChains, ALooseAnswerStillHasATrueErrorFigure) {
    const Process process{withAbsorption(randomChain(80, 8, random), 1)};
    const Vector rewards = pointAt(79, 80);
    Squaring squaring(process);
    Krylov krylov(process, job);
    ASSERT_TRUE(krylov.weighted(rewards, 1e8, markov::Quantity::Probability, 1e-4, 10e9, job));
    int answered = 0;
    for (double time = 1; time < 1e12; time *= 3) {
        if (const auto found = krylov.recall(rewards, time, markov::Quantity::Probability, 1e-4, job)) {
            EXPECT_NEAR(found->value, squaring.at(time, markov::Quantity::Probability, job).values.back(), found->error)
                << time;
            ++answered;
        }
    }
    EXPECT_GE(answered, 10);
}

TEST_P(RandomStiffChains, MultilevelCyclesReachWhatEliminationGives) {
    for (const double decades : {2, 6, 12}) {
        const Chain chain = productOf({randomChain(25, decades, random), randomChain(20, decades, random)});
        const Solution exact = solveByElimination(chain, infinity, job).value_or(Solution());
        const auto rarest = State(std::ranges::min_element(exact.values) - exact.values.begin());
        for (const State state : {State(0), rarest}) {
            Iteration iteration(chain, nullptr, Stationary::usualTolerance, job);
            const Vector rewards = pointAt(state, chain.size());
            ASSERT_TRUE(iteration.refine({.rewards = rewards}, 400, job)) << decades << " decades";
            EXPECT_TRUE(agrees(iteration.mean(), exact.weighted(rewards))) << decades << " decades";
        }
    }
}

TEST_P(RandomStiffChains, PoolsOfEverySpeedHaveTheirProductForm) {
    std::uniform_real_distribution<double> uniform;
    std::vector<Chain> pools;
    double lastState = 1;
    for (const State size : {9U, 14U, 7U, 11U}) {
        const double speed = std::pow(1e-9, uniform(random));
        pools.push_back(lineOf(size, 1.5 * speed * std::pow(1e-3, uniform(random)), speed));
        lastState *= exactStationary(pools.back()).back();
    }
    const Chain chain = productOf(pools);
    const Estimate found = Stationary(chain).mean(pointAt(chain.size() - 1, chain.size()), job);
    EXPECT_TRUE(agrees(found, {.value = lastState}));
    EXPECT_EQ(found.method, "multilevel aggregation");
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomStiffChains, testing::Range(1, 5));

TEST(Krylov, FollowsAClockThatKeepsTurning) {
    expectAsBySquaring({productOf({lineOf(60, 60.0 / 720, 0, true), lineOf(2, 0.01, 120)})}, {300, 8760, 30'000},
                       1e-15);
}

TEST(Krylov, FollowsAWearThatNeverReturns) {
    expectAsBySquaring({productOf({lineOf(30, 1e-3, 0), lineOf(3, 0.01, 120)})}, {500, 1e4, 6e4});
}

TEST(Krylov, KeepsTheDigitsOfWhatHasDecayed) {
    const Chain chain = productOf({lineOf(10, 1e-5, 0.1), lineOf(4, 0.01, 120)});
    expectAsBySquaring({.chain = chain, .start = {{chain.size() - 1, 1}}}, {100, 1e4});
    expectAsBySquaring({withAbsorption(lineOf(50, 1, 1), 1)}, {1e3, 1e5}, 1e-100);
}

TEST(Krylov, GivesUpWhenItsTimeIsUsedUp) {
    const Process process{lineOf(100, 1, 2)};
    EXPECT_FALSE(Krylov(process, Job()).weighted(pointAt(0, 100), 50, markov::Quantity::Probability, 0, 1, Job()));
}

TEST(Krylov, DrawsAWholeCurveOfALargeChain) {
    const Chain slow = lineOf(12, 1e-4, 1e-3);
    const Process small{slow};
    const Process large{productOf({slow, lineOf(10, 0.01, 120), lineOf(10, 3, 5)})};
    Vector rewards(large.chain.size(), 0.0);
    for (State state = 5; state < rewards.size(); state += slow.size())
        rewards[state] = 1;
    Squaring squaring(small);
    Transient transient(large);
    for (double time = 100; time < 1e6; time *= 1.2) {
        for (const markov::Quantity quantity : {markov::Quantity::Time, markov::Quantity::Probability}) {
            const Estimate found = transient.weighted(rewards, time, quantity, Job());
            EXPECT_TRUE(agrees(found, squaring.at(time, quantity, Job()).weighted(pointAt(5, slow.size())))) << time;
            EXPECT_EQ(found.method, "rational Krylov method");
        }
    }
}

TEST(Iteration, GivesTheSameBitsOnAnyNumberOfThreads) {
    const Chain chain = productOf(std::vector(8, lineOf(4, 0.7, 1)));
    const int before = threadCount();
    std::vector<Vector> solutions;
    for (const int threads : {1, 3}) {
        setThreadCount(threads);
        solutions.push_back(Stationary(chain).distribution(1e-12, Job()).values);
    }
    setThreadCount(before);
    EXPECT_TRUE(solutions[0] == solutions[1]);
}

TEST(StiffModels, HaveTheirAnswers) {
    for (const StiffCase& stiff : stiffCases()) {
        const Estimate found = estimateOf(stiff.project, stiff.expression);
        EXPECT_CLOSE(found.value, stiff.answer, 1e-10) << stiff.name.toStdString();
        EXPECT_LT(found.relativeError(), targetAccuracy) << stiff.name.toStdString();
    }
}

TEST(StiffModels, KeepTheDigitsOfARareOutage) {
    const StiffCluster cluster{.needed = 8};
    EXPECT_CLOSE(valueOf(cluster.project(), "unavailability(top, 1 y)"), cluster.unavailabilityAt(8760), 1e-9);
}

} // namespace
} // namespace nines::test
