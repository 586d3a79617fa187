#include "core/simulation/question.h"

#include <utility>

namespace nines::simulation {

Recorder::Recorder(Engine& engine, double longOutage)
    : m_engine(engine), m_longOutage(longOutage), m_time(engine.now()), m_value(engine.value()),
      m_firings(engine.firings()) {}

void Recorder::note() {
    const double now = m_engine.now();
    const double span = now - std::exchange(m_time, now);
    const double value = std::exchange(m_value, m_engine.value());
    add(Total::Time, span);
    add(Total::Firings, double(m_engine.firings() - std::exchange(m_firings, m_engine.firings())));
    if (value == 0) {
        add(Total::UpTime, span);
        if (m_value != 0) {
            add(Total::Failures, 1);
            m_outageStart = now;
        }
        return;
    }
    add(Total::Value, value * span);
    if (m_value == 0 && now - m_outageStart > m_longOutage)
        add(Total::LongOutages, 1);
}

void Recorder::runTo(double time) {
    for (bool goesOn = true; goesOn; note())
        goesOn = m_engine.step(time);
}

void Recorder::seeOutageThrough() {
    if (m_value == 0 || m_outageStart == infinity)
        return;
    const double end = m_outageStart + m_longOutage;
    for (bool goesOn = end >= m_time; goesOn && m_engine.value() != 0;)
        goesOn = m_engine.step(end);
    add(Total::LongOutages, m_engine.value() != 0 ? 1 : 0);
}

} // namespace nines::simulation
