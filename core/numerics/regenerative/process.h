#pragma once

#include "core/numerics/markov/chain.h"
#include "core/support/distribution.h"
#include "core/support/error.h"

#include <functional>
#include <map>

/// Processes with general delays, and their exact solution where they regenerate.
namespace nines::regenerative {

using markov::State;

/// A kind of delay. A negative value counts as 0.
struct Clock {
    Distribution delay;
    QString name; ///< for messages
    Location location;
    /// Whether it makes no difference which is which where several of the kind run, so that their phases can be
    /// counted.
    bool isExchangeable = false;
};

/// A generalised semi-Markov process: in each state exponential moves compete with some running clocks.
///
/// A state lists its clocks, and may list one kind several times, for several servers or copies. A place in that list
/// is a *position*. Of clocks that are due at the same instant, that in the first position fires.
class Process {
public:
    /// What becomes of the clocks on an arc: for each position of its target, the position in its source of the clock
    /// that runs on there, or `fresh` for one that starts. It may be empty if all start. A clock that fires never runs
    /// on.
    using Kept = std::vector<int>;
    static constexpr int fresh = -1;
    /// The trigger of an arc that no clock sets off.
    static constexpr int exponential = -1;

    struct Arc {
        State from;
        State to;
        int trigger;        ///< the position of the clock that fires, or `exponential`
        std::uint32_t kept; ///< see `keptOn`
        double weight;      ///< the probability of this outcome of the firing, or the rate
    };

    /// Each returns the next number, from 0.
    int addClock(Clock clock);
    State addState(const std::vector<int>& running = {});
    void setExchangeable(int clock) { m_clocks[std::size_t(clock)].isExchangeable = true; }
    /// Arcs come in any order, and may lead to states that are yet to be added. Loops and parallel arcs are allowed.
    /// Those of weight 0 are left out.
    void addMove(State from, State to, double rate, const Kept& kept = {});
    /// The outcomes of one position add up to 1.
    void addFiring(State from, int position, State to, double probability = 1, const Kept& kept = {});
    /// All the clocks of the first state start at time 0. By default that is state 0.
    void setStart(markov::Start start) { m_start = std::move(start); }

    State size() const { return State(m_running.size()); }
    const std::vector<Clock>& clocks() const { return m_clocks; }
    const std::vector<int>& running(State state) const { return m_lists[m_running[state]]; }
    const markov::Array<Arc>& arcs() const { return m_arcs; }
    /// Empty exactly if no clock runs on.
    const Kept& keptOn(const Arc& arc) const { return m_lists[arc.kept]; }
    const markov::Start& start() const { return m_start; }
    std::size_t footprint() const { return sizeof(Arc) * m_arcs.size() + sizeof(std::uint32_t) * m_running.size(); }

private:
    void addArc(Arc arc, const Kept& kept);
    std::uint32_t numberOf(const std::vector<int>& list);

    std::vector<Clock> m_clocks;
    std::vector<std::vector<int>> m_lists = std::vector<std::vector<int>>(1); ///< distinct; the first is empty
    std::map<std::vector<int>, std::uint32_t> m_listNumbers;
    markov::Array<std::uint32_t> m_running;
    markov::Array<Arc> m_arcs;
    markov::Start m_start = {{0, 1}};
};

/// The numbers of a process's arcs, by the state that they leave.
class ArcsBySource {
public:
    explicit ArcsBySource(const Process& process);

    std::span<const std::uint32_t> of(State state) const {
        return std::span(m_arcs).subspan(m_offsets[state], m_offsets[state + 1] - m_offsets[state]);
    }

private:
    markov::Array<std::uint32_t> m_offsets;
    markov::Array<std::uint32_t> m_arcs;
};

/// The usual rule: a clock runs on if its kind runs both before and after, unless it is the one that fires.
Process::Kept keptBetween(const std::vector<int>& before, const std::vector<int>& after,
                          int trigger = Process::exponential);

/// Names a state in a message, with its noun: "the marking Up=2".
using StateNamer = std::function<QString(State)>;

} // namespace nines::regenerative
