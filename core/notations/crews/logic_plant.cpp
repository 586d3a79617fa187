#include "core/notations/crews/logic_plant.h"

#include "core/notations/crews/coupling.h"
#include "core/notations/crews/plants.h"
#include "core/notations/joint/assembly.h"

#include <algorithm>
#include <tuple>

namespace nines::crews {
namespace {

using logic::Component;
using logic::Instance;
using logic::Structure;

/// A tree has no copies, and a block diagram no dynamic gates, so the wiring has a component for each of the instance.
SharedPlant gatesOf(const Instance& instance, std::vector<Crew> crews, const Job& job) {
    joint::Assembly assembly = joint::assemble(instance);
    Gates gates{.crews = std::move(crews), .wiring = std::make_shared<const logic::Wiring>(std::move(assembly.wiring))};
    for (const int index : inDrawingOrder(instance)) {
        gates.parts.push_back(plantOf(instance, instance.components[index], job));
        gates.components.push_back(int(std::ranges::find(assembly.origins, index) - assembly.origins.begin()));
    }
    return makePlant(std::move(gates));
}

bool behaveAlike(const logic::Fixed& a, const logic::Fixed& b) {
    return a.state == b.state;
}

bool behaveAlike(const logic::Life& a, const logic::Life& b) {
    const auto numbers = [](const logic::Life& life) {
        return std::tie(life.failure, life.repair, life.initiallyFailed, life.testInterval, life.replaceAt);
    };
    return numbers(a) == numbers(b);
}

bool behaveAlike(const logic::Submodel& a, const logic::Submodel& b) {
    return a.system == b.system;
}

bool areAlike(const Component& a, const Component& b) {
    const auto matches = [&]<class Kind>(const Kind& behaviour) {
        const Kind* other = std::get_if<Kind>(&b.behaviour);
        return other && behaveAlike(behaviour, *other);
    };
    return !a.standby && !b.standby && a.copies == b.copies && a.required == b.required && a.duty == b.duty &&
           std::visit(matches, a.behaviour);
}

/// For each variable, the gates on the way to the top that have it as an input. Static gates treat all inputs alike.
std::vector<std::vector<int>> gatesAbove(const Structure& structure) {
    std::vector<std::vector<int>> gates(structure.componentCount);
    std::vector<bool> matters(structure.nodes.size());
    const auto enter = [&](int node, int gate) {
        matters[node] = true;
        if (structure.nodes[node].op == Structure::Op::Event)
            gates[structure.nodes[node].value].push_back(gate);
    };
    enter(structure.top, -1);
    for (int gate = structure.top; gate >= 0; --gate) {
        if (matters[gate])
            std::ranges::for_each(structure.nodes[gate].inputs, [&](int input) { enter(input, gate); });
    }
    return gates;
}

/// Those of the plain system's components that dynamic gates or constraints have a say over.
std::vector<bool> tangledComponents(const Structure& structure) {
    std::vector<bool> isTangled(structure.nodes.size());
    for (const Structure::Constraint& constraint : structure.constraints)
        std::ranges::for_each(constraint.inputs, [&](int input) { isTangled[input] = true; });
    std::vector<bool> components(structure.componentCount);
    for (std::size_t index = structure.nodes.size(); index-- > 0;) {
        const Structure::Node& node = structure.nodes[index];
        if (node.op == Structure::Op::Event)
            components[node.value] = isTangled[index];
        else if (isTangled[index] || node.isDynamic())
            std::ranges::for_each(node.inputs, [&](int input) { isTangled[input] = true; });
    }
    return components;
}

class Arranger {
public:
    Arranger(logic::LogicSystem& plain, const std::vector<bool>& isWanted, const Job& job)
        : m_plain(plain), m_instance(plain.instance()), m_isWanted(isWanted), m_job(job),
          m_matter(plain.diagram(job).components()), m_moduleOf(isWanted.size(), none),
          m_gatesAbove(gatesAbove(plain.plan().staticLogic())) {
        for (const int variable : m_matter) {
            if (!plain.component(variable))
                std::ranges::for_each(moduleAt(variable).components, [&](int inner) { m_moduleOf[inner] = variable; });
        }
    }

    std::optional<Arrangement> run(const std::function<SharedPlant(int)>& special) {
        const std::vector<bool> isTangled = tangledComponents(*m_instance.structure);
        bool hasModules = false;
        for (const int index : inDrawingOrder(m_instance)) {
            if (!m_isWanted[index])
                continue;
            if (m_moduleOf[index] != none) {
                addModule(m_moduleOf[index]);
                hasModules = true;
            } else if (isTangled[index]) {
                return std::nullopt;
            } else if (SharedPlant plant = special ? special(index) : nullptr) {
                m_result.parts.push_back({{index}, std::move(plant)});
            } else {
                addComponent(index);
            }
        }
        // A module's parts may be drawn between others, whose first jobs they would then overtake.
        const auto startsWithJobs = [](const Arrangement::Part& part) { return mayStartWithJobs(*part.plant); };
        if (hasModules && std::ranges::count_if(m_result.parts, startsWithJobs) > 1)
            return std::nullopt;
        finish();
        return std::move(m_result);
    }

private:
    static constexpr int none = -1;

    const logic::Part& moduleAt(int variable) const {
        return m_plain.plan().dynamicModules()[variable - m_instance.components.size()];
    }

    void addModule(int variable) {
        const auto isIt = [&](const Arrangement::Part& part) { return part.variables.front() == variable; };
        if (std::ranges::none_of(m_result.parts, isIt))
            m_result.parts.push_back({{variable}, gatesOf(moduleAt(variable).of(m_instance), {}, m_job)});
    }

    void addComponent(int index) {
        const Component& component = m_instance.components[index];
        std::vector<std::size_t>& siblings = m_partsUnder[m_gatesAbove[index]];
        for (const std::size_t sibling : siblings) {
            std::vector<int>& variables = m_result.parts[sibling].variables;
            if (areAlike(component, m_instance.components[variables.front()]))
                return variables.push_back(index);
        }
        m_result.parts.push_back({{index}, plantOf(m_instance, component, m_job)});
        if (!mayStartWithJobs(*m_result.parts.back().plant))
            siblings.push_back(m_result.parts.size() - 1);
    }

    void finish() {
        const auto countUp = [](std::span<const Count> counts) { return Level{true, double(copiesUp(counts))}; };
        std::vector<bool> isInPart(m_gatesAbove.size());
        for (Arrangement::Part& part : m_result.parts) {
            std::ranges::for_each(part.variables, [&](int variable) { isInPart[variable] = true; });
            if (part.variables.size() > 1)
                part.plant =
                    makePlant(Copies{.copy = part.plant, .count = int(part.variables.size()), .combine = countUp});
        }
        std::ranges::copy_if(m_matter, std::back_inserter(m_result.others),
                             [&](int variable) { return !isInPart[variable]; });
    }

    logic::LogicSystem& m_plain;
    const Instance& m_instance;
    const std::vector<bool>& m_isWanted;
    const Job& m_job;
    const std::vector<int>& m_matter;
    std::vector<int> m_moduleOf;
    std::vector<std::vector<int>> m_gatesAbove;
    std::map<std::vector<int>, std::vector<std::size_t>> m_partsUnder; ///< that may take in a like component
    Arrangement m_result;
};

} // namespace

void Arrangement::Part::apply(const Level& level, std::span<UpDown> states) const {
    double up = variables.size() > 1 ? level.value : double(level.isUp);
    for (const int variable : variables)
        states[variable] = up-- > 0 ? UpDown{1, 0} : UpDown{0, 1};
}

std::optional<Arrangement> arrange(logic::LogicSystem& plain, const std::vector<bool>& isWanted,
                                   const std::function<SharedPlant(int component)>& special, const Job& job) {
    return Arranger(plain, isWanted, job).run(special);
}

std::shared_ptr<logic::LogicSystem> plainSystemOf(const Instance& instance) {
    Instance plain = withoutCouplings(instance);
    auto plan = std::make_shared<logic::Plan>(plain.structure);
    return std::make_shared<logic::LogicSystem>(std::move(plain), std::move(plan));
}

SharedPlant wholePlantOf(const Instance& instance, const Job& job) {
    const std::shared_ptr<logic::LogicSystem> plain = plainSystemOf(instance);
    const logic::DecisionDiagram& diagram = plain->diagram(job);
    JobCensus census;
    std::vector<bool> isWanted;
    for (const Component& component : instance.components)
        isWanted.push_back(!census.of(component).isEmpty());
    for (const int variable : diagram.components()) {
        const std::size_t module = variable - isWanted.size();
        isWanted[plain->component(variable) ? variable : plain->plan().dynamicModules()[module].components.front()] =
            true;
    }
    const std::optional<Arrangement> arrangement = arrange(*plain, isWanted, {}, job);
    if (!arrangement)
        return gatesOf(instance, crewsForPlant(instance), job);

    Assembly assembly{.crews = crewsForPlant(instance)};
    for (const Arrangement::Part& part : arrangement->parts)
        assembly.parts.push_back(part.plant);
    assembly.combine = [plain, &diagram, parts = arrangement->parts](std::span<const Level> levels) {
        std::vector<UpDown> states(plain->plan().staticLogic().componentCount);
        for (std::size_t index = 0; index < parts.size(); ++index)
            parts[index].apply(levels[index], states);
        return Level{diagram.probability(states).down == 0};
    };
    return makePlant(std::move(assembly));
}

} // namespace nines::crews
