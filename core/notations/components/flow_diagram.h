#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/flow/level.h"

#include <optional>
#include <span>

namespace nines::logic {

/// A block diagram with capacities or a demand, as the rule by which its flow follows from the state of its parts.
/// Components are numbered as in `instance()`.
class FlowDiagram {
public:
    virtual ~FlowDiagram() = default;

    /// Its structure tells only whether the source reaches the sink, whatever the demand.
    virtual const Instance& instance() const = 0;
    virtual std::optional<double> demand() const = 0;

    /// Whether what a working copy of the component passes depends on the state of its submodel.
    virtual bool isGraded(int component) const = 0;
    /// What one copy passes in each state of the chain or net that it is. The component is graded.
    virtual std::vector<flow::Level> stateLevels(int component) const = 0;
    /// What one copy passes. `inner` is `failed` if the copy is down. Otherwise it is the `levelOf` the diagram that a
    /// graded copy is, and any amount for a copy that is not graded.
    virtual flow::Level copyLevel(int component, flow::Level inner) const = 0;
    /// What the component passes, from what each of its copies would.
    virtual flow::Level componentLevel(int component, std::span<const flow::Level> copies) const = 0;
    /// What the whole passes, from what each component does. It is `failed` if the diagram is down.
    virtual flow::Level levelOf(std::span<const flow::Level> components) const = 0;
};

} // namespace nines::logic
