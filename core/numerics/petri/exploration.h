#pragma once

#include "core/numerics/petri/packing.h"
#include "core/numerics/petri/rate_terms.h"

namespace nines::petri {

/// The tangible markings that a net can reach, and the steps between them.
struct Reachability {
    struct Beginning {
        markov::State state;
        Term probability;
    };

    Packing packing;
    markov::Array<Word> markings;
    std::shared_ptr<const markov::Graph> graph; ///< its rate indices are terms
    std::vector<Beginning> start;               ///< more than one if the initial marking is vanishing
};

/// Thrown where a net has more states than were allowed for.
struct TooManyStates {};

/// Searches breadth first, on all threads. The states have the same numbers however many threads there are.
Reachability explore(const Net& net, RateTerms& terms, const Job& job, markov::State mostStates = markov::noState);

} // namespace nines::petri
