#pragma once

#include "core/numerics/dynamic/machine.h"

#include <utility>
#include <vector>

namespace nines::logic {

/// Runs through all the ways in which chance can fall in some piece of work: `do work(outcomes); while (advance())`.
/// It follows the choices that it has, and then takes the first of each new one.
class Outcomes final : public Chance {
public:
    explicit Outcomes(std::vector<int> choices = {}) : m_choices(std::move(choices)) {}

    bool tossAgainst(double probability, double complement) override {
        if (probability <= 0 || complement <= 0)
            return probability > 0;
        const bool succeeds = choose(2) == 0;
        m_probability *= succeeds ? probability : complement;
        return succeeds;
    }

    int pick(int count) override {
        m_probability /= count;
        return choose(count);
    }

    /// One of `count` numbers, of which `probabilityOf` gives the chances.
    template <class Probability>
    int pickBy(int count, const Probability& probabilityOf) {
        const int picked = count == 1 ? 0 : choose(count);
        m_probability *= probabilityOf(picked);
        return picked;
    }

    const std::vector<int>& choices() const { return m_choices; }
    /// Of the choices made since the last `advance`.
    double probability() const { return m_probability; }

    /// Returns false once every outcome has had its turn.
    bool advance() {
        while (!m_choices.empty() && ++m_choices.back() == m_counts[m_choices.size() - 1])
            m_choices.pop_back();
        m_counts.clear();
        m_probability = 1;
        return !m_choices.empty();
    }

private:
    int choose(int count) {
        m_counts.push_back(count);
        if (m_choices.size() < m_counts.size())
            m_choices.push_back(0);
        return m_choices[m_counts.size() - 1];
    }

    std::vector<int> m_choices;
    std::vector<int> m_counts; ///< of the alternatives at each choice so far
    double m_probability = 1;
};

} // namespace nines::logic
