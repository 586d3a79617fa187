#pragma once

#include "core/notations/chain/state_system.h"
#include "core/numerics/regenerative/process.h"

namespace nines {

namespace regenerative {
class Passage;
}

/// A system with delays that are not exponential, however it was drawn. It is solved as a Markov chain of phases, or as
/// a Markov regenerative process, whose states need not be its own. Each question throws `NoExactMethod` if two clocks
/// overlap in the states that it depends on.
class TimedSystem : public StateSystem {
public:
    ~TimedSystem() override;

    Estimate solve(const Query& query, const Scope& scope) override;
    std::size_t footprint() const override;
    Dynamics dynamics(const Job& job) override;
    bool neverRecovers(const Job& job) override;
    double clockworkCount(const Job& job) override;
    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override;
    logic::Unit unit(const Job& job) override;

    markov::State stateCount(const Job& job) override { return process(job).size(); }
    markov::Solution distribution(const Job& job, double time) override;
    Estimate flowBetween(const markov::StateSet& from, const markov::StateSet& to, double time,
                         const Job& job) override;
    std::vector<Stay> stays(const Job& job, double time) override;
    MarkovSystem& inPhases(const Job& job) override;

    /// A net generates it on the first call.
    virtual const regenerative::Process& process(const Job& job) = 0;
    /// For each of its arcs, how often the named transition fires on it. In a chain, whether it leaves the named state.
    virtual markov::Vector firingsOnArcs(const QString& name, const Job& job);
    /// With its noun: "the marking Up=2".
    virtual QString stateInWords(markov::State state) const = 0;

protected:
    TimedSystem();

private:
    class Solver;

    Solver& solver(const Job& job);
    Estimate solveRegenerative(const Query& query, const Scope& scope);
    Estimate solveLife(const Query& query, const Job& job);
    Estimate solveStay(const Query& query, const Scope& scope);
    regenerative::Passage& outage(const Job& job);

    std::unique_ptr<Solver> m_solver;
    std::unique_ptr<MarkovSystem> m_phases;
};

/// The system of a bare process with timers, such as one generated from dynamic gates. It answers all that follows from
/// `up`.
std::shared_ptr<System> makeTimedSystem(regenerative::Process process, markov::StateSet up,
                                        regenerative::StateNamer stateName);

} // namespace nines
