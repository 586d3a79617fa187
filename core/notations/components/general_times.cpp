#include "core/notations/components/general_times.h"

#include <algorithm>

namespace nines::logic {
namespace {

bool hasRoughSurvival(LogicSystem& system, const Job& job) {
    const std::vector<Component>& components = system.instance().components;
    const std::vector<int>& variables = system.diagram(job).components();
    const bool isSeries = system.plan().series().size() == variables.size();
    return std::ranges::any_of(variables, [&](int variable) {
        const Component* source = system.component(variable);
        if (!source) {
            return std::ranges::any_of(system.plan().dynamicModules()[variable - components.size()].components,
                                       [&](int member) { return hasGeneralTimes(components[member]); });
        }
        const bool isRedundant = !isSeries || source->required < source->copies;
        if (source->standby || (isRedundant && !source->neverRecovers(job)))
            return hasGeneralTimes(*source);
        if (const auto* life = std::get_if<Life>(&source->behaviour))
            return life->isReplaced() && !life->isDownForReplacement();
        LogicSystem* inner = partsWithin(*source);
        return inner ? hasRoughSurvival(*inner, job) : hasGeneralTimes(*source);
    });
}

/// Takes `left` down by the copies at every depth, and stops once it is negative.
void countDown(const Instance& instance, double copiesAbove, double& left) {
    for (auto source = instance.components.begin(); source != instance.components.end() && left >= 0; ++source) {
        if (const LogicSystem* inner = partsWithin(*source))
            countDown(inner->instance(), copiesAbove * source->copies, left);
        else
            left -= copiesAbove * source->copies;
    }
}

} // namespace

bool hasGeneralTimes(const Component& component) {
    if (const auto* life = std::get_if<Life>(&component.behaviour))
        return !life->failure.phases() || !life->repair.phases() || life->testInterval > 0 || life->isReplaced();
    if (const LogicSystem* inner = partsWithin(component))
        return std::ranges::any_of(inner->instance().components, hasGeneralTimes);
    const auto* submodel = std::get_if<Submodel>(&component.behaviour);
    return submodel && !submodel->system->asChain();
}

bool prefersChainForMoments(LogicSystem& system, const Job& job) {
    constexpr double mostComponents = 32;
    double left = mostComponents;
    countDown(system.instance(), 1, left);
    return left >= 0 && hasRoughSurvival(system, job);
}

} // namespace nines::logic
