#include "core/notations/joint/chain_system.h"

#include "core/model/notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/chain/timed_system.h"
#include "core/notations/crews/coupled_system.h"
#include "core/notations/joint/assembly.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/dynamic/life_unit.h"
#include "core/numerics/dynamic/unit_process.h"
#include "core/support/numbers.h"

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
using Fingerprint = std::pair<std::vector<double>, QStringList>;

Fingerprint fingerprintOf(const Unit& unit) {
    std::vector<double> numbers = {unit.dormancy, double(unit.start.size())};
    for (const markov::Mass& mass : unit.start)
        numbers.insert(numbers.end(), {double(mass.state), mass.probability});
    for (std::size_t state = 0; state < unit.moves.size(); ++state) {
        numbers.push_back(unit.up[state] ? -1 : -2);
        for (const Unit::Move& move : unit.moves[state]) {
            numbers.insert(numbers.end(), {double(move.to), move.rate});
            if (!unit.clocks.empty())
                numbers.insert(numbers.end(), {double(move.clock), move.restarts ? 1.0 : 0.0});
        }
    }
    QStringList clocks;
    for (const Unit::Clock& clock : unit.clocks)
        clocks << clock.name << clock.delay.text() << (clock.firstRing ? exactText(*clock.firstRing) : QString());
    return {std::move(numbers), clocks};
}

QString nameOf(const logic::Instance& instance, const Assembly& assembly, int copy) {
    const int origin = assembly.origins[copy];
    const logic::Component& component = instance.components[origin];
    const Node* node = instance.model->diagram.node(component.element);
    const QString name = component.cause ? component.cause->name : node ? node->name() : QString();
    if (component.copies == 1)
        return Tr::tr("“%1”").arg(name);
    const auto first = std::ranges::find(assembly.origins, origin) - assembly.origins.begin();
    return Tr::tr("copy %1 of “%2”").arg(copy - first + 1).arg(name);
}

bool hasSchedule(const Unit& unit) {
    return std::ranges::any_of(unit.clocks, [](const Unit::Clock& clock) { return clock.firstRing.has_value(); });
}

logic::JointChain chainOf(const logic::Instance& instance, Span span, const Job& job) {
    if (!instance.structure->couplings.empty())
        return crews::jointChainOf(instance, job);
    std::vector<Unit> units;
    std::vector<int> kindOfComponent;
    std::map<Fingerprint, int> known;
    for (const logic::Component& component : instance.components) {
        Unit unit = located(locateComponent(instance, component), [&] {
            return std::visit([&](const auto& behaviour) { return behaviourOf(behaviour, job); }, component.behaviour);
        });
        const auto [entry, isNew] = known.emplace(fingerprintOf(unit), int(units.size()));
        if (isNew)
            units.push_back(std::move(unit));
        kindOfComponent.push_back(entry->second);
    }
    const Assembly assembly = assemble(instance);
    std::vector<int> kinds;
    for (const int origin : assembly.origins)
        kinds.push_back(kindOfComponent[origin]);
    const logic::ComponentNamer namer = [&](int copy) { return nameOf(instance, assembly, copy); };
    return located(locate(*instance.model),
                   [&] { return jointChain(assembly.wiring, units, kinds, span, job, namer); });
}

class JointSystem final : public System {
public:
    explicit JointSystem(logic::Instance instance) : m_instance(std::move(instance)) {}

    Estimate solve(const Query& query, const Scope& scope) override {
        const Span span =
            endsAtFirstFailure(query.measure) && !neverRecovers(scope.job()) ? Span::ToFirstFailure : Span::ForEver;
        const Solver& solver = solverFor(span, scope.job());
        std::optional<double> time = query.time;
        // At the very time of a test, the state is the one that the test finds.
        if (solver.followsSchedule && time && query.measure == Measure::Unavailability)
            *time *= 1 - justBefore;
        Estimate estimate = solver.system->solve({query.measure, time, query.subject, noId, query.tolerance}, scope);
        estimate.method = Tr::tr("joint Markov chain, %1").arg(estimate.method);
        const bool isLongRun = time.value_or(infinity) == infinity;
        if (solver.followsSchedule && isLongRun &&
            (query.measure == Measure::Unavailability || query.measure == Measure::Frequency))
            estimate.notes << Tr::tr("With periodic tests there is no steady state, so this is the long-run mean.");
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

    Unit unit(const Job& job) override { return unitOf(m_instance, job); }

    /// Its long run is a mean over any cycle of its own, so that cannot be matched with the phases of other parts.
    double clockworkCount(const Job& job) override {
        const auto keepsTime = [&](const logic::Component& component) {
            if (const auto* life = std::get_if<logic::Life>(&component.behaviour))
                return life->testInterval > 0 || life->isClockwork();
            const auto* submodel = std::get_if<logic::Submodel>(&component.behaviour);
            return submodel && (submodel->system->clockworkCount(job) > 0 ||
                                (!submodel->system->asStates() && submodel->system->dynamics(job).hasFixedTimes));
        };
        return std::ranges::any_of(m_instance.components, keepsTime) ? 1 : 0;
    }

    Dynamics dynamics(const Job& /*job*/) override { return {.flows = true}; }
    std::vector<Annotation> annotations(const Scope& /*scope*/) override { return {}; }

    std::size_t footprint() const override {
        std::size_t bytes = sizeof(logic::Component) * m_instance.components.size();
        for (const Solver& solver : m_solvers)
            bytes += solver.system ? solver.system->footprint() : 0;
        return bytes;
    }

private:
    static constexpr double justBefore = 1e-11;

    struct Solver {
        std::shared_ptr<System> system;
        bool orderMatters = false;
        bool followsSchedule = false;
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
            if (!chain.timed) {
                solver.system = makeMarkovSystem(std::move(chain.process), std::move(chain.up));
                return;
            }
            solver.followsSchedule = hasSchedule(*chain.timed);
            logic::UnitProcess timed = located(locate(*m_instance.model), [&] { return processOf(*chain.timed, job); });
            solver.system = makeTimedSystem(std::move(timed.process), std::move(timed.up), [](markov::State state) {
                return Tr::tr("the joint state %1").arg(state);
            });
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

std::shared_ptr<System> chainSystem(logic::Instance instance) {
    return std::make_shared<JointSystem>(std::move(instance));
}

logic::JointChain chainOf(System& system, Id part, const Job& job) {
    if (MarkovSystem* markov = system.asChain())
        return {markov->process(job), markov->upStates(job)};
    logic::JointChain chain = chainOf(logic::instanceOf(system, part), Span::ForEver, job);
    if (!chain.timed)
        return chain;
    const Unit::Clock& clock = chain.timed->clocks.front();
    throw NoExactMethod(Tr::tr("This needs a Markov chain, but %1, %2, is neither exponential nor Erlang.")
                            .arg(clock.name, clock.delay.text()));
}

Unit unitOf(const logic::Instance& instance, const Job& job) {
    logic::JointChain chain = chainOf(instance, Span::ForEver, job);
    return chain.timed ? std::move(*chain.timed) : logic::unitOf(chain.process, std::move(chain.up));
}

} // namespace nines::joint
