#pragma once

#include "core/evaluation/dependencies.h"
#include "core/evaluation/evaluator.h"
#include "core/evaluation/quantity.h"
#include "core/evaluation/system_cache.h"
#include "core/expression/units.h"

#include <map>

namespace nines {

struct Fitted;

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

private:
    struct Definition {
        Expression expression;
        std::optional<Scope::Pins> pins; ///< those under which the value below was worked out
        Quantity value;
        Estimate sources;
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
    CompiledModel& compiled(const Model& model);

    const Project m_project;
    Job m_job;
    Unit m_timeUnit;
    Dependencies m_dependencies;
    std::vector<Definition> m_definitions;
    QHash<QString, Target> m_targets;
    QHash<int, QString> m_nearMisses; ///< for bound names that are no parameters
    std::map<QString, Fit> m_fits;
    std::unordered_map<Id, std::unique_ptr<CompiledModel>> m_compiled;
    SystemCache m_systems; ///< after the compiled models, which its systems may point into
    InputErrors* m_inputErrors = nullptr;
};

} // namespace nines
