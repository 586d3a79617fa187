#include "core/numerics/regenerative/net_process.h"

#include "core/numerics/petri/state_space.h"
#include "core/numerics/regenerative/periods.h"
#include "core/numerics/regenerative/visits.h"
#include "core/support/contract.h"
#include "core/support/tr.h"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <functional>
#include <set>

namespace nines::regenerative {
namespace {

using petri::Marking;

/// A marking, and those of some transitions that have been enabled in all vanishing markings on the way to it.
struct Passing {
    Marking marking;
    std::vector<int> enabled;

    bool operator<(const Passing& other) const {
        return std::tie(marking, enabled) < std::tie(other.marking, other.enabled);
    }
};

/// Where the immediate transitions lead, and how often each fires on the way.
struct Settling {
    std::vector<std::pair<Passing, double>> outcomes;
    std::map<int, double> firings;
};

Settling settle(const petri::Net& net, Passing first, const Job& job) {
    std::vector<int> firable;
    net.findImmediate(first.marking, firable);
    Settling settling;
    if (firable.empty()) {
        settling.outcomes.emplace_back(std::move(first), 1);
        return settling;
    }
    struct Choice {
        std::size_t from;
        int transition;
        double probability;
    };
    std::map<Passing, std::uint32_t> numbers;
    std::vector<const Passing*> passings = {&numbers.emplace(std::move(first), 0).first->first};
    std::vector<Choice> choices;
    std::vector<std::size_t> tangible;
    Visits visits;
    for (std::size_t number = 0; number < passings.size(); ++number) {
        job.checkpoint();
        const Marking& marking = passings[number]->marking;
        net.findImmediate(marking, firable);
        Passing next{{}, passings[number]->enabled};
        std::erase_if(next.enabled, [&](int transition) { return !net.isEnabled(transition, marking); });
        double total = 0;
        for (const int transition : firable)
            total += net.intensity(transition, marking);
        Visits::Row row{.next = {}, .leaving = firable.empty() ? 1.0 : 0.0};
        for (const int transition : firable) {
            net.fire(transition, marking, next.marking);
            const auto [entry, isNew] = numbers.try_emplace(next, std::uint32_t(passings.size()));
            if (isNew)
                passings.push_back(&entry->first);
            choices.push_back({number, transition, net.intensity(transition, marking) / total});
            row.next[entry->second] += choices.back().probability;
        }
        if (firable.empty())
            tangible.push_back(number);
        visits.add(std::move(row));
    }
    std::vector<double> counts(passings.size());
    counts.front() = 1;
    visits.solve(counts);
    for (const std::size_t number : tangible)
        settling.outcomes.emplace_back(*passings[number], counts[number]);
    for (const Choice& choice : choices)
        settling.firings[choice.transition] += counts[choice.from] * choice.probability;
    return settling;
}

/// Finds a marking's state.
class MarkingIndex {
public:
    MarkingIndex(const petri::StateSpace& markings, const Job& job) : m_markings(markings) {
        for (State state = 0; state < markings.size(); ++state) {
            job.checkpoint();
            markings.unpack(state, m_scratch);
            m_entries.emplace_back(boost::hash_value(m_scratch), state);
        }
        std::ranges::sort(m_entries);
    }

    State find(const Marking& marking) {
        const auto alike = std::ranges::equal_range(m_entries, boost::hash_value(marking), {}, &Entry::first);
        NINES_EXPECTS(!alike.empty());
        for (const Entry& entry : std::span(alike.begin(), alike.size() - 1)) {
            m_markings.unpack(entry.second, m_scratch);
            if (m_scratch == marking)
                return entry.second;
        }
        return alike.back().second;
    }

private:
    using Entry = std::pair<std::size_t, State>;

    const petri::StateSpace& m_markings;
    LargeVector<Entry> m_entries;
    Marking m_scratch;
};

} // namespace

class NetProcess::Builder {
public:
    Builder(NetProcess& result, const petri::Net& net, const petri::StateSpace& markings, const Job& job)
        : m_result(result), m_process(result.m_process), m_net(net), m_markings(markings), m_job(job),
          m_index(markings, job) {
        for (int index = 0; index < int(net.transitions().size()); ++index) {
            const petri::Transition& transition = net.transition(index);
            if (net.isExponential(index))
                continue;
            m_timers.push_back(index);
            m_process.addClock({net.delay(index, {}), Tr::tr("“%1”").arg(transition.name), transition.location});
        }
    }

    void build() {
        for (State state = 0; state < m_markings.size(); ++state)
            addState(state);
        markov::Start start;
        for (const auto& [passing, probability] : settle(m_net, {m_net.initialMarking(), {}}, m_job).outcomes)
            start.push_back({m_index.find(passing.marking), probability});
        m_process.setStart(std::move(start));
        for (State state = 0; state < m_markings.size(); ++state) {
            if (state % 4096 == 4095)
                m_job.report(Tr::tr("Following the timers"), double(state) / m_markings.size());
            addArcsFrom(state);
        }
        for (int clock = 0; clock < int(m_timers.size()); ++clock) {
            if (!m_stopsLatest.contains(clock))
                m_process.setExchangeable(clock);
        }
    }

private:
    void addState(State state) {
        constexpr int mostServers = 200;
        m_job.checkpoint();
        m_markings.unpack(state, m_marking);
        std::vector<int> running;
        for (int clock = 0; const int transition : m_timers) {
            const int busy = m_net.isEnabled(transition, m_marking) ? m_net.busyServers(transition, m_marking) : 0;
            if (const Clock& own = m_process.clocks()[std::size_t(clock)]; busy > mostServers)
                throwOverlap(own, own, Tr::tr("the marking %1").arg(petri::markingText(m_net.structure(), m_marking)));
            running.insert(running.end(), std::size_t(busy), clock++);
        }
        m_process.addState(running);
    }

    void addArcsFrom(State state) {
        m_markings.unpack(state, m_marking);
        m_net.findFirable(m_marking, m_firable);
        const std::vector<int> running = m_process.running(state);
        Passing fired;
        for (const int clock : running)
            fired.enabled.push_back(m_timers[std::size_t(clock)]);
        for (const int transition : m_firable) {
            m_net.fire(transition, m_marking, fired.marking);
            const Settling settling = settle(m_net, fired, m_job);
            const auto firstArc = std::uint32_t(m_process.arcs().size());
            for (const auto& [passing, probability] : settling.outcomes) {
                const State to = m_index.find(passing.marking);
                if (m_net.isExponential(transition)) {
                    m_process.addMove(state, to, m_net.intensity(transition, m_marking) * probability,
                                      kept(running, Process::exponential, passing, to));
                }
                for (int position = 0; position < int(running.size()); ++position) {
                    if (fired.enabled[std::size_t(position)] == transition)
                        m_process.addFiring(state, position, to, probability, kept(running, position, passing, to));
                }
            }
            const auto endArc = std::uint32_t(m_process.arcs().size());
            m_result.m_firings.push_back({transition, firstArc, endArc, 1});
            for (const auto& [immediate, mean] : settling.firings)
                m_result.m_firings.push_back({immediate, firstArc, endArc, mean});
        }
    }

    Process::Kept kept(std::vector<int> before, int trigger, const Passing& passing, State to) {
        constexpr int lost = -1;
        const std::vector<int>& after = m_process.running(to);
        for (std::size_t position = 0; position < before.size(); ++position) {
            if (int(position) == trigger ||
                std::ranges::count(passing.enabled, m_timers[std::size_t(before[position])]) == 0)
                before[position] = lost;
        }
        for (const int clock : after) {
            if (std::ranges::count(after, clock) < std::ranges::count(before, clock))
                m_stopsLatest.insert(clock);
        }
        return keptBetween(before, after);
    }

    NetProcess& m_result;
    Process& m_process;
    const petri::Net& m_net;
    const petri::StateSpace& m_markings;
    const Job& m_job;
    MarkingIndex m_index;
    std::vector<int> m_timers;   ///< the transition of each clock
    std::set<int> m_stopsLatest; ///< the clocks of which some servers may stop while others go on
    Marking m_marking;
    std::vector<int> m_firable;
};

NetProcess::NetProcess(const petri::Net& net, const petri::StateSpace& markings, const Job& job) {
    Builder(*this, net, markings, job).build();
}

markov::Vector NetProcess::firingsOf(int transition) const {
    markov::Vector counts(m_process.arcs().size(), 0.0);
    for (const Firings& firings : m_firings) {
        if (firings.transition == transition)
            std::fill(counts.begin() + firings.firstArc, counts.begin() + firings.endArc, firings.mean);
    }
    return counts;
}

bool hasTimers(const petri::Net& net) {
    return !std::ranges::all_of(net.distributions(), &Distribution::isExponential);
}

petri::Net withoutTimers(const petri::Net& net) {
    std::vector<Distribution> delays = net.distributions();
    std::ranges::replace_if(delays, std::not_fn(&Distribution::isExponential), Distribution::exponential(1));
    // The structure is shared, so that state spaces know it again. The copy of the net keeps it alive.
    const auto owner = std::make_shared<const petri::Net>(net);
    return {{owner, &owner->structure()}, net.inputs(), std::move(delays)};
}

double firingsAtStart(const petri::Net& net, int transition, const Job& job) {
    return settle(net, {net.initialMarking(), {}}, job).firings[transition];
}

} // namespace nines::regenerative
