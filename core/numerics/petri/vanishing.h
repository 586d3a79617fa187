#pragma once

#include "core/numerics/petri/rate_terms.h"

namespace nines::petri {

/// Where the immediate transitions take a marking, in no time.
struct Resolution {
    struct Change {
        int place;
        int tokens;
    };
    /// A tangible marking, by how it differs from the first.
    struct Outcome {
        std::vector<Change> changes;
        Term probability = RateTerms::one;
    };
    struct Firings {
        int transition;
        Term mean;
    };

    std::vector<Outcome> outcomes;
    std::vector<Firings> firings; ///< on the way, if they were asked for
};

/// Eliminates the vanishing markings that follow from this one, loops included, with no subtraction.
/// Throws if the net can be caught among them for ever. A tangible marking is its own outcome.
Resolution resolveVanishing(const Net& net, const Marking& marking, RateTerms& terms, bool countsFirings,
                            const Job& job);

/// A tangible marking that the net may start in.
struct Opening {
    Marking marking;
    Term probability;
};

/// More than one if the initial marking is vanishing.
std::vector<Opening> openingsOf(const Net& net, RateTerms& terms, const Job& job);

} // namespace nines::petri
