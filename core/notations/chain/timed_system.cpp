#include "core/notations/chain/timed_system.h"

#include "core/evaluation/scope.h"
#include "core/notations/chain/phase_system.h"
#include "core/notations/chain/timed_unit.h"
#include "core/numerics/regenerative/measures.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines {
namespace {

using markov::State;
using markov::StateSet;
using regenerative::Expansion;
using regenerative::Process;

class BareTimedSystem final : public TimedSystem {
public:
    BareTimedSystem(Process process, StateSet up, regenerative::StateNamer stateName)
        : m_process(std::move(process)), m_up(std::move(up)), m_stateName(std::move(stateName)) {}

    const Process& process(const Job& /*job*/) override { return m_process; }
    const StateSet& upStates(const Job& /*job*/) override { return m_up; }
    QString stateInWords(State state) const override { return m_stateName(state); }
    std::vector<Annotation> annotations(const Scope& /*scope*/) override { return {}; }
    std::size_t footprint() const override { return TimedSystem::footprint() + m_process.footprint(); }

    Simulated simulated(const Query& /*query*/, const Scope& /*scope*/, SimulatedSystems& /*known*/) override {
        throw Error(Tr::tr("A generated process cannot be simulated. Simulate the model that it comes from."));
    }

private:
    Process m_process;
    StateSet m_up;
    regenerative::StateNamer m_stateName;
};

StateSet inverted(StateSet set) {
    set.flip();
    return set;
}

Estimate byPhases(Estimate estimate) {
    estimate.method = Tr::tr("phases, %1").arg(estimate.method);
    return estimate;
}

} // namespace

/// The process that is solved, and the way to it from the system's own states and arcs.
class TimedSystem::Solver {
public:
    Solver(TimedSystem& system, const Job& job) : m_process(&system.process(job)) {
        if (regenerative::isBetterInPhases(*m_process)) {
            Expansion expansion = regenerative::expandPhases(*m_process, job);
            if (regenerative::findRunningClock(expansion.process))
                m_expansion = &m_partlyPhased.emplace(std::move(expansion));
            else
                m_expansion = &m_chain.emplace(system, std::move(expansion), job).expansion();
            m_process = &m_expansion->process;
        }
        m_measures.emplace(*m_process, [this, &system](State state) { return system.stateInWords(originOf(state)); });
    }

    const Process& process() const { return *m_process; }
    /// Null unless phases have made a Markov chain of it.
    PhaseSystem* chain() { return m_chain ? &*m_chain : nullptr; }
    regenerative::Measures& measures() { return *m_measures; }

    State originOf(State state) const { return m_expansion ? m_expansion->stateOrigins[state] : state; }
    template <class Values>
    Values ofStates(const Values& values) const {
        return m_expansion ? m_expansion->ofStates(values) : values;
    }
    markov::Vector ofArcs(const markov::Vector& values) const {
        return m_expansion ? m_expansion->ofArcs(values) : values;
    }

    /// Its first values are the probabilities of the states that are solved.
    markov::Solution coordinates(double time, const Job& job) {
        return m_chain ? m_chain->distribution(job, time) : measures().whole(job).distribution(time, job);
    }

    std::size_t footprint() const {
        return m_measures->footprint() + (m_chain ? m_chain->footprint() : 0) +
               (m_partlyPhased ? m_partlyPhased->process.footprint() : 0);
    }

private:
    const Process* m_process;
    const Expansion* m_expansion = nullptr;
    std::optional<Expansion> m_partlyPhased;
    std::optional<PhaseSystem> m_chain;
    std::optional<regenerative::Measures> m_measures;
};

TimedSystem::TimedSystem() = default;

TimedSystem::~TimedSystem() = default;

TimedSystem::Solver& TimedSystem::solver(const Job& job) {
    if (!m_solver)
        m_solver = std::make_unique<Solver>(*this, job);
    return *m_solver;
}

markov::Vector TimedSystem::firingsOnArcs(const QString& /*name*/, const Job& /*job*/) {
    throw Error(Tr::tr("This model has no named transitions."));
}

Estimate TimedSystem::solve(const Query& query, const Scope& scope) {
    requireWhole(query);
    const Job& job = scope.job();
    if (query.measure == Measure::States)
        return {.value = double(stateCount(job)), .method = Tr::tr("counting"), .size = stateCount(job)};
    if (MarkovSystem* chain = solver(job).chain())
        return byPhases(chain->solve(query, scope));
    return solveRegenerative(query, scope);
}

Estimate TimedSystem::solveRegenerative(const Query& query, const Scope& scope) {
    const Job& job = scope.job();
    const double time = query.time.value_or(infinity);
    Solver& own = solver(job);
    regenerative::Measures& measures = own.measures();
    const auto up = [&] { return own.ofStates(upStates(job)); };
    const auto others = [&] { return own.ofStates(inverted(statesWhere(query.subject, scope))); };
    const auto rewards = [&] { return own.ofStates(finiteValues(query.subject, scope)); };
    const auto firings = [&] { return own.ofArcs(firingsOnArcs(query.subject.name(), job)); };

    switch (query.measure) {
    case Measure::Unavailability: return measures.probabilityOutside(up(), time, job);
    case Measure::IntervalUnavailability: return measures.shareOfTimeOutside(up(), time, job);
    case Measure::Frequency: return flow(true, false, time, job);
    case Measure::Unreliability:
    case Measure::Mttf:
    case Measure::TtfVariance:
    case Measure::Hazard: return solveLife(query, job);
    case Measure::Maintainability: return outage(job).endedBy(time, job);
    case Measure::RepairRate: return outage(job).hazard(time, job);
    case Measure::Probability: return measures.probabilityOutside(others(), time, job);
    case Measure::EverVisited: return measures.firstStay(others(), job).endedBy(time, job);
    case Measure::Reward: return measures.whole(job).rate({.ofStates = rewards()}, time, job);
    case Measure::Accumulated: return measures.whole(job).total({.ofStates = rewards()}, time, job);
    case Measure::Throughput: return measures.whole(job).rate({.ofArcs = firings()}, time, job);
    case Measure::Firings: {
        Estimate total = measures.whole(job).total({.ofArcs = firings()}, time, job);
        total.value += firingsAtStart(query.subject.name(), job);
        return total;
    }
    case Measure::Sojourn:
    case Measure::SojournVariance: return solveStay(query, scope);
    case Measure::Capacity:
    case Measure::Shortfall: throwNoFlow();
    case Measure::States:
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

Estimate TimedSystem::solveLife(const Query& query, const Job& job) {
    StateSet canMove(stateCount(job));
    for (const Process::Arc& arc : process(job).arcs())
        canMove[arc.from] = canMove[arc.from] || arc.to != arc.from;
    const bool endsInDeadlock = !hasUpStates() && std::ranges::count(canMove, false) > 0;
    Solver& own = solver(job);
    regenerative::Passage& life = own.measures().firstStay(own.ofStates(endsInDeadlock ? canMove : upStates(job)), job);
    const double time = query.time.value_or(infinity);
    Estimate estimate = query.measure == Measure::Mttf          ? life.mean(job)
                        : query.measure == Measure::TtfVariance ? life.variance(job)
                        : query.measure == Measure::Hazard      ? life.hazard(time, job)
                                                                : life.endedBy(time, job);
    if (endsInDeadlock)
        estimate.notes << Tr::tr("The net does not say when it is up, so it counts as failed once it is deadlocked.");
    return estimate;
}

Estimate TimedSystem::solveStay(const Query& query, const Scope& scope) {
    const Job& job = scope.job();
    Solver& own = solver(job);
    const StateSet set = own.ofStates(statesWhere(query.subject, scope));
    if (query.measure == Measure::Sojourn) {
        if (const std::optional<Estimate> mean = own.measures().meanStay(set, job))
            return *mean;
    } else if (regenerative::Passage* stay = own.measures().typicalStay(set, job)) {
        return stay->variance(job);
    }
    throw Error(Tr::tr("“%1” is never entered, so there is no stay to measure.").arg(query.subject.text()));
}

regenerative::Passage& TimedSystem::outage(const Job& job) {
    Solver& own = solver(job);
    if (regenerative::Passage* stay = own.measures().typicalStay(own.ofStates(inverted(upStates(job))), job))
        return *stay;
    throw Error(Tr::tr("The system is never down, so there is no outage to measure."));
}

markov::Solution TimedSystem::distribution(const Job& job, double time) {
    Solver& own = solver(job);
    markov::Solution solution = own.coordinates(time, job);
    markov::Vector sums(stateCount(job), 0.0);
    std::vector<double> terms(sums.size());
    for (State state = 0; state < own.process().size(); ++state) {
        sums[own.originOf(state)] += solution.values[state];
        ++terms[own.originOf(state)];
    }
    solution.values = std::move(sums);
    solution.absoluteError *= std::ranges::max(terms);
    if (own.chain())
        solution.origin = byPhases(solution.origin);
    return solution;
}

Estimate TimedSystem::flowBetween(const StateSet& from, const StateSet& to, double time, const Job& job) {
    Solver& own = solver(job);
    markov::Vector crossings;
    for (const Process::Arc& arc : process(job).arcs())
        crossings.push_back(from[arc.from] && to[arc.to] && arc.from != arc.to ? 1 : 0);
    if (PhaseSystem* chain = own.chain())
        return byPhases(chain->rateOnArcs(crossings, time, job));
    return own.measures().whole(job).rate({.ofArcs = own.ofArcs(crossings)}, time, job);
}

Estimate TimedSystem::flow(bool fromUp, bool toUp, double time, const Job& job) {
    const StateSet& up = upStates(job);
    return flowBetween(fromUp ? up : inverted(up), toUp ? up : inverted(up), time, job);
}

/// Where a clock runs, the mean is known only of the stays that keep recurring: by Little's law.
std::vector<StateSystem::Stay> TimedSystem::stays(const Job& job, double time) {
    Solver& own = solver(job);
    const auto departures = [&](double when) {
        const markov::Solution solution = own.coordinates(when, job);
        std::vector<double> sums(stateCount(job));
        const auto add = [&](State from, State to, double frequency) {
            sums[own.originOf(from)] += own.originOf(from) != own.originOf(to) ? frequency : 0;
        };
        if (own.chain()) {
            for (const Process::Arc& arc : own.process().arcs())
                add(arc.from, arc.to, solution.values[arc.from] * arc.weight);
        } else {
            const regenerative::Periods& periods = own.measures().whole(job).periods();
            for (const regenerative::Periods::Link& link : periods.links())
                add(link.from, link.to, solution.values[periods.sourceOf(link)] * link.weight);
        }
        return sums;
    };
    const std::vector<double> now = departures(time);
    const std::vector<double> inLongRun = departures(infinity);
    const markov::Solution shares = distribution(job, infinity);
    std::vector<double> exitRates(now.size());
    for (const Process::Arc& arc : process(job).arcs())
        exitRates[arc.from] += arc.from != arc.to ? arc.weight : 0;
    std::vector<Stay> all;
    for (State state = 0; state < now.size(); ++state) {
        const bool isMarkovian = process(job).running(state).empty() || exitRates[state] == 0;
        const double byLittle = inLongRun[state] > 0 ? shares.values[state] / inLongRun[state] : std::nan("");
        all.push_back({isMarkovian ? 1 / exitRates[state] : byLittle, now[state]});
    }
    return all;
}

MarkovSystem& TimedSystem::inPhases(const Job& job) {
    if (const regenerative::Clock* clock = regenerative::findRunningClock(process(job), true)) {
        throw NoExactMethod(Tr::tr("The delay %1 is neither exponential nor Erlang, so the model is no Markov chain.")
                                .arg(clock->delay.text()),
                            clock->location);
    }
    if (MarkovSystem* chain = solver(job).chain())
        return *chain;
    if (!m_phases)
        m_phases = std::make_unique<PhaseSystem>(*this, regenerative::expandPhases(process(job), job), job);
    return *m_phases;
}

Dynamics TimedSystem::dynamics(const Job& job) {
    const auto isFixed = [](const regenerative::Clock& clock) {
        return clock.delay.support().low == clock.delay.support().high;
    };
    return {.flows = true, .hasFixedTimes = std::ranges::any_of(process(job).clocks(), isFixed)};
}

bool TimedSystem::neverRecovers(const Job& job) {
    const StateSet& up = upStates(job);
    return std::ranges::none_of(process(job).arcs(),
                                [&](const Process::Arc& arc) { return !up[arc.from] && up[arc.to]; });
}

double TimedSystem::clockworkCount(const Job& job) {
    if (!dynamics(job).hasFixedTimes)
        return 0;
    Solver& own = solver(job);
    return own.measures().keepsTime(own.ofStates(upStates(job)), job) ? 1 : 0;
}

logic::Unit TimedSystem::unit(const Job& job) {
    return timedUnitOf(process(job), upStates(job), [this](State state) { return stateInWords(state); }, job);
}

std::size_t TimedSystem::footprint() const {
    constexpr std::size_t overhead = 2048;
    return overhead + (m_solver ? m_solver->footprint() : 0) + (m_phases ? m_phases->footprint() : 0);
}

std::shared_ptr<System> makeTimedSystem(Process process, StateSet up, regenerative::StateNamer stateName) {
    return std::make_shared<BareTimedSystem>(std::move(process), std::move(up), std::move(stateName));
}

} // namespace nines
