#pragma once

#include "core/numerics/logic/structure.h"

#include <vector>

// Ways to take a structure apart.
namespace nines::logic {

/// A part of a structure, with all that can affect it, as a structure of its own.
struct Excerpt {
    Structure structure;
    std::vector<int> components; ///< the original number of each
    std::vector<int> constraints;
};

class Decomposition {
public:
    /// The structure must outlive it.
    explicit Decomposition(const Structure& structure);

    /// Whether the order of failures matters anywhere.
    bool isDynamic() const { return !m_tangles.empty(); }
    Excerpt excerpt(int node) const { return excerpt({.op = Structure::Op::Or, .inputs = {node}}); }

    /// Independent parts, the failure of any of which is the failure of the top.
    std::vector<Excerpt> series() const;

    struct Modules {
        /// Static. Its components are the original ones, and then one for each dynamic module.
        Structure rest;
        std::vector<Excerpt> dynamic;
    };
    /// Sets apart the smallest independent parts in which the order of failures matters.
    Modules modules() const;

private:
    /// Nodes and constraints that are tied together by dynamic gates, constraints and crews.
    struct Tangle {
        std::vector<int> nodes;
        std::vector<int> constraints;
        bool actsDownwards = false; ///< through a spare gate, a constraint or a crew; a priority gate only watches
    };

    void findTangles();
    /// `top` need not be a node of the structure. With one input, it stands for that input.
    Excerpt excerpt(Structure::Node top) const;
    std::vector<std::vector<int>> independentGroups(const std::vector<int>& nodes) const;

    const Structure& m_structure;
    std::vector<Tangle> m_tangles;
    std::vector<int> m_tangleOf; ///< -1 for a node that is in none
};

/// For each component, whether its failure might mend the top: it lies below a negation or a parity.
std::vector<bool> negatedComponents(const Structure& structure);

} // namespace nines::logic
