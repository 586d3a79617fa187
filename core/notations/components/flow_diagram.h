#pragma once

#include "core/notations/components/instance.h"
#include "core/notations/components/life_reading.h"
#include "core/numerics/flow/distribution.h"

#include <QHash>

#include <optional>
#include <span>

namespace nines::logic {

struct Inquiry;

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
    /// What one copy passes. `inner` is `failed` if the copy is down. Otherwise it is the `levelOf` the diagram that a
    /// graded copy is, and any amount for a copy that is not graded.
    virtual flow::Level copyLevel(int component, flow::Level inner) const = 0;
    /// What the component passes, from what each of its copies would.
    virtual flow::Level componentLevel(int component, std::span<const flow::Level> copies) const = 0;
    /// What the whole passes, from what each component does. It is `failed` if the diagram is down.
    virtual flow::Level levelOf(std::span<const flow::Level> components) const = 0;
    /// The same, also below its demand.
    virtual flow::Level flowOf(std::span<const flow::Level> components) const = 0;

    // What a model that contains it needs to know.

    /// All its components as if in series and with no crew, which tells how they change in time.
    virtual LogicSystem& parts() = 0;
    /// The distribution of its flow, also below any demand. It has moves if the inquiry is `withFlow`.
    virtual flow::Levels levels(Moment moment, flow::Resolution resolution, Inquiry& inquiry) = 0;
    /// Whether it meets its demand.
    virtual Reading read(Moment moment, Inquiry& inquiry) = 0;
    /// Whether its flow is known never to rise.
    virtual bool onlyFalls(const Job& job) = 0;
    /// Shows its `levelOf`.
    virtual Simulated simulatedLevel(SimulatedSystems& known) = 0;

    // For analyses and the drawing.

    /// Its wiring, whatever the capacities and the demand.
    virtual LogicSystem& drawn() = 0;

    struct Snapshot {
        flow::Level level = flow::failed; ///< also below any demand
        QHash<Id, double> wires;          ///< what each carries, unless the flow has no limit
    };
    /// While so many copies of each component are failed, and the others pass the most that they can.
    /// With no entries, none is failed.
    virtual Snapshot snapshot(std::span<const int> failedCopies) = 0;
};

/// For a rate that would have to count changes of a flow that come at the same instant.
[[noreturn]] void throwChangesTogether();
/// For cut sets and all else that knows only whether a block works.
[[noreturn]] void throwIgnoresDemand(const Location& location = {});
/// Says that the demand is above the `most` that the diagram can pass.
QString excessiveDemandText(const Model& model, double demand, flow::Level most);

} // namespace nines::logic
