#include "core/numerics/markov/measures.h"
#include "core/numerics/partial/measures.h"
#include "core/support/parallel.h"
#include "tests/core/partial/pools.h"
#include "tests/support/expect.h"

#include <cmath>
#include <numeric>
#include <random>

namespace nines {
namespace {

using partial::Word;
using test::Pools;

class Dice {
public:
    explicit Dice(int seed) : m_random(unsigned(seed)) {}

    int from(int least, int most) { return least + int(m_random() % unsigned(most - least + 1)); }
    /// Evenly in the logarithm.
    double between(double least, double most) { return least * std::pow(most / least, from(0, 1000) / 1000.0); }

private:
    std::mt19937 m_random;
};

/// NINES_SEEDS asks for a longer search.
int seedsOr(int usual) {
    return std::max(usual, qEnvironmentVariableIntValue("NINES_SEEDS"));
}

Pools randomPools(Dice& dice, int count, int fewestUnits, int mostUnits) {
    Pools model;
    for (int pool = 0; pool < count; ++pool)
        model.pools.push_back({dice.from(fewestUnits, mostUnits), dice.between(1e-4, 1e-2), dice.between(0.3, 3)});
    return model;
}

partial::Condition downFrom(int failures) {
    return [=](const Word* state) { return Pools::failed(*state) >= failures || Pools::isStruck(*state); };
}

/// The probability of each number of failures among independent units.
std::vector<double> failureCounts(const Pools& model, double time) {
    std::vector<double> counts = {1};
    for (const auto& [units, failure, repair] : model.pools) {
        const double down = -std::expm1(-(failure + repair) * time) * failure / (failure + repair);
        for (int unit = 0; unit < units; ++unit) {
            counts.push_back(0);
            for (std::size_t k = counts.size(); k-- > 0;)
                counts[k] = counts[k] * (1 - down) + (k > 0 ? counts[k - 1] * down : 0);
        }
    }
    return counts;
}

testing::AssertionResult covers(const Estimate& estimate, double truth, double errorOfTruth = 0) {
    if (std::abs(estimate.value - truth) <= estimate.error + errorOfTruth + 1e-13 * truth)
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << estimate.value << " ± " << estimate.error << " from " << estimate.size
                                       << " states is off by " << estimate.value - truth;
}

bool isPartial(const Estimate& estimate) {
    return estimate.method.contains("partial state space");
}

TEST(PartialStateSpace, CoversTheTruthOfProductForms) {
    for (int seed = 0; seed < seedsOr(6); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Pools model = randomPools(dice, 7, 5, 30);
        const int failures = dice.from(1, 6);
        const double precision = dice.between(1e-6, 1e-2);
        const Job job = Job().withPrecision(precision);
        partial::Measures measures(model.clone());
        for (const double time : {infinity, dice.between(0.1, 30)}) {
            const std::vector<double> counts = failureCounts(model, time);
            const Estimate down = measures.probability(downFrom(failures), time, job);
            EXPECT_TRUE(covers(down, std::accumulate(counts.begin() + failures, counts.end(), 0.0)));
            EXPECT_LE(down.relativeError(), precision);
            EXPECT_TRUE(isPartial(down));

            double mean = 0;
            for (std::size_t k = 0; k < counts.size(); ++k)
                mean += double(k) * counts[k];
            EXPECT_TRUE(
                covers(measures.reward([](const Word* state) { return Pools::failed(*state); }, time, job), mean));
        }
    }
}

/// A failure of all units at once, a strain that feeds on itself, or a disaster that few states lead to and that lasts
/// long enough to matter.
Pools treacherousPools(Dice& dice, int kind) {
    Pools model = randomPools(dice, 4, 6, 8);
    model.crew = dice.from(1, 3);
    if (kind == 0) {
        model.commonCause = dice.between(1e-14, 1e-6);
    } else if (kind == 1) {
        model.strain = dice.between(1.1, 1.45);
    } else {
        model.disasterFrom = dice.from(0, 14);
        model.disaster = dice.between(1e-16, 1e-3);
        model.recovery = kind == 2 ? dice.between(1e-3, 1) : dice.between(1e-30, 1e-6);
    }
    return model;
}

TEST(PartialStateSpace, CoversTheTruthWhereRareFailuresLeadFar) {
    int partialAnswers = 0;
    const int seeds = seedsOr(8);
    for (int seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Pools model = treacherousPools(dice, seed % 4);
        const partial::Condition isDown = downFrom(dice.from(2, 6));
        const Job job = Job().withPrecision(dice.between(1e-5, 1e-1));
        const double time = dice.between(1, 300);

        const test::WholeChain whole(model);
        const markov::StateSet up = whole.where(std::not_fn(isDown));
        markov::Measures exact(whole.process, nullptr);
        partial::Measures measures(model.clone());
        partial::Passage life(model.clone(), isDown);
        const auto compare = [&](const Estimate& estimate, const Estimate& truth) {
            partialAnswers += int(isPartial(estimate));
            return covers(estimate, truth.value, truth.error);
        };
        EXPECT_TRUE(compare(measures.probability(isDown, infinity, job), exact.probabilityOutside(up, infinity, job)));
        EXPECT_TRUE(
            compare(measures.flow(std::not_fn(isDown), isDown, infinity, job), exact.exitFrequency(up, infinity, job)));
        EXPECT_TRUE(compare(life.mean(job), exact.firstStay(up, job).mean(job)));
        EXPECT_TRUE(compare(life.endedBy(time, job), exact.firstStay(up, job).endedBy(time, job)));
        if (model.strain == 1) { // which makes the whole chain slow to solve over time
            EXPECT_TRUE(compare(measures.shareOfTime(isDown, time, job), exact.shareOfTimeOutside(up, time, job)));
        }
    }
    EXPECT_GT(partialAnswers, seeds);
}

Pools vastPools() {
    Pools model;
    model.pools.assign(7, {20, 1e-3, 1});
    return model;
}

TEST(PartialStateSpace, BoundsAProbabilityAtAnEarlyTime) {
    const Estimate down = partial::Measures(vastPools().clone()).probability(downFrom(3), 2, Job());
    EXPECT_EQ(down.errorKind, ErrorKind::Bound);
    EXPECT_LE(down.relativeError(), targetAccuracy);
    const std::vector<double> counts = failureCounts(vastPools(), 2);
    EXPECT_TRUE(covers(down, std::accumulate(counts.begin() + 3, counts.end(), 0.0)));
}

TEST(PartialStateSpace, CoversTheMeanLifeWhereTheUpStatesAreMany) {
    for (int seed = 0; seed < seedsOr(2); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Pools model = randomPools(dice, 7, 10, 20);
        // Only the first pool matters, and it does not feel the others.
        const auto isDown = [limit = dice.from(2, 3)](const Word* state) {
            return Pools::failedIn(*state, 0) >= limit;
        };
        const Job job = Job().withPrecision(1e-4);
        partial::Passage life(model.clone(), isDown);
        model.pools.resize(1);
        const test::WholeChain whole(model);
        markov::Passage exact(whole.process, whole.where(std::not_fn(isDown)), 0, nullptr, job);

        const Estimate mean = life.mean(job);
        EXPECT_TRUE(isPartial(mean));
        EXPECT_LE(mean.relativeError(), 1e-4);
        EXPECT_TRUE(covers(mean, exact.mean(job).value));
        EXPECT_TRUE(covers(life.endedBy(1000, job), exact.endedBy(1000, job).value));
        EXPECT_TRUE(covers(life.hazard(10, job), exact.hazard(10, job).value));
    }
}

TEST(PartialStateSpace, RefusesTheLongRunOfAChainWithAFarTrap) {
    Pools model = vastPools();
    model.disasterFrom = 60;
    model.disaster = 1;
    const Job small({}, 16 << 20);
    EXPECT_ERROR(partial::Measures(model.clone()).probability(downFrom(3), infinity, small), "does not soon come back");
}

TEST(PartialStateSpace, SolvesASmallChainWhole) {
    Pools model;
    model.pools = {{2, 0.1, 0}};
    partial::Measures measures(model.clone());
    EXPECT_EQ(measures.probability(downFrom(2), infinity, Job()).value, 1);
    const Estimate mean = partial::Passage(model.clone(), downFrom(2)).mean(Job());
    EXPECT_CLOSE(mean.value, 15, 1e-13);
    EXPECT_FALSE(isPartial(mean));
    EXPECT_EQ(partial::Passage(model.clone(), downFrom(3)).mean(Job()).value, infinity);
    EXPECT_EQ(partial::Passage(model.clone(), downFrom(0)).mean(Job()).value, 0);
}

TEST(PartialStateSpace, IsTheSameOnAnyNumberOfThreads) {
    const int usual = threadCount();
    std::vector<Estimate> answers;
    for (const int threads : {1, 3}) {
        setThreadCount(threads);
        answers.push_back(partial::Measures(vastPools().clone()).probability(downFrom(4), infinity, Job()));
    }
    setThreadCount(usual);
    EXPECT_EQ(answers[0].size, answers[1].size);
    EXPECT_EQ(answers[0].value, answers[1].value);
    EXPECT_EQ(answers[0].error, answers[1].error);
}

} // namespace
} // namespace nines
