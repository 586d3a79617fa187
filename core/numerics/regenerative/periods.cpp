#include "core/numerics/regenerative/periods.h"

#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::regenerative {

std::optional<Overlap> overlapOn(const Process& process, const Process::Arc& arc) {
    const Process::Kept& kept = process.keptOn(arc);
    if (kept.empty())
        return std::nullopt;
    const std::vector<int>& before = process.running(arc.from);
    const int lasting = before[std::size_t(std::ranges::max(kept))];
    for (std::size_t position = 0; position < before.size(); ++position) {
        if (std::ranges::count(kept, int(position)) == 0)
            return Overlap{arc.from, lasting, before[position]};
    }
    if (const auto starting = std::ranges::find(kept, Process::fresh); starting != kept.end())
        return Overlap{arc.to, lasting, process.running(arc.to)[std::size_t(starting - kept.begin())]};
    return std::nullopt;
}

void throwOverlap(const Clock& first, const Clock& second, const QString& stateName) {
    const QString clocks =
        &first == &second ? Tr::tr("Two clocks of %1 overlap in %2.").arg(first.name, stateName)
                          : Tr::tr("The clocks of %1 and %2 overlap in %3.").arg(first.name, second.name, stateName);
    throw NoExactMethod(clocks + ' ' +
                            Tr::tr("They do not start and stop together, so there is no exact method. Make one of the "
                                   "delays exponential or Erlang, or simulate the model."),
                        second.location);
}

class Periods::Builder {
public:
    Builder(Periods& periods, const Process& process, const markov::StateSet& within, const Job& job)
        : m_periods(periods), m_process(process), m_within(within), m_job(job), m_arcs(process),
          m_lineups(process.size(), nullptr) {}

    void findReached(const StateNamer& stateName) {
        std::vector<State> queue;
        const auto reach = [&](State state) {
            if (!m_periods.m_isReached[state])
                queue.push_back(state);
            m_periods.m_isReached[state] = true;
        };
        for (const markov::Mass& mass : m_periods.m_start)
            reach(mass.state);
        for (std::size_t next = 0; next < queue.size();) { // it grows meanwhile
            m_job.checkpoint();
            const State state = queue[next++];
            m_lineups[state] = m_within[state] ? lineupOf(m_process.running(state)) : nullptr;
            forEachPossibleArc(state, [&](std::uint32_t /*number*/, const Process::Arc& arc) {
                if (const std::optional<Overlap> overlap =
                        m_within[arc.to] ? overlapOn(m_process, arc) : std::nullopt) {
                    throwOverlap(m_process.clocks()[std::size_t(overlap->first)],
                                 m_process.clocks()[std::size_t(overlap->second)], stateName(overlap->state));
                }
                reach(arc.to);
            });
        }
    }

    void addLinks() {
        markov::StateSet isEntry(m_process.size());
        for (const markov::Mass& mass : m_periods.m_start)
            isEntry[mass.state] = true;
        m_periods.m_firstLinks.push_back(0);
        for (State state = 0; state < m_process.size(); ++state) {
            m_job.checkpoint();
            const Lineup* lineup = m_lineups[state];
            forEachPossibleArc(state, [&](std::uint32_t number, const Process::Arc& arc) {
                const bool goesOn = lineup ? m_within[arc.to] && !m_process.keptOn(arc).empty() : arc.to == state;
                const int cause = arc.trigger == Process::exponential ? -1 : lineup->causes[std::size_t(arc.trigger)];
                m_periods.m_links.push_back({state, arc.to, number, std::uint32_t(cause + 1), arc.weight, !goesOn});
                isEntry[arc.to] = isEntry[arc.to] || !goesOn;
            });
            m_periods.m_firstLinks.push_back(std::uint32_t(m_periods.m_links.size()));
        }
        for (State state = 0; state < m_process.size(); ++state) {
            if (isEntry[state])
                m_periods.m_entries.push_back(state);
        }
    }

    /// Each holds the states that moves join while the clocks run on.
    void addSubordinated() {
        std::vector<State> roots(m_process.size());
        std::iota(roots.begin(), roots.end(), 0);
        const auto rootOf = [&](State state) {
            while (roots[state] != state)
                state = roots[state] = roots[roots[state]];
            return state;
        };
        for (const Link& link : m_periods.m_links) {
            if (!link.regenerates) {
                const auto [low, high] = std::minmax({rootOf(link.from), rootOf(link.to)});
                roots[high] = low;
            }
        }
        std::vector<std::vector<State>> groups;
        for (State state = 0; state < m_process.size(); ++state) {
            if (!m_lineups[state])
                continue;
            const State root = rootOf(state);
            if (root == state)
                groups.emplace_back();
            const State owner = m_periods.m_owners[state] =
                root == state ? State(groups.size() - 1) : m_periods.m_owners[root];
            m_periods.m_places[state] = State(groups[owner].size());
            groups[owner].push_back(state);
        }
        for (std::vector<State>& states : groups)
            addChain(std::move(states));
        for (const State entry : m_periods.m_entries) {
            if (m_periods.hasClocks(entry))
                m_periods.m_subordinated[m_periods.ownerOf(entry)].entries.push_back(entry);
        }
    }

    void requireTimeToPass(const StateNamer& stateName) const {
        markov::StateSet takesTime(m_process.size());
        for (State state = 0; state < m_process.size(); ++state)
            takesTime[state] = !m_lineups[state] || m_lineups[state]->race->end() > 0;
        if (std::ranges::count(takesTime, false) == 0)
            return;
        const markov::StateSet getsOut = m_periods.leadingTo(takesTime);
        if (const auto caught = std::ranges::find(getsOut, false); caught != getsOut.end()) {
            throw Error(Tr::tr("From %1, events follow each other for ever while no time passes. Give one of them a "
                               "delay above 0.")
                            .arg(stateName(State(caught - getsOut.begin()))));
        }
    }

private:
    /// The race of a list of clocks. Its causes are in an order that does not depend on that of the list.
    struct Lineup {
        const Race* race;
        std::vector<int> causes; ///< of each position
        std::vector<bool> canWin;
    };

    const Lineup* lineupOf(const std::vector<int>& running) {
        if (running.empty())
            return nullptr;
        const auto [entry, isNew] = m_known.try_emplace(running);
        Lineup& lineup = entry->second;
        if (!isNew)
            return &lineup;
        const auto delayAt = [&](int position) -> const Distribution& {
            return m_process.clocks()[std::size_t(running[std::size_t(position)])].delay;
        };
        std::vector<int> order(running.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int position) { return delayAt(position).text(); });
        std::vector<Distribution> delays;
        lineup.causes.resize(order.size());
        for (const int position : order) {
            lineup.causes[std::size_t(position)] = int(delays.size());
            delays.push_back(delayAt(position));
        }
        const auto same = std::ranges::find(m_periods.m_races, delays, &Race::delays);
        lineup.race = same != m_periods.m_races.end() ? &*same : &m_periods.m_races.emplace_back(std::move(delays));
        for (const int cause : lineup.causes)
            lineup.canWin.push_back(lineup.race->canWin(cause));
        return &lineup;
    }

    template <class Visit>
    void forEachPossibleArc(State state, Visit visit) const {
        if (!m_within[state] || !m_periods.m_isReached[state])
            return;
        const Lineup* lineup = m_lineups[state];
        for (const std::uint32_t number : m_arcs.of(state)) {
            const Process::Arc& arc = m_process.arcs()[number];
            if (arc.trigger == Process::exponential ? !lineup || lineup->race->end() > 0
                                                    : lineup->canWin[std::size_t(arc.trigger)])
                visit(number, arc);
        }
    }

    void addChain(std::vector<State> states) {
        m_job.checkpoint();
        std::vector<Propagator::Move> moves;
        Vector leaks(states.size(), 0.0);
        for (State place = 0; place < states.size(); ++place) {
            for (const Link& link : m_periods.linksFrom(states[place])) {
                if (link.channel == 0 && link.regenerates)
                    leaks[place] += link.weight;
                else if (link.channel == 0 && link.to != link.from)
                    moves.push_back({place, m_periods.placeOf(link.to), link.weight});
            }
        }
        const Race* race = m_lineups[states.front()]->race;
        const std::size_t firstFiring = m_periods.m_coordinateCount;
        m_periods.m_coordinateCount += states.size() * std::size_t(race->causes());
        Propagator chain(std::move(moves), std::move(leaks));
        m_periods.m_subordinated.push_back({std::move(states), {}, race, std::move(chain), firstFiring});
    }

    Periods& m_periods;
    const Process& m_process;
    const markov::StateSet& m_within;
    const Job& m_job;
    ArcsBySource m_arcs;
    std::map<std::vector<int>, Lineup> m_known;
    std::vector<const Lineup*> m_lineups; ///< null where no clock runs
};

Periods::Periods(const Process& process, markov::Start start, const markov::StateSet& within,
                 const StateNamer& stateName, const Job& job)
    : m_start(std::move(start)), m_isReached(process.size()), m_owners(process.size(), markov::noState),
      m_places(process.size(), 0), m_coordinateCount(process.size()) {
    std::erase_if(m_start, [](const markov::Mass& mass) { return mass.probability == 0; });
    Builder builder(*this, process, within, job);
    builder.findReached(stateName);
    builder.addLinks();
    builder.addSubordinated();
    builder.requireTimeToPass(stateName);
}

double Periods::exitRate(State state) const {
    double total = 0;
    for (const Link& link : linksFrom(state))
        total += link.regenerates ? link.weight : 0;
    return total;
}

Vector Periods::entriesAfter(const Vector& coordinates) const {
    Vector counts(size(), 0.0);
    for (const Link& link : m_links) {
        if (link.regenerates)
            counts[link.to] += coordinates[sourceOf(link)] * link.weight;
    }
    return counts;
}

markov::StateSet Periods::leadingTo(markov::StateSet set) const {
    using Backward = std::pair<State, State>;
    std::vector<Backward> backwards;
    for (const Link& link : m_links) {
        if (!set[link.from])
            backwards.emplace_back(link.to, link.from);
    }
    std::ranges::sort(backwards);
    std::vector<State> open;
    for (State state = 0; state < size(); ++state) {
        if (set[state])
            open.push_back(state);
    }
    while (!open.empty()) {
        const State state = open.back();
        open.pop_back();
        for (const Backward& step : std::ranges::equal_range(backwards, state, {}, &Backward::first)) {
            if (!set[step.second])
                open.push_back(step.second);
            set[step.second] = true;
        }
    }
    return set;
}

const Rule& Periods::ruleFor(const Subordinated& part, int level) {
    const double rate = std::exp2(std::ceil(std::log2(part.chain.rate())));
    const auto [entry, isNew] = m_rules.try_emplace({part.race, rate, level});
    if (isNew)
        entry->second = part.race->rule(rate, level);
    return entry->second;
}

std::size_t Periods::footprint() const {
    std::size_t bytes = sizeof(Link) * m_links.size() + 4 * sizeof(State) * size();
    for (const Subordinated& part : m_subordinated)
        bytes += sizeof(Subordinated) + part.chain.footprint();
    for (const auto& [key, rule] : m_rules)
        bytes += sizeof(Rule::Node) * rule.nodes.size() + sizeof(double) * rule.chances.size();
    return bytes;
}

} // namespace nines::regenerative
