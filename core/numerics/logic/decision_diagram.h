#pragma once

#include "core/numerics/logic/bdd/node_table.h"
#include "core/numerics/logic/patience.h"
#include "core/numerics/logic/structure.h"
#include "core/support/estimate.h"
#include "core/support/job.h"

#include <span>

namespace nines::logic {

struct ModuleDiagram;

/// The chance that the rest of the system is in a state where one component decides.
struct Criticality {
    double failing = 0; ///< its failure fails the system
    double mending = 0; ///< its failure mends the system, which takes a negation

    double birnbaum() const { return failing - mending; }
};

/// A static structure as the decision diagrams of its modules, laid end to end. It holds no probabilities, and it
/// finds them with sums and products alone, so that they keep their relative precision however small.
class DecisionDiagram {
public:
    /// If `condition` then `high`, else `low`. The condition is a component, or the root of an inner module.
    struct Node {
        Literal condition;
        Literal high;
        Literal low;
    };

    /// Throws `NoExactMethod` if it does not fit in the job's memory.
    DecisionDiagram(const Structure& structure, const Job& job, Patience patience = Patience::Full);

    /// `states` has an entry for each component. Only those of `components()` matter.
    UpDown probability(std::span<const UpDown> states) const;
    /// Of every component. Where `separately` is false, only `birnbaum()` has meaning, which is quicker with negations.
    std::vector<Criticality> criticalities(std::span<const UpDown> states, bool separately, const Job& job) const;

    /// The components that the top depends on, in rising order.
    const std::vector<int>& components() const { return m_components; }
    /// The relative error that rounding can leave in a probability.
    double roundingError() const { return 2 * roundoff * double(m_levelCount + 1); }
    std::size_t size() const { return m_nodes.size(); }
    /// A measure of the work that building it took.
    std::uint64_t steps() const { return m_steps; }

    // The graph itself. Its indices are the constant, then the components, then the nodes.
    Literal root() const { return m_root; }
    std::size_t firstNode() const { return m_firstNode; }
    std::size_t endNode() const { return m_firstNode + m_nodes.size(); }
    const Node& node(std::size_t index) const { return m_nodes[index - m_firstNode]; }
    /// The place of a node's condition in the orders of all modules. Every branch leads to a higher one.
    std::uint32_t level(Literal literal) const {
        return indexOf(literal) == 0 ? NodeTable::constantLevel : m_levels[indexOf(literal) - m_firstNode];
    }
    std::uint32_t levelCount() const { return m_levelCount; }
    /// Writes the probability of every literal, of which there are `2 * endNode()`.
    void evaluate(std::span<const UpDown> states, double* probabilities) const;

private:
    /// Returns the module's root. `conditions` are its leaves by level.
    Literal append(const ModuleDiagram& module, const std::vector<Literal>& conditions);

    LargeVector<Node> m_nodes;
    LargeVector<std::uint32_t> m_levels;
    std::vector<int> m_components;
    std::size_t m_firstNode;
    std::uint32_t m_levelCount = 0;
    std::uint64_t m_steps = 0;
    Literal m_root = never;
};

} // namespace nines::logic
