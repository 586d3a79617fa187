#pragma once

#include "core/evaluation/scope.h"
#include "core/model/notation.h"

namespace nines {

/// The numbers that a compiled model needs from a scope. Each expression is parsed once and gets a slot, equal ones
/// share theirs, and an error names the element and the field.
class Inputs {
public:
    struct Values {
        std::vector<double> numbers;
        std::vector<Precise> precise; ///< the same, with all their digits
        std::vector<Distribution> distributions;
    };

    explicit Inputs(const Model& model) : m_model(&model) {}

    /// The slot in `Values::numbers` of a field of a node, of an edge or, with `noId`, of the model.
    int addNumber(Id element, const Field& field);
    /// The same for one entry of a list field, or for a part of the field's expression.
    int addNumber(Id element, const Field& field, const Expression& expression, Range range);
    /// The slot of what the number in that slot leaves over of its expression's value.
    int addRest(int slot);
    /// The slot in `Values::distributions`. An empty field is the event that never happens.
    int addDistribution(Id element, const Field& field);

    /// Parses the text of a field, with the place in any error.
    Expression parse(Id element, const Field& field, const QString& text) const;
    std::vector<Override> parseOverrides(Id element, const Field& field) const;

    Values evaluate(const Scope& scope) const;

private:
    struct Slot {
        Expression expression;
        Range range;
        Id element;
        const Field* field;
        int restOf = -1;
    };

    QString textOf(Id element, const Field& field) const;

    const Model* m_model;
    std::vector<Slot> m_numbers;
    std::vector<Slot> m_distributions;
    QHash<std::pair<QString, int>, int> m_numberSlots;
    QHash<int, int> m_restSlots;
    QHash<QString, int> m_distributionSlots;
};

} // namespace nines
