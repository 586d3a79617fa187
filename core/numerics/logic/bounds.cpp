#include "core/numerics/logic/bounds.h"

#include "core/numerics/logic/bdd/bdd.h"
#include "core/numerics/logic/bdd/schedule.h"
#include "core/numerics/logic/tensor/network.h"
#include "core/support/tr.h"

#include <algorithm>
#include <cmath>

namespace nines::logic {
namespace {

double smallerSideOf(const Bracket& bracket) {
    return std::min(bracket.middle.up, bracket.middle.down);
}

struct Attempt {
    std::optional<Bracket> bracket;
    std::uint64_t steps = 0;
};

/// There are two sets of registers, from below and from above. A negation crosses from one to the other.
Attempt attempt(const Schedule& schedule, const std::vector<UpDown>& levels, double negligible, std::uint64_t steps,
                const Job& job) {
    constexpr std::uint64_t slice = 200'000;
    Bdd bdd(levels.size());
    for (std::uint32_t level = 0; level < levels.size(); ++level)
        bdd.setState(level, levels[level]);
    std::array<std::vector<Literal>, 2> registers = {bdd.variables(), bdd.variables()};
    const auto bound = [&](Literal literal, bool fromAbove) {
        return mapped(literal, registers[isNegated(literal) != fromAbove]);
    };
    for (std::size_t next = 0; next < schedule.conjunctions.size(); ++next) {
        const auto [a, b] = schedule.conjunctions[next];
        for (const bool fromAbove : {false, true}) {
            std::optional<Literal> result;
            while (!result) {
                if (job.wantsProgress())
                    job.report(Tr::tr("Narrowing the bounds"), double(next) / double(schedule.conjunctions.size()));
                job.checkpoint();
                if (bdd.steps() > steps || bdd.bytes() > std::min(job.memoryLimit() / 2, Bdd::mostBytes))
                    return {std::nullopt, bdd.steps()};
                result =
                    bdd.conjoin(bound(a, fromAbove), bound(b, fromAbove), bdd.steps() + slice, {negligible, fromAbove});
            }
            registers[fromAbove].push_back(*result);
        }
        if (bdd.wantsCollection()) {
            for (std::vector<Literal>& side : registers)
                schedule.forgetSpent(next + 1, side);
            std::vector<Literal> roots = registers[0];
            roots.insert(roots.end(), registers[1].begin(), registers[1].end());
            bdd.keepOnly(roots);
            const auto middle = roots.begin() + std::ssize(roots) / 2;
            registers = {std::vector(roots.begin(), middle), std::vector(middle, roots.end())};
        }
    }
    const UpDown least = bdd.stateOf(bound(schedule.result, false));
    const UpDown most = bdd.stateOf(bound(schedule.result, true));
    Bracket bracket{{(least.up + most.up) / 2, (least.down + most.down) / 2}};
    bracket.radius =
        std::abs(bracket.middle.down < bracket.middle.up ? most.down - least.down : least.up - most.up) / 2 +
        2 * roundoff * double(levels.size() + 1) * smallerSideOf(bracket);
    return {bracket, bdd.steps()};
}

/// In the order of their levels.
std::vector<UpDown> levelsOf(const Order& order, const std::vector<UpDown>& leaves) {
    std::vector<UpDown> levels;
    for (const std::uint32_t leaf : order)
        levels.push_back(leaves[leaf - 1]);
    return levels;
}

/// A diagram that takes no more is built whole.
constexpr std::uint64_t exactSteps = 1'000'000;

Bracket bracketOfModule(const Module& module, const std::vector<UpDown>& leaves, std::uint64_t steps, const Job& job) {
    const Order order = orderOf(module, Heuristic::MostPlacedFirst);
    const Schedule schedule(module, order);
    const std::vector<UpDown> levels = levelsOf(order, leaves);

    constexpr double refinement = 1e-2;
    std::optional<Bracket> exact = attempt(schedule, levels, 0, std::min(exactSteps, steps), job).bracket;
    Bracket best = exact.value_or(Bracket{{0.5, 0.5}, 0.5});
    for (double negligible = refinement;
         !exact && negligible > 0 && best.radius > targetAccuracy / 10 * smallerSideOf(best);
         negligible *= refinement) {
        const Attempt outcome = attempt(schedule, levels, negligible, steps, job);
        if (outcome.bracket && outcome.bracket->radius < best.radius)
            best = *outcome.bracket;
        steps -= std::min(steps, outcome.steps);
        // The next attempt would take longer than this one did.
        if (!outcome.bracket || 2 * outcome.steps > steps)
            break;
    }
    return best;
}

using ModuleSolver = std::function<std::optional<Bracket>(const Module& module, const std::vector<UpDown>& leaves)>;

/// Adds what the errors of the leaves do to the module.
std::optional<Bracket> solveModule(const Module& module, const std::vector<Bracket>& known,
                                   const ModuleSolver& solver) {
    std::vector<UpDown> leaves;
    double absolute = 0;
    double relative = 0;
    for (const std::uint32_t origin : std::span(module.origins).subspan(1)) {
        const Bracket& source = known[origin];
        leaves.push_back(source.middle);
        absolute += source.radius;
        relative += source.radius == 0 ? 0 : source.radius / smallerSideOf(source);
    }
    std::optional<Bracket> result = solver(module, leaves);
    // The result is linear in each leaf, with a slope of at most 1, and each of its terms holds each leaf once.
    if (result)
        result->radius += std::min(absolute, std::expm1(relative) * (smallerSideOf(*result) + result->radius));
    return result;
}

std::optional<Bracket> solveByModules(const Structure& structure, std::span<const Bracket> components,
                                      const ModuleSolver& solver) {
    const Circuit circuit = modularised(reduced(Circuit(structure)));
    std::vector<Bracket> known(circuit.size(), {{0, 1}});
    for (std::size_t index = 0; index < circuit.size(); ++index) {
        if (circuit[index].kind == Circuit::Kind::Variable)
            known[index] = components[circuit[index].value];
    }
    bool isSolved = true;
    forEachModule(circuit, [&](std::uint32_t index, const Module& module) {
        const std::optional<Bracket> found = isSolved ? solveModule(module, known, solver) : std::nullopt;
        isSolved = found.has_value();
        known[index] = found.value_or(Bracket());
    });
    Bracket top = known[indexOf(circuit.root())];
    if (isNegated(circuit.root()))
        std::swap(top.middle.up, top.middle.down);
    return isSolved ? std::optional(top) : std::nullopt;
}

} // namespace

std::optional<Bracket> exactStateOf(const Structure& structure, std::span<const Bracket> components, const Job& job) {
    return solveByModules(structure, components, [&](const Module& module, const std::vector<UpDown>& leaves) {
        const Order order = orderOf(module, Heuristic::MostPlacedFirst);
        const Attempt easy = attempt(Schedule(module, order), levelsOf(order, leaves), 0, exactSteps, job);
        return easy.bracket ? easy.bracket : stateByContraction(module, leaves, job);
    });
}

Bracket bracketOf(const Structure& structure, std::span<const Bracket> components, std::uint64_t steps,
                  const Job& job) {
    return *solveByModules(structure, components, [&](const Module& module, const std::vector<UpDown>& leaves) {
        return bracketOfModule(module, leaves, steps, job);
    });
}

} // namespace nines::logic
