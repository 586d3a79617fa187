#pragma once

#include "core/notations/components/instance.h"
#include "core/numerics/logic/decision_diagram.h"
#include "core/numerics/logic/decomposition.h"

#include <map>
#include <memory>
#include <optional>

namespace nines::logic {

/// An excerpt of a structure that can be given the numbers of any instance of the whole.
struct Part {
    std::shared_ptr<const Structure> structure;
    std::vector<int> components;
    std::vector<int> constraints;

    Instance of(const Instance& whole) const;
};

/// All that is worked out from a structure alone, each thing when first needed. It outlasts changes of rates and
/// copies.
class Plan {
public:
    struct Piece {
        Part part;
        std::shared_ptr<Plan> plan;
    };

    explicit Plan(std::shared_ptr<const Structure> structure);

    const std::shared_ptr<const Structure>& structure() const { return m_structure; }
    /// With that node as its top.
    const Piece& piece(int node);
    /// Independent pieces, the failure of any of which is the failure of the top. There is at least one.
    const std::vector<Piece>& series();
    const std::vector<Part>& dynamicModules() const { return m_modules; }

    /// Its variables are the components, and then the dynamic modules.
    const Structure& staticLogic() const { return m_rest ? *m_rest : *m_structure; }
    /// Whether the diagram of the static logic fits in memory. If not, asking for it throws `NoExactMethod`.
    /// With brief patience it also says no where finding out would take long.
    bool fits(const Job& job, Patience patience = Patience::Full);
    const DecisionDiagram& diagram(const Job& job);
    /// Whether the failure of that variable might mend the system.
    bool isNegated(int variable) const { return m_negated[variable]; }
    const QString& method() const { return m_method; }

private:
    std::shared_ptr<const Structure> m_structure;
    Decomposition m_decomposition;
    std::optional<Structure> m_rest;
    std::vector<Part> m_modules;
    std::vector<bool> m_negated;
    std::vector<Piece> m_series;
    std::map<int, Piece> m_pieces;
    std::optional<DecisionDiagram> m_diagram;
    std::optional<NoExactMethod> m_refusal; ///< kept, because finding it out takes long
    bool m_isSlow = false;
    QString m_method;
};

} // namespace nines::logic
