#pragma once

#include "core/expression/expression.h"
#include "core/expression/functions.h"
#include "core/support/error.h"
#include "core/support/estimate.h"

#include <memory>
#include <optional>
#include <vector>

namespace nines {

class Scope;

/// One question to a model.
struct Query {
    Measure measure = Measure::Unavailability;
    std::optional<double> time; ///< absent for the steady state, or for "until absorption"
    Expression subject;         ///< the state, reward, condition or element that the measure is about
    Id part = noId;             ///< a gate, an event or one copy of a block, in place of the whole model
};

/// A result to show beside an element of the drawing.
struct Annotation {
    Id element = noId;
    QString symbol;  ///< short: "U", "π"
    QString meaning; ///< translated: "mean tokens"
    Estimate estimate;
    QString unit;
};

/// A model with all its numbers fixed. It solves when first asked and remembers what it solved; questions about rising
/// times continue from the last one. It belongs to the thread of its evaluator.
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
};

/// What a notation makes of a drawing. It keeps whatever outlasts a change of rates: a state space, a decision
/// diagram, the last solution as the next starting point.
class CompiledModel {
public:
    virtual ~CompiledModel() = default;

    /// Evaluates and checks the model's expressions. It solves nothing.
    virtual std::shared_ptr<System> instantiate(const Scope& scope) = 0;
};

} // namespace nines
