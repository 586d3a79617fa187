#pragma once

#include "core/notations/chain/state_system.h"

namespace nines {

namespace markov {
class Measures;
class Passage;
struct WarmStart;
} // namespace markov

/// A system that is a Markov chain, however it was drawn. It answers every measure that a chain has.
class MarkovSystem : public StateSystem {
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

    markov::State stateCount(const Job& job) override { return process(job).chain.size(); }
    markov::Solution distribution(const Job& job, double time = infinity) override;
    Estimate flowBetween(const markov::StateSet& from, const markov::StateSet& to, double time,
                         const Job& job) override;
    std::vector<Stay> stays(const Job& job, double time) override;
    MarkovSystem& inPhases(const Job& /*job*/) override { return *this; }

    /// A net generates its states on the first call.
    virtual const markov::Process& process(const Job& job) = 0;
    /// The rate at which the named transition fires in each state. In a chain, the rate of leaving the named state.
    virtual markov::Vector firingRates(const QString& name, const Job& job);

protected:
    /// Systems that share `warmStart` begin an iterative solution from the last one.
    explicit MarkovSystem(std::shared_ptr<markov::WarmStart> warmStart = {});

    markov::Measures& measures(const Job& job);

private:
    Estimate firings(const QString& name, double time, const Job& job);
    markov::Passage& outage(const Job& job);
    Estimate sojourn(const Query& query, const Scope& scope);

    std::shared_ptr<markov::WarmStart> m_warmStart;
    std::unique_ptr<markov::Measures> m_measures;
};

/// The system of a bare chain, such as one generated from dynamic gates. It answers all that follows from `up`.
std::shared_ptr<MarkovSystem> makeMarkovSystem(markov::Process process, markov::StateSet up);

} // namespace nines
