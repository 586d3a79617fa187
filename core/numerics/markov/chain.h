#pragma once

#include "core/numerics/markov/graph.h"

/// Markov chains and their solvers.
namespace nines::markov {

/// A generator matrix. In discrete time the rates are probabilities per step, and a state keeps what they leave over.
class Chain {
public:
    Chain() = default;
    /// Every rate that an arc uses is positive.
    Chain(std::shared_ptr<const Graph> graph, std::vector<double> rates);

    State size() const { return m_graph->size(); }
    const Graph& graph() const { return *m_graph; }
    const std::vector<double>& rates() const { return m_rates; }
    /// The total rate out of each state: the diagonal, without its sign.
    Vector exitRates(const Job& job = Job()) const;
    std::size_t footprint() const { return m_graph->footprint() + sizeof(double) * m_rates.size(); }

    /// Calls `visit(from, to, rate)` for each arc, in the order of `to`. Parallel arcs add up.
    template <class Visit>
    void forEachArc(Visit&& visit) const {
        for (State to = 0; to < size(); ++to)
            m_graph->forEachArcInto(to, [&](State from, RateIndex rate) { visit(from, to, m_rates[rate]); });
    }
    /// The same for a chain that may be so large that the job must be able to stop it.
    template <class Visit>
    void forEachArc(const Job& job, Visit&& visit) const {
        for (State to = 0; to < size(); ++to) {
            job.checkpoint();
            m_graph->forEachArcInto(to, [&](State from, RateIndex rate) { visit(from, to, m_rates[rate]); });
        }
    }

private:
    std::shared_ptr<const Graph> m_graph;
    std::vector<double> m_rates;
};

/// Takes arcs in any order. It leaves out loops and zero rates.
class ChainBuilder {
public:
    void add(State from, State to, double rate);
    Chain build(State size, const Job& job = Job()) const;

private:
    struct Arc {
        State from;
        State to;
        double rate;
    };

    std::vector<Arc> m_arcs;
};

/// A state and the probability of starting in it.
struct Mass {
    State state;
    double probability;
};
using Start = std::vector<Mass>;

/// A chain and how it starts.
struct Process {
    Chain chain;
    Start start = {{0, 1}};
    bool isDiscrete = false;
    /// In discrete time, the probability that each state keeps. If empty, it follows from the rates, less precisely.
    Vector stays;
};

} // namespace nines::markov
