#pragma once

#include <complex>
#include <vector>

namespace nines::markov {

/// The columns of an upper Hessenberg matrix. Column j has j + 2 entries, so the last one reaches below the square.
using Hessenberg = std::vector<std::vector<double>>;

/// The eigenvalues of its square part.
std::vector<std::complex<double>> ritzValues(const Hessenberg& matrix);

} // namespace nines::markov
