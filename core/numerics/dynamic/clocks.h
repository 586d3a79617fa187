#pragma once

#include "core/numerics/dynamic/unit.h"

#include <compare>
#include <functional>
#include <span>
#include <vector>

namespace nines::logic {

/// Names a component in a message, with its quotes.
using ComponentNamer = std::function<QString(int component)>;

/// What a joint chain needs to know of the clocks of its units.
///
/// The chain regenerates if clocks that run together start together and stop together. So all that run have one age,
/// which makes those of like components interchangeable: the chain tells clocks apart by their `Label` alone.
class Clocks {
public:
    /// A clock, but no schedule, of a component that matters and is in a state that has it.
    struct Held {
        int component;
        int clock;
        double speed; ///< 0 while it waits to start

        bool operator==(const Held&) const = default;
    };

    struct Label {
        int kind = Unit::none;  ///< none for a schedule, which all components share
        int clock = Unit::none; ///< of that kind of unit, or the number of the schedule; none for an exponential move
        double speed = 1;
        int ordinal = 0; ///< among those that run and are otherwise alike

        auto operator<=>(const Label&) const = default;
    };

    /// Why a chain does not regenerate.
    struct Conflict {
        Held runsOn;
        std::optional<Held> other; ///< what starts or stops meanwhile; nothing if it is its own speed that changes
    };

    /// The arguments must outlive it.
    Clocks(std::span<const Unit> units, std::span<const int> kinds, ComponentNamer nameOf);

    bool exist() const { return m_exist; }
    int scheduleCount() const { return int(m_schedules.size()); }
    /// The schedule that sets off a move of the component, or none.
    int scheduleOf(int component, const Unit::Move& move) const {
        return move.clock == Unit::none ? Unit::none : m_scheduleOfClock[m_kinds[component]][move.clock];
    }
    /// Appends the clocks of a component in that state.
    void appendHeld(int component, markov::State state, double speed, std::vector<Held>& held) const;
    Label labelOf(std::span<const Held> held, std::size_t index) const;
    Unit::Clock clockOf(const Label& label) const;

    /// Of the clocks `before` a move of a component, those that keep their age through it.
    static std::vector<Held> keptBy(int component, const Unit::Move& move, std::span<const Held> before,
                                    std::span<const Held> after);
    /// Nothing if the move keeps all clocks as they are, or none.
    static std::optional<Conflict> conflictOf(std::span<const Held> kept, std::span<const Held> before,
                                              std::span<const Held> after);
    /// A schedule never stops, so no other clock can run beside it.
    std::optional<Conflict> conflictWithSchedules(std::span<const Held> held) const;
    /// The reason for a refusal, in a state where those components are down.
    QString explain(const Conflict& conflict, std::span<const int> down) const;

private:
    const Unit::Clock& clockOf(const Held& held) const { return m_units[m_kinds[held.component]].clocks[held.clock]; }
    QString nameOf(const Held& held) const;

    std::span<const Unit> m_units;
    std::span<const int> m_kinds;
    ComponentNamer m_nameOf;
    bool m_exist = false;
    std::vector<Held> m_schedules;                   ///< the first owner of each
    std::vector<std::vector<int>> m_scheduleOfClock; ///< for each kind
};

} // namespace nines::logic
