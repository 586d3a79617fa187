#pragma once

#include "core/numerics/simulation/route.h"

namespace nines::simulation {

/// A regeneration state: one in which the model is up and at rest, and starts afresh whenever it is back there. It is
/// the initial state, or else one to which that soon leads, as when a component starts under repair.
class Home {
public:
    /// Starts the engine, under its tilt, and looks for a home of that start that is reached long before the horizon.
    /// It leaves the engine anywhere.
    Home(Engine& engine, double horizon);

    bool exists() const { return m_state.has_value(); }
    bool isStart() const { return m_route.clocks.empty(); }
    /// The likelihood ratio of the choices that were made at the start.
    double startWeight() const { return m_startWeight; }

    /// Starts the engine with those same choices.
    void restart(Engine& engine) const;
    /// Puts the engine at home, at that time.
    void enter(Engine& engine, double time) const;
    /// `scratch` saves an allocation.
    bool holds(const Engine& engine, std::vector<int>& scratch) const;

private:
    void findRoute(Engine& engine, double horizon);

    std::optional<std::vector<int>> m_state;
    Route m_route;
    std::size_t m_startChoices = 0; ///< how many of its choices are made at the start
    double m_startWeight = 1;
};

} // namespace nines::simulation
