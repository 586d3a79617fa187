#include "core/numerics/regenerative/phases.h"

#include "core/numerics/regenerative/periods.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <unordered_map>

namespace nines::regenerative {
namespace {

class Expander {
public:
    Expander(const Process& process, const Job& job) : m_process(process), m_job(job), m_arcs(process) {
        for (const Clock& clock : process.clocks()) {
            m_result.process.addClock(clock);
            m_phases.push_back(clock.delay.phases());
        }
    }

    Expansion build() && {
        markov::Start start = m_process.start();
        for (markov::Mass& mass : start)
            mass.state = numberOf({mass.state, std::vector<int>(m_process.running(mass.state).size())});
        m_result.process.setStart(std::move(start));
        for (State number = 0; number < m_states.size(); ++number) {
            constexpr std::size_t bytesPerState = 160;
            m_job.checkpoint();
            if (number % 4096 == 0)
                m_job.requireMemory(m_result.process.footprint() + bytesPerState * m_states.size(),
                                    Tr::tr("the phases"));
            addArcsFrom(number);
        }
        return std::move(m_result);
    }

private:
    /// A state, and the phase at each of its positions. That of a general clock is 0.
    using Phased = std::pair<State, std::vector<int>>;

    const std::optional<Distribution::Phases>& phasesOf(int clock) const { return m_phases[std::size_t(clock)]; }

    std::vector<int> generalAmong(const std::vector<int>& running) const {
        std::vector<int> general;
        std::ranges::copy_if(running, std::back_inserter(general), [&](int clock) { return !phasesOf(clock); });
        return general;
    }

    /// Its position once those in phases are gone.
    int generalPosition(State state, int position) const {
        const std::vector<int>& running = m_process.running(state);
        return int(
            std::count_if(running.begin(), running.begin() + position, [&](int clock) { return !phasesOf(clock); }));
    }

    State numberOf(Phased phased) {
        const std::vector<int>& running = m_process.running(phased.first);
        for (std::size_t begin = 0, end = 0; begin < running.size(); begin = end) {
            while (end < running.size() && running[end] == running[begin])
                ++end;
            if (m_process.clocks()[std::size_t(running[begin])].isExchangeable)
                std::ranges::sort(std::span(phased.second).subspan(begin, end - begin), std::greater());
        }
        const auto [entry, isNew] = m_numbers.try_emplace(std::move(phased), State(m_states.size()));
        if (isNew) {
            m_states.push_back(&entry->first);
            m_result.stateOrigins.push_back(entry->first.first);
            m_result.process.addState(generalAmong(running));
        }
        return entry->second;
    }

    void addArcsFrom(State number) {
        const auto& [state, phases] = *m_states[number];
        const std::vector<int>& running = m_process.running(state);
        const std::vector<int> general = generalAmong(running);
        for (std::size_t position = 0; position < running.size(); ++position) {
            if (const auto& own = phasesOf(running[position]); own && phases[position] + 1 < own->count) {
                Phased next = *m_states[number];
                ++next.second[position];
                m_result.process.addMove(number, numberOf(std::move(next)), own->rate, keptBetween(general, general));
                m_result.arcOrigins.push_back(Expansion::noArc);
            }
        }
        for (const std::uint32_t origin : m_arcs.of(state)) {
            const Process::Arc& arc = m_process.arcs()[origin];
            if (arc.trigger == Process::exponential) {
                addArc(number, arc, 1);
            } else if (const auto& own = phasesOf(running[std::size_t(arc.trigger)]); !own) {
                addArc(number, arc, std::nullopt);
            } else if (phases[std::size_t(arc.trigger)] + 1 == own->count) {
                addArc(number, arc, own->rate);
            }
            m_result.arcOrigins.resize(m_result.process.arcs().size(), origin);
        }
    }

    /// Without a rate, it stays a firing.
    void addArc(State number, const Process::Arc& arc, std::optional<double> rate) {
        const std::vector<int>& phases = m_states[number]->second;
        const std::vector<int>& running = m_process.running(arc.to);
        const Process::Kept& kept = m_process.keptOn(arc);
        Phased next{arc.to, std::vector<int>(running.size())};
        Process::Kept keptGeneral;
        for (std::size_t position = 0; position < kept.size(); ++position) {
            const int source = kept[position];
            if (!phasesOf(running[position]))
                keptGeneral.push_back(source == Process::fresh ? source : generalPosition(arc.from, source));
            else if (source != Process::fresh)
                next.second[position] = phases[std::size_t(source)];
        }
        const State to = numberOf(std::move(next));
        if (rate)
            m_result.process.addMove(number, to, *rate * arc.weight, keptGeneral);
        else
            m_result.process.addFiring(number, generalPosition(arc.from, arc.trigger), to, arc.weight, keptGeneral);
    }

    const Process& m_process;
    const Job& m_job;
    ArcsBySource m_arcs;
    std::vector<std::optional<Distribution::Phases>> m_phases;
    std::unordered_map<Phased, State, boost::hash<Phased>> m_numbers;
    std::vector<const Phased*> m_states;
    Expansion m_result;
};

} // namespace

markov::Vector Expansion::ofArcs(const markov::Vector& original) const {
    markov::Vector values;
    for (const std::uint32_t origin : arcOrigins)
        values.push_back(origin == noArc ? 0 : original[origin]);
    return values;
}

Expansion expandPhases(const Process& process, const Job& job) {
    return Expander(process, job).build();
}

bool isBetterInPhases(const Process& process) {
    std::vector<int> counts;
    for (const Clock& clock : process.clocks())
        counts.push_back(clock.delay.phases().value_or(Distribution::Phases{0, 0}).count);
    double states = 0;
    bool hasPhases = false;
    bool hasOthers = false;
    for (State state = 0; state < process.size(); ++state) {
        double product = 1;
        for (const int clock : process.running(state)) {
            const int count = counts[std::size_t(clock)];
            (count > 0 ? hasPhases : hasOthers) = true;
            product *= std::max(count, 1);
        }
        states += product;
    }
    constexpr double alwaysModerate = 5e4;
    constexpr double moderateGrowth = 12;
    if (!hasOthers && states <= std::max(alwaysModerate, moderateGrowth * process.size()))
        return true;
    return hasPhases && std::ranges::any_of(process.arcs(), [&](const Process::Arc& arc) {
               return overlapOn(process, arc).has_value();
           });
}

const Clock* findRunningClock(const Process& process, bool generalOnly) {
    for (State state = 0; state < process.size(); ++state) {
        for (const int number : process.running(state)) {
            if (const Clock& clock = process.clocks()[std::size_t(number)]; !generalOnly || !clock.delay.phases())
                return &clock;
        }
    }
    return nullptr;
}

markov::Process markovChainOf(const Process& process, const Job& job) {
    NINES_EXPECTS(!findRunningClock(process));
    markov::ChainBuilder arcs;
    for (const Process::Arc& arc : process.arcs())
        arcs.add(arc.from, arc.to, arc.weight);
    return {.chain = arcs.build(process.size(), job), .start = process.start()};
}

} // namespace nines::regenerative
