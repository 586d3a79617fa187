#pragma once

#include "core/io/exchange/sharpe/polynomial.h"
#include "core/io/exchange/sharpe/script.h"
#include "core/model/diagram.h"

#include <map>
#include <variant>

// How the states of a `semimark` are left. SHARPE's distributions are exponential polynomials, so a chain whose
// transitions are not simply exponential or Erlang is still a Markov chain, once its states are split into phases.
namespace nines::exchange::sharpe {

class Translator;
struct Context;

/// A transition, with a distribution that may be defective.
struct Departure {
    Id to = noId;
    Term mass = 1; ///< the limit of the distribution
    std::variant<ErlangLaw, Phases> time;

    bool isExponential() const;
};

struct Sojourn {
    Origin origin;      ///< of the state's first transition
    bool isRace = true; ///< or else each departure is taken with the probability of its mass
    std::vector<Departure> departures;
};

/// By state.
using Sojourns = std::map<Id, Sojourn>;

/// Throws unless the distribution is made of exponential phases.
Departure readDeparture(Translator& translator, const Formula& distribution, const Context& context);

/// Turns the kernel of a state into a race where it is one. Throws unless its masses add up to 1.
void settleKernel(Sojourn& sojourn, const QString& state);

/// Whether the departures can be the arcs of one of our chains, as they stand.
bool fitsArcs(Id state, const Sojourn& sojourn);

/// Replaces the states of a chain by their phases, which have their status and rewards, and draws the arcs anew.
/// Returns the state that each node is a phase of. A state that takes no time has none.
std::vector<Id> splitIntoPhases(Translator& translator, Diagram& diagram, const Sojourns& sojourns,
                                const Context& context);

} // namespace nines::exchange::sharpe
