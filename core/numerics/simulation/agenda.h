#pragma once

#include "core/support/estimate.h"

#include <vector>

namespace nines::simulation {

/// What may happen next. A clock rings either at an exponential rate or at a set time. Rates sit in a tree of sums and
/// times in a tournament, so that every operation takes logarithmic time.
class Agenda {
public:
    explicit Agenda(int clockCount = 0);

    int size() const { return m_size; }
    /// Stops every clock.
    void clear();

    void setRate(int clock, double rate) {
        std::size_t node = m_leaves + clock;
        for (m_rates[node] = rate; node > 1; m_rates[node /= 2] = rate)
            rate += m_rates[node ^ 1];
    }
    double rate(int clock) const { return m_rates[m_leaves + clock]; }
    double totalRate() const { return m_rates[1]; }
    /// The clock at that point of the total rate.
    int clockAt(double point) const {
        std::size_t node = 1;
        while (node < m_leaves) {
            const double left = m_rates[2 * node];
            const std::size_t goesRight = std::size_t(point >= left) & std::size_t(m_rates[2 * node + 1] > 0);
            point -= left * double(goesRight);
            node = 2 * node + goesRight;
        }
        return int(node - m_leaves);
    }

    /// Infinity stops the clock.
    void setTime(int clock, double time);
    double time(int clock) const { return m_times[m_leaves + clock]; }
    double earliestTime() const { return m_times[1]; }
    /// The lowest of the clocks that ring at the earliest time.
    int earliestClock() const;

private:
    int m_size;
    std::size_t m_leaves;
    std::vector<double> m_rates;
    std::vector<double> m_times;
};

} // namespace nines::simulation
