#include "core/notations/joint/chain_system.h"

#include "core/model/notation.h"
#include "core/notations/chain/markov_system.h"
#include "core/notations/joint/assembly.h"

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

/// A time as so many exponential phases at one rate.
std::pair<markov::State, double> phasesOf(const Distribution& time) {
    constexpr double mostPhases = 10'000;
    const double a = time.parameter(0);
    const double b = time.parameter(1);
    if (time.isExponential())
        return {1, a};
    if (time.family() == Distribution::Family::Weibull && a == 1 && time.parameter(2) == 0)
        return {1, 1 / b};
    if (time.family() == Distribution::Family::Erlang && a <= mostPhases)
        return {markov::State(a), b};
    if (time.family() == Distribution::Family::Gamma && a == std::floor(a) && a <= mostPhases)
        return {markov::State(a), 1 / b};
    throw NoExactMethod(Tr::tr("This measure needs a Markov chain, because repair or the order of failures matters, "
                               "but %1 is neither exponential nor Erlang.")
                            .arg(time.text()));
}

Unit behaviourOf(const logic::Fixed& fixed, const Job& /*job*/) {
    return {.moves = {{}, {}}, .up = {true, false}, .start = startOf(fixed.state, 1)};
}

Unit behaviourOf(const logic::Life& life, const Job& /*job*/) {
    if (life.testInterval > 0)
        throw NoExactMethod(Tr::tr("This measure needs a Markov chain, because repair or the order of failures "
                                   "matters, but periodic tests do not fit one."));
    const auto [working, failureRate] = phasesOf(life.failure);
    const auto [mending, repairRate] = phasesOf(life.repair);
    Unit unit{.start = startOf({life.initiallyWorking(), life.initiallyFailed}, working), .dormancy = life.dormancy};
    for (markov::State phase = 0; phase < working + mending; ++phase) {
        unit.up.push_back(phase < working);
        unit.moves.emplace_back();
        if (const double rate = phase < working ? failureRate : repairRate; rate > 0)
            unit.moves.back().push_back({(phase + 1) % (working + mending), rate});
    }
    return unit;
}

Unit behaviourOf(const logic::Submodel& submodel, const Job& job) {
    const logic::JointChain chain = chainOf(*submodel.system, noId, job);
    if (chain.process.isDiscrete)
        throw NoExactMethod(Tr::tr("A chain in discrete time cannot be joined with other components."));
    Unit unit{.up = chain.up, .start = chain.process.start};
    unit.moves.resize(chain.process.chain.size());
    chain.process.chain.forEachArc(
        [&](markov::State from, markov::State to, double rate) { unit.moves[from].push_back({to, rate}); });
    return unit;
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

/// Whether a failed top stays failed, so that one chain serves for every measure.
bool neverRecovers(const logic::Instance& instance) {
    const auto lasts = [](const logic::Component& component) {
        const auto* life = std::get_if<logic::Life>(&component.behaviour);
        return life ? !life->isRepaired() : std::holds_alternative<logic::Fixed>(component.behaviour);
    };
    return std::ranges::all_of(instance.components, lasts) && instance.structure->isCoherent();
}

bool endsAtFirstFailure(Measure measure) {
    return measure == Measure::Unreliability || measure == Measure::Mttf || measure == Measure::TtfVariance ||
           measure == Measure::Hazard;
}

class JointSystem final : public System {
public:
    explicit JointSystem(logic::Instance instance)
        : m_instance(std::move(instance)), m_neverRecovers(neverRecovers(m_instance)) {}

    Estimate solve(const Query& query, const Scope& scope) override {
        const Span span = endsAtFirstFailure(query.measure) && !m_neverRecovers ? Span::ToFirstFailure : Span::ForEver;
        const Solver& solver = solverFor(span, scope.job());
        Estimate estimate = solver.system->solve({query.measure, query.time, query.subject}, scope);
        estimate.method = Tr::tr("joint Markov chain, %1").arg(estimate.method);
        if (solver.orderMatters)
            estimate.notes << Tr::tr("The result may depend on the order in which a dependency's victims fail, or in "
                                     "which gates claim a spare. They go in the order in which they are listed.");
        return estimate;
    }

    MarkovSystem& forEver(const Job& job) { return *solverFor(Span::ForEver, job).system; }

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
    bool m_neverRecovers;
    std::array<Solver, 2> m_solvers;
};

} // namespace

std::shared_ptr<System> chainSystem(logic::Instance instance) {
    return std::make_shared<JointSystem>(std::move(instance));
}

MarkovSystem& markovSystemOf(System& system, const Job& job) {
    auto* joint = dynamic_cast<JointSystem*>(&system);
    return joint ? joint->forEver(job) : dynamic_cast<MarkovSystem&>(system);
}

logic::JointChain chainOf(System& system, Id part, const Job& job) {
    if (auto* markov = dynamic_cast<MarkovSystem*>(&system))
        return {markov->process(job), markov->upStates(job)};
    return chainOf(logic::instanceOf(system, part), Span::ForEver, job);
}

} // namespace nines::joint
