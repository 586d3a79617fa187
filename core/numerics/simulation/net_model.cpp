#include "core/numerics/simulation/net_model.h"

#include "core/numerics/petri/reads.h"
#include "core/numerics/simulation/delays.h"
#include "core/numerics/simulation/engine.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::simulation {
namespace {

struct NetTable {
    petri::Net net;
    NetView view;
    std::vector<std::vector<int>> readers; ///< the transitions that a change of each place can affect
    std::vector<int> livePlaces;           ///< all but those that only count, and that nothing reads
    std::vector<bool> driftsSlowly;        ///< for each transition: whether its delay is random, but narrow
    std::vector<double> timeScales;
    double longestFixedDelay = 0;
};

class NetActor final : public Actor {
public:
    NetActor(const NetTable& table, Engine& engine)
        : m_table(table), m_net(table.net), m_engine(engine), m_initial(m_net.initialMarking()),
          m_firstClock(engine.addClocks(*this, int(m_net.transitions().size()))), m_due(m_net.transitions().size()),
          m_isStale(m_net.transitions().size()) {
        for (int index = 0; const petri::Transition& transition : m_net.transitions()) {
            const crews::Duty duty{transition.crew, m_net.priority(index)};
            m_crewWork.push_back(engine.dispatch().addWork(engine, duty, m_firstClock + index, index));
            ++index;
        }
    }

    void start(Random* scrambler) override {
        m_marking = m_initial;
        for (int transition = 0; transition < int(m_due.size()); ++transition) {
            m_due[transition].clear();
            markStale(transition);
        }
        if (scrambler)
            wander(*scrambler);
        settle(scrambler);
        setFirstValue(shown());
    }

    void ring(int transition) override {
        if (m_crewWork[transition]) {
            m_crewWork[transition]->finishJob();
            markStale(transition);
        } else if (std::vector<double>& due = m_due[transition]; !due.empty()) {
            const auto first = std::ranges::min_element(due);
            if (*first <= m_engine.now() || !m_net.isExponential(transition))
                due.erase(first);
            markStale(transition);
        }
        fire(transition);
        settle(nullptr);
        setValue(shown());
    }

    void describe(std::vector<int>& state) const override {
        for (const int place : m_table.livePlaces)
            state.push_back(m_marking[place]);
    }
    bool isPunctual(int transition) const override {
        return !m_net.isExponential(transition) && simulation::isPunctual(m_net.delay(transition, m_marking));
    }
    double timeScale() const override { return std::max(m_longestDelay, 1 / m_lowestRate); }

private:
    double shown() const {
        const double reward = m_net.evaluate(m_table.view.reward, m_marking);
        if (std::isnan(reward))
            throw Error(Tr::tr("The measured expression has no value in the marking %1.")
                            .arg(petri::markingText(m_net.structure(), m_marking)),
                        m_net.structure().location);
        if (m_table.view.shows == NetView::Shows::Reward)
            return reward;
        return (reward != 0) == (m_table.view.shows == NetView::Shows::WhetherTrue) ? 1 : 0;
    }

    /// A walk of random length on which all transitions are equally likely, so it ends in a reachable marking.
    void wander(Random& scrambler) {
        const double size = std::accumulate(m_initial.begin(), m_initial.end(), double(m_due.size()));
        for (int steps = scrambler.below(int(std::min(4 * size + 1, 1e4))); steps > 0; --steps) {
            m_net.findFirable(m_marking, m_firable);
            if (m_firable.empty())
                return;
            fire(m_firable[scrambler.below(int(m_firable.size()))]);
        }
    }

    void markStale(int transition) {
        if (std::exchange(m_isStale[transition], 1) == 0)
            m_stale.push_back(transition);
    }

    void fire(int transition) {
        m_net.fire(transition, m_marking, m_next);
        m_net.forEachChange(transition, m_marking, [this](int place, int /*tokens*/) {
            if (m_next[place] == m_marking[place])
                return;
            for (const int reader : m_table.readers[place])
                markStale(reader);
        });
        std::swap(m_marking, m_next);
        if (transition == m_table.view.countedTransition)
            m_engine.countFiring();
    }

    /// Fires immediate transitions until the marking is tangible, and then sets the clocks that have to change.
    void settle(Random* scrambler) {
        constexpr int mostFirings = 10'000'000;
        const auto isReady = [this](int transition) {
            return m_net.transition(transition).isImmediate && m_net.isEnabled(transition, m_marking);
        };
        for (int firings = 0; std::ranges::any_of(m_stale, isReady); ++firings) {
            m_net.findImmediate(m_marking, m_firable);
            if (m_firable.empty())
                break;
            for (const int transition : m_stale) {
                if (!m_due[transition].empty() && !m_net.isEnabled(transition, m_marking))
                    m_due[transition].clear();
                if (m_crewWork[transition] && !m_net.isEnabled(transition, m_marking))
                    m_crewWork[transition]->dropJobs();
            }
            const int chosen = chooseImmediate(scrambler);
            if (firings == mostFirings)
                throw Error(Tr::tr("It is in a loop of immediate transitions that fire for ever while no time passes. "
                                   "Make one of them timed, or give the loop a way out."),
                            m_net.transition(chosen).location);
            fire(chosen);
            m_engine.addWork(1);
        }
        for (const int transition : m_stale) {
            m_isStale[transition] = 0;
            if (!m_net.transition(transition).isImmediate)
                setClock(transition);
        }
        m_stale.clear();
    }

    int chooseImmediate(Random* scrambler) {
        if (m_firable.size() == 1)
            return m_firable.front();
        m_weights.clear();
        for (const int transition : m_firable)
            m_weights.push_back(m_net.intensity(transition, m_marking));
        return m_firable[scrambler ? scrambler->pick(m_weights) : m_engine.choose(m_weights)];
    }

    /// A transition whose rate is 0 has no work to be done.
    void callCrew(int transition) {
        const Distribution delay =
            m_net.isEnabled(transition, m_marking) ? m_net.delay(transition, m_marking) : Distribution();
        if (delay.never())
            return m_crewWork[transition]->dropJobs();
        m_longestDelay =
            std::max(m_longestDelay, delay.isExponential() ? delay.mean() : m_table.timeScales[transition]);
        m_crewWork[transition]->setJobs(m_net.busyServers(transition, m_marking), delay,
                                        m_table.driftsSlowly[transition]);
    }

    void setClock(int transition) {
        if (m_crewWork[transition])
            return callCrew(transition);
        if (m_net.isExponential(transition)) {
            const double rate = m_net.rate(transition, m_marking);
            m_lowestRate = rate > 0 ? std::min(m_lowestRate, rate) : m_lowestRate;
            m_engine.agenda().setRate(m_firstClock + transition,
                                      m_table.longestFixedDelay > 0 ? holdServersBack(transition, rate) : rate);
            return;
        }
        std::vector<double>& due = m_due[transition];
        const std::size_t busy = m_net.isEnabled(transition, m_marking) ? m_net.busyServers(transition, m_marking) : 0;
        due.resize(std::min(due.size(), busy));
        while (due.size() < busy) {
            const Distribution delay = m_net.delay(transition, m_marking);
            m_longestDelay = std::max(m_longestDelay, m_table.timeScales[transition]);
            const double stagger = m_table.driftsSlowly[transition] ? m_engine.stagger() : 0;
            due.push_back(m_engine.now() + stagger + m_engine.random().draw(delay));
        }
        setFirstDue(transition);
    }

    /// A cycle of a fixed delay and a brief exponential one can only be staggered at the latter, so there the servers
    /// wait for set times. Returns the rate of the others.
    double holdServersBack(int transition, double rate) {
        constexpr std::size_t mostHeld = 1000;
        std::vector<double>& due = m_due[transition];
        const std::size_t busy = rate > 0 ? m_net.busyServers(transition, m_marking) : 0;
        due.resize(std::min(due.size(), busy));
        const bool isBrief = double(busy) < narrowSpread * m_table.longestFixedDelay * rate;
        while (isBrief && m_engine.isStaggering() && due.size() < std::min(busy, mostHeld))
            due.push_back(m_engine.now() + m_engine.stagger());
        setFirstDue(transition);
        return due.empty() ? rate : rate * double(busy - due.size()) / double(busy);
    }

    void setFirstDue(int transition) {
        const std::vector<double>& due = m_due[transition];
        m_engine.agenda().setTime(m_firstClock + transition, due.empty() ? infinity : std::ranges::min(due));
    }

    const NetTable& m_table;
    const petri::Net& m_net;
    Engine& m_engine;
    petri::Marking m_initial;
    int m_firstClock;
    petri::Marking m_marking;
    petri::Marking m_next;
    std::vector<std::vector<double>> m_due; ///< when each busy server fires, in the order in which they started
    std::vector<std::uint8_t> m_isStale;
    std::vector<CrewWork*> m_crewWork; ///< for each transition; null unless it waits for a crew
    std::vector<int> m_stale;
    std::vector<int> m_firable;
    std::vector<double> m_weights;
    double m_lowestRate = infinity;
    double m_longestDelay = 0;
};

class NetModel final : public Model {
public:
    NetModel(const petri::Net& net, NetView view) : m_table{net, std::move(view)} {
        m_table.readers.resize(net.places().size());
        petri::Reads all(net.structure());
        all.addFormula(m_table.view.reward.formula);
        const petri::Marking initial = net.initialMarking();
        for (int index = 0; index < int(net.transitions().size()); ++index) {
            for (const int place : petri::Reads(net.structure()).addEnabling(index).addIntensity(index).places())
                m_table.readers[place].push_back(index);
            all.addEnabling(index).addIntensity(index).addOutputs(index);
            const Distribution delay = net.isExponential(index) ? Distribution() : net.delay(index, initial);
            const bool isFixed = delay.family() == Distribution::Family::Deterministic;
            m_table.timeScales.push_back(delay.never() ? 0 : timeScaleOf(delay));
            m_table.driftsSlowly.push_back(!isFixed && isNarrow(delay));
            m_table.longestFixedDelay = std::max(m_table.longestFixedDelay, isFixed ? delay.mean() : 0);
        }
        m_table.livePlaces = all.places();
    }

    std::unique_ptr<Actor> makeActor(Engine& engine) const override {
        return std::make_unique<NetActor>(m_table, engine);
    }

    /// A deterministic transition may be a periodic test.
    bool keepsTime() const override { return m_table.longestFixedDelay > 0; }
    bool countsFirings() const override { return m_table.view.countedTransition >= 0; }
    bool hasNarrowDelays() const override { return keepsTime() || std::ranges::count(m_table.driftsSlowly, true) > 0; }

private:
    NetTable m_table;
};

} // namespace

std::shared_ptr<const Model> netModel(const petri::Net& net, NetView view) {
    return std::make_shared<NetModel>(net, std::move(view));
}

} // namespace nines::simulation
