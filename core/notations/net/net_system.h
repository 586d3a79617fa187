#pragma once

#include "core/notations/chain/markov_system.h"
#include "core/numerics/petri/net.h"

namespace nines {

namespace petri {
class StateSpace;
}

/// The system of a reward net, which `dynamic_cast` finds. Only what needs the chain generates the state space.
class NetSystem : public MarkovSystem {
public:
    /// Each place and transition has the id of its node in `location.element`.
    virtual const petri::Net& net() const = 0;
    /// Throws if the net has none.
    virtual petri::Reward upCondition() const = 0;
    /// The subject of a measure: an expression of the marking and the named rewards. A bare place name is its tokens,
    /// which as a condition means that it is marked. `up` and `down` follow the up condition unless they name
    /// something else.
    virtual petri::Reward reward(const Expression& subject, const Scope& scope) const = 0;
    /// Throws if there is no such transition.
    virtual int transitionNamed(const QString& name) const = 0;
    virtual const petri::StateSpace& stateSpace(const Job& job) = 0;

protected:
    using MarkovSystem::MarkovSystem;
};

} // namespace nines
