#include "core/notations/joint/simulated_logic.h"

#include "core/model/notation.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/observed_net.h"
#include "core/notations/crews/plants.h"
#include "core/notations/joint/assembly.h"
#include "core/numerics/simulation/logic_model.h"

namespace nines::joint {
namespace {

simulation::Part partOf(const logic::Fixed& fixed, SimulatedSystems& /*known*/) {
    return {logic::Life{.initiallyFailed = fixed.state.down}, nullptr, fixed.state};
}

simulation::Part partOf(const logic::Life& life, SimulatedSystems& /*known*/) {
    return {life, nullptr};
}

simulation::Part partOf(const logic::Submodel& submodel, SimulatedSystems& known) {
    Simulated& model = known[submodel.system.get()];
    if (!model)
        model = located(locate(*submodel.model), [&] { return crews::simulatedUse(submodel, {}, known); });
    return {logic::Life(), model};
}

/// Gives the layout its crews, and returns the events that give work to any crew, here or further up.
std::vector<int> addCrews(simulation::Layout& layout, const logic::Instance& instance,
                          const std::vector<int>& origins) {
    std::vector<std::vector<int>> copiesOf(instance.components.size());
    for (int copy = 0; copy < std::ssize(origins); ++copy)
        copiesOf[origins[copy]].push_back(copy);
    const auto addEvents = [&](int component, std::vector<int>& events) {
        for (const int copy : copiesOf[component])
            events.push_back(layout.wiring.eventOf(copy));
    };
    layout.crews = instance.crews;
    for (const std::vector<int>& components : crews::coupledComponents(instance)) {
        std::vector<int>& events = layout.couplings.emplace_back();
        std::ranges::for_each(components, [&](int component) { addEvents(component, events); });
        std::ranges::sort(events);
    }
    crews::JobCensus census;
    std::vector<int> clients;
    layout.places.resize(origins.size());
    for (int place = 0; const int component : crews::inDrawingOrder(instance)) {
        std::ranges::for_each(copiesOf[component], [&](int copy) { layout.places[copy] = place++; });
        if (!census.of(instance.components[component]).isEmpty())
            addEvents(component, clients);
    }
    return clients;
}

} // namespace

Simulated simulatedLogic(const logic::Instance& instance, SimulatedSystems& known, const Gauging& gauging) {
    Assembly assembly = assemble(instance);
    auto gauge = gauging.makeGauge ? gauging.makeGauge(assembly) : nullptr;
    simulation::Layout layout{.wiring = std::move(assembly.wiring), .gauge = std::move(gauge)};
    std::vector<int> kinds;
    std::map<Simulated, int> kindOfModel;
    for (const logic::Component& component : instance.components) {
        const auto gauged = gauging.submodels.find(int(kinds.size()));
        simulation::Part part =
            gauged != gauging.submodels.end()
                ? simulation::Part{logic::Life(), gauged->second}
                : std::visit([&](const auto& one) { return partOf(one, known); }, component.behaviour);
        part.duty = component.duty;
        const int next = int(layout.parts.size());
        kinds.push_back(part.model ? kindOfModel.emplace(part.model, next).first->second : next);
        if (kinds.back() == next)
            layout.parts.push_back(std::move(part));
    }
    for (int copy = 0; copy < int(assembly.origins.size()); ++copy) {
        const int origin = assembly.origins[copy];
        layout.kinds.push_back(kinds[origin]);
        if (layout.parts[kinds[origin]].model && !layout.wiring[layout.wiring.eventOf(copy)].blockers.empty())
            throw Error(Tr::tr("A submodel under a sequence or a mutual exclusion cannot be simulated. Give the "
                               "event a failure time of its own."),
                        locateComponent(instance, instance.components[origin]));
    }
    const std::vector<int> clients = addCrews(layout, instance, assembly.origins);
    const int top = layout.wiring.structure().top;
    return std::make_shared<simulation::LogicModel>(std::make_shared<simulation::Layout>(std::move(layout)), top,
                                                    clients);
}

} // namespace nines::joint
