#include "core/notations/chain/markov_system.h"

#include "core/evaluation/scope.h"
#include "core/evaluation/simulated.h"
#include "core/numerics/dynamic/joint_chain.h"
#include "core/numerics/markov/classes.h"
#include "core/numerics/markov/measures.h"
#include "core/numerics/simulation/chain_model.h"

#include <cmath>

namespace nines {
namespace {

class BareChainSystem final : public MarkovSystem {
public:
    BareChainSystem(markov::Process process, markov::StateSet up)
        : m_process(std::move(process)), m_up(std::move(up)) {}

    const markov::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& /*job*/) override { return m_up; }
    std::size_t footprint() const override { return MarkovSystem::footprint() + m_process.chain.footprint(); }

private:
    markov::Process m_process;
    markov::StateSet m_up;
};

markov::StateSet complementOf(markov::StateSet set) {
    set.flip();
    return set;
}

Estimate answerAboutLife(const Query& query, MarkovSystem& system, markov::Measures& measures, const Job& job) {
    // A net that does not say when it is up lives until it deadlocks, as in the tools that such nets come from.
    markov::StateSet canMove;
    if (!system.hasUpStates()) {
        const markov::Vector exitRates = system.process(job).chain.exitRates(job);
        if (std::ranges::min(exitRates) == 0)
            canMove.assign(exitRates.begin(), exitRates.end());
    }
    markov::Passage& life = measures.firstStay(canMove.empty() ? system.upStates(job) : canMove, job);
    const double time = query.time.value_or(infinity);
    Estimate estimate = query.measure == Measure::Mttf          ? life.mean(job)
                        : query.measure == Measure::TtfVariance ? life.variance(job)
                        : query.measure == Measure::Hazard      ? life.hazard(time, job)
                                                                : life.endedBy(time, job, query.tolerance);
    if (!canMove.empty())
        estimate.notes << Tr::tr("The net does not say when it is up, so it counts as failed once it is deadlocked.");
    return estimate;
}

} // namespace

MarkovSystem::MarkovSystem(std::shared_ptr<markov::WarmStart> warmStart) : m_warmStart(std::move(warmStart)) {}

MarkovSystem::~MarkovSystem() = default;

markov::Measures& MarkovSystem::measures(const Job& job) {
    if (!m_measures)
        m_measures = std::make_unique<markov::Measures>(process(job), m_warmStart.get());
    return *m_measures;
}

markov::Vector MarkovSystem::firingRates(const QString& /*name*/, const Job& /*job*/) {
    throw Error(Tr::tr("This model has no named transitions."));
}

markov::Passage& MarkovSystem::outage(const Job& job) {
    if (markov::Passage* stay = measures(job).typicalStay(complementOf(upStates(job)), job))
        return *stay;
    throw Error(Tr::tr("The system is never down, so there is no outage to measure."));
}

Estimate MarkovSystem::sojourn(const Query& query, const Scope& scope) {
    const Job& job = scope.job();
    markov::Passage* stay = measures(job).typicalStay(statesWhere(query.subject, scope), job);
    if (!stay)
        throw Error(Tr::tr("“%1” is never entered, so there is no stay to measure.").arg(query.subject.text()));
    return query.measure == Measure::Sojourn ? stay->mean(job) : stay->variance(job);
}

Estimate MarkovSystem::firings(const QString& name, double time, const Job& job) {
    const markov::Vector rates = firingRates(name, job);
    Estimate total = measures(job).accumulated(rates, time, job);
    total.value += firingsAtStart(name, job);
    // A transition that changes nothing goes on firing in a state that counts as absorbing.
    if (time == infinity && total.value < infinity && measures(job).reward(rates, time, job).value > 0) {
        total.value = infinity;
        total.error = 0;
    }
    return total;
}

Estimate MarkovSystem::solve(const Query& query, const Scope& scope) {
    requireWhole(query);
    const Job& job = scope.job();
    const double time = query.time.value_or(infinity);
    const auto withUp = [&](auto measure) {
        const markov::StateSet& up = upStates(job); // if there is none, that is known before any state is generated
        return (measures(job).*measure)(up, time, job);
    };
    const auto withRewards = [&](auto measure, markov::Rewards rewards) {
        return (measures(job).*measure)(rewards, time, job);
    };

    using markov::Measures;
    switch (query.measure) {
    case Measure::Unavailability: return withUp(&Measures::probabilityOutside);
    case Measure::IntervalUnavailability: return withUp(&Measures::shareOfTimeOutside);
    case Measure::Frequency: return withUp(&Measures::exitFrequency);
    case Measure::Unreliability:
    case Measure::Mttf:
    case Measure::TtfVariance:
    case Measure::Hazard: return answerAboutLife(query, *this, measures(job), job);
    case Measure::Maintainability: return outage(job).endedBy(time, job);
    case Measure::RepairRate: return outage(job).hazard(time, job);
    case Measure::Probability:
    case Measure::EverVisited: {
        const markov::StateSet others = complementOf(statesWhere(query.subject, scope));
        return query.measure == Measure::Probability ? measures(job).probabilityOutside(others, time, job)
                                                     : measures(job).firstStay(others, job).endedBy(time, job);
    }
    case Measure::Reward: return withRewards(&Measures::reward, finiteValues(query.subject, scope));
    case Measure::Accumulated: return withRewards(&Measures::accumulated, finiteValues(query.subject, scope));
    case Measure::Throughput: return withRewards(&Measures::reward, firingRates(query.subject.name(), job));
    case Measure::Firings: return firings(query.subject.name(), time, job);
    case Measure::Sojourn:
    case Measure::SojournVariance: return sojourn(query, scope);
    case Measure::States: {
        const markov::State size = process(job).chain.size();
        return {.value = double(size), .method = Tr::tr("counting"), .size = size};
    }
    case Measure::Capacity:
    case Measure::Shortfall: throwNoFlow();
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::MeanWait:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    throw Error(Tr::tr("This measure is for fault trees and block diagrams, not for chains and nets."));
}

std::vector<Annotation> MarkovSystem::annotations(const Scope& /*scope*/) {
    return {};
}

markov::Solution MarkovSystem::distribution(const Job& job, double time) {
    return measures(job).distribution(time, job);
}

Estimate MarkovSystem::flow(bool fromUp, bool toUp, double time, const Job& job) {
    const markov::StateSet& up = upStates(job);
    return measures(job).flow(up, fromUp, toUp, time, job);
}

Estimate MarkovSystem::flowBetween(const markov::StateSet& from, const markov::StateSet& to, double time,
                                   const Job& job) {
    markov::Vector rates(from.size(), 0.0);
    process(job).chain.forEachArc(job, [&](markov::State source, markov::State target, double rate) {
        rates[source] += from[source] && to[target] ? rate : 0;
    });
    return measures(job).reward(rates, time, job);
}

std::vector<StateSystem::Stay> MarkovSystem::stays(const Job& job, double time) {
    const markov::Solution solution = distribution(job, time);
    std::vector<Stay> all;
    for (const double exitRate : process(job).chain.exitRates(job))
        all.push_back({1 / exitRate, solution.values[all.size()] * exitRate});
    return all;
}

Simulated MarkovSystem::simulated(const Query& query, const Scope& scope, SimulatedSystems& /*known*/) {
    const markov::Process& chain = process(scope.job());
    std::vector<double> shown;
    if (query.subject) {
        const markov::Vector subject =
            isAboutFirings(query) ? firingRates(query.subject.name(), scope.job()) : values(query.subject, scope);
        for (const double value : subject)
            shown.push_back(isAboutCondition(query) ? double(value != 0) : value);
    } else {
        for (const bool isUp : upStates(scope.job()))
            shown.push_back(isUp ? 0 : 1);
    }
    return simulation::chainModel(chain, std::move(shown));
}

Dynamics MarkovSystem::dynamics(const Job& job) {
    const bool steps = process(job).isDiscrete;
    return {.steps = steps, .flows = !steps};
}

bool MarkovSystem::neverRecovers(const Job& job) {
    const markov::StateSet& up = upStates(job);
    const markov::Process& whole = process(job);
    const markov::StateSet reached =
        markov::reachableWithin(whole.chain.graph(), whole.start, markov::StateSet(up.size(), true), job);
    bool recovers = false;
    whole.chain.forEachArc(job, [&](markov::State from, markov::State to, double /*rate*/) {
        recovers = recovers || (reached[from] && !up[from] && up[to]);
    });
    return !recovers;
}

double MarkovSystem::clockworkCount(const Job& job) {
    return markov::periodOf(process(job), job) > 1 ? 1 : 0;
}

logic::Unit MarkovSystem::unit(const Job& job) {
    const markov::Process& whole = process(job);
    if (whole.isDiscrete)
        throw NoExactMethod(Tr::tr("A chain in discrete time cannot be joined with other components."));
    return logic::unitOf(whole, upStates(job));
}

std::size_t MarkovSystem::footprint() const {
    constexpr std::size_t overhead = 1024;
    return overhead + (m_measures ? m_measures->footprint() : 0);
}

std::shared_ptr<MarkovSystem> makeMarkovSystem(markov::Process process, markov::StateSet up) {
    return std::make_shared<BareChainSystem>(std::move(process), std::move(up));
}

} // namespace nines
