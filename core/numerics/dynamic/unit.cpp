#include "core/numerics/dynamic/unit.h"

#include <utility>

namespace nines::logic {

Unit unitOf(const markov::Process& process, markov::StateSet up) {
    Unit unit{.up = std::move(up), .start = process.start};
    unit.moves.resize(process.chain.size());
    process.chain.forEachArc(
        [&](markov::State from, markov::State to, double rate) { unit.moves[from].push_back({to, rate}); });
    return unit;
}

} // namespace nines::logic
