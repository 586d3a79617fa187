#include "core/notations/joint/simulated_logic.h"

#include "core/model/notation.h"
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
        model = located(locate(*submodel.model), [&] { return submodel.system->simulated({}, submodel.scope, known); });
    return {logic::Life(), model};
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
    const int top = layout.wiring.structure().top;
    return std::make_shared<simulation::LogicModel>(std::make_shared<simulation::Layout>(std::move(layout)), top);
}

} // namespace nines::joint
