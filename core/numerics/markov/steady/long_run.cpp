#include "core/numerics/markov/steady/long_run.h"

#include "core/numerics/markov/classes.h"
#include "core/support/tr.h"

#include <cmath>

namespace nines::markov {
namespace {

/// The chain on a closed class. `number` gives each of its states' place in it.
Chain chainOf(const Chain& whole, const std::vector<State>& states, const std::vector<State>& number,
              const Classes& classes, const Job& job) {
    std::size_t arcCount = 0;
    for (const State state : states)
        whole.graph().forEachArcInto(state, [&](State, RateIndex) { ++arcCount; });
    // A chain may have very many small classes, which must not each copy a long table of rates.
    const bool sharesRates = whole.rates().size() <= arcCount;
    std::vector<double> rates = sharesRates ? whole.rates() : std::vector<double>();
    auto graph = std::make_shared<Graph>(State(states.size()), sharesRates ? rates.size() : arcCount, arcCount);
    for (const State state : states) {
        job.checkpoint();
        whole.graph().forEachArcInto(state, [&](State from, RateIndex rate) {
            if (classes.of[from] == noState)
                return;
            graph->addArc(number[from], sharesRates ? rate : RateIndex(rates.size()));
            if (!sharesRates)
                rates.push_back(whole.rates()[rate]);
        });
        graph->endRow();
    }
    return {std::move(graph), std::move(rates)};
}

} // namespace

LongRun::LongRun(const Process& process, WarmStart* warmStart, const Job& job)
    : m_process(process), m_warmStart(warmStart), m_structure(process.chain.graph().classes(job)) {
    if (m_structure.isIrreducible())
        m_whole.emplace(process.chain, warmStart);
    else
        separateClasses(job);
}

void LongRun::separateClasses(const Job& job) {
    const Chain& chain = m_process.chain;
    m_recurrent = reachableWithin(chain.graph(), m_process.start, StateSet(chain.size(), true), job);
    std::vector<State> number(chain.size());
    m_classes.resize(m_structure.count);
    for (State state = 0; state < chain.size(); ++state) {
        m_recurrent[state] = m_recurrent[state] && m_structure.of[state] != noState;
        if (!m_recurrent[state])
            continue;
        std::vector<State>& states = m_classes[m_structure.of[state]].states;
        number[state] = State(states.size());
        states.push_back(state);
    }
    std::erase_if(m_classes, [](const Class& closed) { return closed.states.empty(); });
    const double tolerance = Stationary::usualTolerance / (m_classes.size() > 1 ? 2 : 1);
    for (Class& closed : m_classes) {
        if (closed.states.size() > 1) {
            closed.stationary = std::make_unique<Stationary>(chainOf(chain, closed.states, number, m_structure, job),
                                                             m_warmStart, tolerance);
        }
    }
}

Occupancy& LongRun::transientPhase(const Job& job) {
    if (!m_transientPhase) {
        StateSet transient(m_process.chain.size());
        for (State state = 0; state < transient.size(); ++state)
            transient[state] = !isRecurrent(state);
        m_transientPhase = std::make_unique<Occupancy>(m_process.chain, m_process.start, transient, m_warmStart, job);
    }
    return *m_transientPhase;
}

Estimate LongRun::meanOf(Class& closed, Rewards rewards, const Job& job) const {
    if (!closed.stationary)
        return {.value = rewards[closed.states.front()]};
    Vector selected(closed.states.size());
    std::ranges::transform(closed.states, selected.begin(), [&](State state) { return rewards[state]; });
    return closed.stationary->mean(selected, job);
}

Estimate LongRun::expectedAtEnd(const Vector& values, const Job& job) {
    Vector gain(values.size(), 0.0);
    m_process.chain.forEachArc(job, [&](State from, State to, double rate) { gain[from] += rate * values[to]; });
    Estimate expected = transientPhase(job).total(gain, job);
    for (const Mass& mass : m_process.start) {
        expected.value += mass.probability * values[mass.state];
        expected.error += roundoff * std::abs(mass.probability * values[mass.state]);
    }
    return expected;
}

void LongRun::annotate(Estimate& estimate) const {
    estimate.size = m_process.chain.size();
    if (estimate.method.isEmpty())
        estimate.method = Tr::tr("absorbing states");
    if (m_structure.count > 1) {
        estimate.notes << Tr::tr("The chain can end in %1 separate sets of states, so the long run depends on where it "
                                 "starts.")
                              .arg(m_structure.count);
    }
}

Estimate LongRun::mean(Rewards rewards, const Job& job) {
    if (m_whole)
        return m_whole->mean(rewards, job);

    Estimate result;
    if (m_classes.size() == 1) {
        result = meanOf(m_classes.front(), rewards, job);
    } else {
        Vector means(rewards.size(), 0.0);
        Vector errors(rewards.size(), 0.0);
        Estimate origins;
        for (Class& closed : m_classes) {
            const Estimate own = meanOf(closed, rewards, job);
            origins.inherit(own);
            for (const State state : closed.states) {
                means[state] = own.value;
                errors[state] = own.error;
            }
        }
        result = expectedAtEnd(means, job);
        result.error += expectedAtEnd(errors, job).value;
        result.inherit(origins);
    }
    annotate(result);
    return result;
}

Solution LongRun::distribution(double resolution, const Job& job) {
    if (m_whole)
        return m_whole->distribution(resolution, job);

    Solution result{.values = Vector(m_process.chain.size(), 0.0)};
    std::vector<double> chances(m_structure.count, m_classes.size() == 1 ? 1 : 0);
    if (m_classes.size() > 1) {
        const Solution times = transientPhase(job).times(job);
        double entryRate = 0;
        m_process.chain.forEachArc(job, [&](State from, State to, double rate) {
            if (isRecurrent(to) && !isRecurrent(from)) {
                chances[m_structure.of[to]] += times.values[from] * rate;
                entryRate += rate;
            }
        });
        for (const Mass& mass : m_process.start) {
            if (isRecurrent(mass.state))
                chances[m_structure.of[mass.state]] += mass.probability;
        }
        result.relativeError = times.relativeError;
        result.absoluteError = times.absoluteError * entryRate;
        result.origin = times.origin;
    }

    Solution worst;
    for (Class& closed : m_classes) {
        const Solution own = closed.stationary ? closed.stationary->distribution(resolution, job) : Solution{{1.0}};
        for (std::size_t i = 0; i < closed.states.size(); ++i)
            result.values[closed.states[i]] = chances[m_structure.of[closed.states[i]]] * own.values[i];
        worst.relativeError = std::max(worst.relativeError, own.relativeError);
        worst.absoluteError = std::max(worst.absoluteError, own.absoluteError);
        result.origin.inherit(own.origin);
    }
    result.relativeError += worst.relativeError;
    result.absoluteError += worst.absoluteError;
    annotate(result.origin);
    return result;
}

} // namespace nines::markov
