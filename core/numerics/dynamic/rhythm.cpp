// Follows every path from the start, and adds up the means and variances of its delays. A path ends once its spread is
// as wide as the delays themselves, since the unit's state then changes smoothly.

#include "core/numerics/dynamic/rhythm.h"

#include "core/support/error.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <set>

namespace nines::logic {
namespace {

/// A clock, as far as the rhythm goes.
struct Beat {
    double mean = 0;
    double variance = 0;
    /// Where it leads from any state, since it may run on through other moves.
    std::set<markov::State> targets;
};

std::vector<Beat> beatsOf(const Unit& unit) {
    constexpr double oneDeviationBelow = 0.16;
    std::vector<Beat> beats;
    for (const Unit::Clock& clock : unit.clocks) {
        const double width = clock.delay.quantileAbove(oneDeviationBelow) - clock.delay.quantile(oneDeviationBelow);
        beats.push_back({clock.firstRing ? infinity : clock.delay.meanTime(), width * width / 4});
    }
    for (const std::vector<Unit::Move>& moves : unit.moves) {
        for (const Unit::Move& move : moves) {
            if (move.clock != Unit::none)
                beats[move.clock].targets.insert(move.to);
        }
    }
    return beats;
}

} // namespace

void appendRhythm(const Unit& unit, double end, std::vector<double>& times) {
    constexpr std::size_t mostEntries = 200'000;
    const std::vector<Beat> beats = beatsOf(unit);
    double widestSpread = 0;
    for (const Beat& beat : beats)
        widestSpread = std::max(widestSpread, std::isfinite(beat.mean) ? beat.mean / 2 : 0);

    struct Entry {
        markov::State state;
        double time;
        double variance;
    };
    std::queue<Entry> open;
    std::set<std::pair<markov::State, double>> seen;
    const auto enter = [&](const Entry& entry) {
        const double spread = std::sqrt(entry.variance);
        // Entries that lie within their spread of each other are one.
        const double reach = std::max(spread / 2, 1e-12 * entry.time);
        const auto closest = seen.lower_bound({entry.state, entry.time - reach});
        if (!(spread <= widestSpread && entry.time - 5 * spread < end) ||
            (closest != seen.end() && *closest <= std::pair(entry.state, entry.time + reach)))
            return;
        if (seen.size() > mostEntries) {
            throw NoExactMethod(
                Tr::tr("Fixed times set off too many changes in that span to follow each. Ask about a shorter one."));
        }
        seen.emplace(entry.state, entry.time);
        open.push(entry);
        for (const double spreads : {-5, 0, 5, 30}) // an exponential delay has a long tail
            times.push_back(std::clamp(entry.time + spreads * spread, 0.0, end));
    };
    for (const markov::Mass& mass : unit.start)
        enter({mass.state, 0, 0});
    for (; !open.empty(); open.pop()) {
        const Entry from = open.front();
        double exitRate = 0;
        for (const Unit::Move& move : unit.moves[from.state])
            exitRate += move.clock == Unit::none ? move.rate : 0;
        for (const Unit::Move& move : unit.moves[from.state]) {
            if (move.clock == Unit::none) {
                enter({move.to, from.time + 1 / exitRate, from.variance + 1 / (exitRate * exitRate)});
                continue;
            }
            const Beat& beat = beats[move.clock];
            for (const markov::State target : beat.targets)
                enter({target, from.time + beat.mean, from.variance + beat.variance});
        }
    }
}

} // namespace nines::logic
