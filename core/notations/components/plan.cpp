#include "core/notations/components/plan.h"

#include "core/support/tr.h"

namespace nines::logic {
namespace {

Part toPart(Excerpt excerpt) {
    return {std::make_shared<const Structure>(std::move(excerpt.structure)), std::move(excerpt.components),
            std::move(excerpt.constraints)};
}

Plan::Piece toPiece(Excerpt excerpt) {
    Part part = toPart(std::move(excerpt));
    auto plan = std::make_shared<Plan>(part.structure);
    return {std::move(part), std::move(plan)};
}

} // namespace

Instance Part::of(const Instance& whole) const {
    Instance instance{.model = whole.model, .structure = structure, .crews = whole.crews};
    instance.components.reserve(components.size());
    for (const int component : components)
        instance.components.push_back(whole.components[component]);
    for (const int constraint : constraints)
        instance.chances.push_back(whole.chances[constraint]);
    return instance;
}

Plan::Plan(std::shared_ptr<const Structure> structure)
    : m_structure(std::move(structure)), m_decomposition(*m_structure), m_method(Tr::tr("decision diagram")) {
    if (m_decomposition.isDynamic()) {
        Decomposition::Modules modules = m_decomposition.modules();
        m_rest = std::move(modules.rest);
        for (Excerpt& module : modules.dynamic)
            m_modules.push_back(toPart(std::move(module)));
    }
    m_negated = negatedComponents(staticLogic());
}

const Plan::Piece& Plan::piece(int node) {
    if (!m_pieces.contains(node))
        m_pieces.emplace(node, toPiece(m_decomposition.excerpt(node)));
    return m_pieces.at(node);
}

const std::vector<Plan::Piece>& Plan::series() {
    if (m_series.empty()) {
        for (Excerpt& excerpt : m_decomposition.series())
            m_series.push_back(toPiece(std::move(excerpt)));
    }
    return m_series;
}

bool Plan::fits(const Job& job, Patience patience) {
    if (!m_diagram && !m_refusal && !(m_isSlow && patience == Patience::Brief)) {
        try {
            m_diagram.emplace(staticLogic(), job, patience);
        } catch (const NoExactMethod& refusal) {
            m_refusal = refusal;
        } catch (const OutOfPatience&) {
            m_isSlow = true;
        }
    }
    return m_diagram.has_value();
}

const DecisionDiagram& Plan::diagram(const Job& job) {
    if (!fits(job))
        throw NoExactMethod(*m_refusal);
    return *m_diagram;
}

} // namespace nines::logic
