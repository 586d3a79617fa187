#pragma once

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/quantity.h"
#include "core/evaluation/system_cache.h"
#include "core/expression/units.h"

#include <map>

namespace nines {

struct Fitted;

/// The pins that can matter to something with that reach.
Scope::Pins pinsWithin(const Scope& scope, const Dependencies::Reach& reach);

/// The interpreter and the caches behind an evaluator and its scopes.
class Evaluator::State {
public:
    State(Project project, Job job);

    const Project& project() const { return m_project; }
    const Job& job() const { return m_job; }
    Dependencies& dependencies() { return m_dependencies; }

    /// `sources` takes in the method and notes of every measure used.
    Quantity evaluate(const Expression& expression, const Scope& scope, Estimate& sources);
    Quantity parameter(const QString& name, const Scope& scope, Estimate& sources);
    /// The estimates of a fit, or a draw from it where the scope pins one.
    const Fitted& fit(const QString& analysis, const Scope& scope);

    Target target(const QString& name);
    std::shared_ptr<System> system(const Model& model, const Scope& scope);
    /// Where the errors of the inputs now being read are gathered. Null while nobody asks for them.
    InputErrors*& inputErrors() { return m_inputErrors; }

    // In revision.cpp
    /// Returns false, and changes nothing, where too little would be left to keep.
    bool revise(const Project& edited, const Job& job);
    void forgetSolutions();

private:
    struct Value {
        Scope::Pins pins; ///< those under which it was worked out
        Quantity quantity;
        Estimate sources;
    };

    struct Definition {
        Expression expression;
        std::optional<Value> known;
    };

    /// What was compiled from a model before it was edited, until the edited one compiles.
    struct Predecessor {
        Model model;
        std::unique_ptr<CompiledModel> compiled;
    };

    struct Fit {
        std::shared_ptr<const Fitted> estimates;
        std::vector<double> uniforms;
        std::shared_ptr<const Fitted> draw;
    };

    Quantity operation(const Expression& expression, const Scope& scope, Estimate& sources);
    Quantity call(const Expression& expression, const Scope& scope, Estimate& sources);
    Quantity measure(const Expression& call, const Scope& scope, Estimate& sources);
    Quantity withBindings(const Expression& expression, const Scope& scope, Estimate& sources);
    Quantity fittedValue(const Expression& expression, const Scope& scope);
    Quantity evaluateDefinition(int index, const Scope& scope, Estimate& sources);
    CompiledModel& compiled(const Model& model);

    // In cycles.cpp
    /// The parameters to iterate together for the value of this one; none if it is in no cycle. One that another
    /// encloses is left out. It is solved within each iteration, under whatever overrides it meets there.
    std::vector<int> unknownsOfCycle(int index, const Scope& scope);
    Quantity startOf(int index, const Scope& scope);
    Quantity solveCycle(int wanted, const std::vector<int>& unknowns, const Scope& scope, Estimate& sources);

    // In revision.cpp
    bool canRevise(const Project& edited, const Job& job) const;
    void dropSystemsThatReach(const QBitArray& parameters, const QBitArray& models);
    void retire(const Model& model);
    void takeOver(const Project& edited);

    /// Only `takeOver` changes it, and leaves every model at its address: compiled models and systems point there.
    Project m_revisable;
    const Project& m_project = m_revisable;
    Job m_job;
    Unit m_timeUnit;
    Dependencies m_dependencies;
    std::vector<Definition> m_definitions;
    QHash<QString, Target> m_targets;
    QHash<int, QString> m_nearMisses; ///< for bound names that are no parameters
    std::map<QString, Fit> m_fits;
    std::unordered_map<Id, std::unique_ptr<CompiledModel>> m_compiled;
    std::unordered_map<Id, Predecessor> m_predecessors;
    SystemCache m_systems; ///< after the compiled models, which its systems may point into
    InputErrors* m_inputErrors = nullptr;
};

} // namespace nines
