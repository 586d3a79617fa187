#pragma once

#include "core/simulation/agenda.h"
#include "core/simulation/model.h"
#include "core/simulation/random.h"

#include <functional>

namespace nines::simulation {

/// Runs one model, with all its submodels, on one agenda. It serves one thread.
class Engine {
public:
    /// Importance sampling of the draws that are not exponential: each initial failure, and each life's ending before
    /// the horizon, gets a chance of at least `floor`.
    struct Tilt {
        double floor = 0;
        double horizon = 0;
    };

    /// `pulse` is called every few thousand units of work. It may throw to end a run.
    Engine(const Model& model, std::function<void()> pulse);
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    /// Puts the model in its initial state at that time, or in one that `scrambler` picks.
    void start(double time = 0, Random* scrambler = nullptr);
    /// Goes to the next event and returns true; or, if none comes by `horizon`, goes there and returns false.
    bool step(double horizon);
    /// The same, given that no exponential clock rings first.
    bool stepToSetTime(double horizon);
    void ring(int clock, double time);

    double now() const { return m_now; }
    const Actor& actor() const { return *m_actor; }
    double value() const { return m_actor->value(); }
    /// Events, and an allowance for each start: a measure of effort that is the same on every machine.
    std::int64_t work() const { return m_work; }
    std::int64_t firings() const { return m_firings; }

    void setTilt(Tilt tilt) { m_tilt = tilt; }
    /// The likelihood ratio of the tilted draws since the start.
    double tiltWeight() const { return m_tiltWeight; }

    // For actors.
    /// Returns the first of the clocks. Only while the actors are being made.
    int addClocks(Actor& owner, int count);
    int clockCount() const { return int(m_owners.size()); }
    Agenda& agenda() { return m_agenda; }
    Random& random() { return m_random; }
    bool startsFailed(double probability);
    double drawLife(const Distribution& life);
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

    void pulse();

    std::function<void()> m_pulse;
    std::vector<Owner> m_owners;
    std::unique_ptr<Actor> m_actor;
    Agenda m_agenda;
    Random m_random;
    double m_now = 0;
    Tilt m_tilt;
    double m_tiltWeight = 1;
    std::int64_t m_work = 0;
    std::int64_t m_nextPulse = 0;
    std::int64_t m_firings = 0;
    std::int64_t m_timelessEvents = 0;
};

} // namespace nines::simulation
