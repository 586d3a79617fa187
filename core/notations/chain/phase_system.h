#pragma once

#include "core/notations/chain/markov_system.h"
#include "core/notations/chain/timed_system.h"
#include "core/numerics/regenerative/phases.h"

namespace nines {

/// A system whose delays are all Erlang, as the Markov chain of their phases.
class PhaseSystem final : public MarkovSystem {
public:
    /// The owner outlives this, and no clock runs in the expansion of its process.
    PhaseSystem(TimedSystem& owner, regenerative::Expansion expansion, const Job& job);

    const regenerative::Expansion& expansion() const { return m_expansion; }
    /// The rate of what is earned on the arcs of the owner's process.
    Estimate rateOnArcs(const markov::Vector& rewards, double time, const Job& job);

    const markov::Process& process(const Job& /*job*/) override { return m_process; }
    const markov::StateSet& upStates(const Job& job) override;
    bool hasUpStates() const override { return m_owner.hasUpStates(); }
    QString stateName(markov::State state) const override;
    QList<Id> elementsOf(markov::State state) const override;
    const markov::Vector& values(const Expression& subject, const Scope& scope) override;
    markov::Vector firingRates(const QString& name, const Job& job) override;
    double firingsAtStart(const QString& name, const Job& job) override { return m_owner.firingsAtStart(name, job); }
    std::size_t footprint() const override;

private:
    markov::Vector ratesOf(const markov::Vector& rewardsOnArcs) const;

    TimedSystem& m_owner;
    regenerative::Expansion m_expansion;
    markov::Process m_process;
    std::vector<markov::State> m_ordinals;    ///< of each state among those of its origin
    std::vector<markov::State> m_phaseCounts; ///< of each origin
    markov::StateSet m_up;
    markov::Vector m_values; ///< of the last subject
};

} // namespace nines
