#include "core/numerics/dynamic/life_unit.h"

#include "core/support/tr.h"

#include <cmath>

namespace nines::logic {
namespace {

using markov::State;

Distribution fixedTime(double time) {
    return {Distribution::Family::Deterministic, {time}};
}

/// Lays out the stages of a life one after another: working, hidden failure, repair, replacement.
class LifeStages {
public:
    explicit LifeStages(const Life& life) : m_life(life) {
        m_unit.dormancy = life.dormancy;
        const State failed = lengthOf(life.failure);
        addStage(life.failure, Tr::tr("the life"), true, failed);
        if (life.testInterval > 0)
            addTestAndRepair();
        else
            addStage(life.repair, Tr::tr("the repair"), false, asNew);
        if (life.isReplaced())
            addReplacement(life.testInterval > 0 ? failed + 1 : failed);
        m_unit.start = {{asNew, life.initiallyWorking()}, {failed, life.initiallyFailed}};
        std::erase_if(m_unit.start, [](const markov::Mass& mass) { return mass.probability == 0; });
    }

    Unit take() { return std::move(m_unit); }

private:
    static constexpr State asNew = 0;

    static State lengthOf(const Distribution& time) { return time.phases() ? State(time.phases()->count) : 1; }
    State size() const { return State(m_unit.moves.size()); }

    int addClock(Unit::Clock clock) {
        m_unit.clocks.push_back(std::move(clock));
        return int(m_unit.clocks.size()) - 1;
    }

    void addState(bool isUp, const Unit::Move& move) {
        m_unit.up.push_back(isUp);
        m_unit.moves.push_back(move.rate > 0 ? std::vector{move} : std::vector<Unit::Move>());
    }

    void addStage(const Distribution& time, const QString& name, bool isUp, State next) {
        const std::optional<Distribution::Phases> phases = time.phases();
        if (!phases)
            return addState(isUp, {next, 1, addClock({time, name})});
        for (int left = phases->count; left > 0; --left)
            addState(isUp, {left > 1 ? size() + 1 : next, phases->rate});
    }

    /// A repair begins at a test. So one of a fixed time also ends on a schedule, and needs no clock of its own.
    void addTestAndRepair() {
        constexpr double mostTestsInRepair = 10'000;
        const Distribution& repair = m_life.repair;
        const Distribution interval = fixedTime(m_life.testInterval);
        const int tests = addClock({interval, Tr::tr("the test interval"), m_life.firstTest});
        const bool isAtOnce = repair.never() || repair.support().high <= 0;
        addState(false, {isAtOnce ? asNew : size() + 1, 1, tests});
        if (isAtOnce)
            return;
        if (repair.family() != Distribution::Family::Deterministic ||
            repair.mean() > mostTestsInRepair * m_life.testInterval)
            return addStage(repair, Tr::tr("the repair"), false, asNew);
        // One that ends at a test but for rounding ends at it.
        const bool isWhole = std::abs(std::remainder(repair.mean(), m_life.testInterval)) <= 1e-12 * repair.mean();
        const double rest = isWhole ? 0 : std::fmod(repair.mean(), m_life.testInterval);
        for (auto passing = std::lround((repair.mean() - rest) / m_life.testInterval); passing > 0; --passing)
            addState(false, {passing > 1 || rest > 0 ? size() + 1 : asNew, 1, tests});
        if (rest > 0)
            addState(false, {asNew, 1, addClock({interval, Tr::tr("the repair"), m_life.firstTest + rest})});
    }

    /// The age counts in the states before `end`: while it works, and while nobody knows that it does not.
    void addReplacement(State end) {
        const int age = addClock({fixedTime(m_life.replaceAt), Tr::tr("the age of replacement")});
        const State next = m_life.isDownForReplacement() ? size() : asNew;
        for (State state = 0; state < end; ++state) {
            for (Unit::Move& move : m_unit.moves[state])
                move.restarts = move.to == asNew;
            m_unit.moves[state].push_back({.to = next, .rate = 1, .clock = age, .restarts = true});
        }
        if (m_life.isDownForReplacement())
            addStage(m_life.replacement, Tr::tr("the replacement"), false, asNew);
    }

    const Life& m_life;
    Unit m_unit;
};

} // namespace

Unit unitOf(const Life& life) {
    // A new component with an exponential life is no better than an old one.
    const std::optional<Distribution::Phases> phases = life.failure.phases();
    const bool isPointless = phases && phases->count == 1 && life.testInterval == 0 && !life.isDownForReplacement();
    Life plain = life;
    plain.replaceAt = isPointless ? infinity : life.replaceAt;
    return LifeStages(plain).take();
}

} // namespace nines::logic
