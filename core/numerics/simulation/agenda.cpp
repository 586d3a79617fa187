#include "core/numerics/simulation/agenda.h"

#include <algorithm>
#include <bit>

namespace nines::simulation {

Agenda::Agenda(int clockCount)
    : m_size(clockCount), m_leaves(std::bit_ceil(std::size_t(clockCount))), m_rates(2 * m_leaves),
      m_times(2 * m_leaves, infinity) {}

void Agenda::clear() {
    std::ranges::fill(m_rates, 0);
    if (earliestTime() < infinity)
        std::ranges::fill(m_times, infinity);
}

void Agenda::setTime(int clock, double time) {
    std::size_t node = m_leaves + clock;
    for (m_times[node] = time; node > 1; m_times[node /= 2] = time)
        time = std::min(time, m_times[node ^ 1]);
}

int Agenda::earliestClock() const {
    std::size_t node = 1;
    while (node < m_leaves)
        node = 2 * node + (m_times[2 * node] == earliestTime() ? 0 : 1);
    return int(node - m_leaves);
}

} // namespace nines::simulation
