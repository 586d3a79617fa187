#pragma once

#include "core/evaluation/scope.h"

namespace nines::block {

/// An expression of the name `flow`, with all else in it worked out. Any thread may evaluate it.
class FlowFunction {
public:
    /// Whether the expression uses that name, outside any measure.
    static bool isNeededFor(const Expression& expression);

    FlowFunction(const Expression& expression, const Scope& scope);

    bool isIdentity() const { return m_operands.empty() && !m_constant; }
    /// Numbers that differ only by rounding are equal in it.
    double operator()(double flow) const;

private:
    Operator m_op = Operator::Add;
    std::vector<FlowFunction> m_operands;
    std::optional<double> m_constant;
};

} // namespace nines::block
