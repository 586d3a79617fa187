#pragma once

#include "core/numerics/logic/structure.h"
#include "core/support/estimate.h"

#include <span>
#include <vector>

namespace nines::logic {

/// Makes a spare gate a group of like copies, of which `required` run while the others wait.
struct StandbyGroup {
    int node = 0;
    int required = 1;
    double switchSuccess = 1;
    double switchFailure = 0;
};

/// A structure with its links indexed in both directions. Nodes and constraints share one range of vertices, in which
/// the constraints come last.
class Wiring {
public:
    struct Vertex {
        Structure::Op op = Structure::Op::False;
        /// The failed inputs that fail a static gate; for a standby group, the copies that run; otherwise 0.
        int threshold = 0;
        bool strict = false;
        bool isWatched = false; ///< a constraint or a spare gate has it as an input
        double chance = 1;      ///< of a dependency, or of a switch-over
        double miss = 0;        ///< its complement
        std::vector<int> parents;
        std::vector<int> inputs;
        std::vector<int> claimers; ///< the spare gates among its parents
        std::vector<int> triggers; ///< the dependencies that it sets off
        std::vector<int> threats;  ///< the dependencies that can bring it down
        std::vector<int> guards;   ///< the sequences and exclusions that have it as an input
        std::vector<int> blockers; ///< those that its failure can reach
        std::vector<int> wakers;   ///< inputs of spare gates: it is dormant while all of them are, and never if none
        std::vector<int> sleepers; ///< the events and spare gates that have it among their wakers
    };

    /// `chances` has one entry for each constraint, or none if every dependency is certain.
    explicit Wiring(Structure structure, std::span<const UpDown> chances = {},
                    std::span<const StandbyGroup> standby = {});

    const Structure& structure() const { return m_structure; }
    int nodeCount() const { return int(m_structure.nodes.size()); }
    int vertexCount() const { return int(m_vertices.size()); }
    const Vertex& operator[](int vertex) const { return m_vertices[vertex]; }
    Structure::Constraint::Kind kindOf(int vertex) const { return m_structure.constraints[vertex - nodeCount()].kind; }
    int eventOf(int component) const { return m_events[component]; }
    int componentOf(int event) const { return m_structure.nodes[event].value; }
    /// The events and victims whose failure a constraint may hold back.
    const std::vector<int>& guarded() const { return m_guarded; }

    /// The vertices on whose state the future of this one depends directly.
    std::vector<int> influences(int vertex) const;
    /// A dependency whose victims lead back to its trigger, or -1.
    int dependencyLoop() const;

private:
    void linkNodes();
    void linkConstraints(std::span<const UpDown> chances);
    void findWakers();
    /// The node and all below it, down to the spare gates or through them.
    std::vector<int> descendants(const std::vector<int>& nodes, bool throughSpares) const;

    Structure m_structure;
    std::vector<Vertex> m_vertices;
    std::vector<int> m_events;
    std::vector<int> m_guarded;
};

} // namespace nines::logic
