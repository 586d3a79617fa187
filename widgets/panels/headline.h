#pragma once

#include "core/analysis/solve.h"

namespace nines {

/// A solution in a few words.
struct Headline {
    QString figure;  ///< "A = 0.999 999 831 7", or "R(1 y) = 0.9048"
    QString details; ///< "U = 1.683e-7 · 6.77 nines · 5.3 s down per year"
    QString verdict; ///< "meets 0.999999"; empty without a target
    QString method;  ///< with the size solved and the error, on several lines
};

Headline headlineOf(const Solution& solution);

} // namespace nines
