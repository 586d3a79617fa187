#include "core/numerics/markov/measures.h"
#include "core/numerics/markov/steady/elimination.h"
#include "core/numerics/markov/steady/iteration.h"
#include "tests/core/markov/reference.h"
#include "tests/support/expect.h"

#include <cmath>

namespace nines::test {
namespace {

using namespace markov;

/// Whether the error figure covers the true error, and meets the target.
testing::AssertionResult isTrusty(const Estimate& estimate, double exact) {
    const double error = std::abs(estimate.value - exact);
    if (error <= estimate.error + 2 * roundoff * std::abs(exact) && estimate.error <= targetAccuracy * std::abs(exact))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << estimate.value << " by " << estimate.method.toStdString() << " is off "
                                       << exact << " by " << error / exact << ", and claims " << estimate.error / exact;
}

/// 1 in the states of a product whose first factor, of `period` states, is in `state`.
Vector whereFirstIs(State state, State period, State size) {
    Vector rewards(size, 0.0);
    for (; state < size; state += period)
        rewards[state] = 1;
    return rewards;
}

Vector only(State state, State size) {
    return whereFirstIs(state, size, size);
}

Chain chainOf(State size, std::initializer_list<std::tuple<State, State, double>> arcs) {
    ChainBuilder builder;
    for (const auto& [from, to, rate] : arcs)
        builder.add(from, to, rate);
    return builder.build(size);
}

Chain unit(double failure, double repair) {
    return chainOf(2, {{0, 1, failure}, {1, 0, repair}});
}

/// The chain beside independent two-state units, which leave its own probabilities as they are.
Chain blownUp(const Chain& chain, int units) {
    std::vector<Chain> factors{chain};
    for (int i = 0; i < units; ++i)
        factors.push_back(unit(0.3 + 0.05 * i, 1));
    return productOf(factors);
}

Chain nearlyDecomposable(double coupling) {
    return chainOf(4, {{0, 1, 1}, {1, 0, 1}, {2, 3, 1}, {3, 2, 1}, {1, 2, coupling}, {2, 1, 3 * coupling}});
}

class Seeded : public testing::TestWithParam<int> {
protected:
    // --gtest_random_seed picks other chains.
    std::mt19937 random{unsigned(GetParam() + 100 * GTEST_FLAG_GET(random_seed))};
    Job job;
};

TEST_P(Seeded, EliminationMatchesTheReference) {
    for (const State size : {2U, 9U, 44U}) {
        const Chain chain = randomChain(size, 12, random);
        const std::vector<double> exact = exactStationary(chain);
        const Solution solution = solveByElimination(chain, infinity, job).value_or(Solution());
        for (State state = 0; state < size; ++state)
            ASSERT_TRUE(isTrusty(solution.weighted(only(state, size)), exact[state])) << size << " states";
    }
}

TEST_P(Seeded, TimesToAbsorptionMatchTheReference) {
    constexpr State size = 12;
    const Chain chain = randomChain(size, 12, random);
    const std::vector<double> exact = exactOccupancy(chain);
    StateSet within(size, true);
    within.back() = false;
    Occupancy occupancy(chain, {{0, 1}}, within, nullptr, job);
    for (State state = 0; state + 1 < size; ++state)
        ASSERT_TRUE(isTrusty(occupancy.total(only(state, size), job), exact[state]));
}

TEST_P(Seeded, LargeStiffChainsMatchTheReference) {
    constexpr State size = 12;
    const std::vector<Chain> factors{randomChain(size, 12, random), randomChain(20, 12, random),
                                     randomChain(40, 6, random)};
    const std::vector<double> exact = exactStationary(factors.front());
    const Chain chain = productOf(factors);
    Stationary stationary(chain);
    for (State state = 0; state < size; ++state)
        ASSERT_TRUE(isTrusty(stationary.mean(whereFirstIs(state, size, chain.size()), job), exact[state]));
}

TEST_P(Seeded, IterationIsRightWheneverItClaimsToBe) {
    int converged = 0;
    for (const double decades : {1, 2, 3, 4, 6, 8, 10, 12}) {
        const Chain chain = randomChain(200, decades, random);
        const Vector exact = solveByElimination(chain, infinity, job).value_or(Solution()).values;
        const auto rarest = State(std::ranges::min_element(exact) - exact.begin());
        for (const State state : {State(0), rarest}) {
            Iteration iteration(chain, nullptr, Stationary::usualTolerance, job);
            const Vector rewards = only(state, chain.size());
            if (iteration.refine({.rewards = rewards}, 1000, job)) {
                EXPECT_TRUE(isTrusty(iteration.mean(), exact[state])) << decades << " decades";
                ++converged;
            }
        }
    }
    EXPECT_GE(converged, 14);
}

TEST_P(Seeded, TransientsMatchTheReference) {
    constexpr State size = 6;
    const Process small{randomChain(size, 12, random)};
    const Process large{blownUp(small.chain, 3)};
    for (const double time : {1e-3, 3e3, 7e11}) {
        const ExactTransient exact = exactTransient(small.chain, time);
        for (const Process* process : {&small, &large}) {
            Transient transient(*process);
            for (State state = 0; state < size; ++state) {
                const Vector rewards = whereFirstIs(state, size, process->chain.size());
                ASSERT_TRUE(
                    isTrusty(transient.weighted(rewards, time, markov::Quantity::Time, job), exact.times[state]));
                ASSERT_TRUE(isTrusty(transient.weighted(rewards, time, markov::Quantity::Probability, job),
                                     exact.probabilities[state]));
            }
        }
    }
}

TEST_P(Seeded, UniformizationMatchesSquaringInBothKindsOfTime) {
    constexpr State size = 30;
    ChainBuilder builder; // the last state absorbs, slowly
    randomChain(size - 1, 1, random).forEachArc([&](State from, State to, double rate) {
        builder.add(from, to, rate / 5);
    });
    builder.add(size - 2, size - 1, 1e-7);
    for (const bool isDiscrete : {false, true}) {
        const Process process{.chain = builder.build(size), .isDiscrete = isDiscrete};
        Squaring squaring(process);
        Uniformization uniformization(process, 1e-300, job);
        for (const markov::Quantity quantity : {markov::Quantity::Probability, markov::Quantity::Time}) {
            for (const double time : {40.5, 2000.0, 70.0, 1e6, 2e9}) {
                const Solution& exact = squaring.at(time, quantity, job);
                const Solution* solution = uniformization.at(time, quantity, 1e5, job);
                ASSERT_TRUE(solution) << time;
                for (State state = 0; state < size; ++state)
                    ASSERT_TRUE(isTrusty(solution->weighted(only(state, size)), exact.values[state])) << time;
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Solvers, Seeded, testing::Range(1, 7));

TEST(LargeChain, NearlyDecomposableThroughTheIterationHoweverWeakTheCoupling) {
    for (const double coupling : {1e-3, 1e-6, 1e-9, 1e-13, 1e-20}) {
        const Chain chain = nearlyDecomposable(coupling);
        Iteration iteration(chain, nullptr, Stationary::usualTolerance, Job());
        const Vector rewards = only(3, 4);
        ASSERT_TRUE(iteration.refine({.rewards = rewards}, 400, Job())) << coupling;
        EXPECT_TRUE(isTrusty(iteration.mean(), 1.0 / 8)) << coupling;
    }
}

TEST(LargeChain, NearlyDecomposableBlownUpToAMillionStates) {
    const Chain chain = blownUp(nearlyDecomposable(1e-9), 18);
    Stationary stationary(chain);
    EXPECT_TRUE(isTrusty(stationary.mean(whereFirstIs(0, 4, chain.size()), Job()), 3.0 / 8));
    EXPECT_TRUE(isTrusty(stationary.mean(whereFirstIs(3, 4, chain.size()), Job()), 1.0 / 8));
}

TEST(LargeChain, FindsASecondWellBeyondAGentleSlope) {
    // No single rate is small, but the middle is 4^30 times less likely than the ends.
    constexpr State size = 61;
    ChainBuilder builder;
    for (State state = 0; state + 1 < size; ++state) {
        builder.add(state, state + 1, state < size / 2 ? 1 : 4);
        builder.add(state + 1, state, state < size / 2 ? 4 : 1);
    }
    const Chain wells = builder.build(size);
    const Chain chain = blownUp(wells, 6);
    const std::vector<double> exact = exactStationary(wells);
    for (const State state : {State(0), size - 1}) {
        Iteration iteration(chain, nullptr, Stationary::usualTolerance, Job());
        const Vector rewards = whereFirstIs(state, size, chain.size());
        ASSERT_TRUE(iteration.refine({.rewards = rewards}, 400, Job()));
        EXPECT_TRUE(isTrusty(iteration.mean(), exact[state]));
    }
}

TEST(LargeChain, IsNeverWrongAboutAWellThatOnlyManyArcsTogetherHold) {
    // The fastest arc out of every state points to the far end, yet five slower ones pull the near half back.
    constexpr State size = 81;
    ChainBuilder builder;
    for (State state = 0; state + 1 < size; ++state) {
        builder.add(state, state + 1, 2);
        for (int arc = 0; arc < (state < size / 2 ? 5 : 1); ++arc)
            builder.add(state + 1, state, state < size / 2 ? 1 : 0.8);
    }
    const Chain wells = builder.build(size);
    const Chain chain = blownUp(wells, 6);
    WarmStart skipsElimination{{{chain.size(), GaussSeidel(chain, Job()).guess(Job())}}};
    EXPECT_TRUE(isTrusty(Stationary(chain, &skipsElimination).mean(whereFirstIs(0, size, chain.size()), Job()),
                         exactStationary(wells).front()));
}

TEST(LargeChain, KeepsTheDigitsOfAVeryRareState) {
    const Chain chain = productOf(std::vector(15, unit(1e-4, 1)));
    const Estimate allDown = Stationary(chain).mean(only(chain.size() - 1, chain.size()), Job());
    EXPECT_TRUE(isTrusty(allDown, double(std::pow(1e-4 / (1 + static_cast<long double>(1e-4)), 15))));

    const Process process{chain};
    const long double eachDown = -std::expm1(-1.0001L) * 1e-4L / 1.0001L;
    EXPECT_TRUE(isTrusty(
        Transient(process).weighted(only(chain.size() - 1, chain.size()), 1, markov::Quantity::Probability, Job()),
        double(std::pow(eachDown, 15))));
}

TEST(LargeChain, HasTheLifeOfItsStiffPart) {
    const Process process{blownUp(chainOf(3, {{0, 1, 2e-4}, {1, 0, 360}, {1, 2, 1e-4}}), 11)};
    StateSet up(process.chain.size());
    for (State state = 0; state < up.size(); ++state)
        up[state] = state % 3 != 2;
    Passage life(process, up, 0, nullptr, Job());
    EXPECT_TRUE(isTrusty(life.mean(Job()), 18000015000));
    EXPECT_CLOSE(life.endedBy(87600, Job()).value, 4.866650614612e-6, 1e-10);
}

TEST(LargeChain, StartsFromTheLastSolution) {
    WarmStart warmStart;
    const auto solve = [&](double failure) {
        const Chain chain = blownUp(unit(failure, 1), 13);
        EXPECT_TRUE(isTrusty(Stationary(chain, &warmStart).mean(whereFirstIs(1, 2, chain.size()), Job()),
                             failure / (1 + failure)));
    };
    solve(0.1);
    ASSERT_EQ(warmStart.entries.size(), 1U);
    solve(0.1 + 1e-9);
    solve(5);
}

TEST(LargeChain, StopsWhenCancelledOrOutOfMemory) {
    const Chain chain = blownUp(unit(1, 1), 14);
    const Vector rewards = only(0, chain.size());
    EXPECT_ERROR(Stationary(chain).mean(rewards, Job({}, 1 << 20)), "1 MB", "32768 states");
    const Job cancelled;
    cancelled.cancel();
    EXPECT_THROW(Stationary(chain).mean(rewards, cancelled), Cancelled);
}

} // namespace
} // namespace nines::test
