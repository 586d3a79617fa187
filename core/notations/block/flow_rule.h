#pragma once

#include "core/notations/block/flow_function.h"
#include "core/numerics/flow/circuit.h"

namespace nines::block {

/// What one working copy of a block passes.
struct Capacity {
    flow::Level constant = infinity;
    Expression ofState;                 ///< in its place, for a chain or a net
    std::optional<FlowFunction> ofFlow; ///< in its place, for a block diagram
    Location location;

    bool isGraded() const { return ofState || ofFlow; }
    /// Returns the amount, and throws if it is none that can be passed.
    flow::Level checked(double amount) const;
    /// `inner` is `failed`, or what the state or the flow of a submodel comes to.
    flow::Level levelFor(flow::Level inner) const;
};

/// How the flow of a block diagram follows from its components, which are the inputs of the circuit. It never changes,
/// so threads share it.
struct FlowRule {
    struct Component {
        Capacity capacity;
        int copies = 1;
        int required = 1;
        bool standby = false;

        /// Copies that wait pass nothing.
        flow::Level levelOf(const flow::Bundle& bundle) const;
        /// While so many copies work, and each passes that.
        flow::Level levelOf(int working, flow::Level each) const;
    };

    flow::Circuit circuit;
    std::vector<Component> components;
    std::optional<double> demand;

    bool isUpAt(flow::Level level) const { return demand ? flow::meets(level, *demand) : flow::works(level); }
    /// The share of the demand that is not met.
    double shortfallAt(flow::Level level) const { return isUpAt(level) ? 0 : 1 - flow::amountOf(level) / *demand; }
};

} // namespace nines::block
