#pragma once

#include "core/expression/expression.h"
#include "core/expression/functions.h"
#include "core/support/error.h"
#include "core/support/estimate.h"

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace nines {

class Job;
class MarkovSystem;
class BoundNet;
class Scope;
class StateSystem;
class System;
struct Model;
namespace logic {
class FlowDiagram;
class LogicSystem;
struct Unit;
} // namespace logic
namespace simulation {
class Model;
}

/// One question to a model.
struct Query {
    Measure measure = Measure::Unavailability;
    std::optional<double> time; ///< absent for the steady state, or for "until absorption"
    Expression subject;         ///< the state, reward, condition or element that the measure is about
    Id part = noId;             ///< a gate, an event or one copy of a block, in place of the whole model
    double tolerance = 0;       ///< an absolute error that is enough for an unreliability, if that saves work
};

/// A result to show beside an element of the drawing.
struct Annotation {
    Id element = noId;
    QString symbol;  ///< short: "U", "π"
    QString meaning; ///< translated: "mean tokens"
    Estimate estimate;
    QString unit;
};

/// How a system, or any part of it at any depth, changes in time.
struct Dynamics {
    bool steps = false;         ///< at whole times, as a chain in discrete time does
    bool flows = false;         ///< at any time
    bool hasFixedTimes = false; ///< and also at fixed times: by tests, or like clockwork
    bool negates = false;       ///< something that changes is below a negation
};

using Simulated = std::shared_ptr<const simulation::Model>;
/// The submodels that are translated so far, so that all the uses of one share its model.
using SimulatedSystems = std::map<const System*, Simulated>;

/// A model with all its numbers fixed. It solves when first asked and remembers what it solved; questions about rising
/// times continue from the last one. It serves one thread at a time, and keeps no `Job`: it may outlive the one that
/// it was first asked under.
class System {
public:
    virtual ~System() = default;

    /// A probability comes with its complement. `scope` gives parameters to the subject, and the job.
    /// Throws `NoExactMethod` where simulation could answer, and `Error` where the question has no meaning.
    virtual Estimate solve(const Query& query, const Scope& scope) = 0;
    /// The steady-state results for the drawing.
    virtual std::vector<Annotation> annotations(const Scope& scope) = 0;
    /// Those that go with the reliability at that time.
    virtual std::vector<Annotation> missionAnnotations(double /*time*/, const Scope& /*scope*/) { return {}; }
    /// About how many bytes it holds, so that the evaluator knows how many to keep.
    virtual std::size_t footprint() const = 0;
    /// As the simulator runs it, showing what the query is about.
    virtual Simulated simulated(const Query& query, const Scope& scope, SimulatedSystems& known) = 0;

    // What a model that contains this one needs to know of it.

    virtual Dynamics dynamics(const Job& job) = 0;
    /// Whether it stays down once it is down. If so, its unavailability at a time is its unreliability.
    virtual bool neverRecovers(const Job& job) = 0;
    /// How many of its parts go up and down at fixed times for ever. Two such are not independent in the long run.
    virtual double clockworkCount(const Job& job) = 0;
    /// How often it goes from up or down to up or down. In discrete time, the probability of that in the next step.
    virtual Estimate flow(bool fromUp, bool toUp, double time, const Job& job) = 0;
    /// Its states and moves as a member of a joint chain. Throws `NoExactMethod` if it has none.
    virtual logic::Unit unit(const Job& job) = 0;

    // What only some systems can show; null for the others.

    /// Its named states and their probabilities, whatever its delays.
    virtual StateSystem* asStates() { return nullptr; }
    /// Its states and rates, where it is a Markov chain.
    virtual MarkovSystem* asChain() { return nullptr; }
    /// Its places, transitions and markings.
    virtual BoundNet* asNet() { return nullptr; }
    /// Its components, and the logic that combines them. With a demand, logic does not tell whether it is up.
    virtual logic::LogicSystem* asLogic() { return nullptr; }
    /// Its components, and what they pass together, where it has capacities or a demand.
    virtual logic::FlowDiagram* asFlow() { return nullptr; }
};

/// For a system that has no flow to measure.
[[noreturn]] void throwNoFlow();

/// What a notation makes of a drawing. It keeps whatever outlasts a change of rates: a state space, a decision
/// diagram, the last solution as the next starting point.
class CompiledModel {
public:
    virtual ~CompiledModel() = default;

    /// Evaluates and checks the model's expressions. It solves nothing.
    virtual std::shared_ptr<System> instantiate(const Scope& scope) = 0;
    /// Takes over what still serves from before an edit. `earlier` was compiled by the same notation from `before`, but
    /// any reference that it has to its model now leads to the edited one. It is destroyed afterwards.
    virtual void inherit(CompiledModel& /*earlier*/, const Model& /*before*/) {}
};

} // namespace nines
