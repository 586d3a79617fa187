#pragma once

#include "core/expression/expression.h"

#include <vector>

namespace nines {

/// A name that an expression uses.
struct Reference {
    enum class Role {
        Value,    ///< a parameter; or, inside a model or a measure of one, a named reward or a state of that model
        Model,    ///< a model, `top`, or a gate or block
        Place,    ///< after `#`
        Element,  ///< a transition or a component
        Analysis, ///< a saved fit
        Override, ///< the parameter on the left of `=` in `with(…)`
    };

    Role role;
    QString name;
    /// The model argument of the measure that the name is a subject of. Empty outside a measure.
    QString measured;
    /// The characters to replace when the name changes. For a place they include the `#`.
    int begin = 0;
    int end = 0;
    bool isWholeSubject = false; ///< of its measure, as in `probability(M, name)`
};

/// Every name in the expression, in the order written. With `measured`, it is the subject of a measure of that model.
std::vector<Reference> references(const Expression& expression, const QString& measured = {});

/// Whether the value depends on a net's marking, through `#P`, `rate(T)` or `enabled(T)` outside any measure.
bool usesMarking(const Expression& expression);

} // namespace nines
