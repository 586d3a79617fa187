#include "core/notations/components/logic_system.h"
#include "core/numerics/dynamic/unit.h"
#include "core/numerics/markov/outages/subsystem.h"

#include <algorithm>

namespace nines::logic {
namespace {

using markov::Subsystem;

/// A chain of up to so many states is solved in no time, and has no error from the memory of its parts.
constexpr double smallChain = 3000;

/// Thrown at a part that is no Markov chain.
struct NeedsTheWhole {};

std::optional<Subsystem> splitIntoParts(LogicSystem& system, const Job& job);

Subsystem subsystemOf(LogicSystem& system, const Job& job) {
    std::optional<Subsystem> parts = splitIntoParts(system, job);
    const bool isApproximate = parts && parts->kind() == Subsystem::Kind::Series && parts->hasMemory();
    if (parts && !(isApproximate && parts->stateCount() <= smallChain))
        return std::move(*parts);
    Unit unit = system.unit(job);
    if (!unit.clocks.empty())
        throw NeedsTheWhole();
    markov::ChainBuilder chain;
    for (markov::State state = 0; state < unit.moves.size(); ++state) {
        for (const Unit::Move& move : unit.moves[state])
            chain.add(state, move.to, move.rate);
    }
    return {markov::Process{chain.build(markov::State(unit.moves.size()), job), std::move(unit.start)},
            std::move(unit.up)};
}

Subsystem subsystemOf(Subsystem::Kind kind, const std::vector<Plan::Piece>& pieces, const Instance& whole,
                      const Job& job) {
    std::vector<Subsystem> parts;
    for (const Plan::Piece& piece : pieces) {
        LogicSystem system(piece.part.of(whole), piece.plan);
        parts.push_back(subsystemOf(system, job));
    }
    return {kind, std::move(parts)};
}

/// The inputs of a static gate, if no two have a component in common.
std::vector<Plan::Piece> independentInputs(const Structure::Node& gate, Plan& plan) {
    std::vector<Plan::Piece> pieces;
    std::vector<bool> isUsed(std::size_t(plan.structure()->componentCount));
    for (const int input : gate.inputs) {
        pieces.push_back(plan.piece(input));
        for (const int component : pieces.back().part.components) {
            if (isUsed[std::size_t(component)])
                return {};
            isUsed[std::size_t(component)] = true;
        }
    }
    return pieces;
}

/// `system` is that one component.
std::optional<Subsystem> splitComponent(LogicSystem& system, int index, const Job& job) {
    const Component& source = *system.component(index);
    if (source.copies == 1) {
        const auto* submodel = std::get_if<Submodel>(&source.behaviour);
        LogicSystem* inner = submodel && source.required == 1 ? submodel->system->asLogic() : nullptr;
        return inner ? splitIntoParts(*inner, job) : std::nullopt;
    }
    if (source.standby || (source.required != 1 && source.required != source.copies))
        return std::nullopt;
    Instance one = system.instance();
    one.components[std::size_t(index)].copies = one.components[std::size_t(index)].required = 1;
    LogicSystem copy(std::move(one), std::make_shared<Plan>(system.plan().structure()));
    return Subsystem(source.required == 1 ? Subsystem::Kind::Parallel : Subsystem::Kind::Series, subsystemOf(copy, job),
                     source.copies);
}

/// Nothing unless its top is a series or a parallel of independent parts.
std::optional<Subsystem> splitIntoParts(LogicSystem& system, const Job& job) {
    system.requireProbabilities();
    const std::vector<Plan::Piece>& series = system.plan().series();
    if (series.size() > 1)
        return subsystemOf(Subsystem::Kind::Series, series, system.instance(), job);

    LogicSystem core(series.front().part.of(system.instance()), series.front().plan);
    if (!core.plan().dynamicModules().empty())
        return std::nullopt;
    const Structure& structure = *core.plan().structure();
    const Structure::Node& top = structure.nodes[std::size_t(structure.top)];
    if (top.op == Structure::Op::Event)
        return splitComponent(core, top.value, job);
    const bool needsAll =
        top.op == Structure::Op::And || (top.op == Structure::Op::AtLeast && top.value == std::ssize(top.inputs));
    const std::vector<Plan::Piece> inputs = needsAll ? independentInputs(top, core.plan()) : std::vector<Plan::Piece>();
    if (inputs.empty())
        return std::nullopt;
    return subsystemOf(Subsystem::Kind::Parallel, inputs, core.instance(), job);
}

} // namespace

Estimate LogicSystem::solveMaintainability(const Query& query, const Scope& scope) {
    const Job& job = scope.job();
    const double time = query.time.value_or(infinity);
    if (!m_subsystem) {
        try {
            std::optional<Subsystem> parts = splitIntoParts(*this, job);
            m_subsystem = parts ? std::make_shared<const Subsystem>(std::move(*parts)) : nullptr;
        } catch (const NeedsTheWhole&) {
            m_subsystem = nullptr;
        } catch (const NoExactMethod&) {
            m_subsystem = nullptr; // the chain of the whole may cope, or else says why not
        }
    }
    const Subsystem* parts = m_subsystem->get();
    const bool isWorthSplitting = parts && parts->stateCount() > smallChain && time > 0 && time < infinity;
    const std::optional<Estimate> estimate = isWorthSplitting ? parts->maintainability(time, job) : std::nullopt;
    if (!estimate)
        return chain(whole).solve(query, scope);

    // Symmetries may leave the chain far smaller than the count, but finding that they do not takes seconds.
    constexpr double feasibleChain = 1e6;
    constexpr double fewDigits = 1e-6;
    const bool isChainPromising = parts->stateCount() < feasibleChain || estimate->error > fewDigits * estimate->value;
    if (estimate->relativeError() <= targetAccuracy || !isChainPromising)
        return *estimate;
    try {
        return chain(whole).solve(query, scope);
    } catch (const NoExactMethod&) {
        if (estimate->error > estimate->value / 10)
            throw;
        return *estimate;
    }
}

} // namespace nines::logic
