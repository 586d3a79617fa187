#include "core/numerics/dynamic/unit_process.h"

#include "core/support/contract.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

namespace nines::logic {
namespace {

using markov::State;

constexpr double mostRings = 20'000;
constexpr std::size_t mostCalendarStates = 2'000'000;

bool isSchedule(const Unit::Clock& clock) {
    return clock.firstRing.has_value();
}

std::vector<int> clocksOf(const std::vector<Unit::Move>& moves) {
    std::vector<int> clocks;
    for (const Unit::Move& move : moves) {
        if (move.clock != Unit::none && std::ranges::count(clocks, move.clock) == 0)
            clocks.push_back(move.clock);
    }
    return clocks;
}

UnitProcess withFreeClocks(const Unit& unit, const Job& job) {
    regenerative::Process process;
    for (const Unit::Clock& clock : unit.clocks)
        process.addClock({clock.delay, clock.name});
    for (const std::vector<Unit::Move>& moves : unit.moves)
        process.addState(clocksOf(moves));
    for (State from = 0; from < process.size(); ++from) {
        job.checkpoint();
        const std::vector<int> running = process.running(from);
        for (const Unit::Move& move : unit.moves[from]) {
            const int trigger = move.clock == Unit::none
                                    ? regenerative::Process::exponential
                                    : int(std::ranges::find(running, move.clock) - running.begin());
            const regenerative::Process::Kept kept =
                move.restarts ? regenerative::Process::Kept()
                              : regenerative::keptBetween(running, process.running(move.to), trigger);
            if (move.clock == Unit::none)
                process.addMove(from, move.to, move.rate, kept);
            else
                process.addFiring(from, trigger, move.to, move.rate, kept);
        }
    }
    process.setStart(unit.start);
    return {std::move(process), unit.up};
}

/// The wait for the next instant at which some schedules ring.
struct CalendarEntry {
    double wait;
    std::vector<int> ringing;
    std::size_t next;
};

double commonCycleOf(const std::vector<Unit::Clock>& clocks) {
    double longest = 0;
    for (const Unit::Clock& clock : clocks)
        longest = std::max(longest, isSchedule(clock) ? clock.delay.mean() : 0);
    for (int count = 1; count <= mostRings; ++count) {
        const auto fits = [cycle = count * longest](const Unit::Clock& clock) {
            return !isSchedule(clock) || std::abs(std::remainder(cycle, clock.delay.mean())) <= 16 * roundoff * cycle;
        };
        if (std::ranges::all_of(clocks, fits))
            return count * longest;
    }
    return infinity;
}

/// A lead-in, until every schedule has begun, and then one common cycle that leads back into itself.
std::vector<CalendarEntry> calendarOf(const std::vector<Unit::Clock>& clocks) {
    double leadIn = 0;
    for (const Unit::Clock& clock : clocks)
        leadIn = std::max(leadIn, isSchedule(clock) ? *clock.firstRing - clock.delay.mean() : 0);
    const double cycle = commonCycleOf(clocks);
    const double slack = 64 * roundoff * (leadIn + cycle);
    std::multimap<double, int> rings;
    for (int number = 0; number < std::ssize(clocks); ++number) {
        const Unit::Clock& clock = clocks[number];
        const double count =
            isSchedule(clock) ? std::floor((leadIn + cycle + slack - *clock.firstRing) / clock.delay.mean()) + 1 : 0;
        if (count + double(rings.size()) > mostRings) {
            throw NoExactMethod(
                Tr::tr("The test intervals have no common cycle of fewer than %1 tests.").arg(mostRings));
        }
        for (int ring = 0; ring < count; ++ring)
            rings.emplace(*clock.firstRing + ring * clock.delay.mean(), number);
    }
    std::vector<CalendarEntry> entries;
    std::size_t firstOfCycle = 0;
    double last = 0;
    double cycleBegins = 0;
    for (const auto& [time, number] : rings) {
        if (entries.empty() || time > last + slack) {
            entries.push_back({time - last, {}, entries.size() + 1});
            firstOfCycle += time <= leadIn + slack ? 1 : 0;
            cycleBegins = entries.size() == firstOfCycle + 1 ? time : cycleBegins;
            last = time;
        }
        entries.back().ringing.push_back(number);
    }
    CalendarEntry again = entries[firstOfCycle];
    if (const double wait = cycleBegins + cycle - last; std::abs(wait - again.wait) <= slack) {
        entries.back().next = firstOfCycle;
    } else {
        again.wait = wait;
        entries.push_back(std::move(again));
    }
    return entries;
}

/// The product of a unit and its calendar, as far as it can be reached.
class CalendarProduct {
public:
    explicit CalendarProduct(const Unit& unit) : m_unit(unit), m_calendar(calendarOf(unit.clocks)) {
        std::map<double, int> known;
        for (const CalendarEntry& entry : m_calendar) {
            if (!known.contains(entry.wait)) {
                const Distribution wait(Distribution::Family::Deterministic, {entry.wait});
                known[entry.wait] = m_result.process.addClock({wait, unit.clocks[entry.ringing.front()].name});
            }
            m_clockOfEntry.push_back(known[entry.wait]);
        }
    }

    UnitProcess build(const Job& job) {
        markov::Start start = m_unit.start;
        for (markov::Mass& mass : start)
            mass.state = numberOf(mass.state, 0);
        m_result.process.setStart(start);
        for (State from = 0; from < m_pairs.size(); ++from) {
            job.checkpoint();
            const auto [state, entry] = m_pairs[from];
            for (const Unit::Move& move : m_unit.moves[state]) {
                NINES_EXPECTS(move.clock == Unit::none || isSchedule(m_unit.clocks[move.clock]));
                if (move.clock == Unit::none)
                    m_result.process.addMove(from, numberOf(move.to, entry), move.rate, {0});
            }
            for (const markov::Mass& mass : afterRings(state, m_calendar[entry].ringing))
                m_result.process.addFiring(from, 0, numberOf(mass.state, m_calendar[entry].next), mass.probability);
        }
        return std::move(m_result);
    }

private:
    markov::Start afterRings(State state, const std::vector<int>& ringing) const {
        markov::Start masses = {{state, 1}};
        for (const int clock : ringing) {
            for (const markov::Mass& mass : std::exchange(masses, {})) {
                const std::size_t before = masses.size();
                for (const Unit::Move& move : m_unit.moves[mass.state]) {
                    if (move.clock != clock)
                        continue;
                    // Taken one after another, they might show a failure that another of them prevents.
                    if (ringing.size() > 1 && m_unit.up[mass.state] && !m_unit.up[move.to])
                        throw NoExactMethod(Tr::tr("Below a negation, tests of different schedules come at the same "
                                                   "instant, so failures cannot be counted exactly."));
                    masses.push_back({move.to, mass.probability * move.rate});
                }
                if (masses.size() == before)
                    masses.push_back(mass);
            }
        }
        return masses;
    }

    State numberOf(State state, std::size_t entry) {
        const auto [place, isNew] = m_numbers.try_emplace(entry << 32 | state, State(m_pairs.size()));
        if (!isNew)
            return place->second;
        if (m_pairs.size() == mostCalendarStates) {
            throw NoExactMethod(
                Tr::tr("The joint Markov chain of the components has more than %1 states.").arg(mostCalendarStates));
        }
        m_pairs.emplace_back(state, entry);
        m_result.up.push_back(m_unit.up[state]);
        return m_result.process.addState({m_clockOfEntry[entry]});
    }

    const Unit& m_unit;
    std::vector<CalendarEntry> m_calendar;
    std::vector<int> m_clockOfEntry;
    std::vector<std::pair<State, std::size_t>> m_pairs;
    std::unordered_map<std::uint64_t, State> m_numbers;
    UnitProcess m_result;
};

} // namespace

UnitProcess processOf(const Unit& unit, const Job& job) {
    return std::ranges::any_of(unit.clocks, isSchedule) ? CalendarProduct(unit).build(job) : withFreeClocks(unit, job);
}

} // namespace nines::logic
