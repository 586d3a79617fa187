#pragma once

#include "core/expression/formula.h"
#include "core/support/distribution.h"
#include "core/support/error.h"

/// Stochastic reward nets: what they mean, and the chains that they give rise to.
namespace nines::petri {

/// The tokens in each place.
using Marking = std::vector<int>;
using MarkingView = std::span<const int>;
inline constexpr int mostTokens = 1'000'000'000;

struct Place {
    QString name;
    Location location;
    Formula tokens; ///< at the start
};

struct Arc {
    int place = 0;
    int fixed = -1; ///< the multiplicity, where it is a plain number
    Formula multiplicity;
    Location location;
};

struct Transition {
    QString name;
    Location location;
    bool isImmediate = false;
    std::vector<Arc> inputs; ///< at most one from each place
    std::vector<Arc> outputs;
    std::vector<Arc> inhibitors;
    std::optional<Formula> guard;
    Formula rate;          ///< of one server; for an immediate transition, its weight
    int distribution = -1; ///< if not negative, the delay is this one of the net's distributions, and `rate` is unused
    Formula servers{1};
    Formula priority{1}; ///< among immediate transitions, or among the jobs of its crew
    QString crew;        ///< of which each busy server needs a member; the net by itself never waits
};

/// A net before its parameters have values.
struct Structure {
    Location location;
    std::vector<Place> places;
    std::vector<Transition> transitions;
};

/// A function of the marking, with the values of its own inputs.
struct Reward {
    Formula formula;
    std::vector<double> inputs;
};

/// A net with all its numbers. This is the one definition of enabling and firing: the state space, the token game and
/// the simulator all use it. Every expression is read in the marking before the firing. Safe to share between threads.
class Net final : public Formula::Transitions {
public:
    Net(std::shared_ptr<const Structure> structure, std::vector<double> inputs,
        std::vector<Distribution> distributions);

    const Structure& structure() const { return *m_structure; }
    const std::vector<Place>& places() const { return m_structure->places; }
    const std::vector<Transition>& transitions() const { return m_structure->transitions; }
    const Transition& transition(int index) const { return transitions()[std::size_t(index)]; }
    const std::vector<double>& inputs() const { return m_inputs; }
    const std::vector<Distribution>& distributions() const { return m_distributions; }
    Marking initialMarking() const;

    /// Whether its arcs and its guard allow the transition, whatever else is enabled.
    bool isEnabled(int index, MarkingView marking) const override {
        const Transition& candidate = transition(index);
        for (const Arc& arc : candidate.inputs) {
            if (marking[std::size_t(arc.place)] < multiplicity(arc, marking))
                return false;
        }
        return (candidate.inhibitors.empty() && !candidate.guard) || isPermitted(candidate, marking);
    }

    /// Lists the transitions that may fire next: the enabled immediate ones of the highest priority, or else the
    /// enabled timed ones. One whose weight or rate is 0 is left out. Returns whether they are immediate.
    bool findFirable(MarkingView marking, std::vector<int>& firable) const;
    /// Only the first half of that. The list is empty in a tangible marking.
    void findImmediate(MarkingView marking, std::vector<int>& firable) const;
    double priority(int index) const { return evaluate(transition(index).priority, {}); }

    /// How many firings of an enabled transition are under way: its enabling degree, up to its servers.
    int busyServers(int index, MarkingView marking) const;
    /// The delay of one firing of an enabled timed transition.
    Distribution delay(int index, MarkingView marking) const;
    bool isExponential(int index) const;
    /// For an enabled transition, the rate of all its busy servers together, or its weight if it is immediate.
    /// Throws `NoExactMethod` if its delay is not exponential.
    double intensity(int index, MarkingView marking) const;
    /// `intensity`, or 0 if the transition is disabled.
    double rate(int index, MarkingView marking) const override;

    /// Calls `change(place, tokens)` for what a firing takes, as a negative number, and then for what it gives.
    template <class Change>
    void forEachChange(int index, MarkingView marking, Change&& change) const {
        for (const Arc& arc : transition(index).inputs)
            change(arc.place, -multiplicity(arc, marking));
        for (const Arc& arc : transition(index).outputs)
            change(arc.place, multiplicity(arc, marking));
    }
    /// Fires an enabled transition. `after` must be another object than `before`.
    void fire(int index, MarkingView before, Marking& after) const;
    [[noreturn]] void throwTooManyTokens(int place) const;

    double evaluate(const Reward& reward, MarkingView marking) const {
        return reward.formula.evaluate(marking, reward.inputs, *this);
    }

private:
    double evaluate(const Formula& formula, MarkingView marking) const {
        return formula.evaluate(marking, m_inputs, *this);
    }
    int multiplicity(const Arc& arc, MarkingView marking) const {
        return arc.fixed >= 0 ? arc.fixed : count(arc.multiplicity, marking, arc.location);
    }
    int count(const Formula& formula, MarkingView marking, const Location& location) const;
    bool isPermitted(const Transition& candidate, MarkingView marking) const;
    double serverRate(int index, MarkingView marking) const;

    std::shared_ptr<const Structure> m_structure;
    std::vector<double> m_inputs;
    std::vector<Distribution> m_distributions;
};

/// The marked places, as "Up=2, Crew=1".
QString markingText(const Structure& structure, MarkingView marking);

} // namespace nines::petri
