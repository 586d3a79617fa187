#include "core/numerics/dynamic/clocks.h"

#include "core/support/tr.h"

#include <algorithm>
#include <utility>

namespace nines::logic {
namespace {

bool isRunning(const Clocks::Held& held) {
    return held.speed > 0;
}

const Clocks::Held* findSame(std::span<const Clocks::Held> all, const Clocks::Held& one) {
    const auto found = std::ranges::find_if(
        all, [&](const Clocks::Held& held) { return held.component == one.component && held.clock == one.clock; });
    return found == all.end() ? nullptr : &*found;
}

} // namespace

Clocks::Clocks(std::span<const Unit> units, std::span<const int> kinds, ComponentNamer nameOf)
    : m_units(units), m_kinds(kinds), m_nameOf(std::move(nameOf)), m_scheduleOfClock(units.size()) {
    for (int component = 0; component < std::ssize(kinds); ++component) {
        const std::vector<Unit::Clock>& clocks = units[kinds[component]].clocks;
        std::vector<int>& schedules = m_scheduleOfClock[kinds[component]];
        while (schedules.size() < clocks.size()) {
            m_exist = true;
            const Unit::Clock& clock = clocks[schedules.size()];
            const auto same = std::ranges::find_if(m_schedules, [&](const Held& known) {
                return clockOf(known).firstRing == clock.firstRing && clockOf(known).delay == clock.delay;
            });
            const int number = int(same - m_schedules.begin());
            if (clock.firstRing && number == scheduleCount())
                m_schedules.push_back({component, int(schedules.size()), 1});
            schedules.push_back(clock.firstRing ? number : Unit::none);
        }
    }
}

void Clocks::appendHeld(int component, markov::State state, double speed, std::vector<Held>& held) const {
    const std::size_t first = held.size();
    for (const Unit::Move& move : m_units[m_kinds[component]].moves[state]) {
        const Held one{component, move.clock, speed};
        if (move.clock != Unit::none && scheduleOf(component, move) == Unit::none &&
            !findSame(std::span(held).subspan(first), one))
            held.push_back(one);
    }
}

Clocks::Label Clocks::labelOf(std::span<const Held> held, std::size_t index) const {
    const Held& own = held[index];
    const auto isAlike = [&](const Held& other) {
        return m_kinds[other.component] == m_kinds[own.component] && other.clock == own.clock &&
               other.speed == own.speed;
    };
    return {m_kinds[own.component], own.clock, own.speed, int(std::ranges::count_if(held.first(index), isAlike))};
}

Unit::Clock Clocks::clockOf(const Label& label) const {
    const Held held = label.kind == Unit::none ? m_schedules[label.clock]
                                               : Held{int(std::ranges::find(m_kinds, label.kind) - m_kinds.begin()),
                                                      label.clock, label.speed};
    const Unit::Clock& clock = clockOf(held);
    return {held.speed == 1 ? clock.delay : clock.delay.scaled(1 / held.speed), nameOf(held), clock.firstRing};
}

std::vector<Clocks::Held> Clocks::keptBy(int component, const Unit::Move& move, std::span<const Held> before,
                                         std::span<const Held> after) {
    std::vector<Held> kept;
    std::ranges::copy_if(before, std::back_inserter(kept), [&](const Held& held) {
        const bool isEnded = held.component == component && (move.restarts || held.clock == move.clock);
        return isRunning(held) && !isEnded && findSame(after, held);
    });
    return kept;
}

std::optional<Clocks::Conflict> Clocks::conflictOf(std::span<const Held> kept, std::span<const Held> before,
                                                   std::span<const Held> after) {
    if (kept.empty())
        return std::nullopt;
    for (const std::span<const Held> all : {after, before}) {
        for (const Held& held : all) {
            if (isRunning(held) && !findSame(kept, held))
                return Conflict{kept.front(), held};
        }
    }
    for (const Held& held : kept) {
        if (findSame(after, held)->speed != held.speed)
            return Conflict{held, std::nullopt};
    }
    return std::nullopt;
}

std::optional<Clocks::Conflict> Clocks::conflictWithSchedules(std::span<const Held> held) const {
    const auto running = std::ranges::find_if(held, isRunning);
    if (m_schedules.empty() || running == held.end())
        return std::nullopt;
    return Conflict{m_schedules.front(), *running};
}

QString Clocks::nameOf(const Held& held) const {
    const QString owner = m_nameOf ? m_nameOf(held.component) : QString::number(held.component + 1);
    return Tr::tr("%1 of %2").arg(clockOf(held).name, owner);
}

QString Clocks::explain(const Conflict& conflict, std::span<const int> down) const {
    constexpr std::size_t mostNamed = 8;
    QStringList names;
    for (const int component : down.first(std::min(down.size(), mostNamed)))
        names << (m_nameOf ? m_nameOf(component) : QString::number(component + 1));
    if (down.size() > mostNamed)
        names << "…";
    const QString state =
        down.empty() ? Tr::tr("the state with nothing down") : Tr::tr("the state with %1 down").arg(names.join(", "));
    const auto described = [this](const Held& held) { return nameOf(held) + ", " + clockOf(held).delay.text(); };
    if (!conflict.other) {
        return Tr::tr("The clock of %1, changes its speed in %2, and keeps its age. No exact method holds for that, "
                      "unless the time is exponential or Erlang.")
            .arg(described(conflict.runsOn), state);
    }
    return Tr::tr("Two general clocks overlap in %3: %1, runs on while %2, starts or stops. An exact method needs "
                  "them to start and stop together, or to be exponential or Erlang.")
        .arg(described(conflict.runsOn), described(*conflict.other), state);
}

} // namespace nines::logic
