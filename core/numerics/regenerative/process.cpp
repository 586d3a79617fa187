#include "core/numerics/regenerative/process.h"

#include "core/support/contract.h"

#include <algorithm>
#include <numeric>

namespace nines::regenerative {

int Process::addClock(Clock clock) {
    NINES_EXPECTS(!clock.delay.never());
    m_clocks.push_back(std::move(clock));
    return int(m_clocks.size()) - 1;
}

State Process::addState(const std::vector<int>& running) {
    m_running.push_back(numberOf(running));
    return size() - 1;
}

void Process::addMove(State from, State to, double rate, const Kept& kept) {
    addArc({.from = from, .to = to, .trigger = exponential, .kept = 0, .weight = rate}, kept);
}

void Process::addFiring(State from, int position, State to, double probability, const Kept& kept) {
    NINES_EXPECTS(position >= 0 && std::ranges::count(kept, position) == 0);
    addArc({.from = from, .to = to, .trigger = position, .kept = 0, .weight = probability}, kept);
}

void Process::addArc(Arc arc, const Kept& kept) {
    NINES_EXPECTS(arc.weight >= 0);
    if (arc.weight == 0)
        return;
    if (std::ranges::any_of(kept, [](int position) { return position != fresh; }))
        arc.kept = numberOf(kept);
    m_arcs.push_back(arc);
}

std::uint32_t Process::numberOf(const std::vector<int>& list) {
    if (list.empty())
        return 0;
    const auto [entry, isNew] = m_listNumbers.try_emplace(list, std::uint32_t(m_lists.size()));
    if (isNew)
        m_lists.push_back(list);
    return entry->second;
}

ArcsBySource::ArcsBySource(const Process& process) : m_offsets(process.size() + 1, 0), m_arcs(process.arcs().size()) {
    for (const Process::Arc& arc : process.arcs())
        ++m_offsets[arc.from];
    std::partial_sum(m_offsets.begin(), m_offsets.end(), m_offsets.begin());
    for (auto number = std::uint32_t(m_arcs.size()); number-- > 0;)
        m_arcs[--m_offsets[process.arcs()[number].from]] = number;
}

Process::Kept keptBetween(const std::vector<int>& before, const std::vector<int>& after, int trigger) {
    Process::Kept kept(after.size(), Process::fresh);
    for (int position = 0; position < int(before.size()); ++position) {
        for (std::size_t next = 0; position != trigger && next < after.size(); ++next) {
            if (after[next] == before[std::size_t(position)] && kept[next] == Process::fresh) {
                kept[next] = position;
                break;
            }
        }
    }
    return kept;
}

} // namespace nines::regenerative
