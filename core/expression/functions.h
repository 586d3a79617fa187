#pragma once

#include "core/expression/operators.h"

#include <QString>

#include <optional>
#include <span>
#include <string_view>

namespace nines {

/// What a model can be asked. Every measure function of the language is one of these, or follows from them.
enum class Measure {
    Unavailability,         ///< in the steady state, or at a time
    IntervalUnavailability, ///< the mean over [0, t]
    Unreliability,          ///< a first system failure by t, while components go on being repaired
    Mttf,
    TtfVariance,     ///< of the time to the first system failure
    Frequency,       ///< system failures per time unit, in the steady state or at a time
    Hazard,          ///< the rate of the first failure at age t
    Maintainability, ///< an outage ends within t
    RepairRate,      ///< t into an outage
    Probability,     ///< of a state or a condition, in the steady state or at a time
    EverVisited,     ///< the probability that a state or a condition is ever reached
    Reward,          ///< in the steady state, or at a time
    Accumulated,     ///< reward over [0, t]; with no time, until absorption
    Throughput,      ///< of a transition, in the steady state or at a time
    Firings,         ///< of a transition over [0, t]; with no time, until absorption
    Sojourn,         ///< the mean length of one stay in a state or a condition
    SojournVariance,
    States,
    CutSets,
    PathSets,
    Birnbaum,    ///< importance of a component, in the steady state or at a time
    Criticality, ///< likewise
    Capacity,    ///< the mean flow through a block diagram, in the steady state or at a time
    Shortfall,   ///< the mean share of its demand that it does not meet, likewise
    Utilisation, ///< the share of a crew's members who are at work, in the steady state or at a time
    MeanQueue,   ///< the jobs for which a crew has no member, likewise
    MeanWait,    ///< the time that a job loses to the queue
};

/// A name that can be called, with the roles of its arguments.
struct Function {
    enum class Kind {
        Operator,
        Measure,
        Distribution, ///< `weibull(2, 1000)`
        With,         ///< `with(p = 1, q = 2, body)` evaluates the body with those parameters overridden
        Fitted,       ///< `fitted(fit, rate)` is an estimate of a saved fit, and `fitted(fit)` its distribution
        Rate,         ///< `rate(T)` in a net: the rate of T in the marking, or 0 if T is disabled
        Enabled,      ///< `enabled(T)` in a net
    };
    /// How the function follows from its measure.
    enum class Form { Plain, Complement, Nines, Downtime, MeanUp, MeanDown, Reciprocal };

    const char* name;
    Kind kind;
    /// A letter an argument, lower case if it may be left out, and `*` for more of the last: V a value, M a model,
    /// T a time, S a state, reward or condition of that model, E an element of it, A a saved analysis, W a word,
    /// D a distribution.
    std::string_view arguments;
    Operator op = Operator::Add;
    Measure measure = Measure::Unavailability;
    Form form = Form::Plain;

    /// The upper-case letter of an argument.
    char role(std::size_t index) const;
    bool accepts(std::size_t count) const;
    /// As a reminder for the user: "availability(model[, time])".
    QString usage() const;
};

std::span<const Function> functions();
const Function* findFunction(const QString& name);

} // namespace nines
