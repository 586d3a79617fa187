#pragma once

#include "core/evaluation/inputs.h"
#include "core/numerics/petri/net.h"

namespace nines::net {

/// A drawn net in the solver's terms. Places and transitions keep the order of their nodes.
class Translation {
public:
    /// The subject of a measure, compiled, and its parts. Each gives it two inputs: its value and its rest.
    struct Subject {
        Formula formula;
        std::vector<Expression> parts;
    };

    /// The model outlives this.
    explicit Translation(const Model& model);

    const petri::Structure& structure() const { return *m_structure; }
    petri::Net bind(const Scope& scope) const;

    bool hasUpCondition() const { return m_up.has_value(); }
    /// Its inputs are the net's. Throws if there is none.
    const Formula& upCondition() const;
    Subject compileSubject(const Expression& subject, const Scope& scope) const;
    /// Throws if there is none.
    int transitionNamed(const QString& name) const;

private:
    class Symbols;
    class FieldSymbols;
    class SubjectSymbols;

    Formula compileField(Id element, const Field& field, const Expression& expression, Range range);
    Formula compileField(Id element, const Field& field);
    petri::Transition translate(const Node& node);
    void translateDelay(const Node& node, petri::Transition& transition);
    void addArc(const Edge& edge);

    const Model& m_model;
    Inputs m_inputs;
    QHash<QString, int> m_places;
    QHash<QString, int> m_transitions;
    QHash<Id, int> m_indices; ///< of places and transitions alike
    QHash<QString, Expression> m_rewards;
    std::shared_ptr<petri::Structure> m_structure = std::make_shared<petri::Structure>();
    std::optional<Formula> m_up;
};

} // namespace nines::net
