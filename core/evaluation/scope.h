#pragma once

#include "core/evaluation/quantity.h"
#include "core/evaluation/system.h"
#include "core/model/project.h"
#include "core/support/distribution.h"
#include "core/support/job.h"

#include <QVarLengthArray>

#include <functional>

namespace nines {

class Evaluator;

/// A model, or a gate or block within one.
struct Target {
    const Model* model = nullptr;
    Id part = noId;
};

/// A parameter and the expression that overrides it.
struct Override {
    QString name;
    Expression value;
};

/// The project's parameters, some of them pinned to other values. Those defined in terms of a pinned one follow it.
/// A small value, valid for as long as its evaluator.
class Scope {
public:
    struct Pin {
        int parameter; ///< negative where it is no parameter but an input, which is to be shifted by the value
        Quantity value;

        bool operator==(const Pin&) const = default;
    };
    using Pins = QVarLengthArray<Pin, 8>; ///< sorted by parameter

    explicit Scope(Evaluator& evaluator) : m_evaluator(&evaluator) {}

    const Project& project() const;
    const Job& job() const;
    const Pins& pins() const { return m_pins; }

    /// The value counts as the decimal that it is shown as, so 0.999999 has the complement 1e-6.
    Scope with(const QString& parameter, double value) const;
    Scope with(const QString& parameter, const Quantity& value) const;
    /// The values are worked out in this scope, so `mu = 2 * mu` doubles it.
    Scope with(const std::vector<Override>& overrides) const;

    bool isParameter(const QString& name) const;
    double parameter(const QString& name) const;

    /// With all its digits and its error, to be pinned or worked with further.
    Quantity quantity(const Expression& expression) const;
    /// For the numbers of a model, whose results take on its error. It may be NaN or infinite: check its range.
    Quantity input(const Expression& expression) const;
    double number(const Expression& expression) const;
    /// For results: with the error, the method and, for a probability, the complement.
    Estimate estimate(const Expression& expression) const;
    /// A call such as `weibull(2, 1000)` or `fitted(Life)`. Anything else is the rate of an exponential.
    Distribution distribution(const Expression& expression) const;

    /// What the first argument of a measure names: `top`, a model, a gate or block, or `Model.Element`.
    Target target(const QString& name) const;
    /// The model under these parameters. It is made again only if one that it depends on differs.
    std::shared_ptr<System> system(const Model& model) const;
    Estimate solve(const Model& model, const Query& query) const;
    /// The question that a measure call asks, before its `Function::Form` is applied.
    Query query(const Expression& call) const;
    /// The result of `work`, with what the errors of the inputs that it reads add to its own.
    Estimate withInputErrors(const std::function<Estimate(const Scope&)>& work) const;

private:
    Scope pinned(int index, const Quantity& value) const;
    bool isShifted() const { return !m_pins.isEmpty() && m_pins.front().parameter < 0; }
    int shiftIndex(const QString& input) const;

    Evaluator* m_evaluator;
    Pins m_pins;
};

/// Whether the expression is a distribution other than a bare rate.
bool isDistribution(const Expression& expression);

} // namespace nines
