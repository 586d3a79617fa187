#pragma once

#include "core/numerics/dynamic/machine.h"
#include "core/numerics/simulation/engine.h"
#include "core/numerics/simulation/logic_model.h"

namespace nines::simulation {

/// Times the failures and repairs of some components, and leaves their effects to the machine.
class LogicActor final : public Actor {
public:
    LogicActor(const Layout& layout, int top, std::span<const int> components, Engine& engine);

    void start(Random* scrambler) override;
    void ring(int clock) override;
    void describe(std::vector<int>& state) const override;
    double timeScale() const override;
    bool isPunctual(int clock) const override;
    void guide(std::span<double> clocks) const override;

private:
    /// One running component. Its index is also that of its clock.
    struct Member {
        const Part* part = nullptr;
        int component = 0;
        bool failed = false;
        bool isBeingReplaced = false; ///< which is why it counts as failed
        bool isSimple = false;        ///< its rates alone time it: it is never dormant, blocked or tested
        bool driftsSlowly = false;
        std::array<double, 2> rates{}; ///< of failure and of repair, if it is simple
        double speed = 0;              ///< at which it ages
        double lifeLeft = 0;           ///< at the time `since`, if its life is not exponential
        double serviceLeft = 0;        ///< likewise, until the age at which it is replaced
        double since = 0;
        int ageClock = -1;           ///< rings at that age, if it has one
        CrewWork* repairs = nullptr; ///< times its repair, if that needs a crew
        std::unique_ptr<Actor> actor;
        int firstClock = 0; ///< of its actor, or else its own
        int endClock = 0;
    };

    class RandomChance final : public logic::Chance {
    public:
        explicit RandomChance(Random& random) : m_random(random) {}
        bool toss(double probability) override { return m_random.toss(probability); }
        int pick(int count) override { return m_random.below(count); }

    private:
        Random& m_random;
    };

    /// Leaves each choice to the engine, which may favour the unlikely outcome.
    class EngineChance final : public logic::Chance {
    public:
        explicit EngineChance(Engine& engine) : m_engine(engine) {}
        bool toss(double probability) override { return m_engine.toss(probability); }
        int pick(int count) override {
            m_equalWeights.assign(count, 1);
            return m_engine.choose(m_equalWeights);
        }

    private:
        Engine& m_engine;
        std::vector<double> m_equalWeights;
    };

    void partChanged(int index, bool failed) override;
    void setFailed(int index, bool failed);
    bool isSubmodelDown(const Member& member) const;
    void tellGauge(const Member& member);
    double shown() const;
    void startAsDrawn();
    void startScrambled(Random& scrambler);
    void beginPhase(int index);
    void beginRepair(int index);
    void callCrew(const Member& member);
    void replace(int index);
    double staggered(const Member& member, double delay);
    void updateSpeed(int index);
    std::vector<int> distances() const;

    const logic::Wiring& m_wiring;
    const std::vector<std::vector<int>>& m_couplings;
    int m_top;
    Engine& m_engine;
    int m_firstClock;
    logic::Machine m_machine;
    EngineChance m_chance;
    std::unique_ptr<Gauge> m_gauge;
    double m_timeScale = 0; ///< of the members that are no submodels
    std::vector<Member> m_members;
    std::vector<int> m_memberOf; ///< for each component, or -1
    std::vector<int> m_guarded;  ///< the members that a constraint may block
    std::vector<int> m_replaced; ///< the members with an age clock; those clocks follow the members' own
};

} // namespace nines::simulation
