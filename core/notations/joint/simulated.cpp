#include "core/notations/joint/simulated.h"

#include "core/model/notation.h"
#include "core/notations/joint/assembly.h"
#include "core/notations/net/net_system.h"
#include "core/numerics/simulation/chain_model.h"
#include "core/numerics/simulation/logic_model.h"
#include "core/numerics/simulation/net_model.h"

#include <map>

namespace nines::joint {
namespace {

using Simulated = std::shared_ptr<const simulation::Model>;

bool isAboutCondition(const Query& query) {
    return query.measure == Measure::Probability || query.measure == Measure::EverVisited ||
           query.measure == Measure::Sojourn;
}

Simulated simulatedNet(const NetSystem& system, const Query& query, const Scope& scope) {
    using Shows = simulation::NetView::Shows;
    simulation::NetView view;
    if (query.measure == Measure::Throughput)
        view.countedTransition = system.transitionNamed(query.subject.name());
    else if (query.subject)
        view = {system.reward(query.subject, scope), isAboutCondition(query) ? Shows::WhetherTrue : Shows::Reward};
    else
        view = {system.upCondition(), Shows::WhetherFalse};
    return simulation::netModel(system.net(), std::move(view));
}

Simulated simulatedChain(MarkovSystem& system, const Query& query, const Scope& scope) {
    const markov::Process& process = system.process(scope.job());
    std::vector<double> values;
    if (query.subject) {
        const markov::Vector subject = query.measure == Measure::Throughput
                                           ? system.firingRates(query.subject.name(), scope.job())
                                           : system.values(query.subject, scope);
        for (const double value : subject)
            values.push_back(isAboutCondition(query) ? double(value != 0) : value);
    } else {
        for (const bool isUp : system.upStates(scope.job()))
            values.push_back(isUp ? 0 : 1);
    }
    return simulation::chainModel(process, std::move(values));
}

/// Makes one model for each system, however often it is used.
class Translator {
public:
    Simulated translate(System& system, const Query& query, const Scope& scope) {
        if (const auto* net = dynamic_cast<const NetSystem*>(&system))
            return simulatedNet(*net, query, scope);
        if (auto* chain = dynamic_cast<MarkovSystem*>(&system))
            return simulatedChain(*chain, query, scope);
        if (query.subject)
            throw Error(Tr::tr("Only chains and nets have states, rewards and transitions to measure."));
        return simulatedLogic(logic::instanceOf(system, query.part));
    }

private:
    Simulated simulatedLogic(const logic::Instance& instance) {
        Assembly assembly = assemble(instance);
        simulation::Layout layout{std::move(assembly.wiring)};
        std::vector<int> kinds;
        std::map<Simulated, int> kindOfModel;
        for (const logic::Component& component : instance.components) {
            simulation::Part part =
                std::visit([this](const auto& one) { return this->partOf(one); }, component.behaviour);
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

    static simulation::Part partOf(const logic::Fixed& fixed) {
        return {logic::Life{.initiallyFailed = fixed.state.down}, nullptr, fixed.state};
    }

    static simulation::Part partOf(const logic::Life& life) { return {life, nullptr}; }

    simulation::Part partOf(const logic::Submodel& submodel) {
        Simulated& known = m_known[submodel.system.get()];
        if (!known)
            known = located(locate(*submodel.model), [&] { return translate(*submodel.system, {}, submodel.scope); });
        return {logic::Life(), known};
    }

    std::map<const System*, Simulated> m_known;
};

} // namespace

Simulated simulatedModel(const Scope& scope, const Model& model, const Query& query) {
    return located(locate(model), [&] { return Translator().translate(*scope.system(model), query, scope); });
}

} // namespace nines::joint
