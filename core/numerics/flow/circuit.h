#pragma once

#include "core/numerics/flow/max_flow.h"

#include <span>
#include <vector>

namespace nines::flow {

/// How a flow follows from the levels of some inputs. No rise of an input lowers it.
class Circuit {
public:
    enum class Op {
        Input,    ///< the one with that `number`
        Constant, ///< `level`
        Wire,     ///< passes anything; `number` tells it from the others
        Alive,    ///< passes anything while its operand works
        Series,   ///< the least of its operands
        Parallel, ///< their sum, while `number` of them work
        Mesh,     ///< the maximum flow through `arcs`, whose capacities are the operands
    };

    struct Node {
        Op op = Op::Constant;
        std::vector<int> operands; ///< each is below the node's own index
        int number = 0;
        Level level = infinity;
        std::vector<Arc> arcs;
    };

    /// Returns its index. The last node is the flow.
    int add(Node node);
    const std::vector<Node>& nodes() const { return m_nodes; }
    /// The numbers of the inputs that it reads, in rising order.
    std::vector<int> inputs() const;
    /// Gives each input its place in that list as its number.
    void renumberInputs(std::span<const int> numbers);

    /// Leaves the level of every node in `levels`.
    Level evaluate(std::span<const Level> inputs, std::vector<Level>& levels) const;

    /// Circuits in series that share no source, whose least flow is this one's. `sourceOf` has a number for each
    /// input, which is the same for those that depend on each other.
    std::vector<Circuit> stages(std::span<const int> sourceOf) const;

private:
    /// Those nodes in series, with only what they read.
    Circuit seriesOf(const std::vector<int>& operands) const;

    std::vector<Node> m_nodes;
};

/// What `copies` like parts pass side by side, if `required` must work. Each call of `add` gives some of them a level.
class Bundle {
public:
    void add(Level level, int copies = 1) {
        m_amount += works(level) && copies > 0 ? level * copies : 0;
        m_working += works(level) ? copies : 0;
    }
    Level level(int required) const { return m_working >= required ? m_amount : failed; }

private:
    double m_amount = 0;
    int m_working = 0;
};

} // namespace nines::flow
