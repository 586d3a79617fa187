#include "core/notations/chain/timed_unit.h"

#include "core/numerics/regenerative/periods.h"
#include "core/numerics/regenerative/phases.h"

#include <algorithm>

namespace nines {

logic::Unit timedUnitOf(const regenerative::Process& process, const markov::StateSet& up,
                        const regenerative::StateNamer& stateName, const Job& job) {
    using regenerative::Process;
    const regenerative::Expansion expansion = regenerative::expandPhases(process, job);
    const Process& phased = expansion.process;
    const auto refuse = [&](markov::State state, int first, int second) {
        regenerative::throwOverlap(phased.clocks()[std::size_t(first)], phased.clocks()[std::size_t(second)],
                                   stateName(expansion.stateOrigins[state]));
    };

    logic::Unit unit{.moves = std::vector<std::vector<logic::Unit::Move>>(phased.size()),
                     .up = expansion.ofStates(up),
                     .start = phased.start()};
    std::map<int, int> numbers; // of the clocks that run
    for (markov::State state = 0; state < phased.size(); ++state) {
        for (const int kind : phased.running(state)) {
            if (std::ranges::count(phased.running(state), kind) > 1)
                refuse(state, kind, kind);
            numbers[kind] = 0;
        }
    }
    for (auto& [kind, number] : numbers) {
        number = int(unit.clocks.size());
        const regenerative::Clock& clock = phased.clocks()[std::size_t(kind)];
        unit.clocks.push_back({clock.delay, clock.name});
    }
    for (const Process::Arc& arc : phased.arcs()) {
        const std::vector<int>& before = phased.running(arc.from);
        const Process::Kept usual = regenerative::keptBetween(before, phased.running(arc.to), arc.trigger);
        const Process::Kept& kept = phased.keptOn(arc);
        if (!kept.empty() && kept != usual) {
            const regenerative::Overlap overlap = *regenerative::overlapOn(phased, arc);
            refuse(overlap.state, overlap.first, overlap.second);
        }
        const bool isExponential = arc.trigger == Process::exponential;
        const bool restarts =
            kept.empty() && std::ranges::any_of(usual, [](int from) { return from != Process::fresh; });
        if (arc.from != arc.to || restarts || !isExponential) {
            unit.moves[arc.from].push_back(
                {.to = arc.to,
                 .rate = arc.weight,
                 .clock = isExponential ? logic::Unit::none : numbers[before[std::size_t(arc.trigger)]],
                 .restarts = restarts});
        }
    }
    return unit;
}

} // namespace nines
