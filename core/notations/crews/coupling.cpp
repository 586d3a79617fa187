#include "core/notations/crews/coupling.h"

#include "core/model/crews.h"
#include "core/model/usage.h"
#include "core/notations/components/flow_diagram.h"
#include "core/notations/components/logic_system.h"
#include "core/notations/net/net_notation.h"

#include <algorithm>
#include <set>

namespace nines::crews {
namespace {

using logic::Structure;

/// The node of each component.
std::vector<int> eventsOf(const Structure& structure) {
    std::vector<int> events(structure.componentCount);
    for (int index = 0; index < std::ssize(structure.nodes); ++index) {
        if (structure.nodes[index].op == Structure::Op::Event)
            events[structure.nodes[index].value] = index;
    }
    return events;
}

/// Each transition that names a crew has one job at most, unless it has several servers.
JobCensus::Counts jobsOfTransitions(const Model& model) {
    JobCensus::Counts counts;
    forEachField(model, [&](Id /*element*/, const Field& field, const Properties& properties) {
        if (&field == &crew::needed && properties.has(field))
            counts[properties.text(field)] += properties.has(net::servers) ? infinity : 1;
    });
    return counts;
}

} // namespace

const logic::Instance* instanceWithin(System& system) {
    if (const logic::FlowDiagram* diagram = system.asFlow())
        return &diagram->instance();
    const logic::LogicSystem* logic = system.asLogic();
    return logic ? &logic->instance() : nullptr;
}

JobCensus::Counts JobCensus::of(const logic::Submodel& submodel) {
    if (const auto known = m_known.find(submodel.system.get()); known != m_known.end())
        return known->second;
    const logic::Instance* inner = instanceWithin(*submodel.system);
    Counts counts = inner ? of(*inner) : jobsOfTransitions(*submodel.model);
    for (const Crew& own : inner ? inner->crews : std::vector<Crew>())
        counts.remove(own.name);
    return m_known[submodel.system.get()] = counts;
}

JobCensus::Counts JobCensus::of(const logic::Component& component) {
    Counts counts;
    const auto* life = std::get_if<logic::Life>(&component.behaviour);
    if (const auto* submodel = std::get_if<logic::Submodel>(&component.behaviour))
        counts = of(*submodel);
    else if (life && !life->repair.never() && !component.duty.crew.isEmpty())
        counts.insert(component.duty.crew, 1);
    for (double& count : counts)
        count *= component.copies;
    return counts;
}

JobCensus::Counts JobCensus::of(const logic::Instance& instance) {
    Counts total;
    for (const logic::Component& component : instance.components) {
        const Counts counts = of(component);
        for (auto entry = counts.begin(); entry != counts.end(); ++entry)
            total[entry.key()] += entry.value();
    }
    return total;
}

QStringList JobCensus::shortHanded(const logic::Instance& instance) {
    const Counts jobs = instance.crews.empty() ? Counts() : of(instance);
    QStringList names;
    for (const Crew& crew : instance.crews) {
        if (jobs.value(crew.name) > crew.size)
            names << crew.name;
    }
    return names;
}

std::vector<int> JobCensus::clientsOf(const logic::Instance& instance, const QString& crew) {
    std::vector<int> clients;
    for (int index = 0; index < std::ssize(instance.components); ++index) {
        if (of(instance.components[index]).contains(crew))
            clients.push_back(index);
    }
    return clients;
}

std::vector<std::vector<int>> coupledComponents(const logic::Instance& instance) {
    JobCensus census;
    std::vector<std::vector<int>> sets;
    for (const QString& crew : census.shortHanded(instance)) {
        const std::vector<int> clients = census.clientsOf(instance, crew);
        std::set<int> joined(clients.begin(), clients.end());
        const auto isClient = [&](int component) { return std::ranges::binary_search(clients, component); };
        const auto overlapping = std::ranges::stable_partition(
            sets, [&](const std::vector<int>& set) { return std::ranges::none_of(set, isClient); });
        for (const std::vector<int>& set : overlapping)
            joined.insert(set.begin(), set.end());
        sets.erase(overlapping.begin(), overlapping.end());
        sets.emplace_back(joined.begin(), joined.end());
    }
    return sets;
}

std::shared_ptr<const Structure> withCouplings(Structure structure, const std::vector<std::vector<int>>& sets) {
    const std::vector<int> events = eventsOf(structure);
    for (const std::vector<int>& set : sets) {
        for (int& member : structure.couplings.emplace_back(set))
            member = events[member];
    }
    return std::make_shared<const Structure>(std::move(structure));
}

logic::Instance withoutCouplings(logic::Instance instance) {
    Structure structure = *instance.structure;
    structure.couplings.clear();
    instance.structure = std::make_shared<const Structure>(std::move(structure));
    instance.crews.clear();
    return instance;
}

bool isPartlyCoupled(const Structure& structure) {
    std::set<int> coupled;
    for (const std::vector<int>& coupling : structure.couplings)
        coupled.insert(coupling.begin(), coupling.end());
    return !coupled.empty() && std::ssize(coupled) < structure.componentCount;
}

bool keepOneCopy(logic::Instance& instance, Id element) {
    const auto block = std::ranges::find(instance.components, element, &logic::Component::element);
    if (block == instance.components.end() || block->copies == 1)
        return false;
    logic::Component rivals = *block;
    block->copies = block->required = 1;
    block->standby = false;

    Structure structure = *instance.structure;
    const int event = eventsOf(structure)[block - instance.components.begin()];
    const auto coupling = std::ranges::find_if(
        structure.couplings, [&](const std::vector<int>& events) { return std::ranges::count(events, event) > 0; });
    if (coupling == structure.couplings.end())
        return false;
    if (rivals.standby) {
        throw Error(Tr::tr("One copy of a standby block that shares a crew has no measures of its own, because its "
                           "rivals for the crew age as the block uses them."),
                    locateElement(*instance.model, element));
    }
    --rivals.copies;
    rivals.required = 1;
    coupling->push_back(int(structure.nodes.size()));
    structure.nodes.push_back({.op = Structure::Op::Event, .value = structure.componentCount++, .element = element});
    instance.components.push_back(std::move(rivals));
    instance.structure = std::make_shared<const Structure>(std::move(structure));
    return true;
}

} // namespace nines::crews
