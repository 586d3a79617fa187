#pragma once

#include "core/numerics/simulation/engine.h"

namespace nines::simulation {

/// Forces events with little regard to their rates, to reach in a few steps what plain runs may never see. Each
/// stretch of a walk has a taste of its own among the clocks, so that it goes far in some direction.
class Walk {
public:
    static constexpr int stretch = 64;

    /// With no horizon, punctual clocks ring only in their turn, so every state of the walk is one that can come about.
    Walk(Engine& engine, double horizon);

    /// Returns false if nothing more can happen.
    bool step();
    /// Up to that many steps.
    void go(int steps);
    /// The likelihood ratio of the steps so far. It is rough where a clock was not exponential.
    double weight() const { return m_weight; }

    /// Enough steps to fall into any trap that is near.
    static int longLength(const Engine& engine) { return 6 * stretch + 4 * std::min(engine.agenda().size(), 200); }

private:
    void changeTastes();

    Engine& m_engine;
    double m_horizon;
    int m_steps = 0;
    bool m_likesSlowClocks = false;
    std::vector<double> m_tastes;
    std::vector<int> m_options;
    std::vector<double> m_odds;
    double m_weight = 1;
};

} // namespace nines::simulation
