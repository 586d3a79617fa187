#include "core/numerics/markov/measures.h"
#include "core/numerics/regenerative/firing_rates.h"
#include "core/numerics/regenerative/measures.h"
#include "core/numerics/regenerative/phases.h"
#include "tests/support/expect.h"

#include <cmath>
#include <random>

namespace nines::test {
namespace {

using regenerative::Process;
using regenerative::State;

const regenerative::StateNamer numbered = [](State state) { return QString::number(state); };

/// Each state runs no clock, one of two, or both as a race. Without `isConnected`, some states may be left for good.
Process randomProcess(std::mt19937& random, State size, bool isErlang, bool isConnected) {
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, double(random() % 1000) / 1000);
    };
    Process process;
    process.addClock({{Distribution::Family::Erlang, {double(2 + random() % 3), between(0.5, 5)}}, "first"});
    process.addClock({isErlang ? Distribution(Distribution::Family::Gamma, {2, between(0.2, 2)})
                               : Distribution(Distribution::Family::Deterministic, {between(0.3, 3)}),
                      "second"});
    const std::vector<std::vector<int>> lineups = {{}, {0}, {1}, {0, 1}};
    for (State state = 0; state < size; ++state)
        process.addState(lineups[random() % lineups.size()]);
    for (State from = 0; from < size; ++from) {
        const std::vector<int> running = process.running(from);
        const auto target = [&] {
            return State(isConnected || from < size / 2 ? random() % size : size / 2 + random() % (size - size / 2));
        };
        for (const State to : {isConnected || from + 1 < size ? (from + 1) % size : from, target(), target()}) {
            const bool keeps = process.running(to) == running && random() % 4 > 0;
            process.addMove(from, to, between(0.01, 2),
                            keeps ? regenerative::keptBetween(running, running) : Process::Kept());
        }
        for (int position = 0; position < int(running.size()); ++position) {
            process.addFiring(from, position, target(), 0.25);
            process.addFiring(from, position, target(), 0.75);
        }
    }
    return process;
}

void expectAgreement(const Estimate& general, const Estimate& phased, double tolerance) {
    EXPECT_LE(std::abs(general.value - phased.value), general.error + phased.error + 4 * roundoff * phased.value)
        << general.value << " against " << phased.value;
    EXPECT_LE(general.error, tolerance * std::abs(phased.value));
}

TEST(RegenerativeSolver, ErlangDelaysAsGeneralOnesAgreeWithTheirPhases) {
    const Job job;
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Process process = randomProcess(random, seed % 10 == 9 ? 40 : 3 + seed % 7, true, seed % 3 > 0);
        markov::StateSet up(process.size(), true);
        up.back() = false;
        regenerative::Measures general(process, numbered);
        const regenerative::Expansion expansion = regenerative::expandPhases(process, job);
        const markov::Process chain = regenerative::markovChainOf(expansion.process, job);
        markov::Measures phased(chain, nullptr);
        const markov::StateSet phasedUp = expansion.ofStates(up);
        markov::StateSet down = up;
        down.flip();

        regenerative::Passage& life = general.firstStay(up, job);
        markov::Passage& phasedLife = phased.firstStay(phasedUp, job);
        expectAgreement(life.mean(job), phasedLife.mean(job), 1e-9);
        expectAgreement(life.variance(job), phasedLife.variance(job), 1e-9);
        for (const double time : {infinity, 0.37 * (1 + seed % 20)}) {
            SCOPED_TRACE(time);
            const double tolerance = time == infinity ? 1e-9 : 1e-4;
            expectAgreement(general.probabilityOutside(up, time, job), phased.probabilityOutside(phasedUp, time, job),
                            tolerance);
            expectAgreement(general.flow(up, down, time, job), phased.exitFrequency(phasedUp, time, job), tolerance);
            expectAgreement(general.shareOfTimeOutside(up, time, job), phased.shareOfTimeOutside(phasedUp, time, job),
                            tolerance);
            expectAgreement(life.endedBy(time, job), phasedLife.endedBy(time, job), tolerance);
        }
    }
}

TEST(RegenerativeSolver, IterationFindsWhatTheEmbeddedChainGives) {
    const Job job;
    for (unsigned seed = 0; seed < 30; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const Process process = randomProcess(random, 5 + 2 * seed, false, seed % 2 > 0);
        markov::StateSet within(process.size(), true);
        within.back() = seed % 3 > 0;
        regenerative::Periods periods(process, process.start(), within, numbered, job);
        markov::Vector rewards(periods.coordinateCount(), 0.0);
        for (std::size_t i = 0; i + 1 < rewards.size(); ++i)
            rewards[i] = double(random() % 10);
        const auto answerOf = [&](const regenerative::Equivalent& equivalent) {
            markov::Measures measures(equivalent.process, nullptr);
            const markov::Vector rates = equivalent.rewardsFor(rewards);
            return (within.back() ? measures.reward(rates, infinity, job) : measures.accumulated(rates, infinity, job))
                .value;
        };
        EXPECT_CLOSE(answerOf(regenerative::FiringRates(periods).refine(0, job)),
                     answerOf(regenerative::embeddedChain(periods, 1, job)), 1e-9);
    }
}

TEST(RegenerativeSolver, CanBeCancelledAndAskedAgain) {
    std::mt19937 random(1);
    const Process process = randomProcess(random, 8, false, true);
    markov::StateSet up(process.size(), true);
    up.back() = false;
    regenerative::Measures measures(process, numbered);
    measures.whole(Job());
    const Job cancelled;
    cancelled.cancel();
    for (const double time : {infinity, 3.0}) {
        EXPECT_THROW(measures.probabilityOutside(up, time, cancelled), Cancelled);
        EXPECT_EQ(measures.probabilityOutside(up, time, Job()).value,
                  regenerative::Measures(process, numbered).probabilityOutside(up, time, Job()).value);
    }
}

} // namespace
} // namespace nines::test
