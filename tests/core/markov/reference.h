#pragma once

#include "core/numerics/markov/chain.h"

#include <random>

// Random chains, and their solutions by textbook methods in 120 digits. These subtract freely, and share nothing with
// the solvers under test.
namespace nines::test {

/// Irreducible, with rates whose logarithms are uniform over so many decades below 1.
markov::Chain randomChain(markov::State size, double decades, std::mt19937& random);

/// Independent copies of the chains side by side. The first chain's state changes fastest with the state's number.
markov::Chain productOf(const std::vector<markov::Chain>& factors);

/// By Gaussian elimination.
std::vector<double> exactStationary(const markov::Chain& chain);
/// The time in each state but the last, from state 0 until the last is reached.
std::vector<double> exactOccupancy(const markov::Chain& chain);

struct ExactTransient {
    std::vector<double> probabilities;
    std::vector<double> times;
};
/// From state 0, by the Taylor series of the generator and squaring.
ExactTransient exactTransient(const markov::Chain& chain, double time);

} // namespace nines::test
