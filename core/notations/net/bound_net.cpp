#include "core/notations/net/bound_net.h"

#include "core/evaluation/simulated.h"
#include "core/notations/chain/state_system.h"
#include "core/numerics/simulation/net_model.h"

namespace nines {

Simulated simulatedNet(const BoundNet& system, const Query& query, const Scope& scope) {
    using Shows = simulation::NetView::Shows;
    simulation::NetView view;
    if (isAboutFirings(query))
        view.countedTransition = system.transitionNamed(query.subject.name());
    else if (query.subject)
        view = {system.reward(query.subject, scope), isAboutCondition(query) ? Shows::WhetherTrue : Shows::Reward};
    else
        view = {system.upCondition(), Shows::WhetherFalse};
    return simulation::netModel(system.net(), std::move(view));
}

} // namespace nines
