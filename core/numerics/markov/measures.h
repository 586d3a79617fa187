#pragma once

#include "core/numerics/markov/passage.h"
#include "core/numerics/markov/steady/long_run.h"

namespace nines::markov {

/// Everything that can be asked of a process. It remembers the solutions behind its answers.
/// A time is not negative, and an infinite one means the long run.
class Measures {
public:
    /// The process, and the warm start unless it is null, outlive this.
    Measures(const Process& process, WarmStart* warmStart) : m_process(process), m_warmStart(warmStart) {}

    Estimate reward(Rewards rewards, double time, const Job& job);
    /// The probability of not being in the set, with its complement.
    Estimate probabilityOutside(const StateSet& set, double time, const Job& job);
    /// The mean of that probability until the time.
    Estimate shareOfTimeOutside(const StateSet& set, double time, const Job& job);
    /// The reward earned until the time; in the long run, until an absorbing state is reached.
    Estimate accumulated(Rewards rewards, double time, const Job& job);
    /// How often the chain leaves the set, per time unit.
    Estimate exitFrequency(const StateSet& set, double time, const Job& job);
    /// How often it goes from inside or outside the set to inside or outside. In discrete time, a stay counts too.
    Estimate flow(const StateSet& set, bool fromInside, bool toInside, double time, const Job& job);
    /// The probability of every state.
    Solution distribution(double time, const Job& job);

    /// From the start until the chain first leaves the set. Valid until the next call of this or of `typicalStay`.
    Passage& firstStay(const StateSet& set, const Job& job);
    /// A stay in the set that is picked at random from those of the long run or, if the chain stops coming back, from
    /// all that there are. Null if there is none.
    Passage* typicalStay(const StateSet& set, const Job& job);

    std::size_t footprint() const;

private:
    struct KnownStay {
        StateSet set;
        bool isFirst;
        std::unique_ptr<Passage> passage;
    };

    LongRun& longRun(const Job& job);
    Transient& transient();
    Estimate untilAbsorption(Rewards rewards, const Job& job);
    Passage* findStay(const StateSet& set, bool isFirst) const;
    Passage& keepStay(KnownStay stay);

    const Process& m_process;
    WarmStart* m_warmStart;
    std::optional<LongRun> m_longRun;
    std::unique_ptr<Transient> m_transient;
    std::vector<KnownStay> m_stays;
};

} // namespace nines::markov
