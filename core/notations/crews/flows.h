#pragma once

#include "core/notations/components/flow_diagram.h"
#include "core/notations/crews/plant_system.h"
#include "core/numerics/flow/group.h"

// Block diagrams with capacities whose parts wait for crews.
namespace nines::crews {

/// The chain of each of the `coupledComponents`. Nothing if one has too many states to be worth listing, or has work
/// whose time is neither exponential nor Erlang. Throws `NoExactMethod` where a component fits no joint chain.
std::optional<std::vector<flow::Group>> groupsOf(const logic::FlowDiagram& diagram, const Job& job);

/// The whole diagram as one joint chain in which like copies are counted, with or without crews. It also answers
/// `Capacity` and `Shortfall`. The diagram outlives it.
class FlowChain final : public PlantSystem {
public:
    explicit FlowChain(const logic::FlowDiagram& diagram);

    Estimate solve(const Query& query, const Scope& scope) override;
    /// Of a function of the flow, which any thread may call. Infinity as the time means the long run.
    Estimate meanOf(const std::function<double(flow::Level)>& function, double time, const Scope& scope);

private:
    std::optional<double> m_demand;
};

std::shared_ptr<FlowChain> flowSystem(const logic::FlowDiagram& diagram, const Job& job);

} // namespace nines::crews
