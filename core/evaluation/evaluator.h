#pragma once

#include "core/evaluation/scope.h"

namespace nines {

/// Evaluates expressions over a snapshot of a project, through any depth of submodels, and solves each model once for
/// each set of values of the parameters that reach it. It serves one thread: give every worker its own.
class Evaluator {
public:
    explicit Evaluator(Project project, Job job = Job());
    ~Evaluator();
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;

    /// Every parameter as the project defines it.
    Scope scope() { return Scope(*this); }
    Estimate evaluate(const QString& expression) { return scope().estimate(Expression::parse(expression)); }

    /// Goes on with an edited project, and keeps every solution, state space and decision diagram that the edit leaves
    /// valid. The scopes and systems handed out so far are void.
    void revise(Project project, Job job = Job());
    /// Keeps only what does not depend on rates. For after a solution was broken off.
    void forgetSolutions();

private:
    friend class Scope;
    class State;

    std::unique_ptr<State> m_state;
};

} // namespace nines
