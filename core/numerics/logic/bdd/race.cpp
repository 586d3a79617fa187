// The size of a decision diagram hangs on its variable order, and no heuristic suits every tree, so several are tried
// side by side: an algorithm portfolio (Gomes and Selman, 2001). Each runner builds the diagram in its own order. They
// advance in rounds of counted steps, never of time, and the first in the list to finish a round complete wins. So the
// winner, and with it every rounding error, is the same on any machine and with any number of threads.

#include "core/numerics/logic/bdd/bdd.h"
#include "core/numerics/logic/bdd/schedule.h"
#include "core/support/contract.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/tr.h"

#include <algorithm>
#include <memory>

namespace nines::logic {
namespace {

/// The building of a module's diagram in one order, which can be put down and taken up again.
class Runner {
public:
    Runner(const Module& module, Heuristic heuristic)
        : m_heuristic(heuristic), m_order(orderOf(module, heuristic)), m_schedule(module, m_order),
          m_bdd(m_order.size()), m_registers(m_bdd.variables()) {}

    void advance(std::uint64_t steps) {
        const std::uint64_t limit = m_bdd.steps() + steps;
        while (!isFinished()) {
            const auto [a, b] = m_schedule.conjunctions[m_next];
            const std::optional<Literal> result = m_bdd.conjoin(mapped(a, m_registers), mapped(b, m_registers), limit);
            if (!result)
                return;
            m_registers.push_back(*result);
            ++m_next;
            NINES_INVARIANT(m_registers.size() == 1 + m_order.size() + m_next);
            if (m_bdd.wantsCollection() && !isFinished()) {
                m_schedule.forgetSpent(m_next, m_registers);
                m_bdd.keepOnly(m_registers);
            }
        }
    }

    /// Whether its order is one of those that win nearly all hard modules.
    bool suitsHardModules() const {
        return m_heuristic == Heuristic::MostPlacedFirst || m_heuristic == Heuristic::HeaviestFirst;
    }
    bool isFinished() const { return m_next == m_schedule.conjunctions.size(); }
    double progress() const { return double(m_next) / double(m_schedule.conjunctions.size()); }
    std::size_t bytes() const { return m_bdd.bytes(); }

    ModuleDiagram finish(std::uint64_t steps) {
        NINES_EXPECTS(isFinished());
        std::vector<Literal> roots = {mapped(m_schedule.result, m_registers)};
        LargeVector<NodeTable::Node> nodes = m_bdd.release(roots);
        return {std::move(m_order), std::move(nodes), roots.front(), steps + m_bdd.steps()};
    }

private:
    Heuristic m_heuristic;
    Order m_order;
    Schedule m_schedule;
    Bdd m_bdd;
    std::vector<Literal> m_registers;
    std::size_t m_next = 0;
};

using Runners = std::vector<std::unique_ptr<Runner>>;

// All in steps of one runner.
constexpr std::uint64_t soloSteps = 30'000;
constexpr std::uint64_t longestRound = 400'000;

enum class Stage {
    Open,     ///< four orders advance alike
    Hard,     ///< two more join, and those that neither lead nor suit hard modules go slowly
    VeryHard, ///< the furthest is the likely winner, if there is one, so only two go on
};

Stage stageAfter(std::uint64_t steps) {
    return steps < 1'400'000 ? Stage::Open : steps < 40'000'000 ? Stage::Hard : Stage::VeryHard;
}

void join(Runners& runners, const Module& module, const std::vector<Heuristic>& heuristics) {
    const std::size_t first = runners.size();
    runners.resize(first + heuristics.size());
    parallelFor(heuristics.size(), [&](std::size_t i, int /*worker*/) {
        runners[first + i] = std::make_unique<Runner>(module, heuristics[i]);
    });
}

/// Drops the slowest runners until the rest fit, with room for their tables to grow.
void thinOut(Runners& runners, std::size_t memoryLimit, std::size_t mostRunners) {
    const std::size_t room = std::min(memoryLimit / 2, Bdd::mostBytes);
    const auto bytes = [&] {
        std::size_t sum = 0;
        for (const auto& runner : runners)
            sum += runner->bytes();
        return sum;
    };
    while (runners.size() > mostRunners || bytes() > room)
        runners.erase(std::ranges::min_element(runners, {}, &Runner::progress));
}

} // namespace

ModuleDiagram diagramOf(const Module& module, Patience patience, const Job& job) {
    Runners runners;
    runners.push_back(std::make_unique<Runner>(module, Heuristic::MostPlacedFirst));
    runners.front()->advance(soloSteps + 4 * module.gates.size());
    if (runners.front()->isFinished())
        return runners.front()->finish(0);

    join(runners, module, {Heuristic::HeaviestFirst, Heuristic::Force, Heuristic::ForceReversed});
    for (std::uint64_t done = 0; !runners.empty();) {
        const Runner* leader = std::ranges::max_element(runners, {}, &Runner::progress)->get();
        job.report(Tr::tr("Building the decision diagram"), leader->progress());
        const Stage stage = stageAfter(done);
        if (stage == Stage::VeryHard && patience == Patience::Brief)
            throw OutOfPatience();
        const std::uint64_t round = std::clamp(done / 6, soloSteps / 2, longestRound);
        parallelFor(runners.size(), [&](std::size_t index, int /*worker*/) {
            Runner& runner = *runners[index];
            const bool isFavoured = stage == Stage::Open || &runner == leader || runner.suitsHardModules();
            runner.advance(isFavoured ? round : round / 16);
        });
        if (const auto winner = std::ranges::find_if(runners, &Runner::isFinished); winner != runners.end())
            return (*winner)->finish(done);
        done += round;
        if (stage == Stage::Open && stageAfter(done) == Stage::Hard)
            join(runners, module, {Heuristic::AsWritten, Heuristic::AsNumbered});
        thinOut(runners, job.memoryLimit(), stageAfter(done) == Stage::VeryHard ? 2 : runners.size());
    }
    throw NoExactMethod(
        Tr::tr("The decision diagram does not fit in the memory limit of %1 MB in any order that was tried. "
               "Raise the limit (--memory, or Analyse > Limits), or ask only for the unavailability, which can be "
               "bounded.")
            .arg(job.memoryLimit() >> 20));
}

} // namespace nines::logic
