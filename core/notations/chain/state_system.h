#pragma once

#include "core/evaluation/system.h"
#include "core/numerics/markov/chain.h"

namespace nines {

namespace markov {
struct Solution;
}

/// A system that is in one of a list of states, whatever its delays: a chain, or a net with its tangible markings.
class StateSystem : public System {
public:
    StateSystem* asStates() override { return this; }

    /// A net generates its states on the first call.
    virtual markov::State stateCount(const Job& job) = 0;
    /// Throws if the model does not say when it is up.
    virtual const markov::StateSet& upStates(const Job& job) = 0;
    virtual bool hasUpStates() const { return true; }
    /// Valid once the states have been generated.
    virtual QString stateName(markov::State state) const { return QString::number(state); }
    /// What shows the state on the drawing: its node, or the marked places. Likewise.
    virtual QList<Id> elementsOf(markov::State /*state*/) const { return {}; }
    /// The value in each state of the subject of a measure. Valid until the next call.
    virtual const markov::Vector& values(const Expression& subject, const Scope& scope);
    /// How often the named transition fires before any time has passed.
    virtual double firingsAtStart(const QString& /*name*/, const Job& /*job*/) { return 0; }
    /// The probability of every state, in the long run or at a time.
    virtual markov::Solution distribution(const Job& job, double time) = 0;
    /// How often it goes from a state of one set to another state, of the second.
    virtual Estimate flowBetween(const markov::StateSet& from, const markov::StateSet& to, double time,
                                 const Job& job) = 0;

    /// How long a stay in a state lasts on average, and how often one ends.
    struct Stay {
        double mean;
        double frequency;
    };
    /// For each state, in the long run or at a time. The mean is NaN where it is not known.
    virtual std::vector<Stay> stays(const Job& job, double time) = 0;

    /// Its Markov chain, with a state for each phase of its Erlang delays. Throws `NoExactMethod`, naming the delay,
    /// if there is any other.
    virtual MarkovSystem& inPhases(const Job& job) = 0;

protected:
    /// Throws if the query is about a part.
    static void requireWhole(const Query& query);
    /// `values`, which must be finite.
    const markov::Vector& finiteValues(const Expression& subject, const Scope& scope);
    markov::StateSet statesWhere(const Expression& condition, const Scope& scope);
};

/// Whether its subject names a transition or, in a chain, a state that is left.
bool isAboutFirings(const Query& query);

} // namespace nines
