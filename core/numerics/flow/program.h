#pragma once

#include "core/numerics/flow/circuit.h"

namespace nines::flow {

/// A circuit as steps of two operands each, in an order that keeps few results waiting. A mesh becomes its minimum
/// cut (Ford and Fulkerson, 1956), found arc by arc for each way to divide the points on the frontier.
class Program {
public:
    enum class Op {
        Input,    ///< the one with that `number`
        Constant, ///< `level`
        Series,
        Parallel,
        Count, ///< the first operand, and one more if the second works, but at most `number`
        Gate,  ///< the first operand, if the second has counted to `number`
    };

    struct Step {
        Op op = Op::Constant;
        int first = -1;
        int second = -1;
        int number = 0;
        Level level = 0;
        int lastReader = -1;     ///< -1 if the flow does not depend on it
        bool isDecisive = false; ///< the flow can meet a demand only if this does, and by how much does not matter

        Level apply(Level a, Level b) const {
            switch (op) {
            case Op::Series: return inSeries(a, b);
            case Op::Parallel: return inParallel(a, b);
            case Op::Count: return std::min(a + (works(b) ? 1 : 0), double(number));
            case Op::Gate: return b >= number ? a : failed;
            case Op::Input:
            case Op::Constant: break;
            }
            return level;
        }
    };

    /// Throws `NoExactMethod` if a mesh is too tangled.
    explicit Program(const Circuit& circuit);

    /// The last is the flow, and is neither an input nor a constant.
    const std::vector<Step>& steps() const { return m_steps; }

private:
    std::vector<Step> m_steps;
};

} // namespace nines::flow
