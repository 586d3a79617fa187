#include "core/simulation/plain.h"

#include <algorithm>

namespace nines::simulation {
namespace {

void skipTo(Engine& engine, double time) {
    for (bool goesOn = true; goesOn;)
        goesOn = engine.step(time);
}

/// A counter that goes up and down, as a queue does, needs about the square of its range in steps to cross it.
class Wandering {
public:
    void see(const Actor& actor) {
        m_state.clear();
        actor.describe(m_state);
        for (std::size_t i = 0; i < m_state.size(); ++i) {
            const int value = m_state[i];
            if (i == m_counters.size())
                m_counters.push_back({value, value, value});
            Counter& counter = m_counters[i];
            counter = {value, std::min(counter.lowest, value), std::max(counter.highest, value),
                       counter.changes + (value == counter.last ? 0 : 1)};
        }
    }

    /// Short ranges are left to the time scale, because their counters may hardly ever move.
    bool hasCrossedOften() const {
        return std::ranges::all_of(m_counters, [](const Counter& counter) {
            const double range = counter.highest - counter.lowest;
            return range < 10 || counter.changes >= 10 * range * range;
        });
    }

private:
    struct Counter {
        int last;
        int lowest;
        int highest;
        double changes = 0;
    };

    std::vector<int> m_state;
    std::vector<Counter> m_counters;
};

} // namespace

PlainExperiment::PlainExperiment(const Question& question, Pilot& pilot) : m_question(question) {
    if (question.kind == Question::Kind::LongRunRatio)
        findWindow(pilot);
}

void PlainExperiment::findWindow(Pilot& pilot) {
    constexpr double timeScales = 40;
    constexpr int fewestEvents = 200;
    Engine& engine = pilot.engine();
    const int stride = 1 + engine.agenda().size() / 16;
    const std::int64_t before = engine.work();
    Wandering wandering;
    engine.start();
    int events = 0;
    double lastEvent = 0;
    m_isWindowShort = !pilot.repeat(1'000'000 + 200 * std::int64_t(engine.agenda().size()), [&](Engine&) {
        if (!engine.step(infinity))
            return false;
        lastEvent = engine.now();
        if (++events % stride != 0)
            return true;
        wandering.see(engine.actor());
        return events < fewestEvents || lastEvent < timeScales * engine.actor().timeScale() ||
               !wandering.hasCrossedOften();
    });
    // Where the model has come to a halt, a long window costs nothing.
    const bool hasHalted = engine.now() == infinity;
    const double needed = timeScales * std::max(engine.actor().timeScale(), hasHalted ? lastEvent : 0);
    m_window = std::max(lastEvent, m_isWindowShort ? 0 : needed) / 2;
    m_window = m_window > 0 ? m_window : 1;
    m_windowWork = engine.work() - before;
}

Sample PlainExperiment::operator()(Engine& engine) const {
    const double time = m_question.time;
    engine.start();
    switch (m_question.kind) {
    case Question::Kind::ValueAt: skipTo(engine, time); return {engine.value()};
    case Question::Kind::MeanUpTo:
    case Question::Kind::SumUpTo: {
        Recorder recorder(engine, infinity);
        recorder.runTo(time);
        return {recorder[Total::Value], m_question.kind == Question::Kind::MeanUpTo ? recorder[Total::Time] : 1};
    }
    case Question::Kind::DownBy:
    case Question::Kind::TimeToDown:
        for (bool goesOn = true; goesOn && engine.value() == 0;)
            goesOn = engine.step(time);
        return {m_question.kind == Question::Kind::TimeToDown ? engine.now() : double(engine.value() != 0)};
    case Question::Kind::LongRunRatio: break;
    }
    return longRun(engine);
}

/// The warm-up is of random length, so that the window cuts a periodic model at no fixed phase.
Sample PlainExperiment::longRun(Engine& engine) const {
    skipTo(engine, m_window * (0.5 + engine.random().uniform()));
    Recorder recorder(engine, m_question.time);
    recorder.runTo(engine.now() + m_window);
    if (m_question.numerator == Total::LongOutages)
        recorder.seeOutageThrough();
    return {recorder[m_question.numerator], recorder[m_question.denominator]};
}

} // namespace nines::simulation
