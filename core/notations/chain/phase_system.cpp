#include "core/notations/chain/phase_system.h"

#include "core/evaluation/scope.h"
#include "core/numerics/markov/measures.h"
#include "core/support/tr.h"

namespace nines {

PhaseSystem::PhaseSystem(TimedSystem& owner, regenerative::Expansion expansion, const Job& job)
    : m_owner(owner), m_expansion(std::move(expansion)),
      m_process(regenerative::markovChainOf(m_expansion.process, job)), m_phaseCounts(owner.stateCount(job)) {
    for (const markov::State origin : m_expansion.stateOrigins)
        m_ordinals.push_back(++m_phaseCounts[origin]);
}

const markov::StateSet& PhaseSystem::upStates(const Job& job) {
    if (m_up.empty())
        m_up = m_expansion.ofStates(m_owner.upStates(job));
    return m_up;
}

QString PhaseSystem::stateName(markov::State state) const {
    const markov::State origin = m_expansion.stateOrigins[state];
    const QString name = m_owner.stateName(origin);
    return m_phaseCounts[origin] > 1 ? Tr::tr("%1 (phase %2)").arg(name, QString::number(m_ordinals[state])) : name;
}

QList<Id> PhaseSystem::elementsOf(markov::State state) const {
    return m_owner.elementsOf(m_expansion.stateOrigins[state]);
}

const markov::Vector& PhaseSystem::values(const Expression& subject, const Scope& scope) {
    return m_values = m_expansion.ofStates(m_owner.values(subject, scope));
}

markov::Vector PhaseSystem::firingRates(const QString& name, const Job& job) {
    return ratesOf(m_owner.firingsOnArcs(name, job));
}

Estimate PhaseSystem::rateOnArcs(const markov::Vector& rewards, double time, const Job& job) {
    return measures(job).reward(ratesOf(rewards), time, job);
}

markov::Vector PhaseSystem::ratesOf(const markov::Vector& rewardsOnArcs) const {
    const markov::Vector rewards = m_expansion.ofArcs(rewardsOnArcs);
    markov::Vector rates(m_process.chain.size(), 0.0);
    for (std::size_t number = 0; const regenerative::Process::Arc& arc : m_expansion.process.arcs())
        rates[arc.from] += arc.weight * rewards[number++];
    return rates;
}

std::size_t PhaseSystem::footprint() const {
    return MarkovSystem::footprint() + m_process.chain.footprint() + 2 * m_expansion.process.footprint();
}

} // namespace nines
