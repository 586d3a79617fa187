#include "core/numerics/simulation/question.h"

#include <utility>

namespace nines::simulation {

Recorder::Recorder(Engine& engine, double longOutage)
    : m_engine(engine), m_longOutage(longOutage), m_time(engine.now()), m_value(engine.value()),
      m_firings(engine.firings()) {}

void Recorder::note(double spanWeight, double eventWeight) {
    const double now = m_engine.now();
    const double span = spanWeight * (now - std::exchange(m_time, now));
    const double value = std::exchange(m_value, m_engine.value());
    m_totals[Total::Time] += span;
    m_totals[Total::Firings] += eventWeight * double(m_engine.firings() - std::exchange(m_firings, m_engine.firings()));
    if (value == 0) {
        m_totals[Total::UpTime] += span;
        if (m_value != 0) {
            m_totals[Total::Failures] += eventWeight;
            m_outageStart = now;
        }
        return;
    }
    m_totals[Total::Value] += value * span;
    if (m_value == 0 && now - m_outageStart > m_longOutage)
        m_totals[Total::LongOutages] += eventWeight;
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
    m_totals[Total::LongOutages] += m_engine.value() != 0 ? 1 : 0;
}

} // namespace nines::simulation
