#include "core/numerics/partial/walker.h"

#include "core/support/contract.h"

#include <algorithm>
#include <cmath>

namespace nines::partial {

Walker::Walker(Generator& generator, std::uint64_t seed)
    : m_generator(generator), m_random(seed), m_whim(m_random()), m_state(generator.wordCount()) {}

void Walker::moveTo(const Word* state) {
    std::copy_n(state, m_state.size(), m_state.begin());
    m_steps.clear();
    m_generator.addSteps(m_state.data(), m_steps);
    m_totalRate = 0;
    for (std::size_t step = 0; step < m_steps.rates.size(); ++step) {
        const Word* target = &m_steps.targets[step * m_state.size()];
        if (target[0] == m_state[0] && isAt(target))
            m_steps.rates[step] = 0;
        m_totalRate += m_steps.rates[step];
    }
}

void Walker::moveToStart() {
    m_steps.clear();
    m_generator.addStart(m_steps);
    moveTo(&m_steps.targets[pick(m_steps.rates, 1) * m_state.size()]);
}

std::size_t Walker::pick(const std::vector<double>& weights, double total) {
    double left = uniform() * total;
    std::size_t last = 0; // takes what rounding leaves over
    for (std::size_t index = 0; index < weights.size() && left >= 0; ++index) {
        last = weights[index] > 0 ? index : last;
        left -= weights[index];
    }
    return last;
}

void Walker::step() {
    NINES_EXPECTS(m_totalRate > 0);
    moveTo(&m_steps.targets[pick(m_steps.rates, m_totalRate) * m_state.size()]);
}

double Walker::preference(std::size_t step, Bias bias) const {
    const double rate = m_steps.rates[step];
    if (rate == 0)
        return 0;
    // Where counts are packed in fields, one kind of step always makes the same difference to the words.
    const auto whim = [&] {
        Word hash = m_whim;
        for (std::size_t i = 0; i < m_state.size(); ++i) {
            hash = (hash ^ (m_steps.targets[step * m_state.size() + i] - m_state[i])) * 0x9e3779b97f4a7c15;
            hash ^= hash >> 32;
        }
        return double(1U << (hash * 0xd6e8feb86659fd93 >> 60));
    };
    constexpr double slowest = 1e-290; // whose reciprocals can still be added up
    switch (bias) {
    case Bias::Even: return 1;
    case Bias::Rare: return 1 / std::max(rate, slowest);
    case Bias::Wayward: return whim();
    case Bias::RareAndWayward: return whim() / std::sqrt(rate);
    }
    return 1;
}

double Walker::step(Bias bias) {
    NINES_EXPECTS(m_totalRate > 0);
    m_preferences.resize(m_steps.rates.size());
    double total = 0;
    for (std::size_t step = 0; step < m_preferences.size(); ++step)
        total += m_preferences[step] = preference(step, bias);
    const std::size_t chosen = pick(m_preferences, total);
    const double ratio = m_steps.rates[chosen] / m_totalRate * (total / m_preferences[chosen]);
    moveTo(&m_steps.targets[chosen * m_state.size()]);
    return ratio;
}

} // namespace nines::partial
