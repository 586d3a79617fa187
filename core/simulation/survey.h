#pragma once

#include "core/simulation/question.h"
#include "core/simulation/runner.h"

namespace nines::simulation {

/// What a model is able to do, however seldom. Each scout is pushed off the beaten track by a walk, and is then left to
/// the model's own rates until it is back. No scout enters an estimate: they only tell what the runs may have missed.
class Survey {
public:
    /// What one scout met after its walk.
    struct Detour {
        Totals totals;
        double value = 0;       ///< where the walk ended
        double chance = 0;      ///< a generous figure for how often an event of a run sets off such a detour
        bool isLasting = false; ///< it may go on so for the whole of a run
    };

    Survey(const Question& question, Pilot& pilot, std::int64_t budget);

    const std::vector<Detour>& detours() const { return m_detours; }
    /// The most that any detour added to that total.
    double largest(Total total) const;
    /// From a brief detour to one that is longer than any.
    Interval detourTimes() const;
    /// Whether the start is left to chance.
    bool hasRandomStart() const { return m_hasRandomStart; }
    /// Whether the model has a home, and even the longest walks came back to it.
    bool alwaysReturns() const { return m_alwaysReturns; }
    /// Whether each of the longest walks came to a halt.
    bool alwaysHalts() const { return m_longWalks > 0 && m_haltedWalks == m_longWalks; }
    /// Whether a scout came to a halt without ever having been down.
    bool mayNeverFail() const { return m_mayNeverFail; }

    /// How far the mean of some runs may be off for what they have not seen. `stray` tells how far a detour moves a
    /// run, `seldom` is how often a run may take one that none has, and `events` is the length of a run.
    double unseenEffect(const std::function<double(const Detour&)>& stray, double seldom, double events) const;

private:
    void scout(Engine& engine, int steps, bool isLong);
    bool follow(Engine& engine, Recorder& recorder, bool expectsReturn);

    Question m_question;
    std::vector<Detour> m_detours;
    std::function<bool(const Engine&)> m_isBack;
    bool m_hasRandomStart = false;
    bool m_hasUnlikelyStart = false;
    bool m_alwaysReturns = false;
    bool m_mayNeverFail = false;
    int m_longWalks = 0;
    int m_haltedWalks = 0;
    int m_lostInOutages = 0; ///< after a few, outages are no longer followed to their end
};

} // namespace nines::simulation
