#pragma once

#include "core/numerics/regenerative/course.h"

namespace nines::regenerative {

/// The time until a process first leaves a set of states: a life, an outage, a stay. It is 0 for a start outside.
class Passage {
public:
    /// The process outlives this. `startError` is the relative error of the start's probabilities.
    Passage(const Process& process, markov::Start start, const markov::StateSet& within, double startError,
            const StateNamer& stateName, const Job& job);

    const markov::StateSet& within() const { return m_within; }
    /// The probability that it has ended by a time, which may be infinite, with its complement.
    Estimate endedBy(double time, const Job& job);
    /// The rate at which it ends, given that it has lasted until then.
    Estimate hazard(double time, const Job& job);
    /// Both are infinite if the process may never leave.
    Estimate mean(const Job& job);
    Estimate variance(const Job& job);

    std::size_t footprint() const { return m_course.footprint(); }

private:
    Estimate withStartError(Estimate estimate) const;

    const Process& m_process;
    markov::StateSet m_within;
    double m_startError;
    Course m_course;
};

/// Everything that can be asked of a process with timers. It remembers the solutions behind its answers. A time is not
/// negative, and an infinite one means the long run. Each question throws `NoExactMethod` if clocks overlap in the
/// states that it depends on.
class Measures {
public:
    /// The process outlives this.
    Measures(const Process& process, StateNamer stateName) : m_process(process), m_stateName(std::move(stateName)) {}

    /// From the start, through all states.
    Course& whole(const Job& job);
    /// The probability of not being in the set, with its complement.
    Estimate probabilityOutside(const markov::StateSet& set, double time, const Job& job);
    /// The mean of that probability until the time.
    Estimate shareOfTimeOutside(const markov::StateSet& set, double time, const Job& job);
    /// How often it goes from a state of one set to another state, of the second.
    Estimate flow(const markov::StateSet& from, const markov::StateSet& to, double time, const Job& job);
    /// Whether it may end up in a cycle of fixed times in which it goes in and out of the set for ever.
    bool keepsTime(const markov::StateSet& set, const Job& job);

    /// From the start until it first leaves the set. Valid until the next call of this or of `typicalStay`.
    Passage& firstStay(const markov::StateSet& set, const Job& job);
    /// A stay in the set that is picked at random from those of the long run or, if the process stops coming back, from
    /// all that there are. Null if there is none. Throws `NoExactMethod` if one can begin while a clock runs on.
    Passage* typicalStay(const markov::StateSet& set, const Job& job);
    /// The mean length of such a stay, however it begins.
    std::optional<Estimate> meanStay(const markov::StateSet& set, const Job& job);

    std::size_t footprint() const;

private:
    using Passages = std::vector<std::unique_ptr<Passage>>;

    const Process& m_process;
    StateNamer m_stateName;
    std::unique_ptr<Course> m_whole;
    Passages m_firstStays;
    Passages m_typicalStays;
};

} // namespace nines::regenerative
