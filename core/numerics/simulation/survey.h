#pragma once

#include "core/numerics/simulation/question.h"
#include "core/numerics/simulation/route.h"
#include "core/numerics/simulation/runner.h"

namespace nines::simulation {

/// What a model is able to do, however seldom. Each scout is pushed off the beaten track, by a search or a walk, and is
/// then left to the model's own rates until it is back. No scout enters an estimate: they only tell what the runs may
/// have missed.
class Survey {
public:
    /// What one scout met after its push.
    struct Detour {
        Totals totals;
        double value = 0;       ///< where the push ended
        double chance = 0;      ///< a generous figure for how often an event of a run sets off such a detour
        double fairChance = 0;  ///< the best guess at that
        bool isLasting = false; ///< it may go on so for the whole of a run
    };

    Survey(const Question& question, Pilot& pilot, std::int64_t budget);

    const std::vector<Detour>& detours() const { return m_detours; }
    /// The most that any detour added to that total.
    double largest(Total total) const;
    /// From a brief detour to one that is longer than any.
    Interval detourTimes() const;
    /// For each clock, how much it has to do with long rows of events that end in much of a value. All are 0 where such
    /// rows have no weight.
    const std::vector<double>& leads() const { return m_leads; }
    /// Whether the start is left to chance.
    bool hasRandomStart() const { return m_hasRandomStart; }
    /// Whether the model has a home, and even the longest walks came back to it.
    bool alwaysReturns() const { return m_alwaysReturns; }
    /// Whether each of the longest walks came to a halt.
    bool alwaysHalts() const { return m_longWalks > 0 && m_haltedWalks == m_longWalks; }
    /// Unlikely ways from a state that keeps coming back to ones from which no scout did. In the long run each is
    /// taken.
    const std::vector<Route>& waysAstray() const { return m_waysAstray; }
    /// Whether a scout came to a halt without ever having been down.
    bool mayNeverFail() const { return m_mayNeverFail; }

    /// How far the mean of some runs may be off for what they have not seen. `stray` tells how far a detour moves a
    /// run, `seldom` is how often a run may take one that none has, and `events` is the length of a run.
    double unseenEffect(const std::function<double(const Detour&)>& stray, double seldom, double events) const;

private:
    void search(Pilot& pilot, std::int64_t budget);
    double walk(Engine& engine, int steps);
    bool scout(Engine& engine, double chance, double fairChance);
    bool isOver(const Engine& engine) const;
    bool follow(Engine& engine, Recorder& recorder, bool expectsReturn);

    Question m_question;
    std::vector<Detour> m_detours;
    std::vector<double> m_leads;
    std::vector<Route> m_waysAstray;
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
