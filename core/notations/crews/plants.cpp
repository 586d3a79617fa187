#include "core/notations/crews/plants.h"

#include "core/notations/block/block_notation.h"
#include "core/notations/components/logic_system.h"
#include "core/notations/crews/coupling.h"
#include "core/notations/crews/flow_plant.h"
#include "core/notations/crews/logic_plant.h"
#include "core/notations/crews/observed_net.h"
#include "core/notations/joint/assembly.h"
#include "core/numerics/crews/units.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace nines::crews {

SharedPlant plantOfStates(const logic::Submodel& submodel, const Expression& subject) {
    const ObservedNet observed = observedNet(submodel, subject);
    const petri::Net& net = observed.net;
    const auto levelOf = [&](petri::MarkingView marking) {
        const double up = net.evaluate(observed.up, marking);
        const double value = observed.value && up != 0 ? net.evaluate(*observed.value, marking) : 0;
        if (std::isnan(up) || std::isnan(value))
            throw Error(Tr::tr("The measured expression has no value in the marking %1.")
                            .arg(petri::markingText(net.structure(), marking)),
                        net.structure().location);
        return Level{up != 0, value};
    };
    return makePlant(unitOf(net, levelOf, submodel.scope.job()));
}

SharedPlant plantOfCopy(const logic::Instance& instance, const logic::Component& component, const Job& job) {
    if (const auto* fixed = std::get_if<logic::Fixed>(&component.behaviour))
        return makePlant(unitOf(fixed->state));
    const Location place = joint::locateComponent(instance, component);
    if (const auto* life = std::get_if<logic::Life>(&component.behaviour))
        return makePlant(unitOf(*life, component.duty, place));
    const auto& submodel = std::get<logic::Submodel>(component.behaviour);
    return located(place, [&] {
        if (const logic::Instance* inner = logic::instanceOf(*submodel.system))
            return wholePlantOf(*inner, job);
        const logic::FlowDiagram* diagram = submodel.system->asFlow();
        if (diagram)
            return plantOf(*diagram, job);
        // A net that does not say when it is up may still have a capacity, and is down where that is 0.
        const Properties& own = instance.model->diagram.node(component.element)->properties;
        const bool goesByCapacity =
            own.has(block::capacity) && !notationOf(*submodel.model).saysWhenUp(*submodel.model);
        return plantOfStates(submodel, goesByCapacity ? Expression::parse(own.text(block::capacity)) : Expression());
    });
}

SharedPlant withCopies(SharedPlant copy, const logic::Component& component,
                       const std::function<Level(std::span<const Count>)>& combine) {
    Copies copies{.copy = std::move(copy), .count = component.copies, .combine = combine};
    if (component.standby)
        copies.standby = {component.required, component.switchSuccess, component.switchFailure};
    return makePlant(std::move(copies));
}

SharedPlant plantOf(const logic::Instance& instance, const logic::Component& component, const Job& job) {
    SharedPlant copy = plantOfCopy(instance, component, job);
    if (component.copies == 1)
        return copy;
    return withCopies(std::move(copy), component, [required = component.required](std::span<const Count> counts) {
        return Level{copiesUp(counts) >= required};
    });
}

std::vector<Crew> crewsForPlant(const logic::Instance& instance) {
    const QStringList shortHanded = JobCensus().shortHanded(instance);
    std::vector<Crew> crews = instance.crews;
    for (Crew& crew : crews)
        crew.order = shortHanded.contains(crew.name) ? crew.order : Order::Shared;
    return crews;
}

std::vector<int> inDrawingOrder(const logic::Instance& instance) {
    std::vector<int> order(instance.components.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](int index) { return instance.model->diagram.node(instance.components[index].element); });
    return order;
}

int copiesUp(std::span<const Count> counts) {
    int up = 0;
    for (const Count& count : counts)
        up += count.level.isUp ? count.copies : 0;
    return up;
}

bool mayStartWithJobs(const Plant& plant) {
    if (const auto* unit = std::get_if<Unit>(&plant))
        return std::ranges::any_of(unit->start,
                                   [&](markov::Mass mass) { return !unit->states[mass.state].jobs.empty(); });
    if (const auto* copies = std::get_if<Copies>(&plant))
        return mayStartWithJobs(*copies->copy);
    const auto* assembly = std::get_if<Assembly>(&plant);
    return std::ranges::any_of(assembly ? assembly->parts : std::get<Gates>(plant).parts,
                               [](const SharedPlant& part) { return mayStartWithJobs(*part); });
}

} // namespace nines::crews
