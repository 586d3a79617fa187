#include "core/notations/joint/chain_system.h"

#include "core/model/notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/joint/assembly.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/dynamic/life_unit.h"

#include <map>

namespace nines::joint {
namespace {

using logic::Span;
using logic::Unit;

markov::Start startOf(UpDown state, markov::State failed) {
    markov::Start start = {{0, state.up}, {failed, state.down}};
    std::erase_if(start, [](const markov::Mass& mass) { return mass.probability == 0; });
    return start;
}

Unit behaviourOf(const logic::Fixed& fixed, const Job& /*job*/) {
    return {.moves = {{}, {}}, .up = {true, false}, .start = startOf(fixed.state, 1)};
}

Unit behaviourOf(const logic::Life& life, const Job& /*job*/) {
    return logic::unitOf(life);
}

Unit behaviourOf(const logic::Submodel& submodel, const Job& job) {
    return submodel.system->unit(job);
}

/// Equal for units that behave alike.
std::vector<double> fingerprintOf(const Unit& unit) {
    std::vector<double> numbers = {unit.dormancy, double(unit.start.size())};
    for (const markov::Mass& mass : unit.start)
        numbers.insert(numbers.end(), {double(mass.state), mass.probability});
    for (std::size_t state = 0; state < unit.moves.size(); ++state) {
        numbers.push_back(unit.up[state] ? -1 : -2);
        for (const Unit::Move& move : unit.moves[state])
            numbers.insert(numbers.end(), {double(move.to), move.rate});
    }
    return numbers;
}

logic::JointChain chainOf(const logic::Instance& instance, Span span, const Job& job) {
    std::vector<Unit> units;
    std::vector<int> kindOfComponent;
    std::map<std::vector<double>, int> known;
    for (const logic::Component& component : instance.components) {
        Unit unit = located(locateComponent(instance, component), [&] {
            return std::visit([&](const auto& behaviour) { return behaviourOf(behaviour, job); }, component.behaviour);
        });
        if (!unit.clocks.empty())
            throw NoExactMethod(
                Tr::tr("This measure needs a Markov chain, because repair or the order of failures matters, "
                       "but %1 is neither exponential nor Erlang.")
                    .arg(unit.clocks.front().delay.text()),
                locateComponent(instance, component));
        const auto [entry, isNew] = known.emplace(fingerprintOf(unit), int(units.size()));
        if (isNew)
            units.push_back(std::move(unit));
        kindOfComponent.push_back(entry->second);
    }
    const Assembly assembly = assemble(instance);
    std::vector<int> kinds;
    for (const int origin : assembly.origins)
        kinds.push_back(kindOfComponent[origin]);
    return located(locate(*instance.model), [&] { return jointChain(assembly.wiring, units, kinds, span, job); });
}

bool endsAtFirstFailure(Measure measure) {
    switch (measure) {
    case Measure::Unreliability:
    case Measure::Mttf:
    case Measure::TtfVariance:
    case Measure::Hazard: return true;
    case Measure::Unavailability:
    case Measure::IntervalUnavailability:
    case Measure::Frequency:
    case Measure::Capacity:
    case Measure::Shortfall:
    case Measure::Maintainability:
    case Measure::RepairRate:
    case Measure::Probability:
    case Measure::EverVisited:
    case Measure::Reward:
    case Measure::Accumulated:
    case Measure::Firings:
    case Measure::Throughput:
    case Measure::Sojourn:
    case Measure::SojournVariance:
    case Measure::States:
    case Measure::CutSets:
    case Measure::PathSets:
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::MeanWait:
    case Measure::Birnbaum:
    case Measure::Criticality: break;
    }
    return false;
}

class JointSystem final : public System {
public:
    explicit JointSystem(logic::Instance instance) : m_instance(std::move(instance)) {}

    Estimate solve(const Query& query, const Scope& scope) override {
        const Span span =
            endsAtFirstFailure(query.measure) && !neverRecovers(scope.job()) ? Span::ToFirstFailure : Span::ForEver;
        const Solver& solver = solverFor(span, scope.job());
        Estimate estimate =
            solver.system->solve({query.measure, query.time, query.subject, noId, query.tolerance}, scope);
        estimate.method = Tr::tr("joint Markov chain, %1").arg(estimate.method);
        if (solver.orderMatters)
            estimate.notes << Tr::tr("The result may depend on the order in which a dependency's victims fail, or in "
                                     "which gates claim a spare. They go in the order in which they are listed.");
        return estimate;
    }

    Simulated simulated(const Query& /*query*/, const Scope& /*scope*/, SimulatedSystems& known) override {
        return simulatedLogic(m_instance, known);
    }

    /// If so, one chain serves for every measure.
    bool neverRecovers(const Job& job) override {
        const auto lasts = [&](const logic::Component& component) { return component.neverRecovers(job); };
        if (!m_neverRecovers)
            m_neverRecovers = m_instance.structure->isCoherent() && std::ranges::all_of(m_instance.components, lasts);
        return *m_neverRecovers;
    }

    Estimate flow(bool fromUp, bool toUp, double time, const Job& job) override {
        return solverFor(Span::ForEver, job).system->flow(fromUp, toUp, time, job);
    }

    Unit unit(const Job& job) override { return solverFor(Span::ForEver, job).system->unit(job); }
    Dynamics dynamics(const Job& /*job*/) override { return {.flows = true}; }
    double clockworkCount(const Job& /*job*/) override { return 0; }
    std::vector<Annotation> annotations(const Scope& /*scope*/) override { return {}; }

    std::size_t footprint() const override {
        std::size_t bytes = sizeof(logic::Component) * m_instance.components.size();
        for (const Solver& solver : m_solvers)
            bytes += solver.system ? solver.system->footprint() : 0;
        return bytes;
    }

private:
    struct Solver {
        std::shared_ptr<MarkovSystem> system;
        bool orderMatters = false;
        std::optional<NoExactMethod> refusal; ///< kept, because finding that a chain is too large takes long
    };

    const Solver& solverFor(Span span, const Job& job) {
        Solver& solver = m_solvers.at(std::size_t(span));
        if (solver.refusal)
            throw NoExactMethod(*solver.refusal);
        if (!solver.system)
            build(solver, span, job);
        return solver;
    }

    void build(Solver& solver, Span span, const Job& job) const {
        try {
            logic::JointChain chain = chainOf(m_instance, span, job);
            solver.orderMatters = chain.orderMatters;
            solver.system = makeMarkovSystem(std::move(chain.process), std::move(chain.up));
        } catch (const NoExactMethod& refusal) {
            solver.refusal = refusal;
            throw;
        }
    }

    logic::Instance m_instance;
    std::optional<bool> m_neverRecovers;
    std::array<Solver, 2> m_solvers;
};

} // namespace

std::shared_ptr<System> chainSystem(logic::Instance instance) {
    return std::make_shared<JointSystem>(std::move(instance));
}

logic::JointChain chainOf(System& system, Id part, const Job& job) {
    if (MarkovSystem* markov = system.asChain())
        return {markov->process(job), markov->upStates(job)};
    return chainOf(logic::instanceOf(system, part), Span::ForEver, job);
}

} // namespace nines::joint
