#pragma once

#include "core/numerics/petri/net.h"
#include "core/numerics/regenerative/process.h"

namespace nines::petri {
class StateSpace;
}

namespace nines::regenerative {

/// The same net with an exponential delay in place of each general one. It has the same markings, and perhaps more.
petri::Net withoutTimers(const petri::Net& net);
bool hasTimers(const petri::Net& net);
/// How often, on average, the transition fires before the first tangible marking.
double firingsAtStart(const petri::Net& net, int transition, const Job& job);

/// A net with timers as a process on its tangible markings, by the simulator's rules: each busy server has a clock,
/// which is lost once the transition is disabled, even in a vanishing marking; and where fewer servers are busy, the
/// latest to start stop.
class NetProcess {
public:
    /// The markings are those of the net without its timers.
    NetProcess(const petri::Net& net, const petri::StateSpace& markings, const Job& job);

    const Process& process() const { return m_process; }
    /// For each arc, the mean number of firings of the transition that go with it. For an immediate one, that is the
    /// mean over all outcomes of the arc's timed firing.
    markov::Vector firingsOf(int transition) const;
    std::size_t footprint() const { return m_process.footprint() + sizeof(Firings) * m_firings.size(); }

private:
    class Builder;

    struct Firings {
        int transition;
        std::uint32_t firstArc;
        std::uint32_t endArc;
        double mean;
    };

    Process m_process;
    markov::Array<Firings> m_firings;
};

} // namespace nines::regenerative
