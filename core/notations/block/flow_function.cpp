#include "core/notations/block/flow_function.h"

#include "core/notations/block/block_notation.h"
#include "core/numerics/flow/level.h"

namespace nines::block {

bool FlowFunction::isNeededFor(const Expression& expression) {
    if (expression.kind() == Expression::Kind::Operation)
        return std::ranges::any_of(expression.operands(), isNeededFor);
    return expression.kind() == Expression::Kind::Name && expression.name() == QLatin1String(flowName);
}

FlowFunction::FlowFunction(const Expression& expression, const Scope& scope) {
    if (!isNeededFor(expression)) {
        m_constant = scope.number(expression);
        return;
    }
    m_op = expression.op();
    for (const Expression& operand : expression.operands())
        m_operands.emplace_back(operand, scope);
}

double FlowFunction::operator()(double flow) const {
    if (m_operands.empty())
        return m_constant.value_or(flow);
    double first = m_operands.front()(flow);
    if (m_op == Operator::If)
        return m_operands[first != 0 ? 1 : 2](flow);
    const bool isUnary = m_operands.size() == 1;
    const double second = isUnary ? std::round(first) : m_operands.back()(flow);
    if (std::isfinite(second) && flow::isSameLevel(first, second))
        first = second;
    return apply(m_op, first, second);
}

} // namespace nines::block
