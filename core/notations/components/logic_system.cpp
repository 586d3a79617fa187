#include "core/notations/components/logic_system.h"

#include "core/expression/names.h"
#include "core/model/notation.h"
#include "core/notations/components/component.h"
#include "core/notations/components/sets.h"
#include "core/notations/crews/coupled_system.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/logic_plant.h"
#include "core/notations/crews/workload.h"
#include "core/notations/joint/chain_system.h"
#include "core/notations/joint/simulated_logic.h"
#include "core/numerics/markov/outages/subsystem.h"
#include "core/support/contract.h"

#include <cmath>

namespace nines::logic {
namespace {

/// How much decision-diagram work the figures on a drawing are worth. The gates beyond it go without.
constexpr std::uint64_t annotationSteps = 2'000'000;
/// Setting up a part costs about this many steps for each of its nodes.
constexpr std::uint64_t stepsPerNode = 40;

const std::shared_ptr<const Structure>& oneComponent() {
    static const auto structure =
        std::make_shared<const Structure>(Structure{.nodes = {{.op = Structure::Op::Event}}, .componentCount = 1});
    return structure;
}

/// Whether the node waits as a spare, or is a part of something that does.
bool isHeldInReserve(const Structure& structure, int node) {
    std::vector<bool> reserved(structure.nodes.size());
    for (int index = int(reserved.size()) - 1; index > node; --index) {
        const Structure::Node& gate = structure.nodes[index];
        for (std::size_t i = 0; i < gate.inputs.size(); ++i) {
            if (reserved[index] || (gate.op == Structure::Op::Spare && i > 0))
                reserved[gate.inputs[i]] = true;
        }
    }
    return reserved[node];
}

const Node& subjectOf(const Query& query, const Model& model) {
    const bool isName = query.subject && query.subject.kind() == Expression::Kind::Name;
    if (const Node* node = isName ? model.diagram.nodeNamed(query.subject.name()) : nullptr)
        return *node;
    const QString text = query.subject ? query.subject.text() : QString();
    throw Error(Tr::tr("There is no event, gate or block “%1”.").arg(text) + suggestion(text, model.diagram.names()));
}

} // namespace

const Instance* instanceOf(System& system) {
    const LogicSystem* logic = system.asLogic();
    if (!logic)
        return nullptr;
    logic->requireProbabilities();
    return &logic->instance();
}

const Instance& instanceOf(System& system, Id part) {
    NINES_EXPECTS(system.asLogic());
    return *instanceOf(system.asLogic()->part(part));
}

Simulated LogicSystem::simulated(const Query& query, const Scope& scope, SimulatedSystems& known) {
    if (crews::isAboutCrew(query.measure))
        return workload(query).simulated(query, scope, known);
    if (query.subject)
        throw Error(Tr::tr("Only chains and nets have states, rewards and transitions to measure."));
    // A part that the top does not depend on may still take the time of a crew further up.
    const bool keepsAll = query.part == noId && !crews::JobCensus().of(m_instance).isEmpty();
    return joint::simulatedLogic(keepsAll ? *instanceOf(*this) : instanceOf(*this, query.part), known);
}

Estimate LogicSystem::flow(bool fromUp, bool toUp, double time, const Job& job) {
    return part(noId).chain(whole).flow(fromUp, toUp, time, job);
}

Unit LogicSystem::unit(const Job& job) {
    if (isCoupled())
        return chain(whole).unit(job);
    return joint::unitOf(instanceOf(*this, noId), job);
}

const Component* LogicSystem::unquantified() const {
    const auto found = std::ranges::find_if(m_instance.components, [](const Component& source) {
        const auto* fixed = std::get_if<Fixed>(&source.behaviour);
        return fixed && std::isnan(fixed->state.down);
    });
    return found == m_instance.components.end() ? nullptr : &*found;
}

void LogicSystem::requireProbabilities() const {
    if (const Component* source = unquantified()) {
        const Model& model = *m_instance.model;
        throw Error(Tr::tr("A value is missing. Give it a probability, a life or a model."),
                    locate(model, *model.diagram.node(source->element), &nines::component::probability));
    }
}

std::size_t LogicSystem::footprint() const {
    std::size_t bytes = sizeof(*this) + m_instance.components.size() * sizeof(Component);
    for (const auto& entry : m_chains)
        bytes += entry.second->footprint();
    for (const auto& entry : m_workloads)
        bytes += entry.second->footprint();
    for (const auto& entry : m_parts)
        bytes += entry.second->footprint();
    for (const auto& piece : m_series)
        bytes += piece->footprint();
    return bytes + (m_subsystem && *m_subsystem ? (*m_subsystem)->footprint() : 0);
}

const Component* LogicSystem::component(int variable) const {
    return variable < std::ssize(m_instance.components) ? &m_instance.components[variable] : nullptr;
}

QList<Id> LogicSystem::variableElements(int variable) const {
    if (const Component* source = component(variable))
        return source->cause ? source->cause->members : QList<Id>{source->element};
    QList<Id> elements;
    for (const int inner : m_plan->dynamicModules()[variable - m_instance.components.size()].components)
        elements << variableElements(inner);
    return elements;
}

QString LogicSystem::variableName(int variable) const {
    const Diagram& drawing = m_instance.model->diagram;
    if (const Component* source = component(variable))
        return source->cause ? source->cause->name : drawing.node(source->element)->name();
    const Structure& module = *m_plan->dynamicModules()[variable - m_instance.components.size()].structure;
    const Node* top = drawing.node(module.nodes[module.top].element);
    return top ? top->name() : Tr::tr("dynamic module");
}

std::unique_ptr<LogicSystem> LogicSystem::systemAt(int node, Id oneCopyOf) const {
    if (!m_plan->dynamicModules().empty() && isHeldInReserve(*m_instance.structure, node)) {
        throw Error(Tr::tr(
            "A spare has no measures of its own, because it ages as its gate uses it. Ask about the spare gate."));
    }
    const Plan::Piece& piece = m_plan->piece(node);
    Instance instance = piece.part.of(m_instance);
    const bool isReshaped = oneCopyOf != noId && crews::keepOneCopy(instance, oneCopyOf);
    const std::shared_ptr<Plan> plan = isReshaped ? std::make_shared<Plan>(instance.structure) : piece.plan;
    return std::make_unique<LogicSystem>(std::move(instance), plan);
}

LogicSystem& LogicSystem::part(Id element) {
    if (!m_parts.contains(element)) {
        const int node = element == noId
                             ? m_instance.structure->top
                             : m_landmarks->firstCopies.value(element, m_landmarks->nodes.value(element, -1));
        if (node < 0) {
            throw Error(Tr::tr("It is neither up nor down, so it has no measures. Name a gate, an event or a block."),
                        locate(*m_instance.model, *m_instance.model->diagram.node(element)));
        }
        m_parts.emplace(element, systemAt(node, element));
    }
    return *m_parts.at(element);
}

LogicSystem& LogicSystem::withoutCrews() {
    if (isCoupled() && !m_withoutCrews)
        m_withoutCrews = crews::plainSystemOf(m_instance);
    return isCoupled() ? *m_withoutCrews : *this;
}

System& LogicSystem::workload(const Query& query) {
    if (query.part != noId)
        throw Error(Tr::tr("A crew belongs to a whole model. Name the model first, as in utilisation(top, crew)."));
    const int crew = crews::crewAskedAbout(m_instance, query);
    if (!m_workloads.contains(crew))
        m_workloads.emplace(crew, crews::workloadSystem(*instanceOf(*this), crew));
    return *m_workloads.at(crew);
}

System& LogicSystem::chain(int variable) {
    if (const auto known = m_chains.find(variable); known != m_chains.end())
        return *known->second;
    Instance instance;
    requireProbabilities();
    if (variable == whole) {
        instance = m_plan->piece(m_instance.structure->top).part.of(m_instance);
    } else if (const Component* source = component(variable)) {
        instance = {.model = m_instance.model, .structure = oneComponent(), .components = {*source}};
        if (!source->standby)
            instance.components[0].copies = instance.components[0].required = 1;
    } else {
        instance = m_plan->dynamicModules()[variable - m_instance.components.size()].of(m_instance);
    }
    const auto systemOf = instance.structure->couplings.empty() ? joint::chainSystem : crews::coupledSystem;
    return *m_chains.emplace(variable, systemOf(std::move(instance))).first->second;
}

std::optional<int> LogicSystem::soleVariable(const Job& job) const {
    const DecisionDiagram& logic = diagram(job);
    if (logic.components().size() != 1 || logic.root() != literalOf(logic.components().front() + 1))
        return std::nullopt;
    const Component* source = component(logic.components().front());
    return source && source->copies > 1 && !source->standby ? std::nullopt : std::optional(logic.components().front());
}

std::optional<Estimate> LogicSystem::delegate(const Query& query, const Scope& scope) {
    const std::optional<int> variable = soleVariable(scope.job());
    if (!variable)
        return std::nullopt;
    const Component* source = component(*variable);
    // A mean over time of the state keeps the independent parts out of the chain.
    if (query.measure == Measure::IntervalUnavailability && crews::isPartlyCoupled(*m_instance.structure))
        return std::nullopt;
    if (!source || source->standby)
        return chain(*variable).solve(query, scope);
    if (const auto* submodel = std::get_if<Submodel>(&source->behaviour))
        return submodel->system->solve(query, submodel->scope);
    return std::nullopt;
}

Estimate LogicSystem::solveOutage(const Query& query, const Scope& scope) {
    const std::optional<int> variable = soleVariable(scope.job());
    const auto* life = variable ? std::get_if<Life>(&component(*variable)->behaviour) : nullptr;
    // The outage of a single component is its repair or its replacement, whatever the distributions.
    const std::optional<Reading> end = life ? readEndOfOutage(*life, query.time.value_or(infinity)) : std::nullopt;
    if (!end && query.measure == Measure::Maintainability)
        return solveMaintainability(query, scope);
    if (!end)
        return chain(whole).solve(query, scope);
    Estimate estimate{.value = end->state.down, .complement = end->state.up, .method = Tr::tr("closed form")};
    if (query.measure == Measure::RepairRate) {
        const bool isMemoryless = life->repair.isExponential() && !life->isDownForReplacement();
        estimate.value = isMemoryless ? life->repair.parameter(0) : end->failing / end->state.up;
        estimate.complement.reset();
    }
    if (std::isfinite(estimate.value))
        estimate.error = 4 * roundoff * std::min(estimate.value, estimate.complement.value_or(infinity));
    return estimate;
}

Estimate LogicSystem::solveImportance(const Query& query, const Scope& scope) {
    const Node& subject = subjectOf(query, *m_instance.model);
    const auto found = std::ranges::find(m_instance.components, subject.id, &Component::element);
    int variable = int(found - m_instance.components.begin());
    if (found == m_instance.components.end() || (found->cause && found->cause->members.size() > 1))
        throw Error(Tr::tr("“%1” is not a basic event or a block of it, so it has no importance.").arg(subject.name()));
    // Within a module that a crew couples, both indices are the module's times the component's in the module.
    std::optional<Estimate> inModule;
    for (const int holder : diagram(scope.job()).components()) {
        if (component(holder))
            continue;
        const Part& module = m_plan->dynamicModules()[holder - m_instance.components.size()];
        if (!module.structure->couplings.empty() && std::ranges::count(module.components, variable) > 0) {
            inModule = chain(holder).solve(query, scope);
            variable = holder;
            break;
        }
    }
    for (const Part& module : m_plan->dynamicModules()) {
        if (module.structure->couplings.empty() && std::ranges::count(module.components, variable) > 0)
            throw Error(Tr::tr("The order of failures matters for “%1”, so it has no importance of its own.")
                            .arg(subject.name()));
    }
    const Moment moment = importanceMoment(*this, query.time, scope.job());
    Inquiry inquiry{scope};
    const std::vector<UpDown> states = statesOf(readVariables(moment, inquiry));
    const Reading top = read(moment, inquiry);
    Estimate estimate = std::move(inquiry.record);
    estimate.value = diagram(scope.job()).criticalities(states, false, scope.job())[variable].birnbaum();
    if (query.measure == Measure::Criticality) {
        if (top.state.down == 0)
            throw Error(Tr::tr("The system cannot be failed then, so no component is critical."));
        estimate.value *= states[variable].down / top.state.down;
    }
    const double smaller = std::min(top.state.up, top.state.down);
    estimate.error = std::abs(estimate.value) * (targetAccuracy / 100 + (smaller > 0 ? top.error / smaller : 0));
    estimate.errorKind = std::max(estimate.errorKind, ErrorKind::Estimate);
    if (inModule) {
        estimate.error = estimate.error * std::abs(inModule->value) + std::abs(estimate.value) * inModule->error;
        estimate.value *= inModule->value;
        estimate.inherit(*inModule);
    }
    return estimate;
}

Estimate LogicSystem::solveWhole(const Query& query, const Scope& scope) {
    const auto unlessDelegated = [&](auto solver) {
        std::optional<Estimate> estimate = delegate(query, scope);
        return estimate ? std::move(*estimate) : (this->*solver)(query, scope);
    };
    switch (query.measure) {
    case Measure::Unavailability:
        return m_plan->fits(scope.job(), Patience::Brief) ? unlessDelegated(&LogicSystem::solveState)
                                                          : solveWithoutDiagram(query, scope);
    case Measure::IntervalUnavailability:
    case Measure::Frequency: return unlessDelegated(&LogicSystem::solveState);
    case Measure::Unreliability:
    case Measure::Mttf:
    case Measure::TtfVariance:
    case Measure::Hazard: return unlessDelegated(&LogicSystem::solveFirstFailure);
    case Measure::Maintainability:
    case Measure::RepairRate: return unlessDelegated(&LogicSystem::solveOutage);
    case Measure::CutSets:
    case Measure::PathSets: {
        const SetKind kind = query.measure == Measure::CutSets ? SetKind::Cut : SetKind::Path;
        return countOf(minimalSetsOf(withoutCrews(), kind, scope.job()), withoutCrews().diagram(scope.job()));
    }
    case Measure::Birnbaum:
    case Measure::Criticality: return solveImportance(query, scope);
    case Measure::Capacity:
    case Measure::Shortfall: throwNoFlow();
    case Measure::Utilisation:
    case Measure::MeanQueue:
    case Measure::MeanWait: return workload(query).solve(query, scope);
    case Measure::States: return chain(whole).solve(query, scope);
    case Measure::Probability:
    case Measure::EverVisited:
    case Measure::Reward:
    case Measure::Accumulated:
    case Measure::Firings:
    case Measure::Throughput:
    case Measure::Sojourn:
    case Measure::SojournVariance: break;
    }
    throw Error(Tr::tr("This measure is for Markov chains and reward nets. Ask a fault tree or a block diagram for its "
                       "availability, reliability, frequency or cut sets."));
}

Estimate LogicSystem::solve(const Query& query, const Scope& scope) {
    try {
        if (query.measure == Measure::Probability && m_landmarks) {
            const Id element = subjectOf(query, *m_instance.model).id;
            return solve({.measure = Measure::Unavailability, .time = query.time, .part = element}, scope);
        }
        if (query.part != noId && m_landmarks && !crews::isAboutCrew(query.measure)) {
            Query rest = query;
            rest.part = noId;
            // The top gate needs no diagram of its own.
            const bool isTop = m_landmarks->nodes.value(query.part, -1) == m_instance.structure->top &&
                               m_instance.structure->nodes[m_instance.structure->top].op != Structure::Op::Event &&
                               !m_landmarks->firstCopies.contains(query.part);
            return (isTop ? *this : part(query.part)).solve(rest, scope);
        }
        if (query.subject || query.tolerance > 0)
            return solveWhole(query, scope);
        const auto known = std::ranges::find(m_answers, query.measure, &Answer::measure);
        if (known != m_answers.end() && known->time == query.time)
            return known->estimate;
        Answer answer{query.measure, query.time, solveWhole(query, scope)};
        return (known == m_answers.end() ? m_answers.emplace_back(std::move(answer)) : *known = std::move(answer))
            .estimate;
    } catch (Error& error) {
        error.locate(locate(*m_instance.model));
        throw;
    }
}

void LogicSystem::forAffordableParts(const Job& job, const std::function<std::uint64_t(Id, LogicSystem&)>& annotate) {
    const Structure& structure = *m_instance.structure;
    std::vector<int> heights(structure.nodes.size());
    for (std::size_t index = 0; index < heights.size(); ++index) {
        for (const int input : structure.nodes[index].inputs)
            heights[index] = std::max(heights[index], heights[input] + 1);
    }
    std::multimap<int, const Node*> lowestFirst;
    for (const Node& node : m_instance.model->diagram.nodes()) {
        if (!node.name().isEmpty() && m_landmarks->nodes.contains(node.id))
            lowestFirst.emplace(heights[m_landmarks->nodes.value(node.id)], &node);
    }

    std::uint64_t steps = 0;
    for (const auto& [height, node] : lowestFirst) {
        const int index = m_landmarks->nodes.value(node->id);
        const bool isCheap = index == structure.top || (height == 0 && m_plan->dynamicModules().empty());
        if (!isCheap && steps > annotationSteps)
            continue;
        try {
            const std::unique_ptr<LogicSystem> own = index == structure.top ? nullptr : systemAt(index);
            const std::uint64_t states = annotate(node->id, own ? *own : *this);
            if (isCheap)
                continue;
            steps += own->plan().fits(job, Patience::Brief) ? own->diagram(job).steps() : annotationSteps;
            steps += stepsPerNode * (own->instance().structure->nodes.size() + states);
        } catch (const Error&) {
            // A part without such a measure of its own shows no figure. Asking about it gives the reason.
            continue;
        }
    }
}

void LogicSystem::annotateCrews(const std::optional<double>& time, const Scope& scope,
                                std::vector<Annotation>& annotations) {
    for (const Node* crew : crew::crewsOf(*m_instance.model)) {
        const auto add = [&](Measure measure, const char* symbol, const QString& meaning, const QString& unit) {
            const Query query{measure, time, Expression::parse(quotedName(crew->name()))};
            annotations.push_back({crew->id, symbol, meaning, solve(query, scope), unit});
        };
        try {
            add(Measure::Utilisation, "ρ", Tr::tr("utilisation"), {});
            add(Measure::MeanQueue, "Lq", Tr::tr("mean queue"), {});
            if (!time)
                add(Measure::MeanWait, "Wq", Tr::tr("mean wait"), scope.project().properties.text(study::timeUnit));
        } catch (const NoExactMethod&) {
            continue; // It shows no figure. Asking about it gives the reason.
        }
    }
}

std::vector<Annotation> LogicSystem::annotations(const Scope& scope) {
    std::vector<Annotation> result;
    const bool hasMission = scope.isParameter(missionTime);
    const Query query{.time = hasMission ? std::optional(scope.parameter(missionTime)) : std::nullopt};
    const QString meaning = hasMission ? Tr::tr("unavailability at mission_time") : Tr::tr("unavailability");
    forAffordableParts(scope.job(), [&](Id element, LogicSystem& system) -> std::uint64_t {
        result.push_back({element, "U", meaning, system.solve(query, scope)});
        return system.plan().dynamicModules().empty() ? 0 : result.back().estimate.size;
    });
    annotateCrews(query.time, scope, result);
    return result;
}

std::vector<Annotation> LogicSystem::missionAnnotations(double time, const Scope& scope) {
    // Each mean is an integral over hundreds of times, so in a large drawing only the top gets one.
    constexpr qsizetype mostWithMeans = 60;
    const bool isSmall = m_landmarks->nodes.size() <= mostWithMeans;
    std::vector<Annotation> result;
    forAffordableParts(scope.job(), [&](Id element, LogicSystem& system) -> std::uint64_t {
        const Estimate failed = system.solve({.measure = Measure::Unreliability, .time = time}, scope);
        result.push_back({element, "R", Tr::tr("reliability at the mission time"), failed.flipped()});
        if (isSmall || &system == this) {
            result.push_back({element, "MTTF", Tr::tr("mean time to failure"),
                              system.solve({.measure = Measure::Mttf}, scope),
                              scope.project().properties.text(study::timeUnit)});
        }
        return system.plan().dynamicModules().empty() && system.neverRecovers(scope.job()) ? 0 : failed.size;
    });
    annotateCrews(time, scope, result);
    return result;
}

} // namespace nines::logic
