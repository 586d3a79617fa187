#pragma once

#include "core/numerics/simulation/agenda.h"
#include "core/numerics/simulation/dispatch.h"
#include "core/numerics/simulation/model.h"
#include "core/numerics/simulation/random.h"

#include <functional>
#include <utility>

namespace nines::simulation {

/// Runs one model, with all its submodels, on one agenda. It serves one thread.
class Engine {
public:
    /// Importance sampling of all that the exponential clocks do not decide.
    struct Tilt {
        /// The least chance of each outcome of a choice at the start, and of each life's ending before the horizon.
        double floor = 0;
        double horizon = 0;
        double choiceFloor = 0;      ///< that of the unlikely outcomes of a later choice, together; below 1
        double mostBoost = infinity; ///< the factor beyond which it does not pay to raise such a chance
    };

    /// A choice that was made.
    struct Fork {
        int taken;
        std::vector<double> chances; ///< empty if a script decided it
    };

    /// `pulse` is called every few thousand units of work. It may throw to end a run.
    Engine(const Model& model, std::function<void()> pulse);
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    /// Puts the model in its initial state at that time, or in one that `scrambler` picks.
    void start(double time = 0, Random* scrambler = nullptr);
    /// The same, with the outcomes of the choices from then on given. They must outlive their use.
    void startAs(std::span<const int> script, double time);
    /// Leaves the choices to chance again.
    void dropScript() { m_script = {}; }
    /// Goes to the next event and returns true; or, if none comes by `horizon`, goes there and returns false.
    bool step(double horizon);
    /// The same, given that no exponential clock rings first.
    bool stepToSetTime(double horizon);
    void runTo(double time);
    /// Rings a running exponential clock.
    void ring(int clock, double time);
    /// Rings any running clock, without waiting for it.
    void ringNow(int clock);

    std::span<const int> startScript() const { return m_startScript; }
    double now() const { return m_now; }
    const Actor& actor() const { return *m_actor; }
    double value() const { return m_actor->value(); }
    bool hasHalted() const { return m_agenda.totalRate() == 0 && m_agenda.earliestTime() == infinity; }
    /// Whether the future depends on nothing but the state that the actor describes.
    bool isMemoryless() const {
        return !m_hasDrawnLives && m_agenda.earliestTime() == infinity && !m_dispatch.hasMemory();
    }
    /// The rate of a clock, or the inverse of its time left. It is 0 if the clock is stopped.
    double pace(int clock) const { return m_agenda.rate(clock) + 1 / (m_agenda.time(clock) - m_now); }
    /// Whether a clock may only ring in its turn. Up to a horizon none has to, since a state that cannot come about
    /// then leads to nothing worse than a wider interval.
    bool mustWait(int clock, double horizon) const;
    /// Events, and an allowance for each start: a measure of effort that is the same on every machine.
    std::int64_t work() const { return m_work; }
    std::int64_t firings() const { return m_firings; }

    const Tilt& tilt() const { return m_tilt; }
    void setTilt(Tilt tilt) { m_tilt = tilt; }
    /// The likelihood ratio of the tilted draws since the start, or since it was last taken.
    double takeTiltWeight() { return std::exchange(m_tiltWeight, 1); }
    /// How many outcomes were taken whose chance had been raised, likewise.
    int takeFavouredChoices() { return std::exchange(m_favouredChoices, 0); }
    /// The choices that `work` makes.
    std::vector<Fork> record(const std::function<void()>& work);
    /// Up to the time `until` of this run, narrow delays are lengthened by up to `spread`, to put them out of step.
    void staggerUntil(double until, double spread);

    // For actors.
    /// Returns the first of the clocks. Only while the actors are being made.
    int addClocks(Actor& owner, int count);
    int clockCount() const { return int(m_owners.size()); }
    Agenda& agenda() { return m_agenda; }
    const Agenda& agenda() const { return m_agenda; }
    Dispatch& dispatch() { return m_dispatch; }
    /// Counts the instants at which something has happened. Only set times can share one.
    std::int64_t instant() const { return m_instant; }
    Random& random() { return m_random; }
    /// One of the positive weights. Every choice goes through here or `toss`, so that each can be favoured.
    int choose(std::span<const double> weights);
    bool toss(double probability);
    double drawLife(const Distribution& life);
    bool isStaggering() const { return m_now < m_staggerEnd; }
    /// What to add to a narrow delay that begins now.
    double stagger();
    void countFiring() { ++m_firings; }
    void addWork(int amount) {
        m_work += amount;
        if (m_work >= m_nextPulse)
            pulse();
    }

private:
    struct Owner {
        Actor* actor;
        int firstClock;
    };

    void begin(std::span<const int> script, double time, Random* scrambler);
    bool choosesFreely() const;
    int chooseTilted(std::span<const double> chances);
    void pulse();

    std::function<void()> m_pulse;
    std::vector<Owner> m_owners;
    Dispatch m_dispatch;
    std::unique_ptr<Actor> m_actor;
    Agenda m_agenda;
    Random m_random;
    double m_now = 0;
    std::int64_t m_instant = 0;
    bool m_isStarting = false;
    bool m_hasDrawnLives = false;

    Tilt m_tilt;
    double m_tiltWeight = 1;
    int m_favouredChoices = 0;
    std::span<const int> m_startScript;
    std::span<const int> m_script; ///< what is left of it
    std::vector<Fork>* m_forks = nullptr;
    std::vector<double> m_chances;
    std::vector<double> m_tilted;
    double m_staggerEnd = 0;
    double m_staggerSpread = 0;

    std::int64_t m_work = 0;
    std::int64_t m_nextPulse = 0;
    std::int64_t m_firings = 0;
    std::int64_t m_timelessEvents = 0;
};

} // namespace nines::simulation
