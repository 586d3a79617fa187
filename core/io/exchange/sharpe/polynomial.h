#pragma once

#include "core/io/exchange/term.h"

// SHARPE's exponential polynomials: sums of terms a tᵏ exp(b t).
namespace nines::exchange::sharpe {

struct PolynomialTerm {
    Term factor; ///< with the wave, in the complex and trigonometric forms
    Term power;
    Term exponent;

    bool isConstant() const { return power.is(0) && exponent.is(0); }
};

/// A life of exponential phases, which may start in any of them.
struct Phases {
    std::vector<Term> rates;
    std::vector<Term> start; ///< the probability of each phase, and then that of having failed already
    bool areInRow = true;    ///< each leads to the next (Cumani's first canonical form), or else straight to failure
};

/// A sum of exponential phases of one rate. With one phase it is exponential.
struct ErlangLaw {
    Term count;
    Term rate;
};

/// Whether two formulas are the same function of their parameters, judged by their values at a few arbitrary points.
bool agreeEverywhere(const Term& first, const Term& second);

/// The law whose distribution is 1 plus the terms divided by `mass`, if it is Erlang for all values of the parameters.
std::optional<ErlangLaw> erlangOf(std::span<const PolynomialTerm> terms, const Term& mass);

/// The life whose distribution is 1 plus the terms, if it has that form at the file's values.
std::optional<Phases> phasesOf(std::span<const PolynomialTerm> terms);

/// The value of a distribution at a time, which may be infinite.
Term valueAt(std::span<const PolynomialTerm> terms, const Term& time);

} // namespace nines::exchange::sharpe
