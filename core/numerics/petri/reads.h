#pragma once

#include "core/numerics/petri/net.h"

#include <functional>
#include <set>

namespace nines::petri {

/// What some parts of a net depend on, through any depth of `rate(T)` and `enabled(T)`.
class Reads {
public:
    explicit Reads(const Structure& structure) : m_structure(structure) {}

    /// Each throws if it finds a rate or a guard that depends on itself.
    Reads& addFormula(const Formula& formula);
    Reads& addEnabling(int transition);
    /// The part of enabling that more tokens can spoil: the guard, the inhibitors and the multiplicities.
    Reads& addConditions(int transition);
    Reads& addIntensity(int transition);
    Reads& addOutputs(int transition);
    /// All that decides what the immediate transitions do.
    Reads& addImmediates();

    std::vector<int> places() const { return {m_places.begin(), m_places.end()}; }
    std::vector<int> inputs() const { return {m_inputs.begin(), m_inputs.end()}; }
    bool readsPlace(int place) const { return m_places.contains(place); }
    bool readsDistributions() const { return m_readsDistributions; }

private:
    enum class Part { Conditions, Intensity };

    /// Runs `read` the first time that the part is met.
    void visit(int transition, Part part, const std::function<void(const Transition&)>& read);

    const Structure& m_structure;
    std::set<int> m_places;
    std::set<int> m_inputs;
    bool m_readsDistributions = false;
    std::set<std::pair<int, Part>> m_started;
    std::set<std::pair<int, Part>> m_finished;
};

/// Tells whether a change of parameters leaves some parts of a net as they were.
class Sameness {
public:
    explicit Sameness(const Reads& reads) : m_inputs(reads.inputs()), m_distributions(reads.readsDistributions()) {}

    bool holds(const Net& first, const Net& second) const;

private:
    std::vector<int> m_inputs;
    bool m_distributions;
};

} // namespace nines::petri
