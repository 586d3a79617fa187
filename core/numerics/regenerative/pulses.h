#pragma once

#include "core/numerics/regenerative/periods.h"

namespace nines::regenerative {

/// A probability of entering a state at one very instant.
struct Pulse {
    double time;
    State entry;
    double mass;
};

/// The regenerations at fixed times: the start, and all that follow from it by fixed delays alone. They are the atoms
/// of the renewal measure, which no grid could place.
class Pulses {
public:
    /// The periods outlive this.
    explicit Pulses(Periods& periods);

    /// By rising time. Valid until the next call.
    std::span<const Pulse> upTo(double time, const Job& job);
    std::size_t footprint() const { return sizeof(Pulse) * m_known.size(); }

private:
    /// The entries that follow one at once, and at the end of its race.
    struct Sequel {
        std::map<State, double> atZero;
        std::map<State, double> atEnd;
    };

    const Sequel& sequelOf(State entry, const Job& job);
    void schedule(long double time, const std::map<State, double>& entries, double mass);

    Periods& m_periods;
    std::vector<Pulse> m_known;
    std::map<long double, std::map<State, double>> m_pending;
    std::map<State, Sequel> m_sequels;
};

} // namespace nines::regenerative
