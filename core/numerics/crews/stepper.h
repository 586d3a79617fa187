#pragma once

#include "core/numerics/crews/levels.h"
#include "core/numerics/crews/lumping.h"

namespace nines::crews {

/// The one definition of how a plant moves on from a state. It serves one thread.
class Stepper {
public:
    struct Step {
        const Code& target;
        double rate;     ///< for the end of the running clock, a probability
        bool isRing;     ///< the running clock ends
        bool keepsClock; ///< it runs on
    };
    using Visit = std::function<void(const Step&)>;

    /// The hierarchy outlives it.
    explicit Stepper(const Hierarchy& hierarchy)
        : m_hierarchy(&hierarchy), m_survey(hierarchy), m_lumping(hierarchy), m_levels(hierarchy) {}

    Level levelOf(const Code& state) { return m_levels.levelOf(state); }
    /// `visit` may ask for levels, and for nothing else.
    void forEachStep(const Code& state, const Visit& visit);
    /// The task whose clock runs, or null. Throws `NoExactMethod` unless it runs alone, at full speed and to its end.
    const Unit::Task* runningClock(const Code& state);
    /// How many a crew of the root has, waiting or not.
    double jobCount(const Code& state, int service);
    /// The rate at which they come. Throws `NoExactMethod` if the end of a clock brings any.
    double arrivalRate(const Code& state, int service);

private:
    static constexpr int none = Hierarchy::none;

    /// A move of one unit, on its way up through the parts that hold it.
    struct Ascent {
        const Code& state;
        const Visit& visit;
        bool changesJobs;
        bool isRing;
        bool keepsClock;
    };

    void read(const Code& state);
    /// Calls `visit(item, move, rate)` for each move of a unit that can happen.
    template <class Each>
    void forEachMove(const Code& state, Each visit);
    double speedUnderGates(const Code& state, int index);
    const Unit::Task& taskOf(const Code& state, int job) const;
    int findClock(const Code& state);

    void moveUnit(const Code& state, const Survey::Item& item, const Unit::Move& move);
    /// `next` is the state with the item changed, and so with all that follows the item shifted by `growth`.
    void ascend(const Ascent& ascent, int index, Code& next, int growth, double rate);
    void switchGates(const Ascent& ascent, int index, const Code& next, int growth, double rate);
    void switchOver(const Ascent& ascent, int index, Code& next, int growth, double rate);

    const Hierarchy* m_hierarchy;
    Survey m_survey;
    Lumping m_lumping;
    LevelReader m_levels;
    std::vector<double> m_speeds; ///< of the survey's jobs
    Code m_next;
    Code m_sorted;
};

} // namespace nines::crews
