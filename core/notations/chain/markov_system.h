#pragma once

#include "core/evaluation/system.h"
#include "core/numerics/markov/chain.h"

namespace nines {

namespace markov {
class Measures;
class Passage;
struct WarmStart;
struct Solution;
} // namespace markov

/// A system that is a Markov chain, however it was drawn. It answers every measure that a chain has.
class MarkovSystem : public System {
public:
    ~MarkovSystem() override;

    Estimate solve(const Query& query, const Scope& scope) override;
    std::vector<Annotation> annotations(const Scope& scope) override;
    std::size_t footprint() const override;
    Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& known) override;
    Dynamics dynamics(const Job& job) override;
    bool neverRecovers(const Job& job) override;
    double clockworkCount(const Job& job) override;
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override;
    logic::Unit unit(const Job& job) override;
    MarkovSystem* asChain() override { return this; }

    /// A net generates its states on the first call.
    virtual const markov::Process& process(const Job& job) = 0;
    /// Throws if the model does not say when it is up.
    virtual const markov::StateSet& upStates(const Job& job) = 0;
    virtual bool hasUpStates() const { return true; }
    /// Valid once `process` has been called.
    virtual QString stateName(markov::State state) const { return QString::number(state); }
    /// What shows the state on the drawing: its node, or the marked places. Likewise.
    virtual QList<Id> elementsOf(markov::State /*state*/) const { return {}; }
    /// The value in each state of the subject of a measure. Valid until the next call.
    virtual const markov::Vector& values(const Expression& subject, const Scope& scope);
    /// The rate at which the named transition fires in each state. In a chain, the rate of leaving the named state.
    virtual markov::Vector firingRates(const QString& name, const Job& job);
    /// The probability of every state, in the long run or at a time.
    markov::Solution distribution(const Job& job, double time = infinity);

protected:
    /// Systems that share `warmStart` begin an iterative solution from the last one.
    explicit MarkovSystem(std::shared_ptr<markov::WarmStart> warmStart = {});

private:
    markov::Measures& measures(const Job& job);
    const markov::Vector& finiteValues(const Expression& subject, const Scope& scope);
    markov::StateSet statesWhere(const Expression& condition, const Scope& scope);
    markov::Passage& outage(const Job& job);
    Estimate sojourn(const Query& query, const Scope& scope);

    std::shared_ptr<markov::WarmStart> m_warmStart;
    std::unique_ptr<markov::Measures> m_measures;
};

/// The system of a bare chain, such as one generated from dynamic gates. It answers all that follows from `up`.
std::shared_ptr<MarkovSystem> makeMarkovSystem(markov::Process process, markov::StateSet up);

} // namespace nines
