#pragma once

#include "core/numerics/logic/decision_diagram.h"

#include <span>

// The probabilities of going from up or down to up or down, where several components can change at once.
namespace nines::logic {

/// The leading term, coefficient × ε^order, of a probability within a short time ε. One of order 0 is a plain number.
struct Term {
    double coefficient = 0;
    double order = 0;

    /// Per time unit, as ε goes to 0. It may be infinite.
    double rate() const;
};

Term operator+(const Term& a, const Term& b);
Term operator*(const Term& a, const Term& b);

/// The joint probability of a state before and a state after.
struct Change {
    Term staysUp;
    Term fails;
    Term mends;
    Term staysDown;
    double error = 0; ///< relative

    static Change none(UpDown state) { return {.staysUp = {state.up}, .staysDown = {state.down}}; }
};

/// The change of the top, from an independent one for each component. It needs no subtraction.
Change changeOf(const DecisionDiagram& diagram, std::span<const Change> components, const Job& job);

/// The change of like copies, of which `required` must work. Throws `NoExactMethod` if very many can change at once.
Change changeOf(const Change& copy, int copies, int required);

} // namespace nines::logic
