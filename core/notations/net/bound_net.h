#pragma once

#include "core/evaluation/scope.h"
#include "core/numerics/petri/net.h"

namespace nines {

namespace petri {
class StateSpace;
}

/// A reward net with all its numbers fixed, whatever solves it. Only `stateSpace` generates its markings.
class BoundNet {
public:
    virtual ~BoundNet() = default;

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
    /// The same net with an exponential delay in place of each other one. It has the same states.
    virtual MarkovSystem& untimed() = 0;
};

/// The net as the simulator runs it, showing what the query is about.
Simulated simulatedNet(const BoundNet& system, const Query& query, const Scope& scope);

} // namespace nines
